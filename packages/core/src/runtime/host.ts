// What Node, Bun, Deno and workerd have in common, whichever way a request comes in.
import type { Host } from '../pipeline/host.js'
import { Decompressor, ENCODINGS } from './decompress.js'

/** Makes no copy, and is what `join` gives for one chunk. */
export const viewOf = (bytes: ArrayBuffer): Uint8Array => Buffer.from(bytes)

export const RUNTIME: Host = {
  encodings: ENCODINGS,
  decompress: (encoding, output) => new Decompressor(encoding, output),
  join(chunks) {
    const [first] = chunks
    if (!first || chunks.length > 1) return Buffer.concat(chunks)
    return first instanceof Buffer ? first : Buffer.from(first.buffer, first.byteOffset, first.length)
  },
  search: {
    indexOf: (bytes, pattern, from) => (bytes as Buffer).indexOf(pattern, from),
    latin1: (bytes, start, end) => (bytes as Buffer).toString('latin1', start, end),
  },
}
