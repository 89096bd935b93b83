import { asEntries, type TextInput } from '../../form/entries.js'
import { compoundNames } from '../../form/keys.js'
import { type Items, splitByKey, splitList, splitMembers, splitTuple } from '../../form/split.js'
import type { Member, ObjectNode, PlanNode } from '../../plan/plan.js'

/** What fills a field: text as it was typed, parsed JSON with names as on the wire, or a value with its own keys. */
export interface Input {
  readonly as: 'text' | 'json' | 'value'
  readonly data: unknown
  /** Kept by the way of splitting, so that all rows and all alternatives share one split. */
  parts?: Map<unknown, Parts> | undefined
}

/** A container's input by name on the wire, index as sent, or key. */
export interface Parts {
  keys(): Iterable<string>
  get(name: string): Input | undefined
}

/** No request is read this deep, and the stack has room for it. */
export const MAX_DEPTH = 256

export const noInput = (): Input => ({ as: 'text', data: undefined, parts: undefined })

const NO_PARTS: Parts = /* @__PURE__ */ new Map()

/** Text up to this long is quicker to read again than to keep. */
const SHORT_TEXT = 64

/** Whether reading the input can take long, so that what was read is worth keeping. */
export const canBeLarge = ({ data }: Input): boolean =>
  typeof data === 'string' ? data.length > SHORT_TEXT : typeof data === 'object' && data !== null

/** Makes a part only when it is asked for, since a list can hold a million. */
abstract class LazyParts implements Parts {
  #kept: Map<string, Input> | undefined

  constructor(readonly as: Input['as']) {}

  abstract keys(): Iterable<string>
  abstract read(name: string): unknown

  get(name: string): Input | undefined {
    const known = this.#kept?.get(name)
    if (known) return known
    const data = this.read(name)
    if (data === undefined) return undefined
    const part: Input = { as: this.as, data, parts: undefined }
    if (canBeLarge(part)) this.#kept = (this.#kept ?? new Map()).set(name, part)
    return part
  }
}

class ItemParts extends LazyParts {
  #others: Map<string, number> | undefined

  constructor(
    as: Input['as'],
    readonly items: Items,
  ) {
    super(as)
  }

  *keys(): Iterable<string> {
    const { inputs, keys } = this.items
    for (let position = 0; position < inputs.length; position++) yield String(keys?.[position] ?? position)
  }

  read(index: string): unknown {
    const { inputs, keys } = this.items
    const position = keys ? this.#positionOf(index, keys) : Number(index)
    return String(keys?.[position] ?? position) === index ? inputs[position] : undefined
  }

  /** Most indexes count up to the last one, so only the others need a table. */
  #positionOf(index: string, keys: readonly (string | number)[]): number {
    const shift = Number(keys.at(-1)) - (keys.length - 1)
    const guess = Number(index) - shift
    if (String(keys[guess]) === index) return guess
    this.#others ??= new Map(
      keys.flatMap((key, position) => (key === position + shift ? [] : [[String(key), position]])),
    )
    return this.#others.get(index) ?? -1
  }
}

class GroupParts extends LazyParts {
  constructor(readonly groups: ReadonlyMap<string, unknown>) {
    super('text')
  }

  keys(): Iterable<string> {
    return this.groups.keys()
  }

  read(name: string): unknown {
    return this.groups.get(name)
  }
}

class PropertyParts extends LazyParts {
  constructor(
    as: Input['as'],
    readonly node: PlanNode,
    readonly data: object,
  ) {
    super(as)
  }

  keys(): Iterable<string> {
    const { as, data } = this
    return Array.isArray(data) ? new ItemParts(as, { inputs: data }).keys() : Object.keys(data)
  }

  read(name: string): unknown {
    const { as, node, data } = this
    if (node.is !== 'object')
      return node.is === 'variant' || Object.hasOwn(data, name) ? Reflect.get(data, name) : undefined
    const member = node.members[node.table.positions.get(name) ?? -1]
    return member && memberData(node, member, as, data)
  }
}

const hasCompoundNames = (node: PlanNode): node is Extract<PlanNode, { table: unknown }> =>
  'table' in node && compoundNames(node.table).length > 0

function splitText(node: PlanNode, as: Input['as'], text: TextInput): Parts {
  const { separator } = node.settings
  if (node.is === 'list') return new ItemParts(as, splitList(text, separator) ?? { inputs: [] })
  if (node.is === 'tuple') return new ItemParts(as, { inputs: splitTuple(text, separator, node.items.length) ?? [] })
  const declared = hasCompoundNames(node) && splitMembers(text, node.table, false)?.inputs
  const groups = declared
    ? new Map(node.table.names.map((name, position) => [name, declared[position]]))
    : splitByKey(asEntries(text))
  return groups ? new GroupParts(groups) : NO_PARTS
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
    return Array.isArray(inputs) ? new ItemParts(as, { inputs }) : NO_PARTS
  }
  return typeof data === 'object' && data !== null ? new PropertyParts(as, node, data) : NO_PARTS
}

/** The same for all fields that split this input alike. */
function wayOfSplitting(node: PlanNode, { as }: Input): unknown {
  if (node.is === 'list') return node.settings.separator ?? splitList
  return node.is === 'tuple' || (as === 'text' ? hasCompoundNames(node) : 'table' in node) ? node : splitByKey
}

/** Sorts a container's input as the engine would. */
export function partsOf(node: PlanNode, input: Input): Parts {
  // A tuple has its positions even in a blank form.
  if (input.data === undefined) return node.is === 'tuple' ? splitText(node, 'text', undefined) : NO_PARTS
  const way = wayOfSplitting(node, input)
  input.parts ??= new Map()
  let parts = input.parts.get(way)
  if (!parts) {
    parts = input.as === 'text' ? splitText(node, 'text', input.data as TextInput) : splitData(node, input)
    input.parts.set(way, parts)
  }
  return parts
}
