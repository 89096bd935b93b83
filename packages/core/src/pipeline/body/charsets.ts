import { assertValid, decodeLeniently, encodingNamed, REPLACEMENT } from '../../form/text-decoding.js'
import { unsupportedCharset } from './refusals.js'

/** The standard name of a charset, UTF-8 by default. Throws for one that is not known. */
export function encodingOf(charset = 'utf-8'): string {
  const encoding = encodingNamed(charset)
  if (!encoding) throw unsupportedCharset()
  return encoding
}

/** The encoding that a byte order mark names, which is surer than a label: tools often set that without looking. */
export function markedEncoding(bytes: Uint8Array): 'utf-8' | 'utf-16be' | 'utf-16le' | 'utf-32' | undefined {
  const first = bytes[0]
  if (first === 0xef) return bytes[1] === 0xbb && bytes[2] === 0xbf ? 'utf-8' : undefined
  if (first === 0xfe) return bytes[1] === 0xff ? 'utf-16be' : undefined
  if (first === 0) return bytes[1] === 0 && bytes[2] === 0xfe && bytes[3] === 0xff ? 'utf-32' : undefined
  if (first !== 0xff || bytes[1] !== 0xfe) return undefined
  return bytes[2] === 0 && bytes[3] === 0 ? 'utf-32' : 'utf-16le'
}

export const withoutMark = (text: string): string => (text.charCodeAt(0) === 0xfeff ? text.slice(1) : text)

/** A body's text, without its byte order mark. Throws for invalid bytes. */
export function decodeText(bytes: Uint8Array, charset: string | undefined): string {
  const encoding = encodingOf(markedEncoding(bytes) ?? charset)
  const text = decodeLeniently(bytes, encoding)
  if (text.includes(REPLACEMENT)) assertValid(bytes, encoding)
  return withoutMark(text)
}

/** Whether text that was read as UTF-8 starts as UTF-16 and UTF-32 do. */
export const isUnlabelledWide = (text: string): boolean => text[0] === '\0' || text[1] === '\0'
