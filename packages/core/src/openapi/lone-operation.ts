// One operation for a document that another tool puts together, in OpenAPI 3.0 and with no components.
import { mapSubschemas } from '../describe/schema/subschemas.js'
import { type HasRoute, routeOf } from '../pipeline/route/route.js'
import { topMembers } from '../plan/plan.js'
import type { JsonSchema } from '../rules/rule.js'
import { describeAlone } from './document.js'
import type { PathTemplate } from './path-syntax.js'
import { portableSchema } from './portable-schema.js'
import type { Content, OpenApiOperation } from './types.js'

/** 3.0 has one type for a schema, and `nullable` beside it. */
function withOneType({ type, ...schema }: JsonSchema): JsonSchema {
  if (type === undefined) return schema
  const types = [type].flat().filter((each) => each !== 'null')
  const nullable = [type].flat().includes('null') && { nullable: true }
  if (types.length === 0) return { ...schema, type: 'object', nullable: true, enum: [null] }
  const choices = types.map((each) => ({
    type: each,
    ...nullable,
    ...(each === 'array' && { items: schema.items ?? {} }),
  }))
  if (choices.length === 1) return { ...schema, ...choices[0] }
  return { ...schema, allOf: [...((schema.allOf ?? []) as JsonSchema[]), { anyOf: choices }] }
}

/** What `portableSchema` leaves in the spelling of 3.1. */
function inVersion30(portable: JsonSchema): JsonSchema {
  const { const: only, contentEncoding, ...schema } = mapSubschemas(portable, inVersion30)
  if (only !== undefined) schema.enum = [only]
  if (contentEncoding === 'base64') schema.format ??= 'byte'
  return withOneType(schema)
}

/** The other tool knows the path, so any that has the rules' parameters will do. */
function templateOf(gates: readonly HasRoute[]): PathTemplate {
  const members = gates.flatMap((gate) => topMembers(routeOf(gate).plan.root))
  const names = new Set(members.filter(({ source }) => source === 'path').map(({ name }) => name))
  return [...names].flatMap((name) => ['/', { name }])
}

/** Describes one method of a route that has these gates. */
export function loneOperation(method: string, gates: readonly HasRoute[]): OpenApiOperation {
  const { operation, schemas } = describeAlone({ method, template: templateOf(gates), gates })
  const { parameters = [], requestBody, responses } = operation
  const parts: { content?: Content }[] = [...parameters, requestBody ?? {}, ...Object.values(responses)]
  for (const holder of [...parameters, ...parts.flatMap(({ content = {} }) => Object.values(content))]) {
    holder.schema &&= inVersion30(portableSchema(holder.schema, schemas))
  }
  // Tools would send the `example` of 3.0, also for a parameter that is optional.
  for (const parameter of parameters) {
    for (const { schema } of [parameter, ...Object.values(parameter.content ?? {})]) delete schema?.example
  }
  return operation
}
