import { intersect } from '../describe/schema/keywords.js'
import type { JsonSchema } from '../rules/rule.js'
import type { MediaType, RequestBody } from './types.js'

type Properties = Record<string, JsonSchema>

const ANY_TYPE = '*/*'

/** One alternative cannot list the fields that another validator declares, so it must not refuse them. */
function opened(schema: JsonSchema): JsonSchema {
  const copy = { ...schema }
  if (copy.additionalProperties === false) delete copy.additionalProperties
  for (const keyword of ['oneOf', 'anyOf']) if (Array.isArray(copy[keyword])) copy[keyword] = copy[keyword].map(opened)
  return copy
}

function bothSchemas(first: JsonSchema = {}, second: JsonSchema = {}): JsonSchema {
  if (!first.properties || !second.properties) return { allOf: [opened(first), opened(second)] }
  const properties = new Map(Object.entries(first.properties as Properties))
  for (const [name, schema] of Object.entries(second.properties as Properties)) {
    properties.set(name, intersect(properties.get(name), schema))
  }
  return intersect({ ...first, properties: Object.fromEntries(properties) }, { ...second, properties: undefined })
}

function bothMediaTypes(first: MediaType, second: MediaType): MediaType {
  const encoding = first.encoding || second.encoding ? { ...first.encoding, ...second.encoding } : undefined
  return { schema: bothSchemas(first.schema, second.schema), encoding }
}

/** The body that passes two readers: in the content types that both take, with the fields of both. */
export function bothBodies(first: RequestBody, second: RequestBody): RequestBody {
  const required = first.required || second.required
  if (ANY_TYPE in first.content) return { required, content: second.content }
  const shared = Object.entries(first.content).flatMap(([type, media]) => {
    const other = second.content[type]
    return other ? [[type, bothMediaTypes(media, other)]] : []
  })
  return { required, content: shared.length > 0 ? Object.fromEntries(shared) : first.content }
}
