// The little routing that one endpoint needs where no router stands before it.
import type { Endpoint } from '../endpoint/endpoint.js'
import { parameterOf, parametersOf } from '../endpoint/path.js'
import { PREFLIGHT_HEADER } from '../pipeline/check-request.js'
import { preflightResponse } from './response.js'

export type Routing = { readonly params: unknown } | { readonly response: Response }

/** Nothing for escapes that spell no UTF-8. */
function unescaped(segment: string): string | undefined {
  try {
    return decodeURIComponent(segment)
  } catch {
    return undefined
  }
}

/** Routers hand such a parameter on as it was sent, or with U+FFFD, where it can't be told from a good one. */
export const hasBadEscapes = (url: string): boolean =>
  url.includes('%') && unescaped(new URL(url).pathname) === undefined

function matchPath(path: string, url: string): Routing {
  const declared = path.split('/')
  const sent = new URL(url).pathname.split('/').map(unescaped)
  const fits = (segment: string, at: number): boolean => (parameterOf(segment) ? sent[at] !== '' : sent[at] === segment)
  if (sent.length !== declared.length || !declared.every(fits))
    return { response: new Response('Not Found', { status: 404 }) }
  if (sent.includes(undefined)) return { response: new Response('The path is not valid UTF-8', { status: 400 }) }
  return {
    params: Object.fromEntries(
      declared.flatMap((segment, at) => (parameterOf(segment) ? [[segment.slice(1), sent[at]]] : [])),
    ),
  }
}

export const isPreflight = ({ method, headers }: Request): boolean =>
  method === 'OPTIONS' && headers.has(PREFLIGHT_HEADER)

/** Gives a request's path parameters, or the answer to one that is not for the endpoint. `given` are a router's. */
export function endpointRouter({ method, path }: Endpoint): (request: Request, given: unknown) => Routing {
  const names = parametersOf(path)
  const methods: string[] = method === 'GET' ? ['GET', 'HEAD'] : [method]
  return (request, given) => {
    const isRouted = typeof given === 'object' && given !== null && names.every((name) => Object.hasOwn(given, name))
    const routing = isRouted ? { params: given } : matchPath(path, request.url)
    if ('response' in routing || methods.includes(request.method)) return routing
    if (isPreflight(request)) return { response: preflightResponse() }
    return { response: new Response('Method Not Allowed', { status: 405, headers: { Allow: methods.join(', ') } }) }
  }
}
