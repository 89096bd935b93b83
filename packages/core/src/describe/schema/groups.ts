import { countedBy, isGroup } from '../../plan/groups.js'
import { coreOf, layersOf, type Member, type ObjectNode, type PlanNode } from '../../plan/plan.js'
import type { AnyRule, JsonSchema } from '../../rules/rule.js'
import { keepInput, takesNull } from './traits.js'

/** Text that a built-in transform might leave nothing of. */
const MAY_VANISH: JsonSchema = { type: 'string', pattern: '^[^A-Za-z0-9]*$' }

/** The input that a field takes, and that does not count as sent. */
function emptiesOf(field: PlanNode, isText: boolean): unknown[] {
  const node = coreOf(field)
  const empties: unknown[] = !isText && takesNull(field) ? [null] : []
  if (node.is !== 'scalar') {
    if (node.kind === 'other') return [null, '', [], {}]
    return node.kind === 'file' ? empties : [...empties, node.kind === 'list' ? [] : {}]
  }
  const { unchecked, fromJson } = node.scalar
  return [...empties, ...(fromJson('') === undefined ? [] : ['']), ...(unchecked === undefined ? [] : [unchecked])]
}

function sentSchema({ name, node }: Member, isText: boolean, ...unsure: JsonSchema[]): JsonSchema {
  const empties = emptiesOf(node, isText)
  const excluded = [...(empties.length > 0 ? [{ enum: empties }] : []), ...unsure]
  const not = excluded.length > 1 ? { anyOf: excluded } : excluded[0]
  return { required: [name], ...(not && { properties: { [name]: { not } } }) }
}

/** Input in which a member is sure to count; nothing if that cannot be said. */
function surelySent(member: Member, isText: boolean): JsonSchema[] {
  const node = coreOf(member.node)
  const isSingle = node.is === 'scalar' || node.is === 'file'
  // In a form, a container whose inputs are all blank is empty.
  if (!keepInput([member.node]) || node.is === 'union' || (isText && !isSingle)) return []
  if (isText && layersOf(member.node).some(({ is }) => is === 'jsonEncoded')) return []
  const isTransformed = node.steps.some(({ problem }) => problem.role === 'transform')
  return [sentSchema(member, isText, ...(isTransformed ? [MAY_VANISH] : []))]
}

/** What an object's rules say of how many of its members are sent. */
export function groupSchema(node: ObjectNode, isText: boolean): JsonSchema | undefined {
  const allOf = node.steps.filter(isGroup).flatMap(({ problem, conditions }) => {
    const rule = problem as AnyRule
    const counted = countedBy(rule, node)
    const maybe = counted.map((member) => sentSchema(member, isText))
    const surely = counted.flatMap((member) => surelySent(member, isText))
    return conditions.length === 0 && rule.group ? rule.group.describe(maybe, surely) : []
  })
  return allOf.length > 0 ? { allOf } : undefined
}
