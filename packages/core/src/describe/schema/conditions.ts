import { coreOf, layersOf, type Member, type PlanNode } from '../../plan/plan.js'
import { type Case, casesOf } from '../../rules/condition.js'
import type { JsonSchema } from '../../rules/rule.js'
import { isSame } from '../../rules/values.js'
import { fragmentsOf } from './fragments.js'
import { intersect, orNull } from './keywords.js'
import { lengthWhenRequired, notBlank } from './required-text.js'
import { changesFreely, keepInput, mayBeMissing, takesAnyInput, takesNull } from './traits.js'
import { defaultOnWire, onWire } from './wire-value.js'

/** What a field must be while a condition holds. */
interface Demand {
  readonly expected: Case
  readonly isRequired?: boolean
  readonly schema?: JsonSchema | undefined
}

/** Input for which a condition is sure to hold; nothing if that cannot be said. */
function ifSchema(expected: Case, members: readonly Member[]): JsonSchema | undefined {
  const properties = new Map<string, JsonSchema>()
  const required = new Set<string>()
  for (const [key, values] of expected) {
    const sibling = members.find((member) => member.key === key)
    if (!sibling || !keepInput([sibling.node])) return undefined
    // Empty text may count as no value.
    const spelt = values.map((value) => onWire(sibling.node, value)).filter((each) => each !== undefined && each !== '')
    if (spelt.length === 0) return undefined
    const isOneOf = spelt.length === 1 ? { const: spelt[0] } : { enum: [...new Set(spelt)] }
    properties.set(sibling.name, intersect(properties.get(sibling.name), isOneOf))
    const standIn = defaultOnWire(sibling.node)
    if (!spelt.some((each) => isSame(each, standIn))) required.add(sibling.name)
  }
  return { properties: Object.fromEntries(properties), required: required.size > 0 ? [...required] : undefined }
}

function presenceDemands(node: PlanNode, isText: boolean): Demand[] {
  const cases = casesOf(node.presence.requiredIf)
  if (cases.length === 0) return []
  const asRequired = { ...node, presence: { ...node.presence, optional: false, requiredIf: undefined } }
  const length = node.is === 'scalar' && lengthWhenRequired(node)
  const schema = length ? notBlank(node, { type: 'string', ...length }) : undefined
  return cases.map((expected) => ({ expected, isRequired: !mayBeMissing(asRequired, isText), schema }))
}

function ruleDemands(node: PlanNode): Demand[] {
  const end = node.steps.findIndex(({ problem }) => changesFreely(problem))
  const causes = node.steps.slice(0, end === -1 ? undefined : end)
  const type = node.is === 'scalar' ? node.scalar.jsonSchema.type : node.kind === 'list' ? 'array' : undefined
  // The steps of one `when` share their list of conditions.
  return [...new Set(causes.map((cause) => cause.conditions))].flatMap((conditions) => {
    const cases = conditions.map((condition) => casesOf(condition)[0])
    if (cases.length === 0 || cases.includes(undefined)) return []
    const steps = causes
      .filter((cause) => cause.conditions === conditions)
      .map((cause) => ({ ...cause, conditions: [] }))
    const keywords = intersect(...fragmentsOf({ ...node, early: [], steps }))
    if (Object.keys(keywords).length === 0) return []
    const schema = intersect({ type: node.kind === 'record' ? 'object' : type }, keywords)
    return [{ expected: (cases as Case[]).flat(), schema: takesNull(node) ? orNull(schema) : schema }]
  })
}

/** An `if` with its `then` for each condition that an object's members give as data. */
export function conditionalSchemas(members: readonly Member[], isText: boolean): JsonSchema[] {
  return members.flatMap(({ name, node }) => {
    const isEncoded = isText && layersOf(node).some(({ is }) => is === 'jsonEncoded')
    if (takesAnyInput(node) || isEncoded) return []
    return [...presenceDemands(coreOf(node), isText), ...ruleDemands(coreOf(node))].flatMap((demand) => {
      const { expected, isRequired, schema } = demand
      const test = ifSchema(expected, members)
      if (!test || !(isRequired || schema)) return []
      const then = { properties: schema && { [name]: schema }, required: isRequired ? [name] : undefined }
      return [{ if: test, then }]
    })
  })
}
