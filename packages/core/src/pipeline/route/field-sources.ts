import { type NameTable, nameTable, splitKey } from '../../form/keys.js'
import type { FormRules } from '../../form/urlencoded.js'
import { maxFieldsOf } from '../../options.js'
import { type Destination, keyLookup } from '../../plan/destination.js'
import {
  coreOf,
  declarationError,
  layersOf,
  type Member,
  type ObjectNode,
  type Plan,
  type PlanNode,
  topMembers,
} from '../../plan/plan.js'
import type { Source } from '../../rules/rule.js'
import type { FormatName } from '../body/content-type.js'
import type { ValidateOptions } from './options.js'

/** Where fields that name no source come from. */
export type DefaultSource = 'body' | 'query' | 'both'

/** The top-level fields that one source gives by name. */
export interface Group {
  readonly positions: readonly number[]
  readonly table: NameTable
}

/** What a declaration reads from a request, given its default source. */
export interface FieldSources {
  readonly defaultSource: DefaultSource
  /** The source of an issue that names no other. */
  readonly mainSource: 'body' | 'query'
  /** The root object, if its fields come from more than one place. */
  readonly gathered: ObjectNode | undefined
  readonly query: Group | undefined
  readonly body: Group | undefined
  readonly queryRules: FormRules
  readonly bodyRules: FormRules<Destination>
  readonly readsBody: boolean
  /** The fields that the body's content goes to. */
  readonly bodyNodes: readonly PlanNode[]
  /** The field that takes a raw body as its file. */
  readonly rawFile: PlanNode | undefined
  readonly wantsBytes: boolean
  /** What an empty body stands for where it is JSON: `{}`, unless a field would take that for a value. */
  readonly isEmptyJsonAnObject: boolean
  /** The formats that the body may have; none if it is only wanted as bytes or as a file. */
  readonly formats: readonly FormatName[]
  declares(name: string, source: Source): boolean
}

export function defaultSourceOf(plan: Plan, options: ValidateOptions, method: string | undefined): DefaultSource {
  const declared = plan.placement.source as DefaultSource | undefined
  return declared ?? options.source ?? (method === 'GET' || method === 'HEAD' || method === 'DELETE' ? 'query' : 'body')
}

function rootObject({ root }: Plan): ObjectNode | undefined {
  const layers = layersOf(root)
  const core = layers.at(-1)
  return core?.is === 'object' && layers.every(({ is }) => is === 'object' || is === 'convert' || is === 'fallback')
    ? core
    : undefined
}

/** Tells the root object that its input will come sorted by source, if it will. */
export function prepareRoot(plan: Plan, options: ValidateOptions): void {
  const root = rootObject(plan)
  if (options.source === 'both' && !plan.placement.source) {
    if (!root) throw declarationError('', "source: 'both' needs a map of fields")
    root.gathered = 'bodyOrQuery'
  } else if (root?.members.some((member) => member.source)) root.gathered = 'bySource'
}

const namesOf = (field: PlanNode): string[] => topMembers(field).map((member) => member.name)

function isRequiredObject(field: PlanNode): boolean {
  const { is, presence } = coreOf(field)
  return (is === 'object' || is === 'variant') && !presence.optional && !presence.requiredIf
}

function formatsOf(wholes: readonly PlanNode[], hasNamedFields: boolean, options: ValidateOptions): FormatName[] {
  if (options.bodyType) return [options.bodyType]
  const isSingleValue = !hasNamedFields && wholes.every((node) => coreOf(node).is === 'scalar')
  return [
    ...(options.accept ?? (isSingleValue ? (['json', 'text'] as const) : (['json', 'form', 'multipart'] as const))),
  ]
}

export function fieldSourcesOf(plan: Plan, options: ValidateOptions, defaultSource: DefaultSource): FieldSources {
  const root = rootObject(plan)
  const members = root?.members ?? []
  const isIn = ({ source, whole }: Member, place: Source): boolean =>
    !whole && (source ? source === place : defaultSource === place || defaultSource === 'both')
  const group = (place: Source): Group | undefined => {
    const positions = [...members.keys()].filter((position) => isIn(members[position] as Member, place))
    const names = positions.map((position) => (members[position] as Member).name)
    const repeated = names.find((name, at) => names.indexOf(name) !== at)
    if (repeated !== undefined) throw declarationError(repeated, `another field also reads it from the ${place}`)
    if (!root || positions.length === 0) return undefined
    return { positions, table: positions.length === members.length ? root.table : nameTable(names) }
  }
  const body = group('body')
  const wholes = members.filter(({ whole }) => whole === 'value').map(({ node }) => node)
  if (!root && defaultSource === 'body' && plan.placement.whole !== 'bytes') wholes.push(plan.root)
  const rawFile = wholes.find((node) => coreOf(node).is === 'file')
  if (rawFile && (wholes.length > 1 || (body && defaultSource !== 'both'))) {
    // On GET, plain fields come from the query; so this is a mistake only where the body is the default.
    throw declarationError(rawFile.where, 'it takes the whole body as a file, so other fields need another source')
  }
  const wantsBytes = plan.placement.whole === 'bytes' || members.some(({ whole }) => whole === 'bytes')
  const bodyNodes = [...(body?.positions.map((position) => (members[position] as Member).node) ?? []), ...wholes]
  // The default source is also read when it gives no field, so that what is sent there can be rejected or kept.
  const isQueryWatched = defaultSource !== 'body' && (!root?.gathered || root.unknown !== 'strip')
  const query = group('query') ?? (isQueryWatched ? { positions: [], table: nameTable([]) } : undefined)
  const namesIn = (source: Source): readonly string[] => {
    if (source === 'body') return [...(body?.table.names ?? []), ...wholes.flatMap(namesOf)]
    if (source !== 'query') return []
    return root || defaultSource === 'body' ? (query?.table.names ?? []) : namesOf(plan.root)
  }
  const rulesIn = (place: Source): FormRules<Destination> => ({
    maxFields: maxFieldsOf(options),
    lookUpKeys: () =>
      keyLookup(plan, (member) => isIn(member, place) || (place === 'body' && member.whole === 'value')),
  })
  // Made on demand: only a later validator that looks at unknown keys asks.
  const declared: Partial<Record<Source, Set<string>>> = {}
  return {
    defaultSource,
    mainSource: defaultSource === 'query' ? 'query' : 'body',
    gathered: root?.gathered ? root : undefined,
    query,
    body,
    queryRules: rulesIn('query'),
    bodyRules: rulesIn('body'),
    readsBody: wantsBytes || bodyNodes.length > 0,
    bodyNodes,
    rawFile,
    wantsBytes,
    isEmptyJsonAnObject: (root && !root.gathered ? [plan.root] : wholes).every(isRequiredObject),
    formats: rawFile || bodyNodes.length === 0 ? [] : formatsOf(wholes, body !== undefined, options),
    declares: (name, source) => {
      declared[source] ??= new Set(namesIn(source).flatMap((each) => [each, splitKey(each, true).name]))
      return declared[source].has(name)
    },
  }
}
