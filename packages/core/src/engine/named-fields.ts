import type { FieldProblem, Member } from '../plan/plan.js'
import type { AnyRule, Params } from '../rules/rule.js'

/** A rule's parameters that name other fields, as the person at the form knows those. */
export function nameFields(
  { problem, node }: FieldProblem,
  params: Params,
  nameOf: (member: Member) => string,
): Params {
  const { refs, group } = problem as AnyRule
  if (group && node?.is === 'object') {
    const named = (params.fields as string[]).flatMap((name) => node.members.filter(({ key }) => key === name))
    return { fields: named.map(nameOf) }
  }
  const shown = Object.entries(refs ? params : {}).flatMap(([param, value]) => {
    const sibling = node?.scope?.members.find(({ key }) => key === value && refs?.includes(key))
    return sibling ? [[param, nameOf(sibling)]] : []
  })
  return Object.fromEntries(shown)
}
