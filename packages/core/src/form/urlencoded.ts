import { invalidText, tooManyFields } from '../engine/refusal.js'
import { Entries } from './entries.js'

/** Decodes one name or value, escapes and all. */
export type DecodeComponent = (component: string) => string

/** Adding pieces is quickest for short text. Like `replace`, it holds some 60 bytes for each piece. */
const MAX_SHORT_LENGTH = 1024
const STRAY_PERCENT = /%(?![\da-f]{2})/i

function hexValue(code: number): number {
  if (code >= 48 && code <= 57) return code - 48
  const letter = code | 32
  return letter >= 97 && letter <= 102 ? letter - 87 : -1
}

/** The byte that an escape at `index` stands for; negative if there is no escape. */
function escapedByte(text: string, index: number): number {
  if (index + 2 >= text.length || text.charCodeAt(index) !== 37) return -1
  return (hexValue(text.charCodeAt(index + 1)) << 4) | hexValue(text.charCodeAt(index + 2))
}

/** The bytes that a component spells, where each character that is no escape stands for one byte. */
export function unescapeBytes(component: string): Uint8Array {
  const bytes = new Uint8Array(component.length)
  let length = 0
  for (let index = 0; index < component.length; index++) {
    const code = component.charCodeAt(index)
    const byte = escapedByte(component, index)
    if (byte >= 0) index += 2
    bytes[length++] = byte >= 0 ? byte : code === 43 ? 32 : code
  }
  return bytes.subarray(0, length)
}

function indexOrEnd(text: string, mark: string, from: number): number {
  const index = text.indexOf(mark, from)
  return index === -1 ? text.length : index
}

/** Cuts names and values out of one text, from left to right. */
class ComponentReader {
  // Each mark is searched for only once it has been passed, so the whole text is scanned once for each.
  percent = -1
  plus = -1

  constructor(
    readonly text: string,
    readonly decodeLegacy: DecodeComponent | undefined,
  ) {}

  read(start: number, end: number): string {
    const { text, decodeLegacy } = this
    if (decodeLegacy) return decodeLegacy(text.slice(start, end))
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

/** What the decoder is told about the form that it reads. */
export interface FormShape {
  readonly maxFields: number
  /** The keys to expect, in their likely order. Each stands in urlencoded text as it is. */
  readonly keys: readonly ExpectedKey[]
}

interface ExpectedKey {
  readonly name: string
  /** The character codes of `name=`, which are quicker to read than the string. */
  readonly codes: readonly number[]
}

export function formShape(maxFields: number, names: readonly string[] = []): FormShape {
  const literal = names.filter((name) => /^[\w.-]+$/.test(name))
  return {
    maxFields,
    keys: literal.map((name) => ({ name, codes: Array.from(`${name}=`, (char) => char.charCodeAt(0)) })),
  }
}

/** The key's name, if the pair at `start` has that key. */
function matchKey(text: string, start: number, { name, codes }: ExpectedKey): string | undefined {
  if (start + codes.length > text.length) return undefined
  for (let index = 0; index < codes.length; index++)
    if (text.charCodeAt(start + index) !== codes[index]) return undefined
  return name
}

/**
 * Splits urlencoded text into pairs by the WHATWG rules, except that invalid bytes are refused and not replaced.
 * `decodeLegacy` reads each name and value of a form that is not in UTF-8.
 */
export function parseUrlencoded(text: string, shape: FormShape, decodeLegacy?: DecodeComponent): Entries {
  const { maxFields, keys: expected } = shape
  const keys: string[] = []
  const values: string[] = []
  const reader = new ComponentReader(text, decodeLegacy)
  let equals = -1
  let next = 0
  let count = 0
  try {
    for (let start = 0, end = 0; start < text.length; start = end + 1) {
      end = indexOrEnd(text, '&', start)
      if (end === start) continue
      if (count === maxFields) throw tooManyFields(maxFields)
      // A declared key is quicker to recognise in place than to cut out and look up.
      let key = next < expected.length ? matchKey(text, start, expected[next] as ExpectedKey) : undefined
      if (key !== undefined) next++
      else if (next > 0) key = matchKey(text, start, expected[next - 1] as ExpectedKey)
      if (key !== undefined) equals = start + key.length
      else if (equals < start) equals = indexOrEnd(text, '=', start)
      // Stored by index: V8 stops inlining `push` where it has met an array that was still empty.
      keys[count] = key ?? reader.read(start, Math.min(equals, end))
      values[count++] = equals < end ? reader.read(equals + 1, end) : ''
    }
  } catch (error) {
    throw error instanceof URIError ? invalidText('UTF-8') : error
  }
  return new Entries(keys, values, true)
}
