import type { Readable } from 'node:stream'
import { deferBody, deferIfEmpty, listenForFailure } from '@fieldgate/core/internal'
import type { AbstractHttpAdapter } from '@nestjs/core'
import { parseEarly, readerAmong } from './early-body.js'
import { exchangeOf, isMultipart, type ReplyOnFastify, type RequestOnFastify } from './exchange.js'
import { ownInterceptorsOf } from './interceptor.js'
import { watchLateBody } from './late-body.js'
import { type Gates, HANDLER, type Routes } from './routes.js'

/** What `@RouteConfig` sets, which is all that Nest passes on to Fastify for every route. */
const ROUTE_CONFIG = '__fastify_route_config__'

type Hook = (request: RequestOnFastify, reply: ReplyOnFastify, payload: Readable, done: () => void) => void

type LateHook = (request: RequestOnFastify, reply: ReplyOnFastify, done: () => void) => void

interface RouteOptions {
  readonly config?: { readonly [HANDLER]?: object }
  readonly schema?: { readonly body?: unknown }
  preParsing?: Hook | Hook[]
  preHandler?: LateHook | LateHook[]
}

/** A `FileInterceptor` finds no file unless the parser of @fastify/multipart has run, which itself reads nothing. */
const isForMultipartPlugin = (request: RequestOnFastify): boolean => 'isMultipart' in request && isMultipart(request)

function takingBody(gates: Gates, mayInterceptFiles: boolean): Hook {
  return (request, reply, payload, done) => {
    listenForFailure(request, payload)
    if (mayInterceptFiles && isForMultipartPlugin(request)) return done()
    const gate = readerAmong(gates, request.raw)
    if (!gate) return deferIfEmpty(request, payload, done)
    deferBody(request)
    parseEarly(gate, request, { ...exchangeOf(request, reply), stream: payload }, done)
  }
}

const watchingBody: LateHook = (request, _reply, done) => {
  watchLateBody(request)
  done()
}

/** Stands in for Fastify's parsers on routes whose rules read the body, unless a body schema needs them. */
export function bypassParsers(adapter: AbstractHttpAdapter, routes: Routes): void {
  for (const handler of routes.keys()) {
    Reflect.defineMetadata(ROUTE_CONFIG, { ...Reflect.getMetadata(ROUTE_CONFIG, handler), [HANDLER]: handler }, handler)
  }
  adapter.getInstance().addHook('onRoute', (route: RouteOptions) => {
    const handler = route.config?.[HANDLER] ?? {}
    const gates = routes.get(handler)
    if (!gates || route.schema?.body) return
    route.preHandler = [watchingBody, route.preHandler ?? []].flat()
    route.preParsing = [route.preParsing ?? [], takingBody(gates, ownInterceptorsOf(handler).length > 0)].flat()
  })
}
