import { type Api, type Endpoint, isEndpoint } from '../endpoint/endpoint.js'
import { mountedOptions } from '../endpoint/mounting.js'
import { parameterOf } from '../endpoint/path.js'
import { Route } from '../pipeline/route/route.js'
import { openApiDocument } from './document.js'
import { spell } from './path-template.js'
import type { ListedRoute } from './routes.js'
import type { OpenApiDocument, OpenApiOptions } from './types.js'

/** Plain objects and modules are groups. An app is of some class, and leads back to itself. */
function isGroup(value: unknown): value is object {
  const tag = Object.prototype.toString.call(value)
  return (
    tag === '[object Module]' ||
    (tag === '[object Object]' && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? {}))
  )
}

/** Whether this is endpoints by name, in groups of any depth, and no app. */
export function isApi(value: unknown): value is Api {
  const members = isGroup(value) ? Object.values(value) : []
  const holdsEndpoints = (group: unknown): boolean =>
    isEndpoint(group) || (isGroup(group) && Object.values(group).every(holdsEndpoints))
  return members.length > 0 && members.every(holdsEndpoints)
}

const endpointsIn = (api: Api | Endpoint): Endpoint[] =>
  isEndpoint(api) ? [api] : Object.values(api).flatMap(endpointsIn)

function listed(endpoint: Endpoint): ListedRoute {
  const [, ...segments] = endpoint.path.split('/')
  const template = segments.flatMap((segment) => {
    const name = parameterOf(segment)
    return ['/', name === undefined ? segment : { name }]
  })
  const gate = { '~internals': new Route(endpoint.request, mountedOptions(endpoint)) }
  return { method: endpoint.method.toLowerCase(), template, gates: [gate] }
}

/** The OpenAPI 3.1 document of these endpoints. It needs no app. */
export function apiDocument(api: Api, options: OpenApiOptions): OpenApiDocument {
  if (!isApi(api)) throw new TypeError('openapi() needs endpoints by name, as in { addUser: endpoint(…) }')
  const routes = [...new Set(endpointsIn(api))].map(listed)
  const taken = new Set<string>()
  for (const { method, template } of routes) {
    const address = `${method.toUpperCase()} ${spell(template, () => '{}')}`
    if (taken.has(address)) throw new TypeError(`openapi() cannot describe two endpoints for ${address}`)
    taken.add(address)
  }
  return openApiDocument(routes, options)
}
