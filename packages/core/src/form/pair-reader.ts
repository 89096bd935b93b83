import { tooManyFields } from '../rules/refusal.js'
import { Entries } from './entries.js'

/** Adding pieces is quickest for short text. Like `replace`, it holds some 60 bytes for each piece. */
const MAX_SHORT_LENGTH = 1024
const STRAY_PERCENT = /%(?![\da-f]{2})/i

/** Negative for a code that is no hexadecimal digit. */
export function hexValue(code: number): number {
  if (code >= 48 && code <= 57) return code - 48
  const letter = code | 32
  return letter >= 97 && letter <= 102 ? letter - 87 : -1
}

/** The byte that an escape at `index` stands for; negative if there is no escape. */
function escapedByte(text: string, index: number): number {
  if (index + 2 >= text.length || text.charCodeAt(index) !== 37) return -1
  return (hexValue(text.charCodeAt(index + 1)) << 4) | hexValue(text.charCodeAt(index + 2))
}

/** Undoes `+` and percent escapes, in place. */
export function unescapeBytes(bytes: Uint8Array): Uint8Array {
  let length = 0
  for (let index = 0; index < bytes.length; index++) {
    const code = bytes[index] as number
    const byte = code === 37 ? (hexValue(bytes[index + 1] ?? 0) << 4) | hexValue(bytes[index + 2] ?? 0) : -1
    if (byte >= 0) index += 2
    bytes[length++] = byte >= 0 ? byte : code === 43 ? 32 : code
  }
  return bytes.subarray(0, length)
}

function indexOrEnd(text: string, mark: string, from: number): number {
  const index = text.indexOf(mark, from)
  return index === -1 ? text.length : index
}

/** Cuts the pairs out of one text, from left to right. */
export class PairReader {
  readonly keys: string[] = []
  readonly values: string[] = []
  // Each mark is searched for only once it has been passed, so the whole text is scanned once for each.
  equals = -1
  percent = -1
  plus = -1

  constructor(
    readonly text: string,
    readonly maxFields: number,
    /** Leaves names and values as they were sent. */
    readonly keepsEscapes: boolean,
  ) {}

  readAll(): Entries {
    const { text } = this
    for (let start = 0, end = 0; start < text.length; start = end + 1) {
      end = indexOrEnd(text, '&', start)
      if (end > start) this.readPair(start, end)
    }
    return new Entries(this.keys, this.values, true)
  }

  /** Adds the pair that stands between two ampersands. */
  readPair(start: number, end: number): void {
    const count = this.keys.length
    if (count === this.maxFields) throw tooManyFields(count)
    if (this.equals < start) this.equals = indexOrEnd(this.text, '=', start)
    // Stored by index: V8 stops inlining `push` where it has met an array that was still empty.
    this.keys[count] = this.read(start, Math.min(this.equals, end))
    this.values[count] = this.equals < end ? this.read(this.equals + 1, end) : ''
  }

  /** One name or value. */
  read(start: number, end: number): string {
    const { text } = this
    if (this.keepsEscapes) return text.slice(start, end)
    if (this.percent < start) this.percent = indexOrEnd(text, '%', start)
    if (this.plus < start) this.plus = indexOrEnd(text, '+', start)
    return this.percent < end || this.plus < end ? this.decode(start, end) : text.slice(start, end)
  }

  /** Decodes `+` and percent escapes as UTF-8, leaving a stray `%` as it is. Throws on invalid UTF-8. */
  decode(start: number, end: number): string {
    const { text } = this
    if (end - start > MAX_SHORT_LENGTH) {
      return decodeURIComponent(text.slice(start, end).split('+').join(' ').split(STRAY_PERCENT).join('%25'))
    }
    let decoded = ''
    let copied = start
    while (this.percent < end || this.plus < end) {
      const index = Math.min(this.percent, this.plus)
      let after = index + 1
      let piece = ' '
      if (index === this.plus) this.plus = indexOrEnd(text, '+', after)
      else {
        const byte = escapedByte(text, index)
        if (byte >= 0) after += 2
        while (byte >= 0x80 && escapedByte(text, after) >= 0x80) after += 3
        piece = byte < 0x80 ? String.fromCharCode(byte < 0 ? 37 : byte) : decodeURIComponent(text.slice(index, after))
        this.percent = indexOrEnd(text, '%', after)
      }
      decoded += text.slice(copied, index) + piece
      copied = after
    }
    return decoded + text.slice(copied, end)
  }
}
