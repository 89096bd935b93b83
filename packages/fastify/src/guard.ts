// Fails a route that has rules but that the plugin has not seen. No hook that runs before the handler can be among the
// validator's options for that: a spread would drop the user's hook of that name, or the user's would replace it.
import { channel } from 'node:diagnostics_channel'
import { privateKeyOf, routeContextOf } from '@fieldgate/core/internal'
import type { FastifyInstance, preHandlerHookHandler, RouteOptions } from 'fastify'
import { afterOtherPlugins, gatesIn, listOf, wiringOf } from './route-options.js'

const WATCHED = Symbol.for('fieldgate.watched')
const TRIPWIRE = Symbol.for('fieldgate.tripwire')

export function refuse(): never {
  throw new Error(
    'This route has rules, but the plugin is missing: `await app.register(fieldgate)` before adding it. ' +
      'A not-found handler cannot have rules.',
  )
}

const refuseIfTripped: preHandlerHookHandler = (request, _reply, done) => {
  if (routeContextOf(request).onTimeout?.includes(tripwire)) refuse()
  done()
}

/**
 * An `onTimeout` hook that does nothing. At start-up Fastify binds a route's hooks to their app, this kind first, and so
 * shows us an app in which the plugin has left one standing. It is too late for `addHook` by then.
 */
const tripwire = Object.assign((): void => {}, {
  [TRIPWIRE]: true,
  bind(app: FastifyInstance): () => void {
    const hooks: Record<'onRequest' | 'preHandler', unknown[]> = Reflect.get(app, privateKeyOf(app, 'fastify.hooks'))
    // `reply.callNotFound` runs only the second kind.
    for (const list of [hooks.onRequest, hooks.preHandler])
      if (!list.includes(refuseIfTripped)) list.push(refuseIfTripped)
    return tripwire
  },
})

/** What a validator's options hold for the guard. */
export const GUARD_OPTIONS: { onTimeout: () => void } = Object.assign({ onTimeout: tripwire }, { [WATCHED]: true })

/** A key that a spread overwrites keeps its earlier place, ahead of the validator's first key. */
export function assertNoHookIsLost(route: RouteOptions): void {
  const keys = Object.keys(route)
  if (route.onTimeout === tripwire && keys.indexOf('onTimeout') < keys.indexOf('~valid'))
    throw new TypeError(`${route.url}: put onTimeout after ...validate(), which replaces one that stands before it`)
}

export function removeGuard(route: RouteOptions): void {
  route.onTimeout = listOf(route.onTimeout).filter((hook) => !(TRIPWIRE in hook))
  route.preParsing = listOf(route.preParsing).filter((hook) => gatesIn(hook).length === 0)
}

/** For a route whose own `onTimeout` has replaced the tripwire. A validator of an earlier release has its own guard. */
function watchRoute(this: FastifyInstance, route: RouteOptions): void {
  if (!(WATCHED in route)) return
  afterOtherPlugins(this, () => {
    if (!wiringOf(route)) route.preParsing = [refuse, ...listOf(route.preParsing)]
  })
}

// Fastify announces each new app. One listener serves every copy of this package.
const newApps = channel('fastify.initialization')
if (!(WATCHED in newApps)) {
  Object.assign(newApps, { [WATCHED]: true })
  newApps.subscribe((message) => (message as { fastify: FastifyInstance }).fastify.addHook('onRoute', watchRoute))
}
