import {
  assertValid,
  decodeLeniently,
  encodingNamed,
  isAscii,
  latin1Bytes,
  REPLACEMENT,
} from '../../../form/text-decoding.js'
import type { Doubt } from '../body.js'
import { markedEncoding, withoutMark } from '../charsets.js'
import { unsupportedCharset } from '../refusals.js'
import type { SentName } from './part-headers.js'

/** Each charset that is not known costs an exception, and no real form has this many. */
const MAX_CHARSETS = 64

/** Decodes the names and texts of one multipart body. It refuses nothing, but notes what may be wrong. */
export class PartText {
  readonly doubts: Doubt[] = []
  #encodings: Map<string, string | undefined> | undefined

  /** `formCharset` is the request's, or else the route's. */
  constructor(private readonly formCharset: string | undefined) {}

  /** Clients write names in UTF-8 whatever charset they announce, or else in that charset. */
  #decodeName({ text, isDecoded }: SentName): [name: string, encoding?: string] {
    if (isDecoded || isAscii(text)) return [text]
    const bytes = latin1Bytes(text)
    const name = decodeLeniently(bytes, 'utf-8')
    const encoding = this.#encodingOf(this.formCharset) ?? 'utf-8'
    if (!name.includes(REPLACEMENT) || encoding.startsWith('utf-')) return [name, 'utf-8']
    return [decodeLeniently(bytes, encoding), encoding]
  }

  /** It keeps U+FFFD for invalid bytes. */
  fileName(sent: SentName): string {
    return this.#decodeName(sent)[0]
  }

  key(sent: SentName): string {
    const [key, encoding] = this.#decodeName(sent)
    if (encoding && key.includes(REPLACEMENT))
      this.doubts.push({ key, verify: () => assertValid(latin1Bytes(sent.text), encoding) })
    return key
  }

  value(key: string, bytes: Uint8Array, charset = this.formCharset): string {
    const encoding = this.#encodingOf(markedEncoding(bytes) ?? charset)
    const text = decodeLeniently(bytes, encoding ?? 'utf-8')
    if (!encoding) this.refuseIfRead(key, unsupportedCharset())
    else if (text.includes(REPLACEMENT)) this.doubts.push({ key, verify: () => assertValid(bytes, encoding) })
    return withoutMark(text)
  }

  refuseIfRead(key: string, refusal: unknown): void {
    const verify = (): never => {
      throw refusal
    }
    this.doubts.push({ key, verify })
  }

  #encodingOf(charset: string | undefined): string | undefined {
    if (charset === undefined) return 'utf-8'
    this.#encodings ??= new Map()
    const known = this.#encodings
    if (!known.has(charset) && known.size < MAX_CHARSETS) known.set(charset, encodingNamed(charset))
    return known.get(charset)
  }
}
