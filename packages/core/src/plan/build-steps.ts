import type { AnyRule, AnyStep } from '../rules/rule.js'
import type { Settings } from '../rules/settings.js'
import { declarationError, type FieldStep, type PlanNode, problemAt } from './plan.js'

/** A step with the conditions of the `when`s around it. */
export type FlatStep = readonly [step: AnyStep, conditions: FieldStep['conditions']]

export function settingsOf(steps: readonly FlatStep[]): Settings {
  return Object.assign({}, ...steps.map(([step]) => (step as AnyRule).settings))
}

const bytesOf = ([step]: FlatStep): number | undefined => (step as AnyRule).settings?.maxBytes

/** Sees that a file has a size rule that always applies, and gives the rule that says how much is stored. */
export function ensureSizeRule(steps: FlatStep[], defaultSize: AnyStep): { sizeRule: AnyStep; maxBytes: number } {
  const bySize = (a: FlatStep, b: FlatStep): number => (bytesOf(a) as number) - (bytesOf(b) as number)
  const sizes = steps.filter((step) => bytesOf(step) !== undefined).sort(bySize)
  const always = sizes.find(([, conditions]) => conditions.length === 0)
  // A conditional size may be the one that applies, so the largest is stored.
  const stored = always ?? ([...sizes, [defaultSize, []] as FlatStep].sort(bySize).at(-1) as FlatStep)
  if (!always) steps.unshift([stored[0], []])
  return { sizeRule: stored[0], maxBytes: bytesOf(stored) as number }
}

/** Gives a node the steps that run. */
export function attachSteps(node: PlanNode, steps: readonly FlatStep[], skipRules: boolean): void {
  const hasItems = node.kind === 'list' || node.kind === 'record'
  for (const [step, conditions] of steps) {
    if (step.kinds && node.kind !== 'other' && !step.kinds.includes(node.kind)) {
      throw declarationError(node.where, `${step.name}() does not fit this field`)
    }
    if (step.role === 'setting' || (skipRules && (step.role === 'test' || step.role === 'check'))) continue
    const cause = Object.assign(problemAt(step, node), { conditions })
    if (hasItems && step.role === 'test' && step.early && conditions.length === 0) {
      node.early.push(cause as FieldStep<AnyRule>)
    } else node.steps.push(cause)
  }
}
