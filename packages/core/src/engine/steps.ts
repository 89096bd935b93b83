import type { FieldStep, PlanNode, PlanOptions } from '../plan/plan.js'
import type { AnyRule, Kind } from '../rules/rule.js'
import { passes } from '../rules/verdict.js'
import { spend } from '../rules/work.js'
import { CALL_STEPS } from './costs.js'
import { Failure, type IssueDetail, issueAt, type Outcome, type RawIssue } from './outcome.js'
import { type Proceed, partsOf } from './parts.js'
import { holds } from './presence.js'
import type { Run, Slot, StepRunner } from './run.js'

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
  options: PlanOptions,
  /** The outcome of a string that a transform has emptied. */
  whenEmptied?: (slot: Slot | undefined) => Outcome,
): StepRunner {
  const { bail, maxErrors } = options

  function report(
    issues: RawIssue[] | undefined,
    cause: FieldStep,
    details: Iterable<IssueDetail | undefined>,
  ): RawIssue[] {
    const all = issues ?? []
    const before = all.length
    for (const detail of details) {
      spend(CALL_STEPS)
      const place = detail?.path && partsOf(node).locate?.(node, detail.path)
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
      } else if (step.call || step.refs) {
        if (!(step.call && issues)) return (linked as Proceed)(index, value, run, slot, issues)
      } else if (step.find || node.kind === 'other') issues = test(cause, value, [], issues)
      else if (!passes(step.test(value))) {
        issues ??= []
        issues.push(issueAt(cause))
      }
    }
    if (slot) slot.soFar = issues ? FAILED : value
    return issues ? new Failure(issues) : value
  }

  const linked = partsOf(node).links?.linkedSteps(node, causes, options, proceed, test)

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
