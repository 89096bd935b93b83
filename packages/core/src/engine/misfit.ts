import type { Mode, PlanNode } from '../plan/plan.js'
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

/**
 * Lets a union pass over an alternative without checking all that is in it: the input is of another kind,
 * or, where objects have to be told apart, one of its members is missing or of another kind.
 */
export function misfitOf(node: PlanNode, mode: Mode, readsMembers: boolean): Misfit {
  if (mode === 'text') return CANNOT_TELL
  const isMistyped = mistyped(node, mode)
  if (node.is !== 'object' || !readsMembers) return isMistyped
  const members = node.members.map(({ name, node: member }) => ({
    name,
    isNeeded: needsInput(member),
    isWrong: mistyped(member, mode),
  }))
  return (input) => {
    if (!isDataObject(input)) return isMistyped(input)
    for (const { name, isNeeded, isWrong } of members) {
      spend(1)
      const sent = readKey(input, name)
      if (sent === undefined ? isNeeded : isWrong(sent)) return true
    }
    return false
  }
}
