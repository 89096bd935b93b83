import type { FieldStep, PlanNode } from '../plan/plan.js'
import type { AnyRule, Kind } from '../rules/rule.js'
import { passes } from '../rules/verdict.js'
import { spend } from '../rules/work.js'
import { CALL_STEPS } from './costs.js'
import { type IssueDetail, issueAt, type RawIssue } from './outcome.js'
import { type AddFindings, partsOf } from './parts.js'

/** For the wording of a rule on a field whose type is not declared. */
function kindOfValue(value: unknown): Kind {
  if (Array.isArray(value)) return 'list'
  if (value instanceof Date) return 'date'
  if (value instanceof Uint8Array) return 'bytes'
  return typeof value === 'object' ? 'record' : 'other'
}

function* withVariant(findings: Findings, variant: string): Iterable<IssueDetail> {
  for (const finding of findings) yield { variant, ...finding }
}

/** What a rule finds wrong. One that only fails has a single finding, with no detail. */
export type Findings = Iterable<IssueDetail | undefined>

export const JUST_FAILED: Findings = [undefined]

function findingsOf(rule: AnyRule, value: unknown, others: unknown[]): Findings | undefined {
  if (rule.find) return rule.find(value, ...others)
  return passes(rule.test(value, ...others)) ? undefined : JUST_FAILED
}

/** Adds at least one issue. */
export function addFound(
  cause: FieldStep,
  value: unknown,
  findings: Findings,
  issues: RawIssue[],
  maxErrors: number,
): RawIssue[] {
  const rule = cause.problem as AnyRule
  const node = cause.node as PlanNode
  const before = issues.length
  for (const detail of node.kind === 'other' ? withVariant(findings, rule.variant ?? kindOfValue(value)) : findings) {
    spend(CALL_STEPS)
    const place = detail?.path && partsOf(node).locate?.(node, detail.path)
    issues.push(issueAt(cause, place ? { ...detail, ...place } : detail, place?.path))
    if (issues.length > maxErrors) break
  }
  if (issues.length === before) issues.push(issueAt(cause))
  return issues
}

/** Runs a rule that says more than pass or fail, or whose wording depends on the value. */
export const addFindings: AddFindings = (cause, value, others, issues, maxErrors) => {
  const findings = findingsOf(cause.problem as AnyRule, value, others)
  return findings === undefined ? issues : addFound(cause, value, findings, issues ?? [], maxErrors)
}
