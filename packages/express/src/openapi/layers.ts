import type { PathSyntax } from '@fieldgate/core/internal'

/** What a layer took from the start of a path. */
interface Match {
  readonly path: string
  readonly names: readonly string[]
}

/** One entry of a router's stack, with the members that Express 4 or 5 gives it. */
export interface Layer {
  readonly name: string
  readonly handle: unknown
  readonly route?: { readonly path: unknown; readonly stack: readonly { method?: string; handle: unknown }[] }
  /** Express 4. */
  readonly regexp?: RegExp & { readonly fast_slash?: boolean }
  readonly keys?: readonly { readonly name: string | number }[]
  /** Express 5. Only its later routers keep `rawPath`. */
  readonly matchers?: readonly ((path: string) => false | { path: string; params: object })[]
  readonly slash?: boolean
  readonly rawPath?: unknown
}

interface Routing {
  readonly stack?: unknown
  readonly lazyrouter?: unknown
  readonly _router?: Routing
  readonly router?: Routing
  readonly set?: unknown
}

/** The layers of an app or a router; nothing for other middleware. */
export function layersOf(handler: unknown): readonly Layer[] | undefined {
  if (typeof handler !== 'function') return undefined
  const routing = handler as Routing
  // Express 4 throws when `app.router` is read, and has no router before its first route.
  if (routing.lazyrouter) return layersOf(routing._router) ?? []
  if (Array.isArray(routing.stack)) return routing.stack
  return routing.set ? layersOf(routing.router) : undefined
}

/** `app.use(otherApp)` keeps the other app in a closure, out of reach. */
export const hidesApp = (layer: Layer): boolean => layer.name === 'mounted_app'

export const syntaxOf = (layer: Layer): PathSyntax => (layer.matchers ? 'braces' : 'suffixes')

const takesEveryPath = (layer: Layer): boolean => layer.slash === true || layer.regexp?.fast_slash === true

/** Asks the layer's own matcher, without the state that `layer.match` leaves behind. */
export function matchOf(layer: Layer, path: string): Match | undefined {
  if (takesEveryPath(layer)) return { path: '', names: [] }
  const found = layer.matchers?.map((matcher) => matcher(path)).find(Boolean)
  if (found) return { path: found.path, names: Object.keys(found.params) }
  const groups = layer.regexp && new RegExp(layer.regexp).exec(path)
  if (!groups) return undefined
  const keys = (layer.keys ?? []).filter((_key, position) => groups[position + 1] !== undefined)
  return { path: groups[0], names: keys.map(({ name }) => String(name)) }
}

/** The path that middleware mounted at this layer sees, if it runs at all. */
export function pathBelow(layer: Layer, path: string): string | undefined {
  const taken = matchOf(layer, path)?.path.replace(/\/$/, '')
  if (taken === undefined || !path.startsWith(taken)) return undefined
  const rest = path.slice(taken.length) || '/'
  return rest.startsWith('/') ? rest : undefined
}

const COMPILED_MOUNT = /^\^(.*?)\\\/\?\(\?=\\\/\|\$\)$/
const COMPILED_PARAMETER = /\(\?:(\\\/)?\(([^()]+)\)\)(\??)/g

/** Express 4 keeps only the regex that it made of a mount path, but a plain path can be read back from that. */
function decompiled({ regexp, keys = [] }: Layer): string[] | undefined {
  const names = keys.map(({ name }) => name)
  const paths = regexp?.source.split(/\|(?=\^)/).map((source) => {
    const compiled = COMPILED_MOUNT.exec(source)?.[1]
    if (compiled === undefined || /[()[\]*+?|{}^$]|\\\w/.test(compiled.replace(COMPILED_PARAMETER, '')))
      return undefined
    return compiled.replace(COMPILED_PARAMETER, (_all, slash = '', pattern: string, optional: string) => {
      const isAnySegment = /^\[\^\\?\/\]\+\?$/.test(pattern)
      return `${slash && '/'}:${names.shift()}${isAnySegment ? '' : `(${pattern})`}${optional}`
    })
  })
  if (!paths?.every((path) => path !== undefined)) return undefined
  return paths.map((path) => path.replaceAll('\\/', '/'))
}

/** The paths that a layer was mounted at, where Express still knows them as text. */
export function knownPaths(layer: Layer): string[] | undefined {
  if (takesEveryPath(layer)) return ['']
  if (!layer.matchers) return decompiled(layer)
  const paths: unknown[] = [layer.rawPath].flat()
  return paths.every((path) => typeof path === 'string') ? paths : undefined
}
