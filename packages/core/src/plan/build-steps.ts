import type { AnyRule, AnyStep, Kind } from '../rules/rule.js'
import type { Settings } from '../rules/settings.js'
import { declarationError, type FieldStep, type PlanNode, problemAt } from './plan.js'

/** A step with the conditions of the `when`s around it. */
export type FlatStep = readonly [step: AnyStep, conditions: FieldStep['conditions']]

const LENGTH_RULES = new Map([
  ['min', 'minLength()'],
  ['max', 'maxLength()'],
  ['between', 'minLength() and maxLength()'],
])

export function checkFit(step: AnyStep, kind: Kind, where: string): void {
  if (step.kinds && !step.kinds.includes(kind)) {
    const fits = [...new Set(step.kinds)].join(', ')
    const meant = ['string', 'list', 'record', 'bytes'].includes(kind) && LENGTH_RULES.get(step.name)
    const hint = meant ? `. For a length, use ${meant}` : ''
    throw declarationError(where, `${step.name}() does not fit this field; it is for: ${fits}${hint}`)
  }
}

/** Opens each `when`, adds what the steps bring to `parts`, and throws for any step that is mistaken. */
export function flattenSteps(
  steps: readonly AnyStep[],
  where: string,
  parts: object,
  conditions: FlatStep[1] = [],
): FlatStep[] {
  const flat: FlatStep[] = []
  for (const step of steps) {
    if (typeof step?.role !== 'string') {
      const hint = typeof step === 'function' ? 'a function; call it, or wrap it in check()' : 'not a rule'
      throw declarationError(where, `one of its rules is ${hint}`)
    }
    if (step.mistake) throw declarationError(where, `${step.name}() ${step.mistake}`)
    if (step.role === 'setting' && conditions.length > 0) {
      const hint = step.name === 'required' ? '; use requiredIf()' : ''
      throw declarationError(where, `${step.name}() cannot depend on when()${hint}`)
    }
    Object.assign(parts, step['~brings'])
    if (step.role !== 'when' || !step.condition) flat.push([step, conditions])
    else flat.push(...flattenSteps(step.steps ?? [], where, parts, [...conditions, step.condition]))
  }
  return flat
}

export function settingsOf(steps: readonly FlatStep[]): Settings {
  const settings: Settings = {}
  for (const flat of steps) Object.assign(settings, (flat[0] as AnyRule).settings)
  return settings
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
  const hasItems = node.is === 'list' || node.is === 'tuple' || node.is === 'record'
  for (const [step, conditions] of steps) {
    if (node.kind !== 'other' || node.is === 'anything') checkFit(step, node.kind, node.where)
    if (step.role === 'setting' || (skipRules && (step.role === 'test' || step.role === 'check'))) continue
    const cause = Object.assign(problemAt(step, node), { conditions })
    if (hasItems && step.role === 'test' && step.early && conditions.length === 0) {
      node.early.push(cause as FieldStep<AnyRule>)
    } else node.steps.push(cause)
  }
}
