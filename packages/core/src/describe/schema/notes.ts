import { coreOf, layersOf, type PlanNode } from '../../plan/plan.js'
import type { JsonSchema } from '../../rules/rule.js'
import { shown } from '../../rules/values.js'
import { onWire } from './wire-value.js'

/** An example is written as its field reads it, unless it is in that form already. */
function examplesOf(field: PlanNode, isResponse: boolean): unknown[] | undefined {
  const node = coreOf(field)
  const { example } = node.settings
  if (example === undefined || node.is === 'file') return undefined
  if (isResponse && node.settings.dateFormat) return undefined
  return [onWire(node, example) ?? JSON.parse(JSON.stringify(example, (_key, part) => shown(part)))]
}

/** What a schema says of a field for people to read. */
export function notesOn(field: PlanNode, isResponse = false): JsonSchema {
  const abouts = layersOf(field).map(({ about }) => about)
  return {
    title: abouts.find(({ label }) => label !== undefined)?.label,
    description: abouts.find(({ description }) => description !== undefined)?.description,
    deprecated: coreOf(field).settings.deprecated,
    examples: examplesOf(field, isResponse),
  }
}
