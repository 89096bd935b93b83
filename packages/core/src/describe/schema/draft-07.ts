import type { JsonSchema } from '../../rules/rule.js'
import { mapSubschemas } from './subschemas.js'

export const DRAFT_07 = 'http://json-schema.org/draft-07/schema#'

/** A schema of draft 2020-12 in the keywords of draft 7, which many tools still ask for. */
export function toDraft07(schema: JsonSchema): JsonSchema {
  const { $defs, $ref, prefixItems, ...rest } = mapSubschemas(schema, toDraft07)
  if ($defs) rest.definitions = $defs
  if (prefixItems)
    Object.assign(rest, rest.items !== undefined && { additionalItems: rest.items }, { items: prefixItems })
  if (typeof $ref !== 'string') return rest
  const reference = { $ref: $ref.replace('#/$defs/', '#/definitions/') }
  // Draft 7 ignores what stands beside a `$ref`.
  return Object.keys(rest).length === 0 ? reference : { ...rest, allOf: [reference, ...((rest.allOf ?? []) as [])] }
}
