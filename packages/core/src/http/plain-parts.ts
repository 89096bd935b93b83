// Setting busboy up costs more than reading a small form does. So a small body that is written exactly as browsers
// write it is split here, with the same result; busboy reads every other one, and has the last word on faults.

export interface PlainPart {
  readonly name: string
  /** Nothing for a text part. */
  readonly file: { readonly filename: string; readonly mimeType: string } | undefined
  readonly content: Buffer
}

const PLAIN_BOUNDARY = /^[\w.=-]+$/
/** The quoted names hold no quote, backslash or ASCII control character. */
const PLAIN_HEADERS =
  /^content-disposition: form-data; name="([ !#-[\]-~\x80-\uffff]+)"(?:; filename="([ !#-[\]-~\x80-\uffff]*)")?(?:\r\ncontent-type: ([\w.+-]+\/[\w.+-]+))?$/i
const MAX_HEADER_BYTES = 2048
const BLANK_LINE = Buffer.from('\r\n\r\n')
const CRLF = 0x0d0a
const DASHES = 0x2d2d

const pairAt = (body: Buffer, offset: number): number => ((body[offset] ?? 0) << 8) | (body[offset + 1] ?? 0)

function partIn(body: Buffer, start: number, end: number): PlainPart | undefined {
  const headersEnd = body.indexOf(BLANK_LINE, start)
  const contentStart = headersEnd + BLANK_LINE.length
  if (headersEnd === -1 || contentStart > end || headersEnd - start > MAX_HEADER_BYTES) return undefined
  const match = PLAIN_HEADERS.exec(body.toString('utf8', start, headersEnd))
  if (!match) return undefined
  const filename = match[2] ?? ''
  const mimeType = match[3]?.toLowerCase() ?? 'text/plain'
  const isFile = filename !== '' || mimeType === 'application/octet-stream'
  const content = body.subarray(contentStart, end)
  return { name: match[1] as string, file: isFile ? { filename, mimeType } : undefined, content }
}

/** The parts of a whole multipart body; nothing if there is anything unusual about it. */
export function plainParts(body: Buffer, boundary = ''): PlainPart[] | undefined {
  if (!PLAIN_BOUNDARY.test(boundary)) return undefined
  const delimiter = Buffer.from(`\r\n--${boundary}`, 'latin1')
  // The first delimiter has no line break before it.
  let offset = delimiter.length - 2
  if (body.length < offset || delimiter.compare(body, 0, offset, 2) !== 0) return undefined
  const parts: PlainPart[] = []
  while (pairAt(body, offset) === CRLF) {
    const end = body.indexOf(delimiter, offset)
    const part = partIn(body, offset + 2, end)
    if (!part) return undefined
    parts.push(part)
    offset = end + delimiter.length
  }
  const rest = body.length - offset
  const isClosed = pairAt(body, offset) === DASHES && (rest === 2 || (rest === 4 && pairAt(body, offset + 2) === CRLF))
  return isClosed ? parts : undefined
}
