import { Definitions } from '../describe/schema/definitions.js'
import { detached } from '../describe/schema/keywords.js'
import { checkOptions, isMap, type OptionTable } from '../options.js'
import type { JsonSchema } from '../rules/rule.js'
import { operationOf } from './operation.js'
import { printedNames, spell } from './path-template.js'
import type { ListedRoute } from './routes.js'
import type { OpenApiDocument, OpenApiOperation, OpenApiOptions } from './types.js'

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

function pathsOf(routes: readonly ListedRoute[], { refer }: Definitions): OpenApiDocument['paths'] {
  const paths: OpenApiDocument['paths'] = {}
  // OpenAPI forbids two paths that differ only in their parameters' names, so the first one's names serve both.
  const namesByShape = new Map<string, string[]>()
  for (const route of routes) {
    const shape = spell(route.template, () => '{}')
    const names = namesByShape.get(shape) ?? printedNames(route.template)
    namesByShape.set(shape, names)
    const path = spell(route.template, (_parameter, position) => `{${names[position]}}`)
    paths[path] ??= {}
    paths[path][route.method] ??= operationOf(route, names, refer)
  }
  numberRepeatedIds(Object.values(paths).flatMap((item) => Object.values(item)))
  return paths
}

/** The OpenAPI 3.1 document of these routes. Of two with the same method and path, the first is described. */
export function openApiDocument(routes: readonly ListedRoute[], options: OpenApiOptions): OpenApiDocument {
  checkDocumentOptions(options)
  const { paths: ownPaths = {}, components: ownComponents, ...head } = options
  const definitions = new Definitions('#/components/schemas/', ownComponents?.schemas as Record<string, JsonSchema>)
  const paths = pathsOf(routes, definitions)
  for (const [path, item] of Object.entries(ownPaths)) paths[path] = { ...paths[path], ...item }
  const schemas = definitions.schemas.size > 0 ? Object.fromEntries(definitions.schemas) : undefined
  const components = schemas || ownComponents ? { ...ownComponents, schemas } : undefined
  return detached({ openapi: '3.1.0', ...head, paths, components })
}
