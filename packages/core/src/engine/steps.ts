import type { FieldStep, PlanNode, PlanOptions } from '../plan/plan.js'
import { Failure, issueAt, type Outcome, type RawIssue } from './outcome.js'
import { type Proceed, partsOf } from './parts.js'
import type { Run, Slot, StepRunner } from './run.js'

/** Says that an empty string stays a value. */
export const STAYS: unique symbol = Symbol()

/** What siblings see of a field that has failed and is still being checked. */
export const FAILED = /* @__PURE__ */ new Failure([])

export function stepRunner(
  node: PlanNode,
  causes: readonly FieldStep[],
  options: PlanOptions,
  /** The outcome of a string that a transform has emptied. */
  whenEmptied?: (slot: Slot | undefined) => Outcome,
): StepRunner {
  const { bail, maxErrors } = options
  const { links, addFindings } = partsOf(node)
  // Only a rule of the user's can answer with more than true or false, and it brings the links.
  const passes = links?.passes ?? Boolean

  function proceed(start: number, current: unknown, run: Run, slot: Slot | undefined, found?: RawIssue[]): Outcome {
    let value = current
    let issues = found
    for (let index = start; index < causes.length; index++) {
      const cause = causes[index] as FieldStep
      const step = cause.problem
      // A later transform can still empty a string, which then has no errors to report.
      if (bail && issues && !(whenEmptied && step.role === 'transform')) continue
      if (slot) slot.soFar = issues ? FAILED : value
      if (cause.conditions.length > 0 && !links?.applies(cause, slot)) continue
      if (step.role === 'transform') {
        if (issues && step.needsValidInput) break
        value = step.apply(value)
        const emptied = value === '' && whenEmptied ? whenEmptied(slot) : STAYS
        if (emptied === STAYS) continue
        if (slot) slot.soFar = emptied
        return emptied
      } else if (step.call || step.refs) {
        if (!(step.call && issues)) return (linked as Proceed)(index, value, run, slot, issues)
      } else if (addFindings && (step.find || node.kind === 'other')) {
        issues = addFindings(cause, value, [], issues, maxErrors)
      } else if (!passes(step.test(value))) {
        issues ??= []
        issues.push(issueAt(cause))
      }
    }
    if (slot) slot.soFar = issues ? FAILED : value
    return issues ? new Failure(issues) : value
  }

  const linked = links?.linkedSteps(node, causes, options, proceed)

  return (value, run, slot, issues) => proceed(0, value, run, slot, issues)
}
