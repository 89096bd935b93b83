import type { Readable } from 'node:stream'
import { createBrotliDecompress, createGunzip, createInflate, createInflateRaw, type Gunzip } from 'node:zlib'
import type { Refusal } from '../engine/refusal.js'
import { type Exchange, GONE } from './exchange.js'
import { invalidCompression, unsupportedEncoding } from './refusals.js'

/** Takes a body's bytes. Exactly one of `end` and `fail` is called, unless the sink stops the pump first. */
export interface Sink {
  /** `false` asks for a pause, until the pump's `resume`. */
  write(chunk: Buffer): boolean
  end(): void
  /** With a `Refusal`, `GONE` or an error. */
  fail(reason: unknown): void
}

/** How many bytes a body may have after decompression, and what is thrown beyond that. */
export interface Bound {
  readonly bytes: number
  exceeded(bytes: number): Refusal | symbol
}

export interface Pump {
  resume(): void
  stop(): void
}

type Compression = 'gzip' | 'deflate' | 'br'

/** Compressed data can be a little larger than its content, but must not go on without end. */
const COMPRESSION_OVERHEAD = 65_536

function compressionOf(header: string | undefined): Compression | undefined {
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

function pumpStream(stream: Readable, bound: Bound, sink: Sink): Pump {
  let received = 0
  let isOver = false
  const stop = (): void => {
    isOver = true
    stream.off('data', onData)
    // What is left is thrown away, so that the client can finish sending and read its answer.
    stream.resume()
  }
  const fail = (reason: unknown): void => {
    if (isOver) return
    stop()
    sink.fail(reason)
  }
  const onData = (data: Buffer | string): void => {
    const chunk = typeof data === 'string' ? Buffer.from(data, stream.readableEncoding ?? 'utf8') : data
    received += chunk.length
    if (received > bound.bytes) fail(bound.exceeded(bound.bytes))
    else if (!sink.write(chunk) && !isOver) stream.pause()
  }
  const isAborted = (): boolean => (stream as { aborted?: boolean }).aborted === true
  stream.on('data', onData)
  stream.on('end', () => {
    // An HTTP/2 request that is reset ends like one that is complete.
    if (isAborted()) return fail(GONE)
    if (isOver) return
    isOver = true
    sink.end()
  })
  stream.on('error', (error) => fail(isAborted() ? GONE : error))
  stream.on('close', () => fail(GONE))
  if (stream.readableFlowing === false) stream.resume()
  return { resume: () => void stream.resume(), stop }
}

function pumpCompressed(stream: Readable, compression: Compression, bound: Bound, sink: Sink): Pump {
  let decoder: Gunzip | undefined
  let output: Pump | undefined
  let fed = 0
  let openSides = 2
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
  const endSide = (): void => {
    // Bytes after the end of the compressed data would be lost.
    if (decoder?.readableEnded && decoder.bytesWritten < fed) fail(invalidCompression(compression))
    else if (--openSides === 0 && !isOver) sink.end()
  }
  const start = (firstByte: number): Gunzip => {
    const created = createDecoder(compression, firstByte).on('drain', () => input.resume())
    output = pumpStream(created, bound, {
      write: (chunk) => sink.write(chunk),
      end: endSide,
      fail: (reason) => fail(reason instanceof Error ? invalidCompression(compression) : reason),
    })
    return created
  }
  const inputBound = { bytes: bound.bytes * 1.1 + COMPRESSION_OVERHEAD, exceeded: () => bound.exceeded(bound.bytes) }
  const input = pumpStream(stream, inputBound, {
    write: (chunk) => {
      decoder ??= start(chunk[0] ?? 0)
      fed += chunk.length
      if (!decoder.readableEnded) return decoder.write(chunk)
      fail(invalidCompression(compression))
      return true
    },
    end: () => {
      if (!decoder) return sink.end()
      decoder.end()
      endSide()
    },
    fail,
  })
  return { resume: () => output?.resume(), stop }
}

/** Feeds a request's body to a sink, decompressed and within a bound. Throws what can be refused before reading. */
export function pump({ req, stream = req }: Exchange, bound: Bound, sink: Sink): Pump {
  if (stream.destroyed) throw GONE
  // A stream that a hook put in the request's place has been decompressed by it, and has its own length.
  const isOriginal = stream === req || !('receivedEncodedLength' in stream)
  const compression = isOriginal ? compressionOf(req.headers['content-encoding']) : undefined
  if (compression) return pumpCompressed(stream, compression, bound, sink)
  if (stream === req && Number(req.headers['content-length']) > bound.bytes) throw bound.exceeded(bound.bytes)
  return pumpStream(stream, bound, sink)
}

/** Reads a whole body into memory. */
export function readBytes(exchange: Exchange, bound: Bound, done: (bytes: Buffer) => void, fail: Sink['fail']): void {
  const chunks: Buffer[] = []
  pump(exchange, bound, {
    write: (chunk) => chunks.push(chunk) > 0,
    end: () => done(chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks)),
    fail,
  })
}
