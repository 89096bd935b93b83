import type { Readable } from 'node:stream'
import type { Refusal } from '../rules/refusal.js'
import { GONE } from './exchange.js'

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

/** Whether the client gave this request up. */
export function isAborted(stream: Readable): boolean {
  return (stream as { aborted?: boolean }).aborted === true
}

/** Feeds a stream's bytes to a sink as they are, within a bound. */
export function pumpStream(stream: Readable, bound: Bound, sink: Sink): Pump {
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
  stream.on('data', onData)
  stream.on('end', () => {
    // An HTTP/2 request that is reset ends like one that is complete.
    if (isAborted(stream)) return fail(GONE)
    if (isOver) return
    isOver = true
    sink.end()
  })
  stream.on('error', (error) => fail(isAborted(stream) ? GONE : error))
  stream.on('close', () => fail(GONE))
  if (stream.readableFlowing === false) stream.resume()
  return { resume: () => void stream.resume(), stop }
}
