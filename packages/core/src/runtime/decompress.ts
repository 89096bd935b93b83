import zlib, { type Gunzip } from 'node:zlib'
import { invalidCompression } from '../pipeline/body/refusals.js'
import { maxCompressedBytes } from '../pipeline/body/sinks.js'
import { Chunks } from '../pipeline/chunks.js'
import type { BodySink } from '../pipeline/host.js'

interface Compression {
  createDecoder(firstByte: number): Gunzip
  /** How much input is collected for one write, which is a trip to the thread pool. */
  readonly batchBytes: number
  /** Put after the input, for a decoder that does not tell if its data was cut short: it then takes these too. */
  readonly probe?: Buffer
}

/** A few bytes can fill a window of 16 MB, which a client that stalls would hold. So it has to send this much first. */
const LARGE_WINDOW_BATCH = 1_048_576
const BATCH = 16_384
const ZSTD_WINDOW_LOG_MAX = 100
/** RFC 9659 allows a window of 8 MB. */
const ZSTD_OPTIONS = { params: { [ZSTD_WINDOW_LOG_MAX]: 23 } }

const { createZstdDecompress } = zlib as { createZstdDecompress?: (options: object) => Gunzip }

const COMPRESSIONS: Readonly<Record<string, Compression>> = {
  gzip: { createDecoder: () => zlib.createGunzip(), batchBytes: BATCH },
  // Some clients send "deflate" without its zlib header.
  deflate: {
    createDecoder: (first) => ((first & 0x0f) === 8 ? zlib.createInflate() : zlib.createInflateRaw()),
    batchBytes: BATCH,
  },
  br: { createDecoder: () => zlib.createBrotliDecompress() as unknown as Gunzip, batchBytes: LARGE_WINDOW_BATCH },
  ...(createZstdDecompress && {
    zstd: {
      createDecoder: () => createZstdDecompress(ZSTD_OPTIONS),
      batchBytes: LARGE_WINDOW_BATCH,
      probe: Buffer.from('xx'),
    },
  }),
}

export const ENCODINGS = Object.keys(COMPRESSIONS)

export class Decompressor implements BodySink {
  readonly #compression: Compression
  readonly #batch = new Chunks({ join: (chunks) => Buffer.concat(chunks) })
  #receivedBytes = 0
  #passedBytes = 0
  #decoder: Gunzip | undefined
  /** Settles when all of the decoder's output has been passed on. */
  #passing: Promise<void> | undefined

  constructor(
    private readonly encoding: string,
    private readonly output: BodySink,
  ) {
    this.#compression = COMPRESSIONS[encoding] as Compression
  }

  write(chunk: Uint8Array): Promise<void> | undefined {
    // The newest chunk is always held back, so that the last one is known for what it is.
    const written = this.#batch.size >= this.#compression.batchBytes ? this.#writeBatch() : undefined
    this.#batch.add(chunk)
    this.#receivedBytes += chunk.length
    return written
  }

  end(): void {
    this.#finish().then(
      () => this.output.end(),
      (reason) => this.fail(reason),
    )
  }

  fail(reason: unknown): void {
    this.#decoder?.destroy()
    this.output.fail(reason)
  }

  #decoderFor(batch: Uint8Array): Gunzip {
    if (!this.#decoder) {
      this.#decoder = this.#compression.createDecoder(batch[0] ?? 0)
      this.#passing = this.#passOn(this.#decoder)
      // Between two writes nobody waits for it, and the next one is told.
      this.#passing.catch(() => {})
    }
    return this.#decoder
  }

  async #passOn(decoder: Gunzip): Promise<void> {
    try {
      for await (const piece of decoder) {
        this.#passedBytes += piece.length
        await this.output.write(piece)
      }
    } catch (reason) {
      throw reason instanceof Error && 'errno' in reason ? invalidCompression(this.encoding) : reason
    }
  }

  async #writeBatch(): Promise<void> {
    const batch = this.#batch.takeJoined()
    const decoder = this.#decoderFor(batch)
    // Empty blocks take time and give nothing, so no limit on the content would ever stop them.
    if (decoder.bytesWritten > maxCompressedBytes(this.#passedBytes) + LARGE_WINDOW_BATCH)
      throw invalidCompression(this.encoding)
    const endedEarly = this.#passing?.then(() => Promise.reject(invalidCompression(this.encoding)))
    await Promise.race([
      endedEarly,
      new Promise((resolve) => decoder.write(batch, (error) => error || resolve(undefined))),
    ])
  }

  async #finish(): Promise<void> {
    if (this.#receivedBytes === 0) return
    if (this.#compression.probe) this.#batch.add(this.#compression.probe)
    const batch = this.#batch.takeJoined()
    const decoder = this.#decoderFor(batch).end(batch)
    await this.#passing
    // Bytes after the end of the compressed data would be lost.
    if (decoder.bytesWritten !== this.#receivedBytes) throw invalidCompression(this.encoding)
  }
}
