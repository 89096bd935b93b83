import type { OpenApiDocument, OpenApiOptions } from '@fieldgate/core/http'
import { describedMethods, openApiDocument, parsePath, RouteList } from '@fieldgate/core/internal'

/** A route or a piece of middleware in @koa/router, which copies nested routers' layers in with their prefixes. */
interface Layer {
  readonly path: unknown
  readonly methods: readonly string[]
  readonly stack: readonly unknown[]
  readonly paramNames: readonly object[]
  readonly opts: { readonly pathAsRegExp?: boolean }
  match(path: string): boolean
}

interface Router {
  readonly stack: readonly unknown[]
  /** Only one layer runs for a request. */
  readonly exclusive?: unknown
}

interface App {
  readonly middleware: readonly unknown[]
}

function addRouter({ stack, exclusive }: Router, list: RouteList): void {
  for (const layer of stack as readonly Layer[]) {
    const matches = (path: string): boolean => layer.match(path)
    if (layer.methods.length === 0 && !exclusive) list.use(layer.stack, matches)
    // The parameters of the earlier syntax have a modifier, such as the ? of :id?.
    const syntax = layer.paramNames.some((key) => 'modifier' in key) ? 'suffixes' : 'braces'
    const templates = layer.methods.length === 0 || layer.opts.pathAsRegExp ? [] : parsePath(layer.path, syntax)
    for (const method of describedMethods(layer.methods)) list.add(method, templates, layer.stack, matches)
  }
}

function addApp({ middleware }: App, list: RouteList): void {
  for (const each of middleware) {
    const { router } = each as { router?: Router }
    if (router) addRouter(router, list)
    else list.use([each], () => true)
  }
}

/**
 * The OpenAPI 3.1 document of every validated route of a router, or of several.
 * Given the app instead, it finds the routers that the app uses, and the app-wide validators too.
 */
export function openapi(router: Router | readonly Router[] | App, options: OpenApiOptions): OpenApiDocument {
  const list = new RouteList()
  for (const source of [router].flat() as (Partial<Router & App> | undefined)[]) {
    if (Array.isArray(source?.stack)) addRouter(source as Router, list)
    else if (Array.isArray(source?.middleware)) addApp(source as App, list)
    else throw new TypeError('openapi() needs a router of @koa/router, several of them, or a Koa app')
  }
  return openApiDocument(list.routes, options)
}
