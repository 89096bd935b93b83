import type { FastifyRequest, RouteHandlerMethod, RouteOptions } from 'fastify'

/** What Fastify runs for a route. Its public interface gives no way to see or change this after start-up. */
export interface RouteContext {
  handler: RouteHandlerMethod
  preParsing?: RouteOptions['preParsing'] | null
  preHandler?: RouteOptions['preHandler'] | null
  readonly contentTypeParser: { getParser(type: string): unknown }
}

/** Each copy of Fastify in the process has a symbol of its own. */
const contextKeys: symbol[] = []

/** Throws if Fastify keeps it elsewhere, which fails the request rather than letting it by. */
export function routeContextOf(request: FastifyRequest): RouteContext {
  let key = contextKeys.find((known) => known in request)
  if (!key) {
    key = Object.getOwnPropertySymbols(request).find(({ description }) => description === 'fastify.context')
    if (!key) throw new Error('fieldgate cannot find the route of a request in this version of Fastify')
    contextKeys.push(key)
  }
  return Reflect.get(request, key)
}
