import type { Gate } from '@fieldgate/core/http'
import { describedMethods, type ListedRoute, parsePath } from '@fieldgate/core/internal'
import type { FastifyInstance, RouteOptions } from 'fastify'
import { showToSwagger } from './swagger.js'

/** A validated route as `onRoute` saw it. Fastify goes on to change the options, so what matters is copied. */
interface Entry {
  readonly options: RouteOptions
  readonly url: string
  readonly handler: unknown
  readonly routes: () => ListedRoute[]
}

const CATALOGUE = Symbol.for('fieldgate.catalogue')

/** The server is the one thing that the root instance and all of its scopes share. */
function holderOf(app: FastifyInstance): { [CATALOGUE]?: Entry[] } {
  return app.server as object
}

/** Starts the list of an app's validated routes, unless another registration has. */
export function startCatalogue(app: FastifyInstance): void {
  const holder = holderOf(app)
  if (holder[CATALOGUE]) return
  const entries: Entry[] = []
  holder[CATALOGUE] = entries
  // By now Fastify has compiled each route's own schema, and never looks at its options again.
  app.addHook('onReady', async () => {
    for (const { options, routes } of entries) showToSwagger(options, routes)
  })
}

/** Earlier versions of Fastify 5 have no mark, but they too add the HEAD right after its GET. */
function isAutomaticHead(route: RouteOptions & { isGeneratedHeadRoute?: boolean }, last: Entry | undefined): boolean {
  if (route.method !== 'HEAD') return false
  return route.isGeneratedHeadRoute ?? (last?.handler === route.handler && route.url.startsWith(last.url))
}

/** `gatesOf` is asked later, since an inner registration of the plugin may still add to them. */
export function noteRoute(app: FastifyInstance, options: RouteOptions, gatesOf: () => readonly Gate[]): void {
  const entries = holderOf(app)[CATALOGUE]
  if (isAutomaticHead(options, entries?.at(-1))) return
  const { url, method: methods, handler } = options
  const routes = (): ListedRoute[] =>
    parsePath(url, 'fastify').flatMap((template) =>
      describedMethods([methods].flat()).map((method) => ({ method, template, gates: gatesOf() })),
    )
  entries?.push({ options, url, handler, routes })
}

/** The validated routes of the whole app; nothing if the plugin has not loaded. */
export function routesOf(app: FastifyInstance): ListedRoute[] | undefined {
  return holderOf(app)[CATALOGUE]?.flatMap(({ routes }) => routes())
}
