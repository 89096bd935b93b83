import { coreOf, layersOf, type PlanNode, problemAt } from '../plan/plan.js'
import { NO_PARAMS } from '../rules/define.js'
import type { Problem } from '../rules/rule.js'
import { failure, type Outcome } from './outcome.js'
import { linksOf } from './parts.js'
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

export function isRequired(node: PlanNode, slot: Slot | undefined): boolean {
  const { requiredIf, optional } = node.presence
  return requiredIf ? linksOf(node).holds(requiredIf, slot) : !optional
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
  return (absence, slot) => {
    if (partial && absence === 'missing') return undefined
    if (nullable && absence !== 'missing') return null
    if (absence === 'null') return failure(isRequired(node, slot) ? required : notNull)
    if (partial) return failure(required)
    return isRequired(node, slot) ? (standIn ?? failure(required)) : undefined
  }
}

/** For a field that may be a file or a list of them. An untouched file input is empty, and must not clear what is there. */
export function filePresenceOf(node: PlanNode): WhenAbsent {
  const absent = presenceOf(node)
  if (!node.presence.partial || coreOf(node.is === 'list' ? node.item : node).is !== 'file') return absent
  return (absence, slot) => absent(absence === 'empty' ? 'missing' : absence, slot)
}

/** Whether a field with no value is simply left out. */
export function isLeftOut(node: PlanNode): boolean {
  const { optional, requiredIf } = coreOf(node).presence
  return optional && !requiredIf && !layersOf(node).some((layer) => layer.makeDefault)
}
