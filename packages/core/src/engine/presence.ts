import { coreOf, layersOf, type PlanNode, problemAt } from '../plan/plan.js'
import { NO_PARAMS } from '../rules/define.js'
import type { Problem, Siblings } from '../rules/rule.js'
import { refusePromise } from '../rules/verdict.js'
import { spend } from '../rules/work.js'
import { CALL_STEPS } from './costs.js'
import { failure, type Outcome } from './outcome.js'
import type { Slot } from './run.js'

/** The ways in which input can hold no value. */
export type Absence = 'missing' | 'empty' | 'null'

/** Stands for empty text where the input is read as JSON. */
export const EMPTY_TEXT: unique symbol = /* @__PURE__ */ Symbol.for('fieldgate.emptyText')

export const REQUIRED_PROBLEM: Problem = { name: 'required', params: NO_PARAMS, message: '{field} is required' }

const NOT_NULL: Problem = {
  name: 'type',
  params: NO_PARAMS,
  variant: 'notNull',
  message: { default: '{field} must not be null', notNull: '{field} must not be null' },
}

export function holds(condition: (siblings: Siblings) => boolean, slot: Slot | undefined): boolean {
  spend(CALL_STEPS)
  const result = condition((slot as Slot).scope.siblings)
  return Boolean(refusePromise(result, 'A condition', 'it must answer at once'))
}

export function isRequired({ presence }: PlanNode, slot: Slot | undefined): boolean {
  return presence.requiredIf ? holds(presence.requiredIf, slot) : !presence.optional
}

/** Whether `""` is a value for a string field. */
export function keepsEmptyString(node: PlanNode, isText: boolean, slot?: Slot): boolean {
  return node.settings.allowEmpty === true || (!isText && (node.presence.nullable || !isRequired(node, slot)))
}

export function absenceIn(input: unknown): Absence | undefined {
  if (input === undefined) return 'missing'
  if (input === null) return 'null'
  return input === EMPTY_TEXT ? 'empty' : undefined
}

/** Gives a field's outcome when it has no value. */
export type WhenAbsent = (absence: Absence, slot: Slot | undefined) => Outcome

/** The presence table. `standIn` is what a required field makes of no value, if that is not an error. */
export function presenceOf(node: PlanNode, standIn?: unknown): WhenAbsent {
  const { nullable, partial } = node.presence
  const required = problemAt({ ...REQUIRED_PROBLEM, ownMessage: node.about.requiredMessage }, node)
  const notNull = problemAt(NOT_NULL, node)
  // An untouched file input sends empty text, and must not clear the file that is there.
  const takesFiles = coreOf(node.is === 'list' ? node.item : node).is === 'file'
  return (absence, slot) => {
    if (partial && (absence === 'missing' || (absence === 'empty' && takesFiles))) return undefined
    if (nullable && absence !== 'missing') return null
    if (absence === 'null') return failure(isRequired(node, slot) ? required : notNull)
    if (partial) return failure(required)
    return isRequired(node, slot) ? (standIn ?? failure(required)) : undefined
  }
}

/** Whether a field with no value is simply left out. */
export function isLeftOut(node: PlanNode): boolean {
  const { optional, requiredIf } = coreOf(node).presence
  return optional && !requiredIf && !layersOf(node).some((layer) => layer.makeDefault)
}
