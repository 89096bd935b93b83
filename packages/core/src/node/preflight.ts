import type { IncomingMessage } from 'node:http'
import { PREFLIGHT_HEADER } from '../pipeline/check-request.js'
import { hasBody } from './connection.js'

/** Whether it is a CORS preflight, which validators let through unchecked. */
export const isPreflight = (req: IncomingMessage): boolean =>
  req.method === 'OPTIONS' && PREFLIGHT_HEADER in req.headers && !hasBody(req)
