import type { PlanOptions } from '../plan/plan.js'
import { parseByteSize } from '../rules/byte-size.js'
import { Budget, metered } from '../rules/work.js'
import { objectShortcuts } from './absent-members.js'
import { AnswerRoom } from './answer-room.js'
import { COSTS } from './costs.js'
import type { Checker } from './run.js'

/** A lower body limit leaves the limit on work as it is, since wide rules take many steps for few bytes. */
const LEAST_BUDGET_BYTES = 1_048_576

/** Gives each whole input a budget of its own. */
export function limitWork(check: Checker, { bodyLimit = 0 }: PlanOptions): Checker {
  const bytes = Math.max(parseByteSize(bodyLimit) ?? 0, LEAST_BUDGET_BYTES)
  return (input, run, depth, slot) => {
    run.budget = new Budget(bytes, run.isWithinBodyLimit ? undefined : input)
    return metered(check, run.budget)(input, run, depth, slot)
  }
}

const limitIfAsked = (check: Checker, options: PlanOptions): Checker =>
  options.bodyLimit === undefined ? check : limitWork(check, options)

/** What keeps work and answers in proportion to the input. */
export const guards = { limitIfAsked, costs: COSTS, objectShortcuts, AnswerRoom }
export type Guards = typeof guards
