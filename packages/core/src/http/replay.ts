import type { IncomingMessage } from 'node:http'
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib'
import { contentTypeOf } from './content-type.js'

const READABLE: PropertyDescriptor = { value: true, configurable: true, writable: true }

const emptyForm = (boundary: string | undefined): Buffer => Buffer.from(`--${boundary}--\r\n`)

function answerPipe(req: IncomingMessage, makeBody: () => Buffer): void {
  req.pipe = (destination) => {
    process.nextTick(() => destination.end(makeBody() as never))
    return destination
  }
}

/** Gives a multipart parser that is mounted later an empty form, where the ended stream would make it fail. */
export function leaveEmptyForm(req: IncomingMessage, boundary: string | undefined): void {
  answerPipe(req, () => emptyForm(boundary))
}

function encode(bytes: Buffer, header = ''): Buffer {
  if (/gzip/i.test(header)) return gzipSync(bytes, { level: 0 })
  if (/deflate/i.test(header)) return deflateSync(bytes, { level: 0 })
  return /br/i.test(header) ? brotliCompressSync(bytes) : bytes
}

function replayed({ headers }: IncomingMessage, bytes: Buffer | undefined): Buffer {
  const { format, boundary } = contentTypeOf(headers['content-type'])
  // Files were streamed away, and must not be stored a second time.
  const content = format === 'multipart' ? emptyForm(boundary) : (bytes ?? Buffer.alloc(0))
  return encode(content, headers['content-encoding'])
}

/**
 * Lets one later parser read a body that has been read. Some never ask whether it has been, and would
 * fail or wait for ever on the ended stream. A multipart body comes back as an empty form.
 */
export function offerReplay(req: IncomingMessage, bytes: Buffer | undefined): void {
  const { on } = req
  Object.defineProperty(req, 'readable', READABLE)
  answerPipe(req, () => replayed(req, bytes))
  req.on = (event: string, listener: (...args: never[]) => void) => {
    if (event === 'data') {
      req.on = on
      process.nextTick(() => {
        req.emit('data', replayed(req, bytes))
        req.readable = false
        req.emit('end')
      })
    }
    return on.call(req, event, listener as () => void)
  }
}
