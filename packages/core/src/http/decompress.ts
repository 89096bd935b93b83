import type { Readable } from 'node:stream'
import { createBrotliDecompress, createGunzip, createInflate, createInflateRaw, type Gunzip } from 'node:zlib'
import { type Bound, type Pump, pumpStream, type Sink } from './pump-stream.js'
import { invalidCompression, unsupportedEncoding } from './refusals.js'

type Compression = 'gzip' | 'deflate' | 'br'

/** Compressed data can be a little larger than its content, but must not go on without end. */
export const maxCompressedBytes = ({ bytes }: Bound): number => bytes * 1.1 + 65_536

const MAX_WAITING_BYTES = 16_384

/** Reads a Content-Encoding header. Throws for an encoding that is not taken. */
export function compressionOf(header: string | undefined): Compression | undefined {
  const name = header?.trim().toLowerCase()
  if (!name || name === 'identity') return undefined
  if (name === 'gzip' || name === 'x-gzip') return 'gzip'
  if (name === 'deflate' || name === 'br') return name
  throw unsupportedEncoding()
}

function createDecoder(compression: Compression, firstByte: number): Gunzip {
  if (compression === 'gzip') return createGunzip()
  if (compression === 'br') return createBrotliDecompress() as unknown as Gunzip
  // Some clients send "deflate" without its zlib header.
  return (firstByte & 0x0f) === 8 ? createInflate() : createInflateRaw()
}

/** Feeds a stream's decompressed bytes to a sink. The bound counts what comes out. */
export function pumpCompressed(stream: Readable, compression: Compression, bound: Bound, sink: Sink): Pump {
  let decoder: Gunzip | undefined
  let output: Pump | undefined
  // Each write is a trip to the thread pool, so what arrives during one goes into the next together.
  let waiting: Buffer[] = []
  let isWriting = false
  let received = 0
  let written = 0
  let hasInputEnded = false
  let hasOutputEnded = false
  let isOver = false
  const stop = (): void => {
    isOver = true
    input.stop()
    output?.stop()
    decoder?.destroy()
  }
  const fail = (reason: unknown): void => {
    if (isOver) return
    stop()
    sink.fail(reason)
  }
  const start = (firstByte: number): Gunzip => {
    const created = createDecoder(compression, firstByte)
    output = pumpStream(created, bound, {
      write: (chunk) => sink.write(chunk),
      end: () => {
        hasOutputEnded = true
        advance()
      },
      fail: (reason) => fail(reason instanceof Error ? invalidCompression(compression) : reason),
    })
    return created
  }
  const writeWaiting = (): void => {
    const batch = Buffer.concat(waiting)
    waiting = []
    written = received
    isWriting = true
    decoder ??= start(batch[0] ?? 0)
    decoder.write(batch, () => {
      isWriting = false
      advance()
    })
    input.resume()
  }
  const advance = (): void => {
    if (isOver) return
    if (decoder && hasOutputEnded) {
      // Bytes after the end of the compressed data would be lost.
      if (decoder.bytesWritten < received) fail(invalidCompression(compression))
      else if (hasInputEnded) finish()
    } else if (isWriting) return
    else if (waiting.length > 0) writeWaiting()
    else if (hasInputEnded && decoder) decoder.end()
    else if (hasInputEnded) finish()
  }
  const finish = (): void => {
    isOver = true
    sink.end()
  }
  const inputBound = { bytes: maxCompressedBytes(bound), exceeded: () => bound.exceeded(bound.bytes) }
  const input = pumpStream(stream, inputBound, {
    write: (chunk) => {
      waiting.push(chunk)
      received += chunk.length
      advance()
      return received - written < MAX_WAITING_BYTES
    },
    end: () => {
      hasInputEnded = true
      advance()
    },
    fail,
  })
  return { resume: () => output?.resume(), stop }
}
