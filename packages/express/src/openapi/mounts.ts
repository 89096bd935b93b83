import { joinPaths, type PathTemplate, parsePath, samplePath } from '@fieldgate/core/internal'
import { knownPaths, type Layer, layersOf, matchOf, syntaxOf } from './layers.js'

type Paths = string | readonly string[]
/** A router or an app. */
type Mounted = (...args: never[]) => unknown

/** Where routers and apps are mounted, as in `{ '/api': router }`. A `Map` or pairs, either way round, work too. */
export type Mounts =
  | Readonly<Record<string, Mounted | readonly Mounted[]>>
  | Iterable<string | Mounted | readonly (Paths | Mounted)[] | { readonly path: Paths; readonly router: Mounted }>

/** One thing that the `mounts` option says. With no router, it is a path to try wherever one is missing. */
interface Claim {
  readonly router: unknown
  readonly path: string
  isConfirmed: boolean
}

const HOW_TO_MOUNT = "as in openapi(app, { info, mounts: { '/api': router } })"

function claimsIn(entry: unknown): Claim[] {
  const isRecord = typeof entry === 'object' && entry !== null
  const parts: unknown[] = (isRecord ? Object.values(entry) : [entry]).flat()
  const routers = parts.filter((part) => layersOf(part))
  const given = parts.filter((part) => typeof part === 'string')
  // An app, unlike a router, remembers where it was mounted.
  const paths = given.length > 0 ? given : [(routers[0] as { mountpath?: Paths } | undefined)?.mountpath ?? []].flat()
  if (paths.length === 0 || routers.length + given.length < parts.length) {
    throw new TypeError(`The option "mounts" must pair paths with routers, ${HOW_TO_MOUNT}`)
  }
  return (routers.length > 0 ? routers : [undefined]).flatMap((router) =>
    paths.map((path) => ({ router, path, isConfirmed: false })),
  )
}

function templatesOf(layer: Layer, path: string): readonly PathTemplate[] {
  return parsePath(path.replace(/\/+$/, ''), syntaxOf(layer))
}

/** Whether the layer's own matcher takes all of this path, and finds the same parameters in it. */
function fits(layer: Layer, template: PathTemplate): boolean {
  const sample = samplePath(template)
  const match = matchOf(layer, sample)
  if (match?.path.replace(/\/$/, '') !== sample.replace(/\/$/, '')) return false
  // The groups of a regex have numbers, for which the claim may choose any names.
  if (match.names.some((name) => /^\d+$/.test(name))) return true
  const names = template.flatMap((part) => (typeof part === 'string' ? [] : part.name))
  return String([...new Set(names)]) === String([...new Set(match.names)])
}

/** What a claim says of this layer. It may give the path from the app's root, or from the router above. */
function readings(layer: Layer, path: string, prefixes: readonly PathTemplate[]): readonly PathTemplate[] {
  const segments = path.split(/(?=\/)/)
  const above = new Set(prefixes.map(samplePath))
  for (let cut = 0; cut <= segments.length; cut++) {
    const head = templatesOf(layer, segments.slice(0, cut).join(''))
    if (cut > 0 && !head.some((template) => above.has(samplePath(template)))) continue
    const templates = templatesOf(layer, segments.slice(cut).join(''))
    if (templates.length > 0 && templates.every((template) => fits(layer, template))) return templates
  }
  return []
}

/** Finds the mount paths that Express keeps, and checks the ones that the user gives against its matchers. */
export class MountTable {
  readonly #claims: readonly Claim[]
  readonly #apps = new Map<Layer, unknown>()

  constructor(mounts: Mounts = []) {
    if (typeof mounts !== 'object' || mounts === null) {
      throw new TypeError(`The option "mounts" must pair paths with routers, ${HOW_TO_MOUNT}`)
    }
    const entries: unknown[] = Symbol.iterator in mounts ? [...mounts] : Object.entries(mounts)
    this.#claims = entries.flatMap(claimsIn)
  }

  /** The app that a layer hides. Apps that share a path are taken in the order in which they are given. */
  appAt(layer: Layer, prefixes: readonly PathTemplate[], parent: unknown): unknown {
    const isCandidate = ({ router, path, isConfirmed }: Claim): boolean =>
      !isConfirmed &&
      (router as { parent?: unknown } | undefined)?.parent === parent &&
      readings(layer, path, prefixes).length > 0
    const app = this.#apps.get(layer) ?? this.#claims.find(isCandidate)?.router
    this.#apps.set(layer, app)
    if (app) return app
    const where = knownPaths(layer)?.map((path) => ` at "${path || '/'}"`)[0] ?? ''
    throw new Error(`Express hides the app that is mounted${where}. Name it in the mounts option, ${HOW_TO_MOUNT}`)
  }

  /** The full paths of a router that is mounted at this layer; nothing if they cannot be known. */
  pathsOf(layer: Layer, router: unknown, prefixes: readonly PathTemplate[]): PathTemplate[] | undefined {
    const claimed = this.#claims.flatMap((claim) => {
      // By its layers, since a wrapper may stand in the router's place.
      const isMeant =
        claim.router === undefined || claim.router === router || layersOf(claim.router) === layersOf(router)
      const templates = isMeant ? readings(layer, claim.path, prefixes) : []
      claim.isConfirmed ||= templates.length > 0
      return templates
    })
    const known = knownPaths(layer)?.map((path) => templatesOf(layer, path))
    const templates = known?.every(({ length }) => length > 0) ? known.flat() : claimed
    return templates.length > 0 ? joinPaths(prefixes, templates) : undefined
  }

  /** Throws for a claim that no layer bore out. */
  checkAllConfirmed(): void {
    const wrong = this.#claims.find(({ isConfirmed }) => !isConfirmed)
    if (wrong) throw new Error(`The option "mounts" names "${wrong.path}", but that router is not mounted there`)
  }
}

export function hiddenMountError(routePath: unknown): Error {
  return new Error(
    `Express hides the mount path of the router that has the route "${routePath}". ` +
      `Give it in the mounts option, ${HOW_TO_MOUNT}`,
  )
}
