import type { Mode, NodeOf, ObjectNode, PlanNode } from '../plan/plan.js'
import { spend } from '../rules/work.js'
import { isDataObject, readKey } from './objects.js'
import { absenceIn } from './presence.js'

/** Whether parsed data is sure to fail a field. It takes one look, and calls nothing of the user's. */
export type Misfit = (input: unknown) => boolean

const CANNOT_TELL: Misfit = () => false
/** Every spelling of a date has a digit near its start. */
const DIGIT = /^\D{0,64}\d/

function wrongKind(node: PlanNode): Misfit {
  switch (node.is) {
    case 'scalar': {
      const { fromJson } = node.scalar
      if (['string', 'number', 'boolean'].includes(node.kind)) return (input) => fromJson(input) === undefined
      return node.kind === 'date' ? (input) => typeof input === 'string' && !DIGIT.test(input) : CANNOT_TELL
    }
    case 'list':
    case 'tuple':
      return (input) => !Array.isArray(input)
    case 'object':
    case 'record':
    case 'variant':
      return (input) => !isDataObject(input)
    default:
      return CANNOT_TELL
  }
}

function needsInput(node: PlanNode): boolean {
  const { optional, partial, requiredIf } = node.presence
  if (optional || partial || requiredIf) return false
  return node.is === 'scalar' ? node.scalar.unchecked === undefined : ['list', 'object', 'record'].includes(node.is)
}

function mistyped(node: PlanNode, mode: Mode): Misfit {
  const isWrong = wrongKind(node)
  return (input) => !absenceIn(input) && !(mode === 'coerce' && typeof input === 'string') && isWrong(input)
}

/** By name, whether what an object's member was sent is sure to fail it. */
export function memberMisfits({ members }: ObjectNode, mode: Mode): (readonly [name: string, misfits: Misfit])[] {
  return members.map(({ name, node }) => {
    const [isNeeded, isWrong] = [needsInput(node), mistyped(node, mode)]
    return [name, (sent) => (sent === undefined ? isNeeded : isWrong(sent))]
  })
}

export const hasManyObjects = ({ options }: NodeOf<'union'>): boolean =>
  options.filter((option) => option.is === 'object').length > 1

/**
 * Lets a union pass over an alternative without checking all that is in it: the input is of another kind,
 * or, where objects have to be told apart, one of its members is missing or of another kind.
 */
export function misfitOf(node: PlanNode, mode: Mode, readsMembers: boolean): Misfit {
  if (mode === 'text') return CANNOT_TELL
  const isMistyped = mistyped(node, mode)
  if (node.is !== 'object' || !readsMembers) return isMistyped
  const members = memberMisfits(node, mode)
  return (input) => {
    if (!isDataObject(input)) return isMistyped(input)
    for (const [name, misfits] of members) {
      spend(1)
      if (misfits(readKey(input, name))) return true
    }
    return false
  }
}
