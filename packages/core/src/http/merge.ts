import { type Plan, topMembers } from '../plan/plan.js'
import { isPlainObject } from '../rules/values.js'

/** A validator's value, and the declaration that it came from. */
export interface Checked {
  readonly plan: Plan
  readonly value: unknown
}

const declaredKeys = ({ plan }: Checked): string[] => topMembers(plan.root).map((member) => member.key)

const keepsUnknown = ({ plan }: Checked): boolean =>
  plan.nodes.some((node) => node.is === 'object' && node.unknown === 'keep')

/** Merges the values of stacked validators. A key that one of them kept unchecked never stands for another's field. */
export function mergeValues(stack: readonly Checked[]): unknown {
  const { value: last } = stack[stack.length - 1] as Checked
  if (stack.length === 1 || !isPlainObject(last)) return last
  const merged: Record<string, unknown> = {}
  for (const checked of stack) {
    if (!isPlainObject(checked.value)) continue
    const value = keepsUnknown(checked) ? { ...checked.value } : checked.value
    if (value !== checked.value) {
      const own = declaredKeys(checked)
      for (const key of stack.flatMap(declaredKeys)) if (!own.includes(key)) delete value[key]
    }
    Object.assign(merged, value)
  }
  return merged
}
