import type { AnyRule } from '../rules/rule.js'
import { coreOf, declarationError, type FieldStep, type Member, type ObjectNode, type PlanNode } from './plan.js'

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

/** Throws for a rule that counts fields which its own field does not declare. */
export function verifyGroups(node: PlanNode): void {
  for (const { problem } of node.steps.filter(isGroup)) {
    const { name, members: names = [] } = problem as AnyRule
    if (node.is !== 'object') throw declarationError(node.where, `${name}() belongs among the rules of an object()`)
    const unknown = names.find((key) => !node.members.some((member) => member.key === key))
    if (unknown !== undefined) throw declarationError(node.where, `${name}() names "${unknown}", which is not declared`)
  }
}

/** An object with only some of its members, and of its rules only those that count no other. */
export function withMembers(object: ObjectNode, members: readonly Member[]): ObjectNode {
  const fits = ({ problem }: FieldStep): boolean =>
    countedBy(problem as AnyRule, object).every((member) => members.includes(member))
  return { ...object, members, steps: object.steps.filter(isGroup).filter(fits) }
}
