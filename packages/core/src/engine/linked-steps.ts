import { locate } from '../plan/locate.js'
import type { FieldStep, PlanNode, PlanOptions } from '../plan/plan.js'
import { ruleOf } from '../plan/waves.js'
import { isInvalid } from '../rules/invalid.js'
import type { AnyRule } from '../rules/rule.js'
import { asVerdict, refusePromise } from '../rules/verdict.js'
import { spend } from '../rules/work.js'
import { CALL_STEPS, WAIT_STEPS } from './costs.js'
import { addFindings } from './findings.js'
import { after, Failure, failure, issueAt, type Outcome, Pending, type RawIssue, settled } from './outcome.js'
import type { Proceed } from './parts.js'
import { enqueue, type NestedCheck, type Run, type Slot } from './run.js'

/** Gives the issues of a check that has answered with anything but `true`. */
export function checkJudge(node: PlanNode, { maxErrors }: PlanOptions) {
  const theCheck = `The check on "${node.where || '$'}"`
  return (cause: FieldStep, result: unknown): RawIssue[] => {
    const verdict = asVerdict(result, theCheck)
    const { path } = cause.problem as AnyRule
    const found =
      typeof verdict === 'object' && verdict.length > 0
        ? verdict
        : [{ path, message: typeof verdict === 'string' ? verdict : '' }]
    return found.slice(0, maxErrors + 1).map((issue) => {
      const place = locate(node, issue.path ?? path ?? [])
      return issueAt(cause, { text: issue.message || undefined, ...place }, place.path)
    })
  }
}

/** Gives the outcome that a conversion's answer stands for. */
export function conversionJudge(node: PlanNode) {
  const theConversion = `The conversion of "${node.where || '$'}"`
  return (cause: FieldStep, result: unknown): Outcome => {
    refusePromise(result, theConversion, 'use convertAsync()')
    return isInvalid(result) ? failure(cause, { text: result.message || undefined }) : result
  }
}

/** Runs the steps that call a function of the user's, or compare with siblings. Each hands back to `proceed`. */
export function linkedSteps(
  node: PlanNode,
  causes: readonly FieldStep[],
  options: PlanOptions,
  proceed: Proceed,
): Proceed {
  const { maxErrors } = options
  const judgeCheck = checkJudge(node, options)
  const judgeConversion = conversionJudge(node)

  function compare(cause: FieldStep, value: unknown, others: Outcome[], issues: RawIssue[] | undefined) {
    const isUsable = (other: Outcome): boolean =>
      !(other instanceof Failure) && ((cause.problem as AnyRule).paired || (other !== undefined && other !== null))
    return others.every(isUsable) ? addFindings(cause, value, others, issues, maxErrors) : issues
  }

  function compareLater(
    index: number,
    value: unknown,
    others: Outcome[],
    run: Run,
    slot: Slot | undefined,
    issues?: RawIssue[],
  ): Outcome {
    const known = new Pending(Promise.all(others.map(settled)))
    return after(known, (values) =>
      proceed(index + 1, value, run, slot, compare(causes[index] as FieldStep, value, values as Outcome[], issues)),
    )
  }

  function converted(index: number, outcome: Outcome, run: Run, slot: Slot): Outcome {
    slot.unconverted--
    slot.soFar = outcome
    return outcome instanceof Failure ? outcome : proceed(index + 1, outcome, run, slot)
  }

  /** Goes on with what a function of the user's gave. */
  function called(index: number, value: unknown, result: unknown, run: Run, slot: Slot): Outcome {
    const cause = causes[index] as FieldStep
    if (cause.problem.role === 'check')
      return proceed(index + 1, value, run, slot, result === true ? undefined : judgeCheck(cause, result))
    return converted(index, judgeConversion(cause, result), run, slot)
  }

  function callLater(index: number, value: unknown, run: Run, slot: Slot): Outcome {
    const rule = ruleOf(causes[index] as FieldStep)
    const { context } = slot.scope
    const { nested } = rule.call as { nested?: NestedCheck }
    if (nested) {
      const found = nested(value, context, run, node).then((end) => ('value' in end ? end.value : new Failure(end)))
      return after(new Pending(found), (end) => converted(index, end, run, slot))
    }
    spend(WAIT_STEPS)
    const pending = enqueue(run, () => rule.call?.(value, context))
    return after(pending, (result) => called(index, value, result, run, slot))
  }

  return (index, value, run, slot, issues) => {
    const cause = causes[index] as FieldStep
    const rule = cause.problem as AnyRule
    if (rule.isAsync) return callLater(index, value, run, slot as Slot)
    spend(CALL_STEPS)
    if (rule.call) return called(index, value, rule.call(value, (slot as Slot).scope.context), run, slot as Slot)
    const others = (rule.refs as string[]).map((key) => (slot as Slot).scope.outcomeOf(key))
    if (others.some((other) => other instanceof Pending)) return compareLater(index, value, others, run, slot, issues)
    return proceed(index + 1, value, run, slot, compare(cause, value, others, issues))
  }
}
