import { isMap } from '../../options.js'
import type { JsonSchema } from '../../rules/rule.js'

const HOLDS_BY_NAME = /^(?:properties|patternProperties|dependentSchemas|\$defs|definitions)$/
const HOLDS_DIRECTLY =
  /^(?:(?:all|any|one)Of|not|if|then|else|(?:prefixI|unevaluatedI|i)tems|contains|propertyNames|(?:additional|unevaluated)Properties|contentSchema)$/

/** A copy in which `change` has replaced each schema right below this one. Data, as in `default`, is left alone. */
export function mapSubschemas(schema: JsonSchema, change: (subschema: JsonSchema) => JsonSchema): JsonSchema {
  const visit = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(visit)
    return isMap(value) ? change(value) : value
  }
  const mapValues = (map: object, to: (key: string, value: unknown) => unknown): JsonSchema =>
    Object.fromEntries(Object.entries(map).map(([key, value]) => [key, to(key, value)]))
  return mapValues(schema, (keyword, value) => {
    if (HOLDS_BY_NAME.test(keyword) && isMap(value)) return mapValues(value, (_name, named) => visit(named))
    return HOLDS_DIRECTLY.test(keyword) ? visit(value) : value
  })
}
