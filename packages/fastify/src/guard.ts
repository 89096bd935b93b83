// Fails a route that has rules but that the plugin has not seen. No hook in the validator's options can do that:
// a spread would drop the user's hook of that name, or the user's would replace it.
import { channel, subscribe, unsubscribe } from 'node:diagnostics_channel'
import type { FastifyBaseLogger, FastifyInstance, FastifyRequest, RouteOptions } from 'fastify'
import { routeContextOf } from './route-context.js'
import { afterOtherPlugins, gatesIn, listOf, wiringOf } from './route-options.js'

/** Fits an app with any server and any logger. */
type LoggerFactory = <Log extends FastifyBaseLogger>(logger: Log, bindings: object, options: object, req: object) => Log

const WATCHED = Symbol.for('fieldgate.watched')
const TRIPWIRE = Symbol.for('fieldgate.tripwire')
const HANDLER_START = 'tracing:fastify.request.handler:start'

function refuse(): never {
  throw new Error('This route has rules, but the plugin is missing: `await app.register(fieldgate)` before adding it')
}

function guardRoute(this: FastifyInstance, route: RouteOptions): void {
  if (gatesIn(route).length === 0) return
  removeTripwire(route)
  afterOtherPlugins(this, () => {
    if (!wiringOf(route)) route.preParsing = [refuse, ...listOf(route.preParsing)]
  })
}

// Fastify announces each new app. One listener serves every copy of this package.
const newApps = channel('fastify.initialization')
if (!(WATCHED in newApps)) {
  Object.assign(newApps, { [WATCHED]: true })
  newApps.subscribe((message) => (message as { fastify: FastifyInstance }).fastify.addHook('onRoute', guardRoute))
}

const tripped = new WeakSet<object>()

function replaceHandler(message: unknown): void {
  const { request } = message as { request: FastifyRequest }
  if (tripped.has(request.raw)) routeContextOf(request).handler = refuse
}

const trip: LoggerFactory = (logger, bindings, options, req) => {
  tripped.add(req)
  unsubscribe(HANDLER_START, replaceHandler)
  subscribe(HANDLER_START, replaceHandler)
  return logger.child(bindings, options) as typeof logger
}

/**
 * Guards a route of an app that was made before this module loaded. It is the route's `childLoggerFactory`, the one
 * option besides hooks that Fastify calls for every request.
 */
export const tripwire: LoggerFactory = Object.assign(trip, { [TRIPWIRE]: true })

export function removeTripwire(route: RouteOptions): void {
  if (route.childLoggerFactory && TRIPWIRE in route.childLoggerFactory) delete route.childLoggerFactory
}
