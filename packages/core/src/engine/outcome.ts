import type { FieldProblem, PlanNode } from '../plan/plan.js'
import type { Finding, Params, Path, Source } from '../rules/rule.js'
import { shared } from '../rules/shared.js'
import { metered, spend } from '../rules/work.js'
import { WAIT_STEPS } from './costs.js'

/** An issue before it has a message. It is never changed, since generated code uses one for every run. */
export interface RawIssue {
  readonly path: Readonly<Path>
  readonly cause: FieldProblem
  readonly detail: IssueDetail | undefined
  readonly among: FixedIssues | undefined
}

/** The issues of one generated checker that are the same each time, in the order in which it can find them. */
export interface FixedIssues {
  readonly all: RawIssue[]
  /** Left to whoever reports them, to keep what it made for them. */
  memo: unknown
}

/** The language that an issue is being worded in. */
export interface Language {
  readonly tag: string
  phrase(code: string, english: string): string
  nameOf(node: PlanNode | null | undefined, key: string, path: Readonly<Path>): string
}

export interface IssueDetail extends Finding {
  /** A finished message, which is never read as a template. */
  readonly text?: string | undefined
  /** The field that the issue is at, where that is not the cause's own; `null` if none is declared there. */
  readonly at?: PlanNode | null | undefined
  readonly source?: Source | undefined
  /** Gives an issue whose message says more than this one's standard message, if there is just one. */
  readonly closer?: ((issue: RawIssue) => RawIssue | undefined) | undefined
  /** What `{field}` stands for, in place of the label or the key. */
  readonly nameField?: ((language: Language) => string) | undefined
}

export const Failure = /* @__PURE__ */ shared(
  'Failure',
  class Failure {
    constructor(readonly issues: RawIssue[]) {}
  },
)
export type Failure = InstanceType<typeof Failure>

/** An outcome that is not known yet. A class of its own, so that no value can be taken for one. */
export const Pending = /* @__PURE__ */ shared(
  'Pending',
  class Pending {
    constructor(readonly promise: Promise<Outcome>) {
      // An error elsewhere can end the run before anything waits for this one.
      promise.catch(() => {})
    }
  },
)
export type Pending = InstanceType<typeof Pending>

/** A value, `undefined` for no value, a `Failure`, or a `Pending`. */
export type Outcome = unknown

export function issueAt(cause: FieldProblem, detail?: IssueDetail, path: Readonly<Path> = []): RawIssue {
  return { path, cause, detail, among: undefined }
}

export function paramsOf({ cause: { problem }, detail }: RawIssue): Params {
  return detail?.params ? { ...problem.params, ...detail.params } : problem.params
}

export function failure(cause: FieldProblem, detail?: IssueDetail): Failure {
  return new Failure([issueAt(cause, detail)])
}

/** Adds a part's issues to its container's, under the part's path. */
export function adopt(issues: RawIssue[] | undefined, { issues: added }: Failure, path: Path): RawIssue[] {
  const all = issues ?? []
  for (const issue of added) all.push(issueAt(issue.cause, issue.detail, [...path, ...issue.path]))
  return all
}

export function settled(outcome: Outcome): Outcome | Promise<Outcome> {
  return outcome instanceof Pending ? outcome.promise : outcome
}

function later({ promise }: Pending, next: (known: Outcome) => Outcome): Pending {
  spend(WAIT_STEPS)
  return new Pending(promise.then(metered((known) => settled(next(known)))))
}

/** Goes on with an outcome: at once, or when it is known. */
export function after(outcome: Outcome, next: (known: Outcome) => Outcome): Outcome {
  return outcome instanceof Pending ? later(outcome, next) : next(outcome)
}

export const valueIn = (outcome: Outcome): unknown => (outcome instanceof Failure ? undefined : outcome)

/** Whether an outcome is something that rules apply to. */
export function isValue(outcome: Outcome): boolean {
  return outcome !== undefined && outcome !== null && !(outcome instanceof Failure)
}
