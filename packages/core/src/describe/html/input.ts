import { isDataObject } from '../../engine/objects.js'
import { asEntries, type TextInput } from '../../form/entries.js'
import { splitByKey, splitList, splitMembers, splitTuple } from '../../form/split.js'
import type { PlanNode } from '../../plan/plan.js'

/** What fills a field: text as it was typed, parsed JSON with names as on the wire, or a value with its own keys. */
export interface Input {
  readonly as: 'text' | 'json' | 'value'
  readonly data: unknown
  /** Kept, so that rendering every row of a long list splits it only once. */
  parts?: Map<PlanNode, Parts>
}

/** A container's input by name on the wire, index as sent, or key. */
export type Parts = ReadonlyMap<string, Input>

export const noInput = (): Input => ({ as: 'text', data: undefined })

type Pair = readonly [name: string | number, data: unknown]

function splitText(node: PlanNode, text: TextInput): Iterable<Pair> {
  const { separator } = node.settings
  switch (node.is) {
    case 'object':
    case 'variant': {
      const inputs = splitMembers(text, node.table, false)?.inputs
      return node.table.names.map((name, position) => [name, inputs?.[position]])
    }
    case 'list': {
      const { inputs = [], keys } = splitList(text, separator) ?? {}
      return inputs.map((item, position) => [keys?.[position] ?? position, item])
    }
    case 'tuple':
      return splitTuple(text, separator, node.items.length)?.entries() ?? []
    default:
      return splitByKey(asEntries(text)) ?? []
  }
}

function splitData(node: PlanNode, { as, data }: Input): Iterable<Pair> {
  if (node.is === 'list' || node.is === 'tuple') {
    if (typeof data === 'string') return splitText(node, data)
    return Array.isArray(data) || data instanceof Set ? [...data].entries() : []
  }
  if (typeof data !== 'object' || data === null) return []
  // Read by name, because a database's records often keep their columns behind getters.
  const record = data as Record<string, unknown>
  if (node.is === 'variant') return [[node.tag, record[node.tag]]]
  if (node.is !== 'object') return isDataObject(data) || Array.isArray(data) ? Object.entries(data) : []
  return node.members.map(({ key, name }) => {
    const isByName = as === 'json' || !(key in record || node.members.some((other) => other.key === name))
    return [name, record[isByName ? name : key]]
  })
}

/** Sorts a container's input as the engine would. What the container does not declare is left out. */
export function partsOf(node: PlanNode, input: Input): Parts {
  input.parts ??= new Map()
  let parts = input.parts.get(node)
  if (!parts) {
    const pairs = input.as === 'text' ? splitText(node, input.data as TextInput) : splitData(node, input)
    parts = new Map(Array.from(pairs, ([name, data]) => [String(name), { as: input.as, data }]))
    input.parts.set(node, parts)
  }
  return parts
}
