import { isUtf8 } from 'node:buffer'
import { invalidText } from '../rules/refusal.js'
import { unsupportedCharset } from './refusals.js'

/** The standard name of a charset. Throws for one that `TextDecoder` does not know. */
export function encodingOf(charset: string | undefined): string {
  if (charset === undefined || charset === 'utf-8' || charset === 'UTF-8') return 'utf-8'
  try {
    return new TextDecoder(charset).encoding
  } catch {
    throw unsupportedCharset()
  }
}

/** A byte order mark is surer than a label, which tools often set without looking. */
export function markedEncoding(bytes: Buffer): string | undefined {
  const first = bytes[0]
  if (first === 0xef) return bytes[1] === 0xbb && bytes[2] === 0xbf ? 'utf-8' : undefined
  if (first === 0xfe) return bytes[1] === 0xff ? 'utf-16be' : undefined
  if (first !== 0xff && first !== 0) return undefined
  if (bytes.length >= 4 && [0xfffe0000, 0xfeff].includes(bytes.readUInt32BE(0))) throw unsupportedCharset()
  return first === 0xff && bytes[1] === 0xfe ? 'utf-16le' : undefined
}

/** Makes a decoder that refuses invalid bytes. */
export function strictDecoder(encoding: string): (bytes: Uint8Array) => string {
  const decoder = new TextDecoder(encoding, { fatal: true })
  return (bytes) => {
    try {
      // Streaming avoids a shortcut in Node 20 that reads windows-1252 as Latin-1, without "€".
      return decoder.decode(bytes, { stream: true }) + decoder.decode()
    } catch {
      throw invalidText(encoding.toUpperCase())
    }
  }
}

/** A body's text, without its byte order mark. */
export function decodeText(bytes: Buffer, charset?: string): string {
  const labelled = encodingOf(charset)
  const marked = markedEncoding(bytes)
  const encoding = marked ?? labelled
  if (encoding !== 'utf-8') return strictDecoder(encoding)(bytes)
  const text = marked ? bytes.toString('utf8', 3) : bytes.toString()
  if (text.includes('\ufffd') && !isUtf8(bytes)) throw invalidText('UTF-8')
  return text
}
