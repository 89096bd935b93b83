import type { AnyRule } from '../rules/rule.js'
import { childrenOf, type FieldStep, type ObjectNode, type PlanNode } from './plan.js'

export const ruleOf = (cause: FieldStep): AnyRule => cause.problem as AnyRule

/** The nodes that see the same siblings as this one. */
export function sameScope(node: PlanNode, found = new Set<PlanNode>()): Set<PlanNode> {
  if (found.has(node)) return found
  found.add(node)
  if (node.is !== 'object') for (const child of childrenOf(node)) sameScope(child, found)
  return found
}

/** How plainly a field's callbacks ask for the siblings. It only orders the work: reading too early always throws. */
function asksForSiblings(field: PlanNode): 'yes' | 'maybe' | 'no' {
  const nodes = [...sameScope(field)]
  const steps = nodes.flatMap((node) => node.steps)
  const arities = steps.map((cause) => ruleOf(cause).call?.length ?? 1)
  const hasCondition =
    nodes.some((node) => node.presence.requiredIf) || steps.some((cause) => cause.conditions.length > 0)
  if (hasCondition || arities.some((arity) => arity > 1)) return 'yes'
  // A wrapper such as `(...args) => load(...args)` does not say what it takes.
  return arities.includes(0) ? 'maybe' : 'no'
}

/** A field that waits for a part of itself has no value to show until that part is done. */
export const waitsWithin = (node: PlanNode): boolean => childrenOf(node).some((child) => child.waits)

/**
 * Fields that need nothing start first, then conversions that load, then async checks, then the rest:
 * so each callback finds as many of its siblings finished as can be.
 */
export function orderWaves({ members }: ObjectNode): number[][] {
  const positions = (test: (node: PlanNode) => unknown): number[] =>
    members.flatMap(({ node }, position) => (test(node) ? [position] : []))
  const asyncChecks = (test: (node: PlanNode) => unknown): number[] =>
    positions((node) => node.readsSiblings && !node.loads && node.waits && test(node))
  const loaders = (asks: string): number[] =>
    positions((node) => node.readsSiblings && node.loads && asksForSiblings(node) === asks)
  const hasUnfinished = asyncChecks(waitsWithin).length > 0
  const isHeldBack = (node: PlanNode): boolean => hasUnfinished && !waitsWithin(node) && asksForSiblings(node) !== 'no'
  return [
    positions((node) => !node.readsSiblings || (node.loads && asksForSiblings(node) === 'no')),
    loaders('maybe'),
    // One at a time, because each may read what an earlier one loaded.
    ...loaders('yes').map((position) => [position]),
    asyncChecks((node) => !isHeldBack(node)),
    asyncChecks(isHeldBack),
    positions((node) => node.readsSiblings && !node.waits),
  ].filter((wave) => wave.length > 0)
}
