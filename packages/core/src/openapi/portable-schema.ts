import { mapSubschemas } from '../describe/schema/subschemas.js'
import type { JsonSchema } from '../rules/rule.js'

/** Keywords that OpenAPI 3.0 lacks, and that a framework's own tool would pass on as they are. */
const NEWER_KEYWORDS = new Set([
  'contains',
  'contentMediaType',
  'contentSchema',
  'else',
  'if',
  'prefixItems',
  'propertyNames',
  'then',
])

function inOlderKeywords(schema: JsonSchema): JsonSchema {
  const { exclusiveMinimum, exclusiveMaximum, examples, ...rest } = schema
  const older = Object.fromEntries(Object.entries(rest).filter(([keyword]) => !NEWER_KEYWORDS.has(keyword)))
  // No spelling of an exclusive bound is valid in both 3.0 and 3.1.
  if (exclusiveMinimum !== undefined) older.minimum ??= exclusiveMinimum
  if (exclusiveMaximum !== undefined) older.maximum ??= exclusiveMaximum
  if (Array.isArray(examples)) older.example = examples[0]
  if (schema.type === 'array') older.items ??= schema.prefixItems ? { anyOf: schema.prefixItems } : {}
  // With a keyword gone, a negation would refuse more than it did.
  if ((schema.not as JsonSchema | undefined)?.type !== undefined || isEmpty(schema.not)) delete older.not
  // A condition leaves nothing behind.
  const allOf = (older.allOf as JsonSchema[] | undefined)?.filter((each) => !isEmpty(each))
  if (allOf?.length) older.allOf = allOf
  else delete older.allOf
  return older
}

const isEmpty = (schema: unknown): boolean => schema !== undefined && Object.keys(schema as object).length === 0

/**
 * A schema that needs no components and suits every version of OpenAPI, since the version that a framework's own
 * tool writes can't be known here. A recursive one is shown one level deep.
 */
export function portableSchema(
  given: JsonSchema,
  components: Readonly<Record<string, JsonSchema>>,
  trail: readonly string[] = [],
): JsonSchema {
  const { discriminator: _needsComponents, ...schema } = given
  const { $ref, ...beside } = schema
  const name = typeof $ref === 'string' ? /^#\/components\/schemas\/([^/]+)/.exec($ref)?.[1] : undefined
  if (name === undefined || !Object.hasOwn(components, name)) {
    return inOlderKeywords(mapSubschemas(schema, (subschema) => portableSchema(subschema, components, trail)))
  }
  const target = ($ref as string).endsWith(`/${name}`) ? components[name] : undefined
  const shown = trail.includes(name) ? target?.type === 'object' && { type: 'object' } : target
  return portableSchema({ ...shown, ...beside }, components, [...trail, name])
}
