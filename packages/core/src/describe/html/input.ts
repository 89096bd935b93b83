import { asEntries, type TextInput } from '../../form/entries.js'
import { type Items, splitByKey, splitList, splitMembers, splitTuple } from '../../form/split.js'
import type { Member, ObjectNode, PlanNode } from '../../plan/plan.js'

/** What fills a field: text as it was typed, parsed JSON with names as on the wire, or a value with its own keys. */
export interface Input {
  readonly as: 'text' | 'json' | 'value'
  readonly data: unknown
  /** Kept by the way of splitting, so that all rows and all alternatives share one split. */
  parts?: Map<unknown, Parts>
}

/** A container's input by name on the wire, index as sent, or key. */
export interface Parts {
  keys(): Iterable<string>
  get(name: string): Input | undefined
}

/** No request is read this deep, and the stack has room for it. */
export const MAX_DEPTH = 256

export const noInput = (): Input => ({ as: 'text', data: undefined })

const NO_PARTS: Parts = /* @__PURE__ */ new Map()

/** Makes a part only when it is asked for, since a list can hold a million. */
class LazyParts implements Parts {
  #made: Map<string, Input> | undefined

  constructor(
    readonly as: Input['as'],
    readonly keys: () => Iterable<string>,
    readonly read: (name: string) => unknown,
  ) {}

  get(name: string): Input | undefined {
    const known = this.#made?.get(name)
    if (known) return known
    const part = { as: this.as, data: this.read(name) }
    if (part.data === undefined) return undefined
    this.#made ??= new Map()
    this.#made.set(name, part)
    return part
  }
}

function* indexesOf({ inputs, keys }: Items): Iterable<string> {
  for (let position = 0; position < inputs.length; position++) yield String(keys?.[position] ?? position)
}

function itemParts(as: Input['as'], items: Items): Parts {
  const { inputs, keys = [] } = items
  // Most indexes count up to the last one, so only the others need a table.
  const shift = Number(keys.at(-1) ?? inputs.length - 1) - (inputs.length - 1)
  let others: Map<string, number> | undefined
  for (const [position, key] of keys.entries()) {
    if (key !== position + shift) others = (others ?? new Map()).set(String(key), position)
  }
  const read = (name: string): unknown => {
    const position = others?.get(name) ?? Number(name) - shift
    return String(keys[position] ?? position) === name ? inputs[position] : undefined
  }
  return new LazyParts(as, () => indexesOf(items), read)
}

const hasCompoundNames = (node: PlanNode): node is Extract<PlanNode, { table: unknown }> =>
  'table' in node && node.table.compound.length > 0

function splitText(node: PlanNode, as: Input['as'], text: TextInput): Parts {
  const { separator } = node.settings
  if (node.is === 'list') return itemParts(as, splitList(text, separator) ?? { inputs: [] })
  if (node.is === 'tuple') return itemParts(as, { inputs: splitTuple(text, separator, node.items.length) ?? [] })
  const declared = hasCompoundNames(node) && splitMembers(text, node.table, false)?.inputs
  const groups = declared
    ? new Map(node.table.names.map((name, position) => [name, declared[position]]))
    : splitByKey(asEntries(text))
  if (!groups) return NO_PARTS
  return new LazyParts(
    as,
    () => groups.keys(),
    (name) => groups.get(name),
  )
}

/** A member's data. It is read by name, because a database's records often keep their columns behind getters. */
export function memberData(object: ObjectNode, { key, name }: Member, as: Input['as'], data: object): unknown {
  const isByName = as === 'json' || !(key in data || object.members.some((other) => other.key === name))
  return (data as Record<string, unknown>)[isByName ? name : key]
}

function splitData(node: PlanNode, { as, data }: Input): Parts {
  if (node.is === 'list' || node.is === 'tuple') {
    if (typeof data === 'string') return splitText(node, as, data)
    const inputs = data instanceof Set ? [...data] : data
    return Array.isArray(inputs) ? itemParts(as, { inputs }) : NO_PARTS
  }
  if (typeof data !== 'object' || data === null) return NO_PARTS
  const read = (name: string): unknown => {
    if (node.is !== 'object')
      return node.is === 'variant' || Object.hasOwn(data, name) ? Reflect.get(data, name) : undefined
    const member = node.members[node.table.positions.get(name) ?? -1]
    return member && memberData(node, member, as, data)
  }
  return new LazyParts(as, () => (Array.isArray(data) ? indexesOf({ inputs: data }) : Object.keys(data)), read)
}

/** The same for all fields that split this input alike. */
function wayOfSplitting(node: PlanNode, { as }: Input): unknown {
  if (node.is === 'list') return node.settings.separator ?? splitList
  return node.is === 'tuple' || (as === 'text' ? hasCompoundNames(node) : 'table' in node) ? node : splitByKey
}

/** Sorts a container's input as the engine would. */
export function partsOf(node: PlanNode, input: Input): Parts {
  if (input.data === undefined) return NO_PARTS
  const way = wayOfSplitting(node, input)
  input.parts ??= new Map()
  let parts = input.parts.get(way)
  if (!parts) {
    parts = input.as === 'text' ? splitText(node, 'text', input.data as TextInput) : splitData(node, input)
    input.parts.set(way, parts)
  }
  return parts
}
