import * as f from '@fieldgate/core'
import { vi } from 'vitest'
import { typeProblem } from '../../packages/core/src/fields/field.ts'
import * as bodyRefusals from '../../packages/core/src/pipeline/body/refusals.ts'
import { invalidText, tooDeep, tooManyFields, tooMuchWork } from '../../packages/core/src/rules/refusal.ts'

/** With no arguments a rule comes back with its mistake. What throws instead is not a rule. */
function ruleFrom(make) {
  try {
    return [make()].filter(({ role }) => role === 'test' || role === 'check')
  } catch {
    return []
  }
}

function entriesOf({ name, message }) {
  if (typeof message === 'string') return [[name, message]]
  const { default: general, ...variants } = message
  const entries = Object.entries(variants).map(([variant, template]) => [`${name}:${variant}`, template])
  // A type error always names its variant.
  return name === 'type' ? entries : [[name, general], ...entries]
}

/**
 * Pairs of a catalogue key and its English template: of every rule, every refusal, and the type errors of each kind of
 * field that has been used so far. The test file must spy on the module of `typeProblem`.
 */
export function declaredMessages() {
  const refusals = [...Object.values(bodyRefusals), invalidText, tooDeep, tooManyFields, tooMuchWork]
  return [
    ...Object.values(f).flatMap(ruleFrom),
    ...refusals.map((make) => make().problem),
    ...vi.mocked(typeProblem).mock.results.map(({ value }) => value),
  ].flatMap(entriesOf)
}
