import type { JsonSchema } from '@fieldgate/core'
import { describeAlone, type ListedRoute, type OpenApiOperation, portableSchema } from '@fieldgate/core/internal'
import type { RouteOptions } from 'fastify'

type Parameter = NonNullable<OpenApiOperation['parameters']>[number]
type Content = NonNullable<OpenApiOperation['requestBody']>['content']
type Portable = (schema: JsonSchema | undefined) => JsonSchema
type Property = readonly [name: string, schema: JsonSchema, isRequired: boolean]

const SECTIONS = { path: 'params', query: 'querystring', header: 'headers', cookie: 'cookies' } as const

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b)

/** Tools send a schema's example, so only a parameter that is required has one. */
function withExample([name, { example: _ofAnyUse, ...schema }, isRequired]: Property, example: unknown): Property {
  if (!isRequired || example === undefined) return [name, schema, isRequired]
  // Swagger 2 has no `example` for a parameter. For JSON, Swagger UI reads nothing else.
  const given = schema['x-consume'] ? { example } : { 'x-examples': { example: { value: example } } }
  return [name, { ...schema, ...given }, isRequired]
}

/** A route's schema has no style for one parameter, so an object is given as the keys that are sent. */
function flattened([name, schema, isRequired]: Property, example: unknown): Property[] {
  if (!schema.properties) {
    const hasOpenKeys = schema.type === 'object' || (schema.items as JsonSchema | undefined)?.type === 'object'
    const description = `${schema.description ?? ''} Send it as keys in brackets: ${name}[…]=…`.trim()
    return [withExample([name, hasOpenKeys ? { ...schema, description } : schema, isRequired], example)]
  }
  const required = (schema.required ?? []) as string[]
  return Object.entries(schema.properties as Record<string, JsonSchema>).flatMap(([key, below]) =>
    flattened([`${name}[${key}]`, below, isRequired && required.includes(key)], Object(example)[key]),
  )
}

function propertiesOf(parameter: Parameter, portable: Portable): Property[] {
  const { name, required, description, content, style } = parameter
  const [[type, media] = [undefined, parameter]] = Object.entries(content ?? {})
  const schema = { ...portable(media.schema), ...(description && { description }), ...(type && { 'x-consume': type }) }
  const property: Property = [name, schema, required]
  return style === 'deepObject' ? flattened(property, media.example) : [withExample(property, media.example)]
}

function sectionsOf(parameters: readonly Parameter[], portable: Portable): JsonSchema {
  const sections: JsonSchema = {}
  for (const [place, section] of Object.entries(SECTIONS)) {
    const all = parameters.filter((each) => each.in === place).flatMap((each) => propertiesOf(each, portable))
    if (all.length === 0) continue
    const required = all.flatMap(([name, , isRequired]) => (isRequired ? name : []))
    sections[section] = { type: 'object', properties: Object.fromEntries(all), required }
  }
  return sections
}

function portableContent(content: Content, portable: Portable): Record<string, { schema: JsonSchema }> {
  return Object.fromEntries(Object.entries(content).map(([type, { schema }]) => [type, { schema: portable(schema) }]))
}

function bodyOf(content: Content, portable: Portable): JsonSchema {
  const byType = portableContent(content, portable)
  const [first, ...others] = Object.values(byType).map(({ schema }) => schema)
  // Swagger 2 has one schema for all content types, and reads the first.
  const body = others.every((other) => isSame(other, first)) ? first : { ...first, content: byType }
  return { body, consumes: Object.keys(byType) }
}

function responsesOf(responses: OpenApiOperation['responses'], portable: Portable): JsonSchema {
  const answers = Object.entries(responses).map(([status, { content, ...rest }]) => {
    if (!content) return [status, { ...rest, type: 'null' }]
    const isJsonOnly = isSame(Object.keys(content), ['application/json'])
    const shape = isJsonOnly
      ? portable(content['application/json']?.schema)
      : { content: portableContent(content, portable) }
    return [status, { ...shape, ...rest }]
  })
  return Object.fromEntries(answers)
}

/** One method of a route, in the form of a Fastify schema. */
function schemaOf(route: ListedRoute): JsonSchema {
  const { operation, schemas } = describeAlone(route)
  const portable: Portable = (schema = {}) => portableSchema(schema, schemas)
  const { parameters = [], requestBody, responses, ...notes } = operation
  // @fastify/swagger prints the router's own names, such as {*}. The path's parameters come first, in order.
  const names = route.template.flatMap((part) => (typeof part === 'string' ? [] : part.name))
  const renamed = parameters.map((parameter, position) => ({ ...parameter, name: names[position] ?? parameter.name }))
  return {
    ...notes,
    ...sectionsOf(renamed, portable),
    ...(requestBody?.content && bodyOf(requestBody.content, portable)),
    response: responsesOf(responses, portable),
  }
}

/** A route has one schema for all of its methods, so that can say only what they share. */
function sharedSchema(routes: readonly ListedRoute[]): JsonSchema {
  const fullest = routes.filter(({ template }) => template === routes.at(-1)?.template)
  const [first = {}, ...others] = fullest.map(schemaOf)
  return Object.fromEntries(
    Object.entries(first).filter(([key, part]) => others.every((other) => isSame(other[key], part))),
  )
}

function underOwn(ours: JsonSchema, own: JsonSchema = {}): JsonSchema {
  const merged = { ...ours, ...own }
  if (own.body && !own.consumes) delete merged.consumes
  if (own.query && !own.querystring) delete merged.querystring
  if (!own.response) return merged
  const { default: _handlersAnswer, ...errors } = (ours.response ?? {}) as JsonSchema
  return { ...merged, response: { ...errors, ...own.response } }
}

/**
 * Adds what the rules say to the route's `schema`, where @fastify/swagger and the user's transforms read it.
 * Call it only once Fastify has compiled the route, or Fastify would validate by it too.
 */
export function showToSwagger(options: RouteOptions, routes: () => readonly ListedRoute[]): void {
  const own = options.schema as JsonSchema | undefined
  let schema: unknown
  // Lazily, so that an app with no API docs pays nothing.
  Object.defineProperty(options, 'schema', {
    configurable: true,
    enumerable: true,
    get() {
      schema ??= underOwn(sharedSchema(routes()), own)
      return schema
    },
    set(replacement: unknown) {
      schema = replacement
    },
  })
}
