import type { JsonSchema } from '../../rules/rule.js'
import { isSame } from '../../rules/values.js'

const LOWER_BOUND = /^(?:minimum|exclusiveMinimum|min(?:Length|Items|Properties))$/
const UPPER_BOUND = /^(?:maximum|exclusiveMaximum|max(?:Length|Items|Properties))$/
const ANNOTATION = /^(?:title|description|default|examples|deprecated|readOnly|writeOnly)$/
/** Keywords that judge a value of any type, and so could refuse `null` whatever `type` says. */
const APPLICATORS = ['$ref', 'allOf', 'anyOf', 'oneOf', 'if']

export const isBound = (keyword: string): boolean => LOWER_BOUND.test(keyword) || UPPER_BOUND.test(keyword)

/** One value that says what both do; nothing if there is none. */
function combine(keyword: string, a: unknown, b: unknown): unknown {
  if (a === undefined || isSame(a, b) || ANNOTATION.test(keyword)) return b
  if (LOWER_BOUND.test(keyword)) return Math.max(a as number, b as number)
  if (UPPER_BOUND.test(keyword)) return Math.min(a as number, b as number)
  if (!Array.isArray(a) || !Array.isArray(b)) return undefined
  if (keyword === 'required' || keyword === 'allOf') return [...new Set([...a, ...b])]
  const shared = keyword === 'enum' ? a.filter((value) => b.includes(value)) : []
  return shared.length > 0 ? shared : undefined
}

/** Takes out the keywords that another one makes idle. */
function tidy(schema: JsonSchema): JsonSchema {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum } = schema as Record<string, number>
  if ((exclusiveMinimum as number) >= (minimum as number)) delete schema.minimum
  if ((exclusiveMaximum as number) <= (maximum as number)) delete schema.maximum
  if (schema.type === 'integer' && schema.multipleOf === 1) delete schema.multipleOf
  return schema
}

/** A schema that takes only what all of these take. Keywords stay at the top unless they collide. */
export function intersect(...schemas: readonly (JsonSchema | undefined)[]): JsonSchema {
  const merged = new Map<string, unknown>()
  const collided: JsonSchema[] = []
  for (const [keyword, value] of schemas.flatMap((schema) => Object.entries(schema ?? {}))) {
    if (value === undefined) continue
    const combined = combine(keyword, merged.get(keyword), value)
    if (combined === undefined) collided.push({ [keyword]: value })
    else merged.set(keyword, combined)
  }
  if (collided.length > 0) merged.set('allOf', combine('allOf', merged.get('allOf'), collided))
  return tidy(Object.fromEntries(merged))
}

/** The schema, and `null` too. */
export function orNull(schema: JsonSchema): JsonSchema {
  const keywords = Object.keys(schema)
  if (keywords.length === 0) return schema
  if (isSame(schema.not, {})) return { type: 'null' }
  if (keywords.length === 1 && Array.isArray(schema.anyOf)) return { anyOf: [...schema.anyOf, { type: 'null' }] }
  const listsValuesTwice = 'const' in schema && 'enum' in schema
  if (!schema.type || listsValuesTwice || refusesNullByNot(schema) || APPLICATORS.some((name) => name in schema)) {
    return { anyOf: [schema, { type: 'null' }] }
  }
  const { const: only, ...rest } = schema
  const values = (only === undefined ? schema.enum : [only]) as unknown[] | undefined
  return {
    ...rest,
    type: [...new Set([schema.type, 'null'].flat())],
    ...(values && { enum: [...new Set([...values, null])] }),
  }
}

/** Most keywords pass a value of another type, so under `not` they refuse it. A list of values does not. */
function refusesNullByNot(schema: JsonSchema): boolean {
  const excluded = schema.not as JsonSchema | undefined
  return excluded !== undefined && excluded.const === undefined && excluded.enum === undefined
}

/** A copy that is plain JSON, and shares nothing with the rules. */
export function detached<T>(description: T): T {
  return JSON.parse(JSON.stringify(description))
}
