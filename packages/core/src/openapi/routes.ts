import { gateOf, type HasRoute } from '../pipeline/route/route.js'
import type { PathTemplate } from './path-syntax.js'
import { samplePath } from './path-template.js'

/** One method of one path, with the gates that a request to it has to pass, in order. */
export interface ListedRoute {
  /** In lower case. */
  readonly method: string
  readonly template: PathTemplate
  readonly gates: readonly HasRoute[]
}

const COMMON_METHODS = ['get', 'post', 'put', 'patch', 'delete']
/** Those that OpenAPI 3.1 has a place for. */
export const OPENAPI_METHODS = [...COMMON_METHODS, 'head', 'options', 'trace']

/** Of one route's methods, those worth describing: not the HEAD that comes with GET, nor the rare ones of `all`. */
export function describedMethods(methods: readonly string[]): string[] {
  const given = new Set(methods.map((method) => method.toLowerCase()))
  if (given.has('all') || OPENAPI_METHODS.every((method) => given.has(method))) return COMMON_METHODS
  if (given.has('get')) given.delete('head')
  return [...new Set([...OPENAPI_METHODS, ...given])].filter((method) => given.has(method))
}

/** Validators that stand before the routes which come later. */
interface Guard {
  readonly gates: readonly HasRoute[]
  readonly covers: (path: string, method: string) => boolean
  /** The route that it was declared as, until a later one shows that it only guards. */
  ownRoutes: readonly ListedRoute[]
}

/** Collects the validated routes of a router that runs middleware in the order in which it was added. */
export class RouteList {
  readonly #guards: Guard[] = []
  readonly #answering: ListedRoute[] = []
  /** The gates that were met, whether or not a route came of them. */
  readonly gates = new Set<HasRoute>()

  get routes(): ListedRoute[] {
    return [...this.#answering, ...this.#guards.flatMap(({ ownRoutes }) => ownRoutes)]
  }

  /** Whether a route that is added now might be validated without a validator of its own. */
  get isGuarded(): boolean {
    return this.#guards.length > 0
  }

  #gatesAmong(handlers: readonly unknown[]): HasRoute[] {
    const gates = handlers.flatMap((handler) => gateOf(handler) ?? [])
    for (const gate of gates) this.gates.add(gate)
    return gates
  }

  /** Notes middleware that runs for the paths that `matches` takes. */
  use(handlers: readonly unknown[], matches: (path: string) => boolean): void {
    const gates = this.#gatesAmong(handlers)
    if (gates.length > 0) this.#guards.push({ gates, covers: matches, ownRoutes: [] })
  }

  /** Notes one method of a route. */
  add(
    method: string,
    templates: readonly PathTemplate[],
    handlers: readonly unknown[],
    matches: (path: string) => boolean,
  ): void {
    const own = this.#gatesAmong(handlers)
    const routes = templates.flatMap((template) => {
      const path = samplePath(template)
      const guards = this.#guards.filter(({ covers }) => covers(path, method))
      for (const guard of guards) guard.ownRoutes = []
      const gates = [...new Set([...guards.flatMap((guard) => guard.gates), ...own])]
      return gates.length > 0 ? [{ method, template, gates }] : []
    })
    // A route that ends in a validator answers nothing: it hands the request on to a later one.
    if (gateOf(handlers.at(-1))) {
      this.#guards.push({ gates: own, covers: (path, other) => other === method && matches(path), ownRoutes: routes })
    } else this.#answering.push(...routes)
  }
}
