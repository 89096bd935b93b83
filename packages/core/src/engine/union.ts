import { typeProblem } from '../fields/field.js'
import { Entries } from '../form/entries.js'
import { type Mode, type NodeOf, type PlanNode, problemAt } from '../plan/plan.js'
import { isSecretName } from '../rules/secrecy.js'
import { fingerprint } from '../rules/values.js'
import { spend } from '../rules/work.js'
import { CLOSURE_STEPS, discardSteps, KEY_STEPS } from './costs.js'
import { hasManyObjects, type Misfit, misfitOf } from './misfit.js'
import { isDataObject } from './objects.js'
import { after, Failure, failure, type IssueDetail, issueAt, isValue, type Outcome, type RawIssue } from './outcome.js'
import { REQUIRED_PROBLEM } from './presence.js'
import type { Checker, Checkers, Run, Slot, UnionProgress } from './run.js'
import { stepRunner } from './steps.js'

const NO_MATCH = /* @__PURE__ */ typeProblem('union', '{field} does not match any of the allowed forms')

/** What tells one nested input from another; nothing for input that has no parts. */
function identityOf(input: unknown, mode: Mode, run: Run): unknown {
  if (mode !== 'text') return typeof input === 'object' && input !== null ? input : undefined
  if (!(input instanceof Entries)) return undefined
  // Each alternative splits text anew, so text is known by its pairs.
  run.fileIds ??= new Map()
  return fingerprint([input.keys, input.values], run.fileIds)
}

/** The progress that a union has made with this input so far in the run. */
function recall(node: PlanNode, identity: unknown, run: Run, depth: number): UnionProgress {
  spend(3 * KEY_STEPS)
  run.unions ??= new Map()
  const byDepth = run.unions.get(node) ?? []
  run.unions.set(node, byDepth)
  byDepth[depth] ??= new Map()
  const byInput = byDepth[depth]
  const progress = byInput.get(identity) ?? { failed: 0, lacksValue: false }
  byInput.set(identity, progress)
  return progress
}

const saysRequired = ({ issues }: Failure): boolean =>
  issues.some(({ cause, path }) => cause.problem.name === 'required' && path.length === 0)

/** The first issue of an alternative that failed for more than the kind of the value. */
function pastKind({ issues: [first] }: Failure): RawIssue | undefined {
  const isOfKind = first?.cause.problem.name === 'type' && first.path.length === 0 && first.detail?.closer === undefined
  return isOfKind ? undefined : first
}

/** Tells a union around this one that the value was of the right kind. */
const NO_ONE_CLOSER: IssueDetail = { closer: () => undefined }

/** An alternative's issue, where its union's stands. An alternative goes by the name of its union. */
function below(outer: RawIssue, { cause, detail, path }: RawIssue): RawIssue {
  const { at = outer.cause.node, nameField } = outer.detail ?? {}
  const name = path.length === 0 && { nameField, ...(at?.about.label !== undefined && { at }) }
  return issueAt(cause, { ...detail, ...name }, [...outer.path, ...path])
}

/** Recursive alternatives that share a field would take exponential time if each retried what has failed below. */
export const remembersFailures = ({ options }: NodeOf<'union'>): boolean =>
  options.filter((option) => option.isRecursive).length > 1

/** The trying of a union's alternatives, which generated code can join after the first. */
export interface Alternatives {
  readonly misfits: readonly Misfit[]
  readonly check: Checker
  /** Goes on once the first alternative that fitted has failed. */
  retry(position: number, failed: Failure, input: unknown, run: Run, depth: number, slot?: Slot): Outcome
}

export function alternativesOf(node: NodeOf<'union'>, mode: Mode, engine: Checkers): Alternatives {
  const checks = node.options.map((option) => engine.checker(option, mode))
  const required = problemAt({ ...REQUIRED_PROBLEM, ownMessage: node.about.requiredMessage }, node)
  const noMatch = problemAt(NO_MATCH, node)
  const runSteps = stepRunner(node, node.steps, engine.options)
  const remembers = remembersFailures(node)

  const readsMembers = hasManyObjects(node)
  const misfits = node.options.map((option) => misfitOf(option, mode, readsMembers))

  /** The first alternative from `start` on that is worth checking. */
  function nextFitting(input: unknown, start: number): number {
    let position = start
    while (position < misfits.length && (misfits[position] as Misfit)(input)) position++
    spend(CLOSURE_STEPS + position - start)
    return position
  }

  // An alternative's message may name the values that pass.
  const isSecret = node.about.secret || isSecretName(node.where)

  function mismatch({ closest }: UnionProgress, input: unknown): Failure {
    // Objects that were passed over for their members were of the right kind too.
    const isUnclear = isSecret || (readsMembers && mode !== 'text' && isDataObject(input))
    if (!isUnclear && closest) return failure(noMatch, { closer: (issue) => below(issue, closest) })
    return failure(noMatch, isUnclear || closest === null ? NO_ONE_CLOSER : undefined)
  }

  function tryAt(
    position: number,
    progress: UnionProgress,
    input: unknown,
    run: Run,
    depth: number,
    slot?: Slot,
  ): Outcome {
    const check = checks[position]
    if (!check) return progress.lacksValue || input === undefined ? failure(required) : mismatch(progress, input)
    return after(check(input, run, depth, slot), (outcome) => {
      if (!(outcome instanceof Failure)) return isValue(outcome) ? runSteps(outcome, run, slot) : outcome
      return tryAt(noteFailure(position, outcome, progress, input), progress, input, run, depth, slot)
    })
  }

  /** Gives the next alternative to try. */
  function noteFailure(position: number, failed: Failure, progress: UnionProgress, input: unknown): number {
    spend(CLOSURE_STEPS + discardSteps(failed.issues))
    const issue = position >= progress.failed && pastKind(failed)
    if (issue) progress.closest = progress.closest === undefined ? issue : null
    progress.failed = Math.max(progress.failed, position + 1)
    progress.lacksValue ||= saysRequired(failed)
    return nextFitting(input, progress.failed)
  }

  const retry: Alternatives['retry'] = (position, failed, input, run, depth, slot) => {
    const progress = { failed: position, lacksValue: false }
    return tryAt(noteFailure(position, failed, progress, input), progress, input, run, depth, slot)
  }

  const check: Checker = (input, run, depth, slot) => {
    const first = nextFitting(input, 0)
    // Where just one alternative fits, nothing is tried twice.
    const hasChoice = remembers && typeof input === 'object' && nextFitting(input, first + 1) < checks.length
    const identity = hasChoice ? identityOf(input, mode, run) : undefined
    const progress = identity === undefined ? { failed: first, lacksValue: false } : recall(node, identity, run, depth)
    return tryAt(
      progress.failed > first ? nextFitting(input, progress.failed) : first,
      progress,
      input,
      run,
      depth,
      slot,
    )
  }
  return { misfits, check, retry }
}

export function unionChecker(node: NodeOf<'union'>, mode: Mode, engine: Checkers): Checker {
  const { check } = alternativesOf(node, mode, engine)
  if (mode !== 'text' || !node.isRecursive) return check
  // In text a missing object is searched for its fields, which here would lead back to the union without end.
  const checkMissing = engine.checker(node, 'json')
  return (input, run, depth, slot) => (input === undefined ? checkMissing : check)(input, run, depth, slot)
}
