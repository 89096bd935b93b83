// Guards and middleware count on Nest's parser for `request.body`. On a route with rules this takes its place, so that
// the route's limits hold, and a body is understood or refused as on any other host.

import type { IncomingMessage } from 'node:http'
import type { Decision, Exchange, Gate } from '@fieldgate/core/http'
import { readAhead } from '@fieldgate/core/internal'
import type { Request } from './exchange.js'
import type { Gates } from './routes.js'

const failures = new WeakMap<Request, Decision>()
const sentBodies = new WeakMap<Request, { readonly bytes: Uint8Array | undefined; readonly print: string }>()

/** Shows whether the app has changed a body. Nothing for bytes, and for data that is too deep to tell. */
function printOf(body: unknown): string | undefined {
  try {
    return body instanceof Uint8Array ? undefined : JSON.stringify(body)
  } catch {
    return undefined
  }
}

export const readerAmong = (gates: Gates, req: IncomingMessage): Gate | undefined =>
  [...gates.values()].find((gate) => gate.readsBody(req))

export function parseEarly(gate: Gate, request: Request, exchange: Exchange, done: () => void): void {
  readAhead(gate, exchange, (body) => {
    if (body && 'failure' in body) failures.set(request, body.failure)
    else if (body) {
      request.body = body.parsed
      request.rawBody = body.bytes
      const print = printOf(body.parsed)
      if (print !== undefined) sentBodies.set(request, { bytes: body.bytes, print })
    }
    done()
  })
}

/** The answer to a body that could not be read. It has waited for the guards. */
export const earlyFailureOf = (request: Request): Decision | undefined => failures.get(request)

/** What the rules read: the bytes that were sent, which say more than `request.body`, unless the app has changed that. */
export function bodyToCheck(request: Request): unknown {
  const sent = sentBodies.get(request)
  return sent?.bytes && sent.print === printOf(request.body) ? sent.bytes : request.body
}
