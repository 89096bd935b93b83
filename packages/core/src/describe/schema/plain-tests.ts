// The rules that a value can be tried on outside a request: no check, conversion or transform of the user's own runs.
import type { PlanNode } from '../../plan/plan.js'
import type { AnyRule } from '../../rules/rule.js'
import { certainSteps } from './traits.js'

export const testsOf = (node: PlanNode): AnyRule[] =>
  (certainSteps(node.steps) as AnyRule[]).filter(({ role }) => role === 'test')

/** A test that compares with a sibling passes if that has no value. */
export function passesTests(node: PlanNode, candidate: unknown, siblingOf?: (key: string) => unknown): boolean {
  let value = candidate
  try {
    return certainSteps(node.steps).every((step) => {
      if (step.role === 'transform') value = step.apply(value)
      if (step.role !== 'test') return true
      const siblings = (step.refs ?? []).map((key) => siblingOf?.(key))
      return siblings.includes(undefined) || step.test(value, ...siblings)
    })
  } catch {
    // A rule of the user's own need not expect such a value.
    return false
  }
}
