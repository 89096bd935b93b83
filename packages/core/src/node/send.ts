import type { ServerResponse } from 'node:http'
import { type Answer, addHeaders, type Stop } from '../pipeline/answer/decision.js'
import type { Exchange } from './exchange.js'

/** Writes an answer to a plain Node response. */
export function sendAnswer(res: ServerResponse, { status, contentType, body }: Answer): void {
  res.statusCode = status
  res.setHeader('Content-Type', contentType)
  res.setHeader('Content-Length', Buffer.byteLength(body))
  res.end(body)
}

/** Puts a refusal's headers on the response, since the app's own code may be the one that writes it. */
export function setHeaders({ res, responseHeaders = res }: Exchange, stop: Stop): void {
  if (!stop.headers || res.headersSent) return
  addHeaders(stop, {
    get: (name) => responseHeaders.getHeader(name),
    set: (name, value) => responseHeaders.setHeader(name, value),
  })
}
