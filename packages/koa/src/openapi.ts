import type { Api } from '@fieldgate/core'
import type { OpenApiOptions as DocumentOptions, OpenApiDocument } from '@fieldgate/core/http'
import {
  apiDocument,
  describedMethods,
  isApi,
  openApiDocument,
  type PathTemplate,
  parsePath,
  RouteList,
} from '@fieldgate/core/internal'
import { areAllFound, type Wrapper, wrapperOf } from './wrappers.js'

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

/** An app, a router, or middleware. */
type Mounted = App | Router | ((...args: never[]) => unknown)

/** The options of `openapi`. */
export interface OpenApiOptions extends DocumentOptions {
  /** What koa-mount holds, by its full path, as in `{ '/v1': app }`. What koa-compose holds stands under `'/'`. */
  readonly mounts?: Readonly<Record<string, Mounted | readonly Mounted[]>>
}

const isRouter = (value: unknown): value is Router => Array.isArray((value as Partial<Router> | undefined)?.stack)
const isApp = (value: unknown): value is App => Array.isArray((value as Partial<App> | undefined)?.middleware)

const trimmed = (prefix: string): string => prefix.replace(/\/$/, '')

/** What middleware that is mounted at a prefix sees of a path, if it runs at all. */
function pathBelow(prefix: string, path: string): string | undefined {
  return `${path}/`.startsWith(`${prefix}/`) ? path.slice(prefix.length) || '/' : undefined
}

/** A router's "/" is its mount path itself. */
function under(prefix: string, template: PathTemplate): PathTemplate {
  if (prefix === '') return template
  return template.length === 1 && template[0] === '/' ? [prefix] : [prefix, ...template]
}

/** Goes through apps and routers in the order in which a request does. */
class Walk {
  readonly list = new RouteList()
  /** The wrappers of which nothing says what they hold. */
  readonly closed: Wrapper[] = []
  readonly #mounts: Map<string, readonly unknown[]>
  /** How many wrappers were met at each path of `mounts`. */
  readonly #opened = new Map<string, number>()

  constructor(mounts: OpenApiOptions['mounts'] = {}) {
    this.#mounts = new Map(Object.entries(mounts).map(([path, held]) => [trimmed(path), [held].flat()]))
  }

  get unusedMount(): string | undefined {
    return [...this.#mounts.keys()].find((path) => !this.#opened.has(path))
  }

  add(each: unknown, prefix = ''): void {
    const router = isRouter(each) ? each : (each as { router?: unknown } | undefined)?.router
    if (isApp(each)) for (const middleware of each.middleware) this.add(middleware, prefix)
    else if (isRouter(router)) this.#addRouter(router, prefix)
    else {
      const wrapper = wrapperOf(each)
      if (wrapper) this.#open(wrapper, prefix)
      else this.list.use([each], (path) => pathBelow(prefix, path) !== undefined)
    }
  }

  #open(wrapper: Wrapper, above: string): void {
    const prefix = above + trimmed(wrapper.prefix ?? '')
    const held = wrapper.prefix === undefined ? undefined : this.#mounts.get(prefix)
    const earlier = this.#opened.get(prefix) ?? 0
    // Each further wrapper at one path needs something more to be named there.
    if (!held || earlier >= Math.max(1, held.length)) this.closed.push(wrapper)
    if (!held) return
    this.#opened.set(prefix, earlier + 1)
    if (earlier === 0) for (const each of held) this.add(each, prefix)
  }

  #addRouter({ stack, exclusive }: Router, prefix: string): void {
    for (const layer of stack as readonly Layer[]) {
      this.closed.push(...layer.stack.flatMap((each) => wrapperOf(each) ?? []))
      const matches = (path: string): boolean => {
        const rest = pathBelow(prefix, path)
        return rest !== undefined && layer.match(rest)
      }
      if (layer.methods.length === 0 && !exclusive) this.list.use(layer.stack, matches)
      // The parameters of the earlier syntax have a modifier, such as the ? of :id?.
      const syntax = layer.paramNames.some((key) => 'modifier' in key) ? 'suffixes' : 'braces'
      const own = layer.methods.length === 0 || layer.opts.pathAsRegExp ? [] : parsePath(layer.path, syntax)
      const templates = own.map((template) => under(prefix, template))
      for (const method of describedMethods(layer.methods)) this.list.add(method, templates, layer.stack, matches)
    }
  }
}

/**
 * The OpenAPI 3.1 document of every validated route of a router or of several, or of endpoints by name.
 * Given the app instead, it finds the routers that the app uses, and the app-wide validators too.
 * Where a wrapper may hide a validator it throws, asking for the `mounts` option.
 */
export function openapi(router: Router | readonly Router[] | App | Api, options: OpenApiOptions): OpenApiDocument {
  const { mounts, ...documentOptions } = { ...options }
  if (isApi(router)) return apiDocument(router, documentOptions)
  const walk = new Walk(mounts)
  for (const source of [router].flat()) {
    if (!isRouter(source) && !isApp(source)) {
      throw new TypeError('openapi() needs a router of @koa/router, several of them, a Koa app, or endpoints by name')
    }
    walk.add(source)
  }
  const { unusedMount, closed, list } = walk
  if (unusedMount !== undefined)
    throw new Error(`The option "mounts" names "${unusedMount || '/'}", but nothing is mounted there`)
  if (closed.length > 0 && !areAllFound(list.gates.size)) {
    throw new Error(`openapi() may miss a validator. ${[...new Set(closed.map(({ advice }) => advice))].join('. ')}`)
  }
  return openApiDocument(list.routes, documentOptions)
}
