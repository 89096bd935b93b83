import type { BodySink, Host, StreamedBody } from '../host.js'
import type { ByteLimit } from './body.js'
import { unsupportedEncoding } from './refusals.js'

/** What clients put into `Content-Encoding` when they mean that there is none. */
const NO_ENCODING = new Set(['', 'identity', 'none', 'binary', 'utf-8', 'utf8'])

export const isUnencoded = (header: string | undefined): boolean =>
  header === undefined || NO_ENCODING.has(header.trim().toLowerCase())

class LimitedSink implements BodySink {
  #received = 0

  constructor(
    private readonly limit: ByteLimit,
    private readonly output: BodySink,
  ) {}

  write(chunk: Uint8Array): Promise<void> | undefined {
    this.#received += chunk.length
    if (this.#received > this.limit.bytes) throw this.limit.exceeded(this.limit.bytes)
    return this.output.write(chunk)
  }

  end(): void {
    this.output.end()
  }

  fail(reason: unknown): void {
    this.output.fail(reason)
  }
}

function compressionOf(header: string | undefined, host: Host): string | undefined {
  if (header === undefined || isUnencoded(header)) return undefined
  const name = header
    .trim()
    .toLowerCase()
    .replace(/^x-gzip$/, 'gzip')
  if (host.encodings.includes(name)) return name
  throw unsupportedEncoding([...host.encodings, 'identity'])
}

/** Compressed data can be a little larger than its content, but must not go on without end. */
export const maxCompressedBytes = (contentBytes: number): number => contentBytes * 1.1 + 65_536

/** Feeds a body to a sink, decompressed and within a limit. Throws, with nothing read, what its headers give away. */
export function streamInto(sink: BodySink, limit: ByteLimit, body: StreamedBody, host: Host): void {
  const compression = compressionOf(body.encoding, host)
  const sentLimit = compression
    ? { bytes: maxCompressedBytes(limit.bytes), exceeded: () => limit.exceeded(limit.bytes) }
    : limit
  if (body.length !== undefined && body.length > sentLimit.bytes) throw limit.exceeded(limit.bytes)
  const output = compression ? host.decompress(compression, new LimitedSink(limit, sink)) : sink
  body.pipeTo(new LimitedSink(sentLimit, output))
}
