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

function* withVariant(findings: Iterable<IssueDetail | undefined>, variant: string): Iterable<IssueDetail> {
  for (const finding of findings) yield { variant, ...finding }
}

function findingsOf(rule: AnyRule, value: unknown, others: unknown[]): Iterable<IssueDetail | undefined> | undefined {
  if (rule.find) return rule.find(value, ...others)
  return passes(rule.test(value, ...others)) ? undefined : [undefined]
}

/** Runs a rule that says more than pass or fail, or whose wording depends on the value. */
export const addFindings: AddFindings = (cause: FieldStep, value, others, found, maxErrors) => {
  const rule = cause.problem as AnyRule
  const node = cause.node as PlanNode
  const findings = findingsOf(rule, value, others)
  if (findings === undefined) return found
  const issues: RawIssue[] = found ?? []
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
