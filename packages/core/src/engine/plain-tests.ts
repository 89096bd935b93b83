import type { FieldStep, PlanNode } from '../plan/plan.js'
import type { AnyRule } from '../rules/rule.js'
import { passes } from '../rules/verdict.js'
import { Failure, issueAt } from './outcome.js'
import type { StepRunner } from './run.js'
import { FAILED } from './steps.js'

const isPlainTest = ({ problem: step, conditions }: FieldStep): boolean =>
  step.role === 'test' && !step.find && !step.refs && conditions.length === 0

/** A quicker runner for a list whose steps only say yes or no to a value of a known kind; nothing for another. */
export function plainTestRunner({ kind, steps: causes }: PlanNode): StepRunner | undefined {
  if (kind === 'other' || !causes.every(isPlainTest)) return undefined
  const tests = causes.map((cause) => cause.problem.test)
  return (value, _run, slot, found) => {
    let issues = found
    for (let index = 0; index < tests.length; index++) {
      if (passes((tests[index] as AnyRule['test'])(value))) continue
      issues ??= []
      issues.push(issueAt(causes[index] as FieldStep))
    }
    if (slot) slot.soFar = issues ? FAILED : value
    return issues ? new Failure(issues) : value
  }
}
