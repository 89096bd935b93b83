import { announcedLength } from './connection.js'
import type { Exchange } from './exchange.js'

const LINGER_MS = 2000
/** A body this small is read to its end, which keeps the connection usable. */
const SMALL_BODY = 65_536

/**
 * Lets a client that is still sending receive its refusal. Closing a socket with unread input resets it, and the
 * client may then lose the answer; so the close waits, for a short time, until the input has been thrown away.
 */
export function linger({ req, res }: Exchange, isAbandoned: boolean): void {
  if (req.complete !== false) return
  const closeSoon = (close: () => void): void => {
    if (req.readableEnded || req.destroyed) return void close()
    const finish = (): void => {
      clearTimeout(timer)
      req.off('end', finish).off('close', finish)
      close()
    }
    const timer = setTimeout(finish, LINGER_MS).unref()
    req.once('end', finish).once('close', finish).resume()
  }
  if (req.httpVersionMajor > 1) {
    const { stream } = req as unknown as { stream: { close(): void; once(event: string, listener: () => void): void } }
    if (isAbandoned) stream.once('finish', () => closeSoon(() => stream.close()))
    return
  }
  const isSmall = (announcedLength(req) ?? Infinity) <= SMALL_BODY
  if (isAbandoned && !isSmall && !res.headersSent) res.setHeader('Connection', 'close')
  // Node calls this once the answer is written, whoever writes it: so no framework has to be bypassed.
  const { socket } = req
  const { destroySoon } = Object.getPrototypeOf(socket) as typeof socket
  if (destroySoon) socket.destroySoon = () => closeSoon(() => destroySoon.call(socket))
}
