import { Definitions } from '../describe/schema/definitions.js'
import { detached } from '../describe/schema/keywords.js'
import { checkOptions, isMap, type OptionTable } from '../options.js'
import { routeOf } from '../pipeline/route/route.js'
import type { JsonSchema } from '../rules/rule.js'
import { operationOf } from './operation.js'
import { printedNames, spell } from './path-template.js'
import { declaredResponses } from './responses.js'
import { type ListedRoute, OPENAPI_METHODS } from './routes.js'
import { secure } from './security.js'
import type { OpenApiDocument, OpenApiOperation, OpenApiOptions } from './types.js'

const COMPONENTS = '#/components/schemas/'

const AN_OBJECT: OptionTable[string] = [isMap, 'an object']
const A_LIST: OptionTable[string] = [Array.isArray, 'an array']

const OPTIONS: OptionTable = {
  info: AN_OBJECT,
  servers: A_LIST,
  tags: A_LIST,
  security: A_LIST,
  externalDocs: AN_OBJECT,
  webhooks: AN_OBJECT,
  components: AN_OBJECT,
  paths: AN_OBJECT,
}

function checkDocumentOptions(options: OpenApiOptions): void {
  if (typeof options?.info?.title !== 'string' || typeof options.info.version !== 'string') {
    throw new TypeError("openapi() needs the option info, as in { info: { title: 'Shop', version: '1.0.0' } }")
  }
  checkOptions(Object.fromEntries(Object.entries(options).filter(([name]) => !name.startsWith('x-'))), OPTIONS)
}

/** One `doc` serves every method and path of its route, but an operationId must be unique. */
function numberRepeatedIds(operations: readonly OpenApiOperation[]): void {
  const taken = new Set(operations.map(({ operationId }) => operationId))
  const seen = new Set<string>()
  for (const operation of operations) {
    const id = operation.operationId
    if (id === undefined) continue
    if (seen.has(id)) {
      let count = 2
      while (taken.has(`${id}_${count}`)) count++
      operation.operationId = `${id}_${count}`
      taken.add(operation.operationId)
    }
    seen.add(id)
  }
}

/** Where a path item holds the operation of a method. OpenAPI 3.2 added `query`, and a map for all others. */
function placeFor(item: Record<string, unknown>, method: string): [Record<string, unknown>, string] {
  if (method === 'query' || OPENAPI_METHODS.includes(method)) return [item, method]
  item.additionalOperations ??= {}
  return [item.additionalOperations as Record<string, unknown>, method.toUpperCase()]
}

function pathsOf(routes: readonly ListedRoute[], { refer }: Definitions) {
  const paths: OpenApiDocument['paths'] = {}
  const operations: OpenApiOperation[] = []
  // Responses have first choice of names: `User` is what is sent, and `UserInput` what is read, if they differ.
  for (const gate of routes.flatMap(({ gates }) => gates)) declaredResponses(routeOf(gate).options, refer)
  // OpenAPI forbids two paths that differ only in their parameters' names, so the first one's names serve both.
  const namesByShape = new Map<string, string[]>()
  for (const route of routes) {
    const shape = spell(route.template, () => '{}')
    const names = namesByShape.get(shape) ?? printedNames(route.template)
    namesByShape.set(shape, names)
    const path = spell(route.template, (_parameter, position) => `{${names[position]}}`)
    paths[path] ??= {}
    const [holder, key] = placeFor(paths[path], route.method)
    if (holder[key]) continue
    operations.push(operationOf(route, names, refer))
    holder[key] = operations.at(-1)
  }
  return { paths, operations }
}

/**
 * The OpenAPI 3.1 document of these routes, or 3.2 if a method needs that.
 * Of two routes with the same method and path, the first is described.
 */
export function openApiDocument(routes: readonly ListedRoute[], options: OpenApiOptions): OpenApiDocument {
  checkDocumentOptions(options)
  const { paths: ownPaths = {}, components: ownComponents, ...head } = options
  const definitions = new Definitions(COMPONENTS, ownComponents?.schemas as Record<string, JsonSchema>)
  const { paths, operations } = pathsOf(routes, definitions)
  numberRepeatedIds(operations)
  const securitySchemes = secure(operations, options)
  for (const [path, item] of Object.entries(ownPaths)) paths[path] = { ...paths[path], ...item }
  const schemas = definitions.schemas.size > 0 ? Object.fromEntries(definitions.schemas) : undefined
  const components =
    schemas || securitySchemes || ownComponents ? { ...ownComponents, schemas, securitySchemes } : undefined
  const version = routes.every(({ method }) => OPENAPI_METHODS.includes(method)) ? '3.1.0' : '3.2.0'
  return detached({ openapi: version, ...head, paths, components })
}

/** One operation and the schemas that it refers to, for a document that another tool puts together. */
export function describeAlone(route: ListedRoute): {
  operation: OpenApiOperation
  schemas: Record<string, JsonSchema>
} {
  const { refer, schemas } = new Definitions(COMPONENTS)
  const operation = operationOf(route, printedNames(route.template), refer)
  return detached({ operation, schemas: Object.fromEntries(schemas) })
}
