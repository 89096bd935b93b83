import type { Predicate } from '../rules/condition.js'
import type { AnyRule } from '../rules/rule.js'
import { childrenOf, type FieldStep, type Member, type ObjectNode, type PlanNode } from './plan.js'

export const ruleOf = (cause: FieldStep): AnyRule => cause.problem as AnyRule

/** The nodes that see the same siblings as this one. */
export function sameScope(node: PlanNode, found = new Set<PlanNode>()): Set<PlanNode> {
  if (found.has(node)) return found
  found.add(node)
  if (node.is !== 'object') for (const child of childrenOf(node)) sameScope(child, found)
  return found
}

const stepsOf = (field: PlanNode): FieldStep[] => [...sameScope(field)].flatMap((node) => node.steps)

export const refsOf = (field: PlanNode): string[] => stepsOf(field).flatMap((cause) => ruleOf(cause).refs ?? [])

export const callsOf = (field: PlanNode) => stepsOf(field).flatMap((cause) => ruleOf(cause).call ?? [])

export const conditionsOf = (field: PlanNode): Predicate[] => [
  ...[...sameScope(field)].flatMap((node) => node.presence.requiredIf ?? []),
  ...stepsOf(field).flatMap((cause) => cause.conditions),
]

/** The siblings that a field names in its refs and conditions. A function of the user's can read others. */
export const namedSiblings = (field: PlanNode): string[] => [
  ...refsOf(field),
  ...conditionsOf(field).flatMap((condition) => condition['~reads'] ?? []),
]

/** How plainly a field's callbacks ask for the siblings. It only orders the work: reading too early always throws. */
function asksForSiblings(field: PlanNode): 'yes' | 'maybe' | 'no' {
  const arities = callsOf(field).map((call) => call.length)
  if (conditionsOf(field).length > 0 || arities.some((arity) => arity > 1)) return 'yes'
  // A wrapper such as `(...args) => load(...args)` does not say what it takes.
  return arities.includes(0) ? 'maybe' : 'no'
}

/** A field that waits for a part of itself has no value to show until that part is done. */
export const waitsWithin = (node: PlanNode): boolean => childrenOf(node).some((child) => child.waits)

const transformsFrom = (steps: readonly FieldStep[], start: number): boolean =>
  start !== -1 && steps.slice(start).some((cause) => cause.problem.role === 'transform')

function transformsAfterWaiting({ steps }: PlanNode): boolean {
  const firstWait = steps.findIndex((cause) => ruleOf(cause).isAsync)
  return transformsFrom(steps, firstWait)
}

const hasLinkedItems = (field: PlanNode): boolean =>
  [...sameScope(field)].some(
    (node) => /^(list|tuple|record)$/.test(node.is) && childrenOf(node).some((child) => child.readsSiblings),
  )

/** Whether a field's value can still change after it has read a sibling, which may have read it in turn. */
function changesLate(field: PlanNode): boolean {
  const steps = stepsOf(field)
  const firstRead = steps.findIndex((cause) => ruleOf(cause).call || ruleOf(cause).refs || cause.conditions.length > 0)
  const isReplaced = (node: PlanNode): boolean => !!node.makeDefault || /^(convert|fallback|union)$/.test(node.is)
  return [...sameScope(field)].some(isReplaced) || transformsFrom(steps, firstRead)
}

/**
 * A list has no value while its items are checked, so a sibling that an item asks for would find it missing. If one of
 * the two names the other, the sibling starts first; but not where the items could then see a value that is not final.
 */
function siblingsBeforeItems(members: readonly Member[], positions: number[]): number[] {
  const readers = positions.map((position) => {
    const { key, node } = members[position] as Member
    return { position, key, node, names: namedSiblings(node), isList: hasLinkedItems(node) }
  })
  const others = readers.filter(({ isList }) => !isList)
  if (others.some(({ node }) => changesLate(node))) return positions
  const inOrder = readers.flatMap((reader) => {
    if (!reader.isList) return reader
    return [...others.filter(({ key, names }) => reader.names.includes(key) || names.includes(reader.key)), reader]
  })
  return [...new Set(inOrder)].map(({ position }) => position)
}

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
  const hasUntransformed = asyncChecks(transformsAfterWaiting).length > 0
  // A check that may read its siblings waits for those that have no value yet, then for those that will change.
  const turnOf = (node: PlanNode): number =>
    waitsWithin(node) || asksForSiblings(node) === 'no'
      ? 0
      : Number(hasUnfinished) + Number(hasUntransformed && !transformsAfterWaiting(node))
  return [
    positions((node) => !node.readsSiblings || (node.loads && asksForSiblings(node) === 'no')),
    loaders('maybe'),
    // One at a time, because each may read what an earlier one loaded.
    ...loaders('yes').map((position) => [position]),
    ...[0, 1, 2].map((turn) => asyncChecks((node) => turnOf(node) === turn)),
    siblingsBeforeItems(
      members,
      positions((node) => node.readsSiblings && !node.waits),
    ),
  ].filter((wave) => wave.length > 0)
}
