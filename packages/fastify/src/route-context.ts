import type { FastifyContentTypeParser, FastifyRequest, preHandlerHookHandler, RouteHandlerMethod } from 'fastify'

/** What Fastify runs for a route. Its public interface gives no way to see or change this after start-up. */
export interface RouteContext {
  handler: RouteHandlerMethod
  readonly preHandler: preHandlerHookHandler[] | null
  readonly contentTypeParser: {
    hasParser(type: string): boolean
    getParser(type: string): unknown
    add(type: string, options: object, parser: FastifyContentTypeParser): void
  }
}

let contextKey: symbol | undefined

/** Gives nothing if Fastify keeps it elsewhere, so every caller needs a safe way without it. */
export function routeContextOf(request: FastifyRequest): RouteContext | undefined {
  contextKey ??= Object.getOwnPropertySymbols(request).find((key) => key.description === 'fastify.context')
  return contextKey && (request as unknown as Record<symbol, RouteContext>)[contextKey]
}
