import type { Api } from '@fieldgate/core'
import type { OpenApiOptions as DocumentOptions, OpenApiDocument } from '@fieldgate/core/http'
import {
  apiDocument,
  describedMethods,
  gateOf,
  isApi,
  joinPaths,
  openApiDocument,
  type PathTemplate,
  parsePath,
  RouteList,
} from '@fieldgate/core/internal'
import { hidesApp, type Layer, layersOf, matchOf, pathBelow, syntaxOf } from './layers.js'
import { hiddenMountError, type Mounts, MountTable } from './mounts.js'

/** The options of `openapi`. */
export interface OpenApiOptions extends DocumentOptions {
  /** The mount paths that Express hides, as in `{ '/api': router }`. Each is checked against the app. */
  readonly mounts?: Mounts
}

/** Where a router stands in the app. */
interface MountPoint {
  /** Its full paths; nothing if one of the mounts above it is hidden. */
  readonly prefixes: readonly PathTemplate[] | undefined
  /** What the router sees of a request's path, if the request reaches it. */
  readonly pathWithin: (path: string) => string | undefined
}

function addRoute(
  layer: Layer,
  { path, stack }: NonNullable<Layer['route']>,
  place: MountPoint,
  list: RouteList,
): void {
  const { prefixes, pathWithin } = place
  if (!prefixes) {
    if (list.isGuarded || stack.some(({ handle }) => gateOf(handle))) throw hiddenMountError(path)
    return
  }
  const own = parsePath(path, syntaxOf(layer))
  // A router's "/" is its mount path itself.
  const isRoot = (template: PathTemplate): boolean => template.length === 1 && template[0] === '/'
  const templates = joinPaths(
    prefixes,
    own.map((template) => (isRoot(template) ? [] : template)),
  )
  const matches = (full: string): boolean => {
    const rest = pathWithin(full)
    return rest !== undefined && matchOf(layer, rest) !== undefined
  }
  // In `route.all(auth).get(show)`, only GET is answered.
  const methods = stack.at(-1)?.method ? stack.flatMap(({ method }) => method ?? []) : ['all']
  for (const method of describedMethods(methods)) {
    const handlers = stack.filter((step) => (step.method ?? method) === method).map(({ handle }) => handle)
    list.add(method, templates, handlers, matches)
  }
}

function addRouter(router: unknown, place: MountPoint, mounts: MountTable, list: RouteList): void {
  const { prefixes } = place
  for (const layer of layersOf(router) ?? []) {
    if (layer.route) {
      addRoute(layer, layer.route, place, list)
      continue
    }
    const pathWithin = (path: string): string | undefined => {
      const rest = place.pathWithin(path)
      return rest === undefined ? undefined : pathBelow(layer, rest)
    }
    const handler = hidesApp(layer) ? mounts.appAt(layer, prefixes ?? [], router) : layer.handle
    if (layersOf(handler)) {
      const paths = mounts.pathsOf(layer, handler, prefixes ?? [])
      addRouter(handler, { prefixes: prefixes && paths, pathWithin }, mounts, list)
    } else list.use([handler], (path) => pathWithin(path) !== undefined)
  }
}

/**
 * The OpenAPI 3.1 document of every validated route of an app or a router, or of endpoints by name.
 * Where Express hides a mount path it throws, asking for the `mounts` option.
 */
export function openapi(app: ((...args: never[]) => unknown) | Api, options: OpenApiOptions): OpenApiDocument {
  const { mounts: given, ...documentOptions } = { ...options }
  if (isApi(app)) return apiDocument(app, documentOptions)
  if (!layersOf(app)) throw new TypeError('openapi() needs an Express app or router, or endpoints by name')
  const mounts = new MountTable(given)
  const list = new RouteList()
  addRouter(app, { prefixes: [[]], pathWithin: (path) => path }, mounts, list)
  mounts.checkAllConfirmed()
  return openApiDocument(list.routes, documentOptions)
}
