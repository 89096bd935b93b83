import { type BodyFormat, type BufferedFormat, NO_BODY } from './body.js'
import { decodeText } from './charsets.js'
import type { FormatName } from './content-type.js'
import { json } from './json.js'
import { multipart } from './multipart/multipart.js'
import { urlencoded } from './urlencoded.js'

const plainText: BufferedFormat = {
  fromBytes: (job, bytes) =>
    plainText.fromText(job, decodeText(bytes, job.type.charset ?? job.route.options.charset), bytes),
  fromText: (_job, text, bytes) => ({ input: text || undefined, mode: 'text', bytes }),
}

/** For rules that want only the bytes. */
export const unparsed: BufferedFormat = {
  fromBytes: (_job, bytes) => ({ ...NO_BODY, bytes }),
  fromText: (_job, _text, bytes) => ({ ...NO_BODY, bytes }),
}

/** A new format needs its entry here, and its media type in content-type.ts. */
export const FORMATS: Readonly<Record<FormatName, BodyFormat>> = { json, form: urlencoded, multipart, text: plainText }
