// What code finds that reads the request after a validator has. It gets the body again, or an error that says why not.
import type { EventEmitter } from 'node:events'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Writable } from 'node:stream'
import { contentTypeOf } from '../pipeline/body/content-type.js'
import { isUnencoded } from '../pipeline/body/sinks.js'
import type { Validation } from '../pipeline/validation.js'
import { claimReadable } from './readable-again.js'
import type { NodeRequest } from './request.js'

const REPLAY = Symbol.for('fieldgate.replay')

/** What is left of a body that has been read. */
interface Replay {
  /** The bytes as they were sent; nothing for an upload that was streamed away. */
  readonly sent: Uint8Array | undefined
  readonly hasFiles: boolean
  /** For frameworks whose parsers never ask whether the body has been read, and would fail on the ended stream. */
  readonly seemsUnread: boolean
  readonly errorListeners: number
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

/** Where the reader does not listen for errors, it would wait for ever; the response is broken off instead. */
function breakOff({ res }: Replay): void {
  process.emitWarning(uploadIsGone())
  res.destroy()
}

/** A parser gets no file a second time, which it would store again: its form is empty. */
function bodyForParser(req: Replaying): Uint8Array {
  const { format, boundary } = contentTypeOf(req.headers['content-type'])
  return format === 'multipart' ? Buffer.from(`--${boundary}--\r\n`) : (req[REPLAY].sent ?? Buffer.alloc(0))
}

/** By its class, as busboy names it, or by what it is listened to for, which a bundler cannot rename. */
const isFormParser = (destination: Writable): boolean =>
  /^(Multipart|Busboy)$/.test(destination.constructor.name) ||
  ['file', 'field', 'part'].some((event) => destination.listenerCount(event) > 0)

/** Gives a function that tells whether anyone has written to a stream since, and stops watching. */
function watchWrites(destination: Writable): () => boolean {
  const { write } = destination
  let isWritten = false
  destination.write = (...args: unknown[]) => {
    isWritten = true
    return Reflect.apply(write, destination, args)
  }
  return () => {
    destination.write = write
    return isWritten
  }
}

function feed(req: Replaying, destination: Writable, ends: boolean, wasWritten: () => boolean): void {
  const replay = req[REPLAY]
  // Proxies that are made to follow a body parser write `req.body` themselves, and pipe only to end their request.
  const hasOwnBody = wasWritten()
  const body = isFormParser(destination) ? bodyForParser(req) : replay.sent
  if (hasOwnBody ? replay.hasFiles : !body) {
    if (destination.listenerCount('error') === 0) breakOff(replay)
    destination.on('error', () => {}).destroy(uploadIsGone())
    return
  }
  if (!hasOwnBody) destination.write(body)
  if (ends) destination.end()
}

// Every request gets the same functions. V8 puts a function that is written into a property among the long-lived
// objects, from where it would keep its whole request alive until a full collection.

function pipe<T extends NodeJS.WritableStream>(
  this: Replaying,
  destination: T,
  options?: { end?: boolean | undefined },
): T {
  process.nextTick(feed, this, destination, options?.end !== false, watchWrites(destination as unknown as Writable))
  return destination
}

async function* iterate(this: Replaying): AsyncGenerator<Uint8Array, undefined> {
  const { sent } = this[REPLAY]
  if (!sent) throw uploadIsGone()
  yield sent
}

function emitBody(req: Replaying): void {
  const replay = req[REPLAY]
  const hearsErrors = req.listenerCount('error') > replay.errorListeners
  // Parsers that listen to the request, formidable and raw-body among them, all ask to hear of an abort.
  const isParser = req.listenerCount('aborted') > 0
  const body = isParser ? bodyForParser(req) : replay.sent
  // Where code expects a body to have been read, one that only watches the data go by is left in peace.
  if (!replay.seemsUnread && !isParser && !hearsErrors) return
  if (body) {
    req.emit('data', body)
    req.readable = false
    req.emit('end')
  } else if (hearsErrors) req.emit('error', uploadIsGone())
  else breakOff(replay)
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
export function offerReplay(request: NodeRequest, { body, hasReadStream, route }: Validation): void {
  const { req, res, offersReplay } = request.exchange
  if (!body || !(hasReadStream || body.parts) || !req.readableEnded || (req as Replaying)[REPLAY]) return
  const isAsSent = isUnencoded(req.headers['content-encoding'])
  const sent = body.bytes && (isAsSent ? body.bytes : request.compressed?.takeJoined())
  const hasFiles = body.file !== undefined || body.parts?.values.some((value) => typeof value !== 'string') === true
  const seemsUnread = offersReplay === true && hasReadStream
  const errorListeners = req.listenerCount('error')
  ;(req as Replaying)[REPLAY] = { sent, hasFiles, seemsUnread, errorListeners, res, on: req.on }
  req.pipe = pipe
  req[Symbol.asyncIterator] = iterate as never
  if (seemsUnread) claimReadable(req, route.engine.jit)
  if (seemsUnread || body.parts || body.file) req.on = listen as IncomingMessage['on']
}
