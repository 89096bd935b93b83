import type { IncomingMessage, ServerResponse } from 'node:http'

/** Middleware that is typed for Node alone, as the packages written for Connect are. */
export default function cors(): (req: IncomingMessage, res: ServerResponse, next: (error?: unknown) => void) => void {
  return (_req, _res, next) => next()
}
