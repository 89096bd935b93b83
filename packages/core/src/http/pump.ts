import type { Readable } from 'node:stream'
import { joinChunks } from './chunks.js'
import { compressionOf, maxCompressedBytes, pumpCompressed } from './decompress.js'
import { type Exchange, GONE } from './exchange.js'
import { type Bound, isAborted, type Pump, pumpStream, type Sink } from './pump-stream.js'

export type { Bound, Pump, Sink } from './pump-stream.js'

/** A chunk costs some 200 bytes however little it holds, so this many are joined into one. */
const MAX_LOOSE_CHUNKS = 1024

/** A stream that a hook piped the request into hears nothing of the client leaving. */
function closeWith(req: Readable, stream: Readable): void {
  if (isAborted(req)) throw GONE
  req.once('close', () => isAborted(req) && stream.destroy())
}

/** Most lengths have too few digits to be worth parsing. */
function isLongerThan(length: string | undefined, bytes: number): boolean {
  return length !== undefined && (length.length > 4 || bytes < 10_000) && Number(length) > bytes
}

/** Feeds a request's body to a sink, decompressed and within a bound. Throws what can be refused before reading. */
export function pump({ req, stream = req }: Exchange, bound: Bound, sink: Sink): Pump {
  if (stream.destroyed) throw isAborted(req) ? GONE : (stream.errored ?? GONE)
  if (stream !== req) closeWith(req, stream)
  // A stream that a hook put in the request's place has been decompressed by it, and has its own length.
  const isOriginal = stream === req || !('receivedEncodedLength' in stream)
  const { headers } = req
  const compression = isOriginal ? compressionOf(headers['content-encoding']) : undefined
  const maxLength = compression ? maxCompressedBytes(bound) : bound.bytes
  if (stream === req && isLongerThan(headers['content-length'], maxLength)) throw bound.exceeded(bound.bytes)
  return compression ? pumpCompressed(stream, compression, bound, sink) : pumpStream(stream, bound, sink)
}

/** Reads a whole body into memory. */
export function readBytes(exchange: Exchange, bound: Bound, done: (bytes: Buffer) => void, fail: Sink['fail']): void {
  let chunks: Buffer[] | undefined
  let joined = 0
  pump(exchange, bound, {
    write: (chunk) => {
      if (chunks === undefined) chunks = [chunk]
      else if (chunks.push(chunk) - joined === MAX_LOOSE_CHUNKS)
        joined = chunks.push(Buffer.concat(chunks.splice(joined)))
      return true
    },
    end: () => done(joinChunks(chunks ?? [])),
    fail,
  })
}
