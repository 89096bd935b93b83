import { Entries, isBlank, type TextInput } from '../form/entries.js'
import { splitByKey, splitList, splitMembers } from '../form/split.js'
import { coreOf, layersOf, type NodeOf, type PlanNode, siteOf } from '../plan/plan.js'
import { NO_PARAMS } from '../rules/define.js'
import type { Complaint, Siblings } from '../rules/rule.js'
import { refusePromise } from '../rules/verdict.js'
import { failure, type Outcome } from './outcome.js'
import type { Slot } from './run.js'

/** The ways in which input can hold no value. */
export type Absence = 'missing' | 'empty' | 'null'

/** Stands for empty text where the input is read as JSON. */
export const EMPTY_TEXT: unique symbol = Symbol()

export const REQUIRED_COMPLAINT: Complaint = { name: 'required', params: NO_PARAMS, message: '{field} is required' }

const NOT_NULL: Complaint = {
  name: 'type',
  params: NO_PARAMS,
  variant: 'notNull',
  message: { default: '{field} must not be null', notNull: '{field} must not be null' },
}

export function holds(condition: (siblings: Siblings) => boolean, slot: Slot | undefined): boolean {
  const result = condition((slot as Slot).scope.context.siblings)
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
  const required = siteOf({ ...REQUIRED_COMPLAINT, ownMessage: node.about.requiredMessage }, node)
  const notNull = siteOf(NOT_NULL, node)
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

function isEmptyString(node: NodeOf<'scalar'>, blank: string): boolean {
  if (node.settings.allowEmpty) return false
  let text: unknown = blank
  for (const { complaint: step, conditions } of node.steps) {
    if (text !== '' && step.role === 'transform' && !step.needsValidInput && conditions.length === 0)
      text = step.apply(text)
  }
  return text === ''
}

/** Whether text input holds no value for a field: it is blank, and so is every key below it. */
export function isEmptyText(field: PlanNode, input: TextInput, depthLeft: number): boolean {
  if (input === undefined) return true
  if (!(input instanceof Entries ? input.values.every(isBlank) : isBlank(input)) || depthLeft < 0) return false
  const node = coreOf(field)
  const areEmpty = (child: PlanNode, inputs: Iterable<unknown> | undefined): boolean =>
    inputs !== undefined && [...inputs].every((item) => isEmptyText(child, item as TextInput, depthLeft - 1))
  // Recursive alternatives that share a field would each search it again, which takes exponential time.
  if (node.is === 'union' && node.isRecursive && typeof input !== 'string') return true
  if (node.is === 'union') return node.options.every((option) => isEmptyText(option, input, depthLeft))
  if (typeof input === 'string') return node.is !== 'scalar' || !node.scalar.isFreeText || isEmptyString(node, input)
  switch (node.is) {
    case 'object': {
      const inputs = splitMembers(input, node.table, false)?.inputs ?? []
      return node.members.every((member, position) => areEmpty(member.node, [inputs[position]]))
    }
    case 'list':
      return areEmpty(node.item, splitList(input, undefined)?.inputs)
    case 'record':
      return areEmpty(node.value, splitByKey(input)?.values())
    case 'scalar':
      return node.scalar.fromRepeated !== undefined
    default:
      return node.is === 'tuple' || node.is === 'variant'
  }
}
