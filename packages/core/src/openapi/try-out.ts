// A parameter as Swagger UI needs it to send a request that nobody has filled in.
import { intersect } from '../describe/schema/keywords.js'
import { isMap } from '../options.js'
import type { JsonSchema } from '../rules/rule.js'
import type { MediaType, Parameter } from './types.js'

/** It fills in any object by itself, unless that has examples. */
const NOT_SENT = { none: { summary: 'Not sent' } }

function isObject({ type, items }: JsonSchema = {}): boolean {
  return [type].flat().includes('object') || (isMap(items) && isObject(items))
}

/** It takes a required parameter with a list of types for empty, whatever that holds. */
function withoutTypeList(schema: JsonSchema | undefined): JsonSchema | undefined {
  if (!Array.isArray(schema?.type)) return schema
  const { type: types, ...rest } = schema
  return intersect(rest, { anyOf: types.map((type) => ({ type })) })
}

/** It sends a parameter's example, so only one that is required keeps it. */
export function readyToTry({ example, ...parameter }: Parameter): Parameter {
  const [type, media = parameter] = Object.entries(parameter.content ?? {})[0] ?? []
  if (!parameter.required) return isObject(media.schema) ? { ...parameter, examples: NOT_SENT } : parameter
  const filled: MediaType = { schema: withoutTypeList(media.schema), example }
  return { ...parameter, ...(type ? { content: { [type]: filled } } : filled) }
}
