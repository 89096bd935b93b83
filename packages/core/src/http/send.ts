import type { ServerResponse } from 'node:http'
import type { Answer } from './formats.js'

/** Writes an answer to a plain Node response. */
export function sendAnswer(res: ServerResponse, { status, contentType, body }: Answer): void {
  res.statusCode = status
  res.setHeader('Content-Type', contentType)
  res.setHeader('Content-Length', Buffer.byteLength(body))
  res.end(body)
}
