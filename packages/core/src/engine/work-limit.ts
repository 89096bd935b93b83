import type { PlanOptions } from '../plan/plan.js'
import { Budget, metered } from '../rules/work.js'
import type { Checker } from './run.js'

/** A lower body limit leaves the limit on work as it is, since wide rules take many steps for few bytes. */
const LEAST_BUDGET_BYTES = 1_048_576

/** Gives each whole input a budget of its own. */
export function limitWork(check: Checker, { maxBytes = 0 }: PlanOptions): Checker {
  const bytes = Math.max(maxBytes, LEAST_BUDGET_BYTES)
  return (input, run, depth, slot) =>
    metered(check, new Budget(bytes, run.isWithinBodyLimit ? undefined : input))(input, run, depth, slot)
}
