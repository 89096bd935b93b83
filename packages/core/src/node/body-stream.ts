import { AsyncResource } from 'node:async_hooks'
import type { IncomingMessage } from 'node:http'
import type { Readable } from 'node:stream'
import { brokenBody } from '../pipeline/body/refusals.js'
import { type BodySink, CLIENT_LEFT, type StreamedBody } from '../pipeline/host.js'
import { announcedLength, isAborted } from './connection.js'

/** Why a body's stream will never end. An error that has a 4xx status of its own keeps it. */
export function failureOf(req: IncomingMessage, stream: Readable, error: unknown = stream.errored): unknown {
  if (isAborted(req) || (stream === req && !error)) return CLIENT_LEFT
  const status = (error as { statusCode?: number } | null)?.statusCode ?? 0
  return status >= 400 && status < 500 ? error : brokenBody()
}

/** A body that is still in its stream: the request, or one that a hook has put in its place. */
export class BodyStream implements StreamedBody {
  readonly state = 'streamed'
  readonly length: number | undefined
  readonly encoding: string | undefined
  #receivedBytes = 0
  #phase: 'reading' | 'ended' | 'over' = 'reading'
  #isWriting = false

  constructor(
    private readonly req: IncomingMessage,
    private readonly stream: Readable & { readonly receivedEncodedLength?: number },
    encoding: string | undefined,
    /** Is shown each chunk of a compressed body as it was sent. */
    private readonly onCompressed: (chunk: Buffer) => void,
  ) {
    this.length = stream === req ? announcedLength(req) : undefined
    // This is how a hook says that it has decompressed the body.
    this.encoding = stream !== req && 'receivedEncodedLength' in stream ? undefined : encoding
  }

  get sentBytes(): number {
    return this.stream.receivedEncodedLength ?? this.#receivedBytes
  }

  pipeTo(sink: BodySink): void {
    const { req, stream } = this
    // Stream events run outside the caller's async context, which checks and the handler must get back.
    const context = new AsyncResource('fieldgate')
    const fail = (reason: unknown): void => {
      if (this.#phase === 'over') return
      this.#phase = 'over'
      // What is left is thrown away, so that the client can finish sending and read its answer.
      stream.off('data', onData).resume()
      context.runInAsyncScope(sink.fail, sink, reason)
    }
    const endIfDone = (): void => {
      if (this.#phase !== 'ended' || this.#isWriting) return
      this.#phase = 'over'
      context.runInAsyncScope(sink.end, sink)
    }
    const goOn = (): void => {
      this.#isWriting = false
      stream.resume()
      endIfDone()
    }
    const onData = (data: Buffer | string): void => {
      const chunk = typeof data === 'string' ? Buffer.from(data, stream.readableEncoding ?? 'utf8') : data
      this.#receivedBytes += chunk.length
      try {
        if (this.encoding !== undefined) this.onCompressed(chunk)
        const written = sink.write(chunk)
        if (!written) return
        this.#isWriting = true
        stream.pause()
        written.then(goOn, fail)
      } catch (reason) {
        fail(reason)
      }
    }
    const onBreak = (error?: unknown): void => {
      if (this.#phase === 'reading') fail(failureOf(req, stream, error instanceof Error ? error : undefined))
    }
    stream.on('data', onData)
    stream.on('end', () => {
      // An HTTP/2 request that is reset ends like one that is complete.
      if (isAborted(req)) onBreak()
      if (this.#phase === 'reading') this.#phase = 'ended'
      endIfDone()
    })
    stream.on('error', onBreak)
    stream.on('close', onBreak)
    // A stream that a hook piped the request into hears nothing of the client leaving.
    if (stream !== req) req.once('close', () => isAborted(req) && stream.destroy())
    if (stream.readableFlowing === false) stream.resume()
  }
}
