// Gets the bytes of a body back from the form in which a framework has kept it, so that it is read like any other.
import { REPLACEMENT } from '../form/text-decoding.js'
import { type ContentType, contentTypeOf } from '../pipeline/body/content-type.js'
import { brokenBody, invalidMultipart } from '../pipeline/body/refusals.js'
import { CLIENT_LEFT } from '../pipeline/host.js'
import { invalidText } from '../rules/refusal.js'
import type { CachedBody } from './exchange.js'

const BYTE_ORDER_MARK = '\ufeff'

/** `text()` reads every body as UTF-8, drops a byte order mark, and replaces invalid bytes. */
function bytesOfText(text: string, { format }: ContentType, length: number | undefined): Uint8Array {
  const marked = new TextEncoder().encode(BYTE_ORDER_MARK + text)
  const bytes = marked.subarray(3)
  if (bytes.length === length || !text.includes(REPLACEMENT)) return marked.length === length ? marked : bytes
  if (format !== undefined && format !== 'multipart') throw invalidText('UTF-8')
  throw new Error(
    "Other middleware has read this request's body as text, so its bytes are gone. Use arrayBuffer() there.",
  )
}

const quoted = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`

/** `formData()` too reads all text as UTF-8 and replaces invalid bytes. */
function blobOfForm(form: FormData, { format, boundary }: ContentType): Blob {
  if ([...form].some(([, value]) => typeof value === 'string' && value.includes(REPLACEMENT)))
    throw invalidText('UTF-8')
  if (format !== 'multipart') return new Blob([String(new URLSearchParams([...form] as [string, string][]))])
  const parts = [...form].flatMap(([name, value]) => {
    const file = typeof value === 'string' ? '' : `; filename=${quoted(value.name)}\r\nContent-Type: ${value.type}`
    return [`--${boundary}\r\nContent-Disposition: form-data; name=${quoted(name)}${file}\r\n\r\n`, value, '\r\n']
  })
  return new Blob([...parts, `--${boundary}--\r\n`])
}

export async function bytesOfCached(
  cached: CachedBody | Promise<CachedBody>,
  request: Request,
  length: number | undefined,
): Promise<Uint8Array> {
  const type = contentTypeOf(request.headers.get('content-type') ?? undefined)
  const body = await Promise.resolve(cached).catch(() => {
    if (request.signal.aborted) throw CLIENT_LEFT
    throw type.format === 'multipart' ? invalidMultipart() : brokenBody()
  })
  if (typeof body === 'string') return bytesOfText(body, type, length)
  if ('byteLength' in body) return new Uint8Array(body)
  return new Uint8Array(await ('arrayBuffer' in body ? body : blobOfForm(body, type)).arrayBuffer())
}
