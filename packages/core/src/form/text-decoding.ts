import { invalidText } from '../rules/refusal.js'

/** What a lenient decoder puts for bytes that are invalid. Valid text can hold it too. */
export const REPLACEMENT = '\ufffd'

const decoders = new Map<string, InstanceType<typeof TextDecoder>>()

/** The standard name of a charset; nothing for one that `TextDecoder` does not know. */
export function encodingNamed(charset: string): string | undefined {
  if (charset === 'utf-8' || charset === 'UTF-8') return 'utf-8'
  try {
    return new TextDecoder(charset).encoding
  } catch {
    return undefined
  }
}

function decodeWith(decoder: InstanceType<typeof TextDecoder>, bytes: Uint8Array, encoding: string): string {
  // Streaming avoids a shortcut in Node 20 that reads windows-1252 as Latin-1, without "€".
  return encoding === 'utf-8' ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode()
}

/** Text with `REPLACEMENT` for invalid bytes. It throws nothing, so it is cheap however many pieces are invalid. */
export function decodeLeniently(bytes: Uint8Array, encoding: string): string {
  let decoder = decoders.get(encoding)
  if (!decoder) {
    decoder = new TextDecoder(encoding, { ignoreBOM: true })
    decoders.set(encoding, decoder)
  }
  return decodeWith(decoder, bytes, encoding)
}

/** Throws a refusal for invalid bytes. */
export function assertValid(bytes: Uint8Array, encoding: string): void {
  try {
    decodeWith(new TextDecoder(encoding, { fatal: true }), bytes, encoding)
  } catch {
    throw invalidText(encoding.toUpperCase())
  }
}

export const isAscii = (text: string): boolean => !/[\x80-\uffff]/.test(text)

/** The bytes of text that was read as Latin-1, as headers are. */
export function latin1Bytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length)
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index)
  return bytes
}

/** Hosts read a header as Latin-1. That is what `fetch` sends, while other clients send UTF-8. */
export function headerText(text: string): string {
  if (isAscii(text) || /[\u0100-\uffff]/.test(text)) return text
  const decoded = decodeLeniently(latin1Bytes(text), 'utf-8')
  return decoded.includes(REPLACEMENT) ? text : decoded
}
