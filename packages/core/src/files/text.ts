import { hasSignature } from './bytes.js'

// Leaves out what text does use: white space, escape, and the end-of-file mark that DOS programs append.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what tells binary content from text
const CONTROLS = /[\x01-\x08\x0e-\x19\x1c-\x1f]|\x1a(?!$)/g
/** Exports hold a stray control character now and then; in compressed data, one byte in ten is one. */
const MAX_CONTROL_SHARE = 0.02

/**
 * The start of a file as text, without its BOM; nothing if it is binary. Only the ASCII characters can be
 * relied on, since legacy encodings are read as UTF-8.
 */
export function readAsText(head: Uint8Array): string | undefined {
  const text = decode(head)
  if (text === undefined || text.includes('\0')) return undefined
  return (text.match(CONTROLS)?.length ?? 0) <= text.length * MAX_CONTROL_SHARE ? text : undefined
}

function decode(head: Uint8Array): string | undefined {
  if (hasSignature(head, '\xff\xfe')) return decodeUtf16(head, 'utf-16le')
  if (hasSignature(head, '\xfe\xff')) return decodeUtf16(head, 'utf-16be')
  return head.includes(0) ? undefined : new TextDecoder().decode(head)
}

function decodeUtf16(head: Uint8Array, encoding: string): string | undefined {
  try {
    // Strict, as MPEG audio can start with the same two bytes; streaming, as the head may end inside a character.
    return new TextDecoder(encoding, { fatal: true }).decode(head, { stream: true })
  } catch {
    return undefined
  }
}
