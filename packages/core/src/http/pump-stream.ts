import type { Readable } from 'node:stream'
import type { Refusal } from '../engine/refusal.js'
import { GONE } from './exchange.js'
import { atEndOfTurn } from './next-turn.js'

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

/** One read ends a stream that has nothing left, in fewer steps than resuming it takes. */
function letEnd(stream: Readable): void {
  if ((stream as { complete?: boolean }).complete) stream.read()
  else stream.resume()
}

/**
 * Feeds a stream's bytes to a sink as they are, within a bound.
 *
 * Given the body's `length`, it holds the stream's end back until the event loop has read its other sockets. A busy
 * server then checks and answers its requests in a row, which costs less than doing so between reads.
 */
export function pumpStream(stream: Readable, bound: Bound, sink: Sink, length?: number): Pump {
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
    if (received > bound.bytes) return void fail(bound.exceeded(bound.bytes))
    const hasRoom = sink.write(chunk)
    if (isOver || (hasRoom && received !== length)) return
    stream.pause()
    if (hasRoom) atEndOfTurn(letEnd, stream)
  }
  stream.on('data', onData)
  stream.on('end', () => {
    // An HTTP/2 request that is reset ends like one that is complete.
    if (isAborted(stream)) return fail(GONE)
    if (isOver) return
    isOver = true
    // If the body was there before the listener, Node would take that off, in a way that is ten times as slow.
    if (length === undefined) stream.off('data', onData)
    sink.end()
  })
  stream.on('error', (error) => fail(isAborted(stream) ? GONE : error))
  stream.on('close', () => fail(GONE))
  if (stream.readableFlowing === false) stream.resume()
  return { resume: () => void stream.resume(), stop }
}
