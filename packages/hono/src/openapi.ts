import type { Api } from '@fieldgate/core'
import {
  apiDocument,
  describedMethods,
  gateOf,
  isApi,
  type OpenApiDocument,
  type OpenApiOptions,
  openApiDocument,
  parsePath,
  RouteList,
} from '@fieldgate/core/internal/fetch'
import { TrieRouter } from 'hono/router/trie-router'
import { findTargetHandler } from 'hono/utils/handler'

/** Hono lists each handler by itself, with those of the apps that are mounted in it. */
interface App {
  readonly routes: readonly { readonly method: string; readonly path: string; readonly handler: unknown }[]
}

function matcherOf(path: string): (sample: string) => boolean {
  const router = new TrieRouter<true>()
  router.add('ALL', path, true)
  return (sample) => router.match('GET', sample)[0].length > 0
}

/** The OpenAPI 3.1 document of every validated route of an app, or of endpoints by name. */
export function openapi(app: App | Api, options: OpenApiOptions): OpenApiDocument {
  if (isApi(app)) return apiDocument(app, options)
  if (!Array.isArray(app?.routes)) throw new TypeError('openapi() needs a Hono app, or endpoints by name')
  const list = new RouteList()
  let handlers: unknown[] = []
  app.routes.forEach(({ method, path, handler }, index) => {
    const target = findTargetHandler(handler as () => unknown)
    handlers.push(target)
    const next = app.routes[index + 1]
    if (next && next.method === method && next.path === path) return
    const isMiddleware = gateOf(target) !== undefined || target.length > 1
    if (method === 'ALL' && isMiddleware) list.use(handlers, matcherOf(path))
    else {
      for (const each of describedMethods([method])) list.add(each, parsePath(path, 'hono'), handlers, matcherOf(path))
    }
    handlers = []
  })
  return openApiDocument(list.routes, options)
}
