// What code finds that reads the request after a validator has. It gets the body again, or an error that says why not.
import type { EventEmitter } from 'node:events'
import type { ClientRequest, IncomingMessage, ServerResponse } from 'node:http'
import type { Writable } from 'node:stream'
import { contentTypeOf } from '../pipeline/body/content-type.js'
import { isUnencoded } from '../pipeline/body/sinks.js'
import type { Validation } from '../pipeline/validation.js'
import type { NodeRequest } from './request.js'

const REPLAY = Symbol.for('fieldgate.replay')
const READABLE: PropertyDescriptor = { value: true, configurable: true, writable: true }

/** What is left of a body that has been read. */
interface Replay {
  /** The bytes as they were sent; nothing for an upload that was streamed away. */
  readonly sent: Uint8Array | undefined
  readonly hasFiles: boolean
  readonly res: ServerResponse
  readonly on: IncomingMessage['on']
}

type Replaying = IncomingMessage & { [REPLAY]: Replay }

function uploadIsGone(): Error {
  return new Error(
    'validate() has read this upload, so it cannot be read or forwarded from the request again. ' +
      'Use the files in `valid`, or declare rawBody() beside them to keep the bytes.',
  )
}

/** An error that nobody hears would end the process; the response is then broken off instead. */
function tell(reader: EventEmitter, { res }: Replay, send: (error: Error) => void): void {
  const error = uploadIsGone()
  if (reader.listenerCount('error') === 0) {
    reader.on('error', () => {})
    process.emitWarning(error)
    res.destroy()
  }
  send(error)
}

/** A parser gets no file a second time, which it would store again: its form is empty. */
function bodyForParser(req: Replaying): Uint8Array {
  const { format, boundary } = contentTypeOf(req.headers['content-type'])
  return format === 'multipart' ? Buffer.from(`--${boundary}--\r\n`) : (req[REPLAY].sent ?? Buffer.alloc(0))
}

const isFormParser = (destination: Writable): boolean =>
  ['file', 'field', 'part'].some((event) => destination.listenerCount(event) > 0)

/** Proxies that are made to follow a body parser write `req.body` themselves, and pipe only to end their request. */
const hasOwnBody = (destination: Partial<ClientRequest>): boolean =>
  destination.headersSent === true && destination.method !== undefined && !destination.getHeader?.('expect')

function feed(req: Replaying, destination: Writable, ends: boolean): void {
  const replay = req[REPLAY]
  const body = isFormParser(destination) ? bodyForParser(req) : replay.sent
  const isWritten = !replay.hasFiles && hasOwnBody(destination as ClientRequest)
  if (!body && !isWritten) return void tell(destination, replay, (error) => destination.destroy(error))
  if (!isWritten) destination.write(body)
  if (ends) destination.end()
}

// Every request gets the same functions. V8 puts a function that is written into a property among the long-lived
// objects, from where it would keep its whole request alive until a full collection.

function pipe<T extends NodeJS.WritableStream>(
  this: Replaying,
  destination: T,
  options?: { end?: boolean | undefined },
): T {
  process.nextTick(feed, this, destination, options?.end !== false)
  return destination
}

async function* iterate(this: Replaying): AsyncGenerator<Uint8Array, undefined> {
  const { sent } = this[REPLAY]
  if (!sent) throw uploadIsGone()
  yield sent
}

function emitBody(req: Replaying): void {
  const replay = req[REPLAY]
  // Parsers that listen to the request, formidable and raw-body among them, all ask to hear of an abort.
  const body = req.listenerCount('aborted') > 0 ? bodyForParser(req) : replay.sent
  if (!body) return void tell(req, replay, (error) => req.emit('error', error))
  req.emit('data', body)
  req.readable = false
  req.emit('end')
}

function listen(this: Replaying, event: string, listener: () => void): IncomingMessage {
  const { on } = this[REPLAY]
  if (event === 'data') {
    this.on = on as Replaying['on']
    // Earlier listeners have had the body, and a stream that it was piped into may have been ended.
    this.removeAllListeners('data')
    process.nextTick(emitBody, this)
  }
  return (on as EventEmitter['on']).call(this, event, listener) as IncomingMessage
}

/** Does nothing unless the validator has read the stream to its end, or has taken files out of the body. */
export function offerReplay(request: NodeRequest, { body, hasReadStream }: Validation): void {
  const { req, res, offersReplay } = request.exchange
  if (!body || !(hasReadStream || body.parts) || !req.readableEnded || (req as Replaying)[REPLAY]) return
  const isAsSent = isUnencoded(req.headers['content-encoding'])
  const sent = body.bytes && (isAsSent ? body.bytes : request.compressed?.takeJoined())
  const hasFiles = body.file !== undefined || body.parts?.values.some((value) => typeof value !== 'string') === true
  ;(req as Replaying)[REPLAY] = { sent, hasFiles, res, on: req.on }
  req.pipe = pipe
  req[Symbol.asyncIterator] = iterate as never
  // Where parsers never ask whether the body has been read, they would fail or wait for ever on the ended stream.
  if (!offersReplay || !hasReadStream) return
  Object.defineProperty(req, 'readable', READABLE)
  req.on = listen as IncomingMessage['on']
}
