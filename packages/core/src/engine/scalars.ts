import { isBlank } from '../form/entries.js'
import { type Mode, type NodeOf, problemAt } from '../plan/plan.js'
import { failure, type Outcome } from './outcome.js'
import { type Absence, absenceIn, keepsEmptyString, presenceOf } from './presence.js'
import type { Checker, Checkers, Run, Slot } from './run.js'
import { STAYS, stepRunner } from './steps.js'

export function scalarChecker(
  node: NodeOf<'scalar'>,
  mode: Mode,
  { options, text, costs, plainTestRunner }: Checkers,
): Checker {
  const isText = mode === 'text'
  const { explain, isFreeText, unchecked, problem } = node.scalar
  const read = (isText ? node.scalar.fromText : node.scalar.fromJson) as (input: unknown) => unknown
  const wrongType = problemAt(problem, node)
  const absent = presenceOf(node, unchecked)
  const whenEmpty = (slot: Slot | undefined): Outcome =>
    keepsEmptyString(node, isText, slot) ? STAYS : absent('empty', slot)
  const runSteps = plainTestRunner?.(node) ?? stepRunner(node, node.steps, options, isFreeText ? whenEmpty : undefined)

  function withoutValue(absence: Absence, run: Run, slot: Slot | undefined): Outcome {
    const outcome = absent(absence, slot)
    return unchecked !== undefined && outcome === unchecked ? runSteps(outcome, run, slot) : outcome
  }

  const count = costs?.valueMeter(node)
  const check: Checker = (input, run, depth, slot) => {
    count?.(input)
    if (isText) {
      if (checkEntries && typeof input === 'object') return checkEntries(input, run, depth, slot)
      if (input === undefined) return withoutValue('missing', run, slot)
      if (!isFreeText && input === '') return withoutValue('empty', run, slot)
    }
    const value = read(input)
    if (value === undefined) {
      const absence = isText && isBlank(input) ? 'empty' : absenceIn(input)
      return absence ? withoutValue(absence, run, slot) : failure(wrongType, explain?.(input))
    }
    const emptied = isFreeText && value === '' ? whenEmpty(slot) : STAYS
    return emptied === STAYS ? runSteps(value, run, slot) : emptied
  }
  const checkEntries = isText && text.entriesChecker?.(node, check, runSteps)
  return check
}
