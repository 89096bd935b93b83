import type { IncomingMessage } from 'node:http'
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib'
import { contentTypeOf } from './content-type.js'
import { stateOf } from './state.js'

const READABLE: PropertyDescriptor = { value: true, configurable: true, writable: true }

const emptyForm = ({ headers }: IncomingMessage): Buffer =>
  Buffer.from(`--${contentTypeOf(headers['content-type']).boundary}--\r\n`)

function encode(bytes: Buffer, header = ''): Buffer {
  if (/gzip/i.test(header)) return gzipSync(bytes, { level: 0 })
  if (/deflate/i.test(header)) return deflateSync(bytes, { level: 0 })
  return /br/i.test(header) ? brotliCompressSync(bytes) : bytes
}

function replayed(req: IncomingMessage): Buffer {
  const { headers } = req
  // Files were streamed away, and must not be stored a second time.
  const isMultipart = contentTypeOf(headers['content-type']).format === 'multipart'
  return encode(isMultipart ? emptyForm(req) : (stateOf(req).bytes ?? Buffer.alloc(0)), headers['content-encoding'])
}

// Every request gets the same functions. V8 puts a function that is written into a property among the long-lived
// objects, from where it would keep its whole request alive until a full collection.

function pipeOf(makeBody: (req: IncomingMessage) => Buffer): IncomingMessage['pipe'] {
  return function (this: IncomingMessage, destination) {
    process.nextTick(() => destination.end(makeBody(this) as never))
    return destination
  }
}

const pipeEmptyForm = pipeOf(emptyForm)
const pipeReplay = pipeOf(replayed)

function listenForReplay(this: IncomingMessage, event: string, listener: (...args: never[]) => void): IncomingMessage {
  const on = stateOf(this).ownOn as IncomingMessage['on']
  if (event === 'data') {
    this.on = on
    // Earlier listeners have had the body, and a stream that it was piped into may have been ended.
    this.removeAllListeners('data')
    process.nextTick(() => {
      this.emit('data', replayed(this))
      this.readable = false
      this.emit('end')
    })
  }
  return on.call(this, event, listener as () => void)
}

/** Gives a multipart parser that is mounted later an empty form, where the ended stream would make it fail. */
export function leaveEmptyForm(req: IncomingMessage): void {
  req.pipe = pipeEmptyForm
}

/**
 * Lets one later parser read a body that has been read. Some never ask whether it has been, and would
 * fail or wait for ever on the ended stream. A multipart body comes back as an empty form.
 */
export function offerReplay(req: IncomingMessage): void {
  stateOf(req).ownOn = req.on
  Object.defineProperty(req, 'readable', READABLE)
  req.pipe = pipeReplay
  req.on = listenForReplay
}
