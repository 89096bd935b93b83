import { coreOf, type PlanNode } from '../../plan/plan.js'
import type { AnyRule, AnyStep, JsonSchema, Kind } from '../../rules/rule.js'
import { intersect, isBound } from './keywords.js'
import { certainSteps, changesFreely, mayBeMissing, reachedFrom, seesInput } from './traits.js'

export function fragmentOf({ jsonSchema }: AnyStep, kind: Kind): JsonSchema | undefined {
  return typeof jsonSchema === 'function' ? jsonSchema(kind) : jsonSchema
}

/** Bounds and lists of values say all of their rule. A pattern may not, as where there is a check digit. */
function isWholeRule(fragment: JsonSchema | undefined): boolean {
  const keywords = Object.keys(fragment ?? {})
  const isExact = (keyword: string): boolean =>
    isBound(keyword) ||
    ['const', 'enum', 'multipleOf'].includes(keyword) ||
    (keyword === 'not' && isWholeRule(fragment?.not as JsonSchema))
  return keywords.length > 0 && keywords.every(isExact)
}

/** For a rule that some item, or no item, passes other rules. */
function itemsFragment(rule: AnyRule, steps: readonly AnyStep[], item: PlanNode): JsonSchema | undefined {
  const wantsNone = rule.test([])
  if (item.is !== 'scalar' || !['string', 'number', 'boolean'].includes(item.kind)) {
    return wantsNone ? undefined : { minItems: 1 }
  }
  const end = steps.findIndex(changesFreely)
  const fragments = steps.slice(0, end === -1 ? undefined : end).map((step) => fragmentOf(step, item.kind))
  const contains = intersect({ type: item.scalar.jsonSchema.type }, ...fragments)
  if (!wantsNone) return { contains }
  // Under `not`, a fragment that takes too much would refuse too much.
  return end === -1 && fragments.every(isWholeRule) ? { not: { contains } } : undefined
}

/** Its value is not what JSON holds. A union's rules cannot allow for that, since they are not told the kind. */
export const isRespelt = ({ kind, is }: PlanNode): boolean =>
  kind === 'date' || kind === 'bigint' || kind === 'bytes' || (is === 'scalar' && kind === 'other')

/** What a node's own rules say of its input. */
export function fragmentsOf(node: PlanNode): (JsonSchema | undefined)[] {
  // A short tuple is filled up before its rules see it.
  if (node.is === 'tuple' && node.items.some((item) => mayBeMissing(item, false))) return []
  const lengths = node.early.map(({ problem }) => fragmentOf(problem, node.kind))
  if (node.steps.length === 0 || !seesInput(node)) return lengths
  if (node.is === 'union' && reachedFrom(node.options).some(isRespelt)) return lengths
  const others = certainSteps(node.steps).map((step) => {
    const { itemSteps } = step as AnyRule
    return itemSteps && node.is === 'list'
      ? itemsFragment(step as AnyRule, itemSteps, coreOf(node.item))
      : fragmentOf(step, node.kind)
  })
  return [...lengths, ...others]
}
