import { decodeLeniently, isAscii, REPLACEMENT } from '../../form/text-decoding.js'
import { escapeHighBytes, parseUrlencoded } from '../../form/urlencoded.js'
import { type Body, type BodyJob, type BufferedFormat, formBody } from './body.js'
import { decodeText, encodingOf, isUnlabelledWide, markedEncoding } from './charsets.js'
import { jsonAsForm, unlabelledWideText } from './refusals.js'

/** How JSON starts; or all of an array or object, even with its quotes taken off or added by a Windows shell. */
const LOOKS_LIKE_JSON = /^\s*'?(?:\{\s*["}]|\[\s*(?:[{"[]|[\w.+-]+\s*,\s*")|[{[][^=&]*[}\]]'?\s*$)/
const UTF8_MARK_BYTES = 3

export function refuseJsonAsForm(text: string): void {
  if (LOOKS_LIKE_JSON.test(text)) throw jsonAsForm()
}

function parse(job: BodyJob, text: string, encoding: string, bytes: Uint8Array | undefined): Body {
  if (isUnlabelledWide(text)) throw unlabelledWideText()
  refuseJsonAsForm(text)
  return formBody(parseUrlencoded(text, job.sources.bodyRules, encoding), bytes)
}

const labelledEncoding = ({ type, route }: BodyJob): string => encodingOf(type.charset ?? route.options.charset)

export const urlencoded: BufferedFormat = {
  fromBytes(job, bytes) {
    const marked = markedEncoding(bytes)
    const encoding = marked ? encodingOf(marked) : labelledEncoding(job)
    if (encoding.startsWith('utf-16')) return parse(job, decodeText(bytes, encoding), 'utf-8', bytes)
    const content = marked ? bytes.subarray(UTF8_MARK_BYTES) : bytes
    const text = encoding === 'utf-8' ? decodeLeniently(content, encoding) : undefined
    // Other bytes are decoded pair by pair, together with the escapes that stand beside them.
    return parse(
      job,
      text === undefined || text.includes(REPLACEMENT) ? escapeHighBytes(content) : text,
      encoding,
      bytes,
    )
  },
  fromText(job, text, bytes) {
    const encoding = labelledEncoding(job)
    // Text that is not ASCII has been decoded already, and must not be taken for bytes of a legacy charset.
    return parse(job, text, isAscii(text) && !encoding.startsWith('utf-16') ? encoding : 'utf-8', bytes)
  },
}
