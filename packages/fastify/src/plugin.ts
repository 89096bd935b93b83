import type { Rules } from '@fieldgate/core'
import { createGate, type Gate, mergeOptions } from '@fieldgate/core/http'
import type { FastifyInstance, FastifyPluginAsync, FastifyRequest, RouteOptions } from 'fastify'
import { fastifyPlugin } from 'fastify-plugin'
import { allowDeferring, allowDeferringLate } from './body.js'
import { checkingHook, deferringHook, holdingFiles } from './hooks.js'
import { noteRoute, startCatalogue } from './openapi/catalogue.js'
import { routeContextOf } from './route-context.js'
import { gatesIn, isGuard, type RouteValidation, type ValidateOptions } from './validate.js'

/** Defaults for the validators in the plugin's scope, and rules for all of its routes. */
export interface PluginOptions extends ValidateOptions {
  /** Rules, or a validator, whose `data` then gives the typed value. */
  readonly rules?: Rules | Pick<RouteValidation<unknown>, 'data'>
}

/** One registration of the plugin. */
interface Scope {
  readonly defaults: ValidateOptions
  readonly gates: readonly Gate[]
}

/** What the registrations around a route have made of it. */
interface Wiring {
  readonly scopes: Scope[]
  gates: readonly Gate[]
  isHooked: boolean
}

const WIRING = Symbol.for('fieldgate.wiring')
const DEFAULTS = Symbol.for('fieldgate.defaults')
const NO_GATES: readonly Gate[] = []

type Wired = { [WIRING]?: Wiring }

const listOf = <Hook>(hooks: Hook | Hook[] | undefined): Hook[] => [hooks ?? []].flat() as Hook[]

function hookUp(app: FastifyInstance, route: RouteOptions, wiring: Wiring): void {
  const gatesOf = (): readonly Gate[] => wiring.gates
  // A route with a body schema needs Fastify to parse its body; the validators then use what it parsed.
  const deferring = route.schema?.body ? [] : [deferringHook(gatesOf, gatesIn(route).length > 0)]
  allowDeferring(app)
  route.preParsing = [...listOf(route.preParsing).filter((hook) => !isGuard(hook)), ...deferring]
  route.preHandler = [...listOf(route.preHandler), checkingHook(gatesOf)]
  route.handler = holdingFiles(route.handler)
  wiring.isHooked = true
}

/** Runs once for each registration around the route, from the outermost in. */
function wire(app: FastifyInstance, route: RouteOptions, scope: Scope): void {
  const wiring: Wiring = (route.config as Wired | undefined)?.[WIRING] ?? { scopes: [], gates: [], isHooked: false }
  wiring.scopes.push(scope)
  wiring.gates = [
    ...wiring.scopes.flatMap(({ gates }) => gates),
    ...gatesIn(route).map((gate) => gate.withDefaults(scope.defaults)),
  ]
  if (wiring.gates.length === 0) return
  route.config = { ...route.config, [WIRING]: wiring } as NonNullable<RouteOptions['config']>
  if (wiring.isHooked) return
  noteRoute(app, route, () => wiring.gates)
  hookUp(app, route, wiring)
}

/** A route that was added before the plugin had loaded is out of `onRoute`'s sight, but not of these hooks. */
function coverEarlierRoutes(app: FastifyInstance, scope: Scope): void {
  const hookedUp = new WeakSet<object>()
  const gatesOf = (request: FastifyRequest): readonly Gate[] =>
    request.is404 || (request.routeOptions.config as Wired)[WIRING]?.scopes.includes(scope) ? NO_GATES : scope.gates
  // At its first request, such a route gets what `hookUp` gives the others: above all, a check after its own hooks.
  const hookUpLate = (request: FastifyRequest): void => {
    const context = routeContextOf(request)
    if (!context?.preHandler || hookedUp.has(context) || WIRING in request.routeOptions.config) return
    allowDeferringLate(context)
    context.preHandler.push(checkingHook(() => scope.gates))
    context.handler = holdingFiles(context.handler)
    hookedUp.add(context)
  }
  app.addHook(
    'preParsing',
    deferringHook((request) => {
      const gates = gatesOf(request)
      if (gates === NO_GATES) return gates
      hookUpLate(request)
      return request.routeOptions.schema?.body ? NO_GATES : gates
    }),
  )
  app.addHook(
    'preHandler',
    checkingHook((request) => {
      const gates = gatesOf(request)
      return gates === NO_GATES || hookedUp.has(routeContextOf(request) ?? request) ? NO_GATES : gates
    }),
  )
}

const plugin: FastifyPluginAsync<PluginOptions> = async (app, { rules, ...options }) => {
  const inheriting = app as FastifyInstance & { [DEFAULTS]?: ValidateOptions }
  const defaults = mergeOptions(inheriting[DEFAULTS], options)
  inheriting[DEFAULTS] = defaults
  const given = rules ? gatesIn(rules).map((gate) => gate.withDefaults(defaults)) : []
  const scope: Scope = { defaults, gates: rules && given.length === 0 ? [createGate(rules as Rules, defaults)] : given }
  if (!app.hasRequestDecorator('valid')) app.decorateRequest('valid', undefined)
  allowDeferring(app)
  startCatalogue(app)
  app.addHook('onRoute', function (route) {
    wire(this, route as RouteOptions, scope)
  })
  if (scope.gates.length > 0) coverEarlierRoutes(app, scope)
}

/** The Fastify plugin. Await its registration before adding routes with rules. */
export const fieldgate: FastifyPluginAsync<PluginOptions> = fastifyPlugin(plugin, { name: 'fieldgate', fastify: '5.x' })
