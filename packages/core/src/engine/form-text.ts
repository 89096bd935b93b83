import { typeProblem } from '../fields/field.js'
import { asEntries, Entries, isBlank, ownValues } from '../form/entries.js'
import type { Members } from '../form/split.js'
import { type Mode, type NodeOf, type ObjectNode, problemAt } from '../plan/plan.js'
import type { Source } from '../rules/rule.js'
import { spend } from '../rules/work.js'
import { isEmptyText, membersOf } from './empty-text.js'
import { type Gathered, gatheredChecker } from './gathered.js'
import { failure, issueAt } from './outcome.js'
import type { Checker, StepRunner, TextReader, UnknownKey } from './run.js'
import { unknownInData } from './unknown-keys.js'
import { cleanData, decodeUntyped, UNREADABLE, UNTYPED_PROBLEM } from './untyped.js'

const REPEATED = /* @__PURE__ */ typeProblem('single', '{field} must be sent once, as a single value')

export function unknownInText({ unknown = new Map() }: Members, source?: Source): UnknownKey[] {
  return Array.from(unknown, ([name, input]) => (source ? [name, asEntries(input), source] : [name, asEntries(input)]))
}

function allUnknownIn(node: ObjectNode, mode: Mode, input: unknown): readonly UnknownKey[] {
  if (node.gathered) return (input as Gathered).unknown
  return mode === 'text' ? unknownInText(input as Members) : unknownInData(input as Record<string, unknown>, node.table)
}

const unknownIn: TextReader['unknownIn'] = (node, mode, input, { isKnown }, depth) => {
  const unknown = allUnknownIn(node, mode, input)
  return depth === 0 && isKnown ? unknown.filter(([name, , source]) => !isKnown(name, source)) : unknown
}

const keep: TextReader['keep'] = (sent, depth, maxDepth, [name, , source], node, issues) => {
  if (!(sent instanceof Entries)) return cleanData(sent, depth, maxDepth)
  const kept = decodeUntyped(sent, depth, maxDepth)
  if (kept !== UNREADABLE) return kept
  const isText = sent.values.every((part) => typeof part === 'string')
  if (isText) issues.push(issueAt(problemAt(UNTYPED_PROBLEM, node), { source, at: null }, [name]))
  return undefined
}

function entriesChecker(node: NodeOf<'scalar'>, check: Checker, runSteps: StepRunner): Checker {
  const { fromRepeated, problem } = node.scalar
  const wrongType = problemAt(problem, node)
  const repeated = problemAt(REPEATED, node)
  return (input, run, depth, slot) => {
    spend((input as Entries).keys.length)
    const values = ownValues(input as Entries)
    if (!values?.every((value) => typeof value === 'string')) return failure(wrongType)
    if (values.length === 1) return check(values[0], run, depth, slot)
    if (!fromRepeated) return failure(repeated)
    if (values.every(isBlank)) return check('', run, depth, slot)
    const value = fromRepeated(values)
    return value === undefined ? failure(wrongType) : runSteps(value, run, slot)
  }
}

/** Reads whole forms, with their nested and repeated keys. */
export const FORM_TEXT: TextReader = {
  isEmpty: isEmptyText,
  membersOf,
  unknownIn,
  keep,
  gatheredChecker,
  entriesChecker,
}
