import type { FieldStep } from '../plan/plan.js'
import type { Siblings } from '../rules/rule.js'
import { refusePromise } from '../rules/verdict.js'
import { spend } from '../rules/work.js'
import { CALL_STEPS } from './costs.js'
import type { Slot } from './run.js'

export function holds(condition: (siblings: Siblings) => boolean, slot: Slot | undefined): boolean {
  spend(CALL_STEPS)
  const result = condition((slot as Slot).scope.siblings)
  return Boolean(refusePromise(result, 'A condition', 'it must answer at once'))
}

export function applies({ conditions }: FieldStep, slot: Slot | undefined): boolean {
  return conditions.every((condition) => holds(condition, slot))
}
