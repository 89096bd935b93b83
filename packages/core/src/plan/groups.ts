import type { AnyRule } from '../rules/rule.js'
import { coreOf, type FieldStep, type Member, type ObjectNode } from './plan.js'

export const isGroup = ({ problem }: FieldStep): boolean => (problem as AnyRule).group !== undefined

/** A path's id or a required header comes with every request, and would satisfy any count by itself. */
function comesWithEveryRequest({ source, node }: Member): boolean {
  const { optional, requiredIf } = coreOf(node).presence
  return source !== undefined && source !== 'body' && source !== 'query' && !optional && !requiredIf
}

/** The members that a rule counts. */
export function countedBy({ members: names = [] }: AnyRule, { members }: ObjectNode): Member[] {
  return members.filter((member) => (names.length > 0 ? names.includes(member.key) : !comesWithEveryRequest(member)))
}

/** An object with only some of its members, and of its rules only those that count no other. */
export function withMembers(object: ObjectNode, members: readonly Member[]): ObjectNode {
  const fits = ({ problem }: FieldStep): boolean =>
    countedBy(problem as AnyRule, object).every((member) => members.includes(member))
  return { ...object, members, steps: object.steps.filter(isGroup).filter(fits) }
}
