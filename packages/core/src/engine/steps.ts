import { locate } from '../plan/locate.js'
import type { FieldStep, PlanNode, PlanOptions } from '../plan/plan.js'
import { isInvalid } from '../rules/invalid.js'
import type { AnyRule, Kind } from '../rules/rule.js'
import { asVerdict, passes, refusePromise } from '../rules/verdict.js'
import { spend } from '../rules/work.js'
import { CALL_STEPS, WAIT_STEPS } from './costs.js'
import { after, Failure, type IssueDetail, issueAt, type Outcome, Pending, type RawIssue, settled } from './outcome.js'
import { holds } from './presence.js'
import { enqueue, type NestedCheck, type Run, type Slot } from './run.js'

/** Runs a field's list on its value. `issues` are those that its length rules found. */
export type StepRunner = (value: unknown, run: Run, slot: Slot | undefined, issues?: RawIssue[]) => Outcome

/** Says that an empty string stays a value. */
export const STAYS: unique symbol = Symbol()

/** What siblings see of a field that has failed and is still being checked. */
const FAILED = new Failure([])

/** For the wording of a rule on a field whose type is not declared. */
function kindOfValue(value: unknown): Kind {
  if (Array.isArray(value)) return 'list'
  if (value instanceof Date) return 'date'
  if (value instanceof Uint8Array) return 'bytes'
  return typeof value === 'object' ? 'record' : 'other'
}

function* withVariant(findings: Iterable<IssueDetail | undefined>, variant: string): Iterable<IssueDetail> {
  for (const finding of findings) yield { variant, ...finding }
}

/** A step that only says yes or no to a value of a known kind. */
function isPlainTest({ problem: step, node }: FieldStep): boolean {
  return step.role === 'test' && !step.find && !step.refs && node?.kind !== 'other'
}

export function stepRunner(
  node: PlanNode,
  causes: readonly FieldStep[],
  { bail, maxErrors }: PlanOptions,
  /** The outcome of a string that a transform has emptied. */
  whenEmptied?: (slot: Slot | undefined) => Outcome,
): StepRunner {
  function report(
    issues: RawIssue[] | undefined,
    cause: FieldStep,
    details: Iterable<IssueDetail | undefined>,
  ): RawIssue[] {
    const all = issues ?? []
    const before = all.length
    for (const detail of details) {
      spend(CALL_STEPS)
      const place = detail?.path && locate(node, detail.path)
      all.push(issueAt(cause, place ? { ...detail, ...place } : detail, place?.path))
      if (all.length > maxErrors) break
    }
    if (all.length === before) all.push(issueAt(cause))
    return all
  }

  function test(
    cause: FieldStep,
    value: unknown,
    others: unknown[],
    issues: RawIssue[] | undefined,
  ): RawIssue[] | undefined {
    const rule = cause.problem as AnyRule
    const findings = rule.find
      ? rule.find(value, ...others)
      : passes(rule.test(value, ...others))
        ? undefined
        : [undefined]
    if (findings === undefined) return issues
    if (node.kind !== 'other') return report(issues, cause, findings)
    return report(issues, cause, withVariant(findings, rule.variant ?? kindOfValue(value)))
  }

  function compare(cause: FieldStep, value: unknown, others: Outcome[], issues: RawIssue[] | undefined) {
    const isUsable = (other: Outcome): boolean =>
      !(other instanceof Failure) && ((cause.problem as AnyRule).paired || (other !== undefined && other !== null))
    return others.every(isUsable) ? test(cause, value, others, issues) : issues
  }

  function judge(cause: FieldStep, result: unknown): RawIssue[] | undefined {
    const verdict = asVerdict(result, `The check on "${node.where || '$'}"`)
    if (verdict === true) return undefined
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

  function proceed(start: number, current: unknown, run: Run, slot: Slot | undefined, found?: RawIssue[]): Outcome {
    let value = current
    let issues = found
    for (let index = start; index < causes.length; index++) {
      const cause = causes[index] as FieldStep
      const step = cause.problem
      // A later transform can still empty a string, which then has no errors to report.
      if (bail && issues && !(whenEmptied && step.role === 'transform')) continue
      if (slot) slot.soFar = issues ? FAILED : value
      if (cause.conditions.length > 0 && !cause.conditions.every((condition) => holds(condition, slot))) continue
      if (step.role === 'transform') {
        if (issues && step.needsValidInput) break
        value = step.apply(value)
        const emptied = value === '' && whenEmptied ? whenEmptied(slot) : STAYS
        if (emptied === STAYS) continue
        if (slot) slot.soFar = emptied
        return emptied
      } else if (step.call) {
        if (!issues) return call(index, value, run, slot as Slot)
      } else if (step.refs) {
        spend(CALL_STEPS)
        const others = step.refs.map((key) => (slot as Slot).scope.outcomeOf(key))
        if (others.some((other) => other instanceof Pending))
          return compareLater(index, value, others, run, slot, issues)
        issues = compare(cause, value, others, issues)
      } else if (step.find || node.kind === 'other') issues = test(cause, value, [], issues)
      else if (!passes(step.test(value))) {
        issues ??= []
        issues.push(issueAt(cause))
      }
    }
    if (slot) slot.soFar = issues ? FAILED : value
    return issues ? new Failure(issues) : value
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

  function call(index: number, value: unknown, run: Run, slot: Slot): Outcome {
    const cause = causes[index] as FieldStep
    const rule = cause.problem as AnyRule
    const { context } = slot.scope
    const { nested } = rule.call as { nested?: NestedCheck }
    if (nested) {
      const found = nested(value, context, run, node).then((end) => ('value' in end ? end.value : new Failure(end)))
      return after(new Pending(found), (end) => (end instanceof Failure ? end : proceed(index + 1, end, run, slot)))
    }
    const task = (): unknown => rule.call?.(value, context)
    spend(rule.isAsync ? WAIT_STEPS : CALL_STEPS)
    return after(rule.isAsync ? enqueue(run, task) : task(), (result) => {
      if (rule.role === 'check') return proceed(index + 1, value, run, slot, judge(cause, result))
      refusePromise(result, `The conversion of "${node.where || '$'}"`, 'use convertAsync()')
      if (isInvalid(result)) return new Failure([issueAt(cause, { text: result.message || undefined })])
      return proceed(index + 1, result, run, slot)
    })
  }

  if (bail || !causes.every((cause) => isPlainTest(cause) && cause.conditions.length === 0)) {
    return (value, run, slot, issues) => proceed(0, value, run, slot, issues)
  }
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
