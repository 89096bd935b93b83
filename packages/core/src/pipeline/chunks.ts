import type { Host } from './host.js'

/** A chunk costs some 200 bytes however little it holds, so this many are joined into one. */
const MAX_LOOSE_CHUNKS = 1024

/** Bytes that are collected as they come. */
export class Chunks {
  size = 0
  #chunks: Uint8Array[] = []
  #joined = 0

  constructor(private readonly host: Pick<Host, 'join'>) {}

  add(chunk: Uint8Array): void {
    this.size += chunk.length
    const chunks = this.#chunks
    if (chunks.push(chunk) - this.#joined === MAX_LOOSE_CHUNKS) {
      this.#joined = chunks.push(this.host.join(chunks.splice(this.#joined)))
    }
  }

  /** Gives them up, and starts anew. */
  take(): Uint8Array[] {
    const chunks = this.#chunks
    this.#chunks = []
    this.size = this.#joined = 0
    return chunks
  }

  takeJoined(): Uint8Array {
    return this.host.join(this.take())
  }
}
