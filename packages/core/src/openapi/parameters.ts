import { fieldSchema, type View } from '../describe/schema/fold.js'
import { intersect } from '../describe/schema/keywords.js'
import { fileIn, mayBeMissing, takesAnyInput } from '../describe/schema/traits.js'
import { isMap } from '../options.js'
import type { DefaultSource } from '../pipeline/route/field-sources.js'
import { coreOf, type Member, type Plan, type PlanNode } from '../plan/plan.js'
import type { JsonSchema } from '../rules/rule.js'
import type { PathTemplate } from './path-syntax.js'
import { anchoredPattern, parametersIn } from './path-template.js'
import { formKeys, isJsonEncoded, singleKey } from './styles.js'
import type { Parameter } from './types.js'

function parametersFor({ name, node }: Member, place: Parameter['in'], view: View): Parameter[] {
  const isJson = isJsonEncoded(node)
  const whole = fieldSchema(node, isJson ? { ...view, input: 'json', top: coreOf(node) } : view)
  const isSpelt = isJson || place === 'query'
  const keys = isSpelt ? formKeys(name, node, whole) : [singleKey(name, node, whole, place)]
  return keys.map(({ name, schema, style, isSpare }) => ({
    name,
    in: place,
    description: schema.description as string | undefined,
    required: !isSpare && !mayBeMissing(node, true),
    deprecated: whole.deprecated as boolean | undefined,
    ...(isJson ? { content: { 'application/json': { schema } } } : { ...style, schema }),
  }))
}

/** For a query that is one field with no members of ours, such as a record, a variant or an outside schema. */
function wholeQuery(root: PlanNode, view: View): Parameter[] {
  const schema = fieldSchema(root, view)
  if (!isMap(schema.properties)) {
    const required = !mayBeMissing(root, true)
    return [{ name: 'query', in: 'query', required, style: 'form', explode: true, schema }]
  }
  return Object.entries(schema.properties as Record<string, JsonSchema>).map(([name, property]) => ({
    name,
    in: 'query',
    description: property.description as string | undefined,
    required: Array.isArray(schema.required) && schema.required.includes(name),
    ...(property.type === 'object' && { style: 'deepObject', explode: true }),
    schema: property,
  }))
}

/** What one declaration reads outside the body. Path parameters have the router's names. */
export function parametersOf({ root }: Plan, defaultSource: DefaultSource, view: View): Parameter[] {
  const object = coreOf(root)
  if (object.is !== 'object') return defaultSource === 'query' ? wholeQuery(root, view) : []
  return object.members.flatMap((member) => {
    const source = member.source ?? defaultSource
    if (source === 'body' || fileIn(member.node)) return []
    const parameters = parametersFor(member, source === 'both' ? 'query' : source, view)
    return source === 'both' || takesAnyInput(root)
      ? parameters.map((each) => ({ ...each, required: false }))
      : parameters
  })
}

export const addressOf = ({ name, in: place }: Parameter): string =>
  `${place} ${place === 'header' ? name.toLowerCase() : name}`

/** One entry for each parameter, however many validators read it. */
export function mergeParameters(parameters: readonly Parameter[]): Parameter[] {
  const merged = new Map<string, Parameter>()
  for (const next of parameters) {
    const earlier = merged.get(addressOf(next)) ?? next
    merged.set(addressOf(next), {
      ...earlier,
      description: next.description ?? earlier.description,
      required: earlier.required || next.required,
      schema: earlier.schema && intersect(earlier.schema, next.schema),
    })
  }
  return [...merged.values()]
}

/** Every parameter of a template under its name in `names`, with what the validators say of it. */
export function pathParameters(
  template: PathTemplate,
  names: readonly string[],
  declared: readonly Parameter[],
): Parameter[] {
  const parts = parametersIn(template)
  return parts.map((part, position) => {
    // Of two parameters with one name, a router keeps the later.
    const isRead = parts.findLast(({ name }) => name === part.name) === part
    const known = declared.find((parameter) => isRead && parameter.in === 'path' && parameter.name === part.name)
    const { default: _unused, ...schema } = known?.schema ?? { type: 'string' }
    const pattern = schema.type === 'string' ? anchoredPattern(part) : undefined
    return {
      ...known,
      name: names[position] as string,
      in: 'path',
      description: known?.description ?? (part.isWildcard ? 'May hold several path segments.' : undefined),
      required: true,
      schema: known?.content ? undefined : intersect(schema, { pattern }),
    }
  })
}
