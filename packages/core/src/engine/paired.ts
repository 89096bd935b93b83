import { layersOf, type Member, type PlanOptions } from '../plan/plan.js'
import { after, Failure, isValue, type Outcome } from './outcome.js'
import type { Checker, Run, Slot } from './run.js'
import { stepRunner } from './steps.js'

/** Runs a member's rules that also apply when it has no value of its own, as `sameAs` does. */
export function pairedChecker(member: Member, check: Checker, options: PlanOptions): Checker {
  const runPaired = stepRunner(member.node, member.paired ?? [], options)
  const fallback = layersOf(member.node).find((layer) => layer.is === 'fallback')
  const orFallback = (outcome: Outcome): Outcome =>
    fallback && outcome instanceof Failure ? fallback.makeValue() : outcome
  const hasDefault = layersOf(member.node).some((layer) => layer.makeDefault)
  /** A default passes if the sibling is missing too, or has the same value. */
  const checkDefault = (value: unknown, run: Run, slot: Slot | undefined): Outcome =>
    after(runPaired(undefined, run, slot), (asMissing) =>
      asMissing instanceof Failure ? runPaired(value, run, slot) : value,
    )
  return (input, run, depth, slot) =>
    after(check(input, run, depth, slot), (outcome) => {
      // The field's rules note each value that they see, so a value that they did not see is the default.
      if (hasDefault && slot?.soFar === undefined && isValue(outcome))
        return after(checkDefault(outcome, run, slot), orFallback)
      return outcome === undefined || outcome === null ? after(runPaired(outcome, run, slot), orFallback) : outcome
    })
}
