// API tools make up no value for a parameter, so one that is required needs a whole example.
import { notesOn } from '../describe/schema/notes.js'
import { outsideSchema } from '../describe/schema/outside.js'
import { mayBeMissing } from '../describe/schema/traits.js'
import { childrenOf, coreOf, type PlanNode } from '../plan/plan.js'
import type { JsonSchema } from '../rules/rule.js'
import { sampleOf } from './path-template.js'
import { sentSamples } from './samples.js'
import { formatSample, MAX_LENGTH } from './text-samples.js'

/** More items would bury the document. */
const MAX_ITEMS = 20

/** The keywords that a sample goes by. */
interface Keywords {
  readonly type?: unknown
  readonly examples?: readonly unknown[]
  readonly const?: unknown
  readonly enum?: readonly unknown[]
  readonly anyOf?: readonly JsonSchema[]
  readonly oneOf?: readonly JsonSchema[]
  readonly format?: string
  readonly pattern?: string
  readonly minLength?: number
  readonly maxLength?: number
  readonly minimum?: number
  readonly exclusiveMinimum?: number
  readonly maximum?: number
  readonly items?: JsonSchema
  readonly minItems?: number
  readonly properties?: Readonly<Record<string, JsonSchema>>
  readonly required?: readonly string[]
}

const listOf = (least: number, itemAt: (index: number) => unknown): unknown[] =>
  Array.from({ length: Math.min(Math.max(least, 1), MAX_ITEMS) }, (_, index) => itemAt(index))

/** For what has only a schema and no rules of ours, such as another library's field. */
export function sampleBySchema(schema: Keywords = {}): unknown {
  const { type, minLength = 0, maxLength = MAX_LENGTH, properties = {}, required = [] } = schema
  const named = schema.examples?.[0] ?? schema.const ?? schema.enum?.[0]
  if (named !== undefined) return named
  const [option] = schema.anyOf ?? schema.oneOf ?? []
  if (option) return sampleBySchema(option)
  if (type === 'boolean') return true
  if (type === 'array') return listOf(schema.minItems ?? 0, () => sampleBySchema(schema.items))
  if (type === 'object') return Object.fromEntries(required.map((name) => [name, sampleBySchema(properties[name])]))
  if (type === 'number' || type === 'integer') {
    const { minimum = 1, exclusiveMinimum = 0, maximum = Number.POSITIVE_INFINITY } = schema
    return Math.min(Math.max(minimum, exclusiveMinimum + 1), maximum)
  }
  const text = formatSample(schema.format ?? '') ?? (schema.pattern && sampleOf(schema.pattern))
  return text || 'example'.padEnd(Math.min(minLength, MAX_LENGTH), 'x').slice(0, maxLength)
}

function leastLength({ early }: PlanNode): number {
  const bounds = early.filter(({ problem }) => problem.name === 'minLength' || problem.name === 'exactLength')
  return Math.max(0, ...bounds.flatMap(({ problem }) => Object.values(problem.params).map(Number)))
}

const complete = (parts: readonly unknown[]): readonly unknown[] | undefined =>
  parts.includes(undefined) ? undefined : parts

function mapOf(entries: readonly (readonly unknown[])[]): unknown {
  return entries.every(complete) ? Object.fromEntries(entries as [string, unknown][]) : undefined
}

/**
 * The field's own example, or else the least input that passes, if one is found. Items of one list each have their
 * `turn`, so that they differ.
 */
export function wholeSample(field: PlanNode, turn = 0, trail: readonly PlanNode[] = []): unknown {
  const node = coreOf(field)
  const [own] = (notesOn(field).examples ?? []) as unknown[]
  if (own !== undefined || trail.includes(node)) return own
  const part = (child: PlanNode, at = turn): unknown => wholeSample(child, at, [...trail, node])
  switch (node.is) {
    case 'scalar': {
      const samples = sentSamples(node)
      return samples[turn] ?? samples[0]
    }
    case 'object': {
      const needed = node.members.filter((member) => !mayBeMissing(member.node, false))
      // Text cannot spell an empty object.
      const members = needed.length > 0 ? needed : node.members.slice(0, 1)
      const entries = members.map((member) => [member.name, part(member.node)])
      return mapOf(entries) ?? (needed.length > 0 ? undefined : {})
    }
    case 'list':
      return complete(listOf(leastLength(node), (index) => part(node.item, index)))
    case 'tuple':
      return complete(node.items.map((item) => part(item)))
    case 'record':
      return mapOf(listOf(leastLength(node), (index) => [part(node.key, index), part(node.value)]) as unknown[][])
    case 'variant':
    case 'union': {
      const options = node.is === 'variant' ? [...node.branches.values()] : childrenOf(node)
      for (const option of options) {
        const sample = part(option)
        if (sample !== undefined) return sample
      }
      return undefined
    }
    case 'standard':
      return sampleBySchema(outsideSchema(node.schema, () => ''))
    default:
      return node.is === 'anything' ? sampleBySchema() : undefined
  }
}
