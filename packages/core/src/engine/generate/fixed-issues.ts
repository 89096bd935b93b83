import { isBlank } from '../../form/entries.js'
import { type FieldProblem, type Mode, type NodeOf, problemAt } from '../../plan/plan.js'
import type { Path } from '../../rules/rule.js'
import { Failure, type FixedIssues, type RawIssue } from '../outcome.js'
import { absenceIn, keepsEmptyString, presenceOf } from '../presence.js'

/** Makes the issue that stands for every failure of one cause at one path. */
export function fixIssue(among: FixedIssues, cause: FieldProblem, path: Readonly<Path>): RawIssue {
  const issue = { path, cause, detail: undefined, among }
  among.all.push(issue)
  return issue
}

/**
 * Gives the fixed issue for input that a field could not read a value from: it is missing, empty or of the wrong
 * type. Gives nothing where the field's closure has to decide.
 */
export function readingFault(
  node: NodeOf<'scalar'>,
  mode: Mode,
  fix: (cause: FieldProblem) => RawIssue,
): (input: unknown) => RawIssue | undefined {
  const { problem, explain, isFreeText, unchecked } = node.scalar
  const isText = mode !== 'json'
  const absent = presenceOf(node, unchecked)
  let required: RawIssue | undefined
  const issueFor = (absence: 'missing' | 'empty'): RawIssue | undefined => {
    const outcome = absent(absence, undefined)
    if (!(outcome instanceof Failure)) return undefined
    required ??= fix((outcome.issues[0] as RawIssue).cause)
    return required
  }
  const missing = issueFor('missing')
  const empty = isFreeText && keepsEmptyString(node, isText) ? undefined : issueFor('empty')
  const mistyped = fix(problemAt(problem, node))
  return (input) => {
    if (input === undefined) return missing
    if (typeof input !== 'string') {
      if (mode === 'text' || absenceIn(input)) return undefined
    } else if (isFreeText || (isText && isBlank(input))) return empty
    return explain?.(input) === undefined ? mistyped : undefined
  }
}
