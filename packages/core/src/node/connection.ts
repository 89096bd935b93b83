// What HTTP/1 and HTTP/2 each tell of a request's body and of its client.
import { AsyncResource } from 'node:async_hooks'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import type { Readable } from 'node:stream'
import { parseContentLength } from '../runtime/content-length.js'

/** Nothing if the request does not say, or not in digits. A mock's header can be a number. */
export const announcedLength = ({ headers }: IncomingMessage): number | undefined =>
  parseContentLength(`${headers['content-length'] ?? ''}`)

/** False only if the request's head rules a body out. HTTP/2 can have one with no header that says so. */
export function hasBody(req: IncomingMessage): boolean {
  const length = req.headers['content-length']
  if (length !== undefined) return length !== '' && announcedLength(req) !== 0
  const { stream } = req as { stream?: { endAfterHeaders?: boolean } }
  return req.httpVersionMajor > 1 ? stream?.endAfterHeaders !== true : req.headers['transfer-encoding'] !== undefined
}

/** As `hasBody`, but where HTTP/2 leaves it open, waits for the first byte or the end. */
export function awaitBody(req: IncomingMessage, stream: Readable, answer: (hasBody: boolean) => void): void {
  const isOpen = req.httpVersionMajor > 1 && req.headers['content-length'] === undefined && hasBody(req)
  if (!isOpen) return void answer(hasBody(req))
  if (stream.readableDidRead || stream.readableEnded || stream.destroyed) {
    return void answer(stream.readableDidRead || !stream.readableEnded || isAborted(req))
  }
  // Stream events run outside the caller's async context.
  const answerInContext = AsyncResource.bind(answer)
  const look = (): void => {
    stream.off('readable', look).off('end', look).off('close', look)
    // The stream leaves its paused mode a tick after its last `readable` listener has gone.
    process.nextTick(answerInContext, stream.readableLength > 0 || stream.errored !== null || isAborted(req))
  }
  stream.on('readable', look).on('end', look).on('close', look)
}

/** Whether the client gave this request up. */
export const isAborted = (req: IncomingMessage): boolean => req.aborted === true

/** Whether the response can no longer reach the client. */
function isClosed(res: ServerResponse): boolean {
  const { stream } = res as { stream?: { destroyed: boolean } }
  return res.destroyed === true || res.socket?.destroyed === true || stream?.destroyed === true
}

const waitingOn = new WeakMap<Socket, Set<() => void>>()

/** All requests that are pipelined on a connection share one listener, since Node warns of many. */
function listenersOf(connection: Socket): Set<() => void> {
  const known = waitingOn.get(connection)
  if (known) return known
  const listeners = new Set<() => void>()
  waitingOn.set(connection, listeners)
  connection.once('close', () => {
    for (const listener of listeners) listener()
  })
  return listeners
}

/** Calls back once, when nothing more can be sent. */
export function whenClosed(res: ServerResponse, listener: () => void): void {
  // A pipelined response that waits for its turn has no socket yet, and is not told when the connection ends.
  const connection = res.socket === null && !res.writableFinished ? res.req?.socket : undefined
  if (isClosed(res) || connection?.destroyed) return void listener()
  const waiting = connection && listenersOf(connection)
  const onClose = (): void => {
    res.off('close', onClose)
    waiting?.delete(onClose)
    listener()
  }
  res.on('close', onClose)
  waiting?.add(onClose)
}

/** A signal that aborts if the client leaves before it has its answer. */
export function departureSignal(res: ServerResponse): AbortSignal {
  const controller = new AbortController()
  whenClosed(res, () => res.writableEnded || controller.abort())
  return controller.signal
}
