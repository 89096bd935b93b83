import type { Decision } from '../pipeline/answer/decision.js'
import { contentTypeOf } from '../pipeline/body/content-type.js'
import { readBody } from '../pipeline/body/read-body.js'
import { maxCompressedBytes } from '../pipeline/body/sinks.js'
import { uncheckedBody } from '../pipeline/body/unchecked-body.js'
import { stop } from '../pipeline/check-request.js'
import { routeOf } from '../pipeline/route/route.js'
import { Validation } from '../pipeline/validation.js'
import { stateOf } from '../runtime/request-state.js'
import type { Exchange } from './exchange.js'
import type { Gate } from './gate.js'
import { linger } from './linger.js'
import { NodeRequest } from './request.js'
import { setHeaders } from './send.js'

/** A body as a body parser would leave it, or what the gate makes of one that cannot be read. */
type EarlyBody = { readonly parsed: unknown; readonly bytes: Uint8Array | undefined } | { readonly failure: Decision }

/**
 * Reads a body as the gate would, and runs no rule, for a framework whose users expect it parsed before their
 * authentication. Gives nothing for a body that may hold files, which must wait for that, or that has been read.
 */
export function readAhead(gate: Gate, exchange: Exchange, done: (body?: EarlyBody) => void): void {
  const { req, stream = req } = exchange
  const route = routeOf(gate)
  const request = new NodeRequest(exchange, maxCompressedBytes(route.limits.body))
  const validation = new Validation(route, request, undefined)
  const mayHoldFiles =
    validation.sources.rawFile || contentTypeOf(request.header('content-type')).format === 'multipart'
  if (mayHoldFiles || stream.readableDidRead) return void done()
  readBody(
    validation,
    () =>
      done(validation.hasReadStream ? { parsed: uncheckedBody(validation), bytes: validation.body?.bytes } : undefined),
    (reason) => {
      const failure = stop(validation, reason, 'body')
      stateOf(req).latest = validation
      if ('headers' in failure) setHeaders(exchange, failure)
      linger(exchange, true)
      done({ failure })
    },
  )
}
