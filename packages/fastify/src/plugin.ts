import type { Rules } from '@fieldgate/core'
import { createGate, type Gate, mergeOptions } from '@fieldgate/core/http'
import { PAYLOAD, routeContextOf } from '@fieldgate/core/internal'
import type { FastifyInstance, FastifyPluginAsync, FastifyRequest, RouteOptions } from 'fastify'
import { fastifyPlugin } from 'fastify-plugin'
import { assertNoHookIsLost, removeGuard } from './guard.js'
import { appendHooks, holdingFiles } from './hooks.js'
import { noteRoute, startCatalogue } from './openapi/catalogue.js'
import { afterOtherPlugins, gatesIn, WIRING, type Wired, type Wiring, wiringOf } from './route-options.js'
import type { RouteValidation, ValidateOptions } from './validate.js'

/** Defaults for the validators in the plugin's scope, and rules for all of its routes. */
export interface PluginOptions extends ValidateOptions {
  /** Rules, or a validator, whose `data` then gives the typed value. */
  readonly rules?: Rules | Pick<RouteValidation<unknown>, 'data'>
}

const DEFAULTS = Symbol.for('fieldgate.defaults')

const newWiring = (route: object): Wiring => ({ route, scopes: [], own: [], gates: [] })

function addScope(wiring: Wiring, scope: readonly Gate[]): void {
  wiring.scopes.push(scope)
  wiring.gates = [...wiring.scopes.flat(), ...wiring.own]
}

function hookUp(app: FastifyInstance, route: RouteOptions): Wiring {
  assertNoHookIsLost(route)
  const wiring = newWiring(route)
  let described: readonly Gate[] | undefined
  noteRoute(app, route, () => described ?? wiring.gates)
  const config = { ...route.config, [WIRING]: wiring }
  Object.assign(route, { [WIRING]: wiring, config, handler: holdingFiles(route.handler) })
  afterOtherPlugins(app, () => {
    described = wiring.gates
    removeGuard(route)
    appendHooks(route, wiring, Boolean(route.schema?.body))
  })
  return wiring
}

/** Runs once for each registration around the route, from the outermost in. */
function wire(app: FastifyInstance, route: RouteOptions, scope: readonly Gate[], defaults: ValidateOptions): void {
  const own = gatesIn(route).map((gate) => gate.withDefaults(defaults))
  if (own.length === 0 && scope.length === 0) return
  const wiring = wiringOf(route) ?? hookUp(app, route)
  wiring.own = own
  addScope(wiring, scope)
}

/** A route that was added before the plugin had loaded is out of `onRoute`'s sight, so its first request wires it. */
function wireLate(request: FastifyRequest, scope: readonly Gate[]): void {
  const { config, schema } = request.routeOptions
  let wiring = (config as Wired)[WIRING]
  if (!wiring) {
    const context = routeContextOf(request) as unknown as RouteOptions
    wiring = newWiring(context)
    appendHooks(context, wiring, Boolean(schema?.body))
    context.handler = holdingFiles(context.handler)
    Object.assign(config, { [WIRING]: wiring })
  }
  if (!wiring.scopes.includes(scope)) addScope(wiring, scope)
}

const plugin: FastifyPluginAsync<PluginOptions> = async (app, { rules, ...options }) => {
  const inheriting = app as FastifyInstance & { [DEFAULTS]?: ValidateOptions }
  const defaults = mergeOptions(inheriting[DEFAULTS], options)
  inheriting[DEFAULTS] = defaults
  const given = rules ? gatesIn(rules).map((gate) => gate.withDefaults(defaults)) : []
  const scope = rules && given.length === 0 ? [createGate(rules as Rules, defaults)] : given
  if (!app.hasRequestDecorator('valid')) app.decorateRequest('valid', undefined)
  if (!app.hasRequestDecorator(PAYLOAD)) app.decorateRequest(PAYLOAD, null)
  startCatalogue(app)
  app.addHook('onRoute', function (route) {
    wire(this, route as RouteOptions, scope, defaults)
  })
  if (scope.length === 0) return
  app.addHook('onRequest', (request, _reply, done) => {
    if (!request.is404) wireLate(request, scope)
    done()
  })
}

/** The Fastify plugin. Await its registration before adding routes with rules. */
export const fieldgate: FastifyPluginAsync<PluginOptions> = fastifyPlugin(plugin, { name: 'fieldgate', fastify: '5.x' })
