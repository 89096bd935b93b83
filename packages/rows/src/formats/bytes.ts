import type { Source } from './sheet.js'

const READ_BYTES = 262_144
/** What is parsed at once. The rows of a small piece are garbage before the collector has to move them. */
const PIECE_BYTES = 32_768

export async function bytesAt(file: Blob, start: number, end: number): Promise<Uint8Array> {
  return start < Math.min(end, file.size)
    ? new Uint8Array(await file.slice(start, end).arrayBuffer())
    : new Uint8Array(0)
}

export function* inPieces(bytes: Uint8Array, size = PIECE_BYTES): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size)
}

/** A run of the file's bytes in pieces, with a pause for other work where one is due. */
export async function* piecesOf({ file, pacer }: Source, start = 0, end = file.size): AsyncGenerator<Uint8Array> {
  for (let offset = start; offset < end; offset += READ_BYTES) {
    const bytes = await bytesAt(file, offset, Math.min(offset + READ_BYTES, end))
    for (const piece of inPieces(bytes)) {
      await pacer.pause()
      yield piece
    }
  }
}

export const startsWith = (bytes: Uint8Array, ...signature: number[]): boolean =>
  signature.every((byte, index) => bytes[index] === byte)

/** The encoding that a byte order mark names. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return 'utf-8'
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le'
  return startsWith(bytes, 0xfe, 0xff) ? 'utf-16be' : undefined
}
