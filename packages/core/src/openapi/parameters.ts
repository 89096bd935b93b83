import { fieldSchema, type View } from '../describe/schema/fold.js'
import { intersect } from '../describe/schema/keywords.js'
import { fileIn, mayBeMissing, takesAnyInput } from '../describe/schema/traits.js'
import { isMap } from '../options.js'
import type { DefaultSource } from '../pipeline/route/field-sources.js'
import { coreOf, type Member, type Plan, type PlanNode } from '../plan/plan.js'
import type { JsonSchema } from '../rules/rule.js'
import type { PathTemplate } from './path-syntax.js'
import { anchoredPattern, parametersIn } from './path-template.js'
import { formKeys, isJsonEncoded, partOf, singleKey } from './styles.js'
import type { Parameter } from './types.js'
import { sampleBySchema, wholeSample } from './whole-samples.js'

function parametersFor({ name, node }: Member, place: Parameter['in'], view: View): Parameter[] {
  const isJson = isJsonEncoded(node)
  const whole = fieldSchema(node, isJson ? { ...view, input: 'json', top: coreOf(node) } : view)
  const isSpelt = isJson || place === 'query'
  const sample = wholeSample(node)
  const keys = isSpelt ? formKeys(name, node, whole, sample) : [singleKey(name, node, whole, place, sample)]
  return keys.map(({ name, schema, style, isSpare, example }) => ({
    name,
    in: place,
    description: schema.description as string | undefined,
    required: !isSpare && !mayBeMissing(node, true),
    deprecated: whole.deprecated as boolean | undefined,
    ...(isJson ? { content: { 'application/json': { schema } } } : { ...style, schema }),
    example,
  }))
}

/** For a query that is one field with no members of ours, such as a record, a variant or an outside schema. */
function wholeQuery(root: PlanNode, view: View): Parameter[] {
  const schema = fieldSchema(root, view)
  const sample = wholeSample(root)
  if (!isMap(schema.properties)) {
    const required = !mayBeMissing(root, true)
    return [{ name: 'query', in: 'query', required, style: 'form', explode: true, schema, example: sample }]
  }
  return Object.entries(schema.properties as Record<string, JsonSchema>).map(([name, property]) => ({
    name,
    in: 'query',
    description: property.description as string | undefined,
    required: Array.isArray(schema.required) && schema.required.includes(name),
    ...(property.type === 'object' && { style: 'deepObject', explode: true }),
    schema: property,
    example: partOf(sample, name),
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

/** Of two validators' examples, the likelier to pass both is that of the one which decides more of their joint schema. */
function sayIn(joint: JsonSchema | undefined, { schema = {} }: Parameter): number {
  if (schema.examples) return Number.POSITIVE_INFINITY
  return Object.entries(schema).filter(([keyword, value]) => value !== undefined && value === joint?.[keyword]).length
}

/** One entry for each parameter, however many validators read it. */
export function mergeParameters(parameters: readonly Parameter[]): Parameter[] {
  const merged = new Map<string, Parameter>()
  for (const next of parameters) {
    const earlier = merged.get(addressOf(next)) ?? next
    const schema = earlier.schema && intersect(earlier.schema, next.schema)
    merged.set(addressOf(next), {
      ...earlier,
      description: next.description ?? earlier.description,
      required: earlier.required || next.required,
      schema,
      example: (sayIn(schema, next) > sayIn(schema, earlier) ? next : earlier).example,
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
    const pattern = anchoredPattern(part)
    const isRouted = known && (pattern === undefined || new RegExp(pattern, 'u').test(String(known.example)))
    return {
      ...known,
      example: isRouted ? known.example : sampleBySchema({ pattern: part.pattern }),
      name: names[position] as string,
      in: 'path',
      description: known?.description ?? (part.isWildcard ? 'May hold several path segments.' : undefined),
      required: true,
      schema: known?.content
        ? undefined
        : intersect(schema, { pattern: schema.type === 'string' ? pattern : undefined }),
    }
  })
}
