import { typeComplaint } from '../fields/field.js'
import { Entries } from '../form/entries.js'
import { fingerprint } from '../rules/values.js'
import type { Engine } from './engine.js'
import { after, Failure, failure, isValue, type Outcome } from './outcome.js'
import { type Mode, type NodeOf, siteOf } from './plan.js'
import { REQUIRED_COMPLAINT } from './presence.js'
import type { Checker, Run, Slot } from './run.js'
import { stepRunner } from './steps.js'

const NO_MATCH = /* @__PURE__ */ typeComplaint('union', '{field} does not match any of the allowed forms')

/** What tells one nested input from another; nothing for input that has no parts. */
function identityOf(input: unknown, mode: Mode, run: Run): unknown {
  if (mode !== 'text') return typeof input === 'object' && input !== null ? input : undefined
  if (!(input instanceof Entries)) return input === undefined ? null : undefined
  // Each alternative splits text anew, so text is known by its pairs.
  run.fileIds ??= new Map()
  return fingerprint([input.keys, input.values], run.fileIds)
}

/** Why no alternative passed. */
const LACKS_VALUE = new Failure([])
const MISMATCH = new Failure([])

export function unionChecker(node: NodeOf<'union'>, mode: Mode, engine: Engine): Checker {
  const checks = node.options.map((option) => engine.checker(option, mode))
  const required = siteOf({ ...REQUIRED_COMPLAINT, ownMessage: node.about.requiredMessage }, node)
  const noMatch = siteOf(NO_MATCH, node)
  const runSteps = stepRunner(node, node.steps, engine.options)
  const saysRequired = ({ issues }: Failure): boolean =>
    issues.some(({ site, path }) => site.complaint.name === 'required' && path.length === 0)

  function tryFrom(
    position: number,
    why: Failure,
    input: unknown,
    run: Run,
    depth: number,
    slot: Slot | undefined,
  ): Outcome {
    const check = checks[position]
    if (!check) return why
    return after(check(input, run, depth, slot), (outcome) =>
      outcome instanceof Failure
        ? tryFrom(position + 1, saysRequired(outcome) ? LACKS_VALUE : why, input, run, depth, slot)
        : outcome,
    )
  }

  /** Without this, recursive alternatives that share a field would take exponential time. */
  function tryOnce(input: unknown, run: Run, depth: number, slot: Slot | undefined): Outcome {
    const identity = identityOf(input, mode, run)
    if (identity === undefined) return tryFrom(0, MISMATCH, input, run, depth, slot)
    run.unions ??= new Map()
    const tried = run.unions.get(node) ?? new Map<unknown, Outcome[]>()
    run.unions.set(node, tried)
    const byDepth = tried.get(identity) ?? []
    tried.set(identity, byDepth)
    if (!(depth in byDepth)) byDepth[depth] = tryFrom(0, MISMATCH, input, run, depth, slot)
    return byDepth[depth]
  }

  return (input, run, depth, slot) =>
    after(
      node.isRecursive ? tryOnce(input, run, depth, slot) : tryFrom(0, MISMATCH, input, run, depth, slot),
      (outcome) => {
        if (outcome instanceof Failure)
          return failure(outcome === LACKS_VALUE || input === undefined ? required : noMatch)
        return isValue(outcome) ? runSteps(outcome, run, slot) : outcome
      },
    )
}
