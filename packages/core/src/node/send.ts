import type { ServerResponse } from 'node:http'
import type { Answer, Stop } from '../pipeline/answer/decision.js'
import type { Exchange, ResponseHeaders } from './exchange.js'

/** Writes an answer to a plain Node response. */
export function sendAnswer(res: ServerResponse, { status, contentType, body }: Answer): void {
  res.statusCode = status
  res.setHeader('Content-Type', contentType)
  res.setHeader('Content-Length', Buffer.byteLength(body))
  res.end(body)
}

function addToVary(response: ResponseHeaders, name: string): void {
  const vary = String(response.getHeader('vary') ?? '')
  const names = vary.toLowerCase().split(/\s*,\s*/)
  if (names.includes('*') || names.includes(name.toLowerCase())) return
  response.setHeader('Vary', vary === '' ? name : `${vary}, ${name}`)
}

/** Puts a refusal's headers on the response, since the app's own code may be the one that writes it. */
export function setHeaders({ res, responseHeaders = res }: Exchange, { headers = [] }: Stop): void {
  for (const [name, value] of res.headersSent ? [] : headers) {
    if (name === 'Vary') addToVary(responseHeaders, value)
    else responseHeaders.setHeader(name, value)
  }
}
