import type { IncomingMessage } from 'node:http'
import type { Infer, Rules } from '../fields/field.js'
import type { Decision, Stop } from '../pipeline/answer/decision.js'
import { thrownErrorRefuser } from '../pipeline/answer/thrown-errors.js'
import { maxCompressedBytes } from '../pipeline/body/sinks.js'
import { checkRequest, PREFLIGHT_HEADER } from '../pipeline/check-request.js'
import { mergeOptions, type ValidateOptions } from '../pipeline/route/options.js'
import { type HasRoute, Route } from '../pipeline/route/route.js'
import { Validation, valueFor } from '../pipeline/validation.js'
import { prepareStore } from '../runtime/files/file-store.js'
import { existingState, stateOf } from '../runtime/request-state.js'
import { hasBody } from './connection.js'
import type { Exchange } from './exchange.js'
import { linger } from './linger.js'
import { offerReplay } from './replay.js'
import { NodeRequest } from './request.js'
import { setHeaders } from './send.js'

/** One declaration with its options: all of a validator but the wiring to a framework. */
export interface Gate<T = unknown> extends HasRoute {
  /** Reads and checks a request, and calls `decide` once. It never throws. */
  check(exchange: Exchange, decide: (decision: Decision) => void): void
  /** This gate's value for a request that passed it. Throws for one that did not. */
  data(req: IncomingMessage): T
  /** Whether it would read the body of this request. */
  readsBody(req: IncomingMessage): boolean
  /** The same gate, with defaults under its options. */
  withDefaults(defaults: ValidateOptions): Gate<T>
}

/** Leaves Node's request and response fit for whatever the app does next. */
function tidyUp(request: NodeRequest, validation: Validation, decision: Decision): void {
  const { exchange } = request
  const { action } = decision
  if (action === 'drop') existingState(exchange.req)?.tempFiles?.finish()
  if (action === 'drop' || action === 'skip') return
  if (action !== 'pass') setHeaders(exchange, decision)
  if (action !== 'pass' || validation.sources.rawFile) linger(exchange, validation.sources.readsBody)
  if (action !== 'answer') offerReplay(request, validation)
}

function gateFor<T>(rules: Rules, route: Route): Gate<T> {
  const { options, identity } = route
  prepareStore(route)
  return {
    check(exchange, decide) {
      const state = stateOf(exchange.req)
      const request = new NodeRequest(exchange, maxCompressedBytes(route.limits.body))
      const validation = new Validation(route, request, state.latest)
      state.latest = validation
      checkRequest(validation, (decision) => {
        tidyUp(request, validation, decision)
        decide(decision)
      })
    },
    data: (req) => valueFor(route, existingState(req)?.latest) as T,
    readsBody: (req) =>
      route.sourcesFor(req.method).readsBody &&
      (req.method !== 'OPTIONS' || !(PREFLIGHT_HEADER in req.headers) || hasBody(req)),
    withDefaults: (defaults) => gateFor(rules, new Route(rules, mergeOptions(defaults, options), identity)),
    '~internals': route,
  }
}

/** Compiles rules for HTTP. A mistake in the rules or the options throws here. */
export function createGate<R extends Rules>(rules: R, options?: ValidateOptions): Gate<Infer<R>> {
  return gateFor(rules, new Route(rules, mergeOptions({}, options)))
}

/**
 * Makes the core of an adapter's `handleErrors`. A `ValidationError` is refused as the request's last validator
 * would refuse it, with `options` laid over that one's; any other error is thrown on.
 */
export function createErrorHandler(options: ValidateOptions = {}): (error: unknown, exchange: Exchange) => Stop {
  const refuseThrown = thrownErrorRefuser(options)
  return (error, exchange) => {
    if (exchange.res.headersSent) return { action: 'throw', error }
    const stop = refuseThrown(error, new NodeRequest(exchange), existingState(exchange.req)?.latest)
    setHeaders(exchange, stop)
    return stop
  }
}

/**
 * Keeps a request's temp files until the returned function is called, for a framework that knows when its
 * handler is done. Without it, they go when the response is ended. Gives nothing if there are none.
 */
export function holdFiles(req: IncomingMessage): (() => void) | undefined {
  const tempFiles = existingState(req)?.tempFiles
  return tempFiles?.hasTempFiles ? tempFiles.hold() : undefined
}
