import type { StandardDescription, StandardSchema } from '../../fields/standard.js'
import { isMap } from '../../options.js'
import type { JsonSchema } from '../../rules/rule.js'
import type { Refer } from './definitions.js'
import { mapSubschemas } from './subschemas.js'

type Side = 'input' | 'output'

const INTO_DEFINITIONS = /^#\/\$defs\/([^/]+)(.*)$/

function offeredBy(schema: StandardSchema, side: Side): JsonSchema {
  try {
    const offered = (schema['~standard'] as StandardDescription).jsonSchema?.[side]({ target: 'draft-2020-12' })
    return isMap(offered) ? offered : {}
  } catch {
    // The standard lets a library throw for a type that JSON Schema lacks, such as a Date.
    return {}
  }
}

/** What an outside schema says of its input or its output, with its own definitions moved among the document's. */
export function outsideSchema(subject: StandardSchema, referFromField: Refer, side: Side = 'input'): JsonSchema {
  const { $schema, $id, $defs, ...root } = offeredBy(subject, side)

  function relocate(pointer: string, refer: Refer): string {
    const [, token, below = pointer.slice(1)] = INTO_DEFINITIONS.exec(pointer) ?? []
    const name = token && decodeURIComponent(token).replaceAll('~1', '/').replaceAll('~0', '~')
    const target = name === undefined ? root : ($defs as Record<string, JsonSchema> | undefined)?.[name]
    const write = (inner: Refer): JsonSchema => rewrite(target ?? {}, inner)
    return refer({ subject, aspect: token ?? '', name: name ?? '', write }) + below
  }

  function rewrite(schema: JsonSchema, refer: Refer): JsonSchema {
    const copy = mapSubschemas(schema, (subschema) => rewrite(subschema, refer))
    if (typeof copy.$ref === 'string' && /^#(?:\/|$)/.test(copy.$ref)) copy.$ref = relocate(copy.$ref, refer)
    return copy
  }

  return rewrite(root, referFromField)
}
