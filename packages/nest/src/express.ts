import type { ServerResponse } from 'node:http'
import type { Gate } from '@fieldgate/core/http'
import { METHOD_METADATA } from '@nestjs/common/constants.js'
import type { AbstractHttpAdapter } from '@nestjs/core'
import { parseEarly, readerAmong } from './early-body.js'
import { type ExpressRequest, exchangeOf } from './exchange.js'
import { watchLateBody } from './late-body.js'
import { HANDLER, type Routes } from './routes.js'

type Middleware = (req: ExpressRequest, res: ServerResponse, next: () => void) => void

/** An entry of Express's router. */
interface Layer {
  handle: Middleware
  readonly route?: { readonly path: unknown; readonly methods: Record<string, boolean>; readonly stack: Layer[] }
  match(path: string): boolean
}

/** Nest adds the middleware of `forRoutes` as routes too, but without the metadata of a controller's method. */
const isOfController = ({ route }: Layer): boolean =>
  Reflect.hasMetadata(METHOD_METADATA, route?.stack[0]?.handle ?? {})

/** The controllers' routes that may serve a request. Of a path's several versions or hosts, only Nest knows which. */
function candidatesFor(req: ExpressRequest, layers: readonly Layer[]): Layer[] {
  const method = req.method?.toLowerCase() ?? ''
  const { path } = req
  const ofMethod = layers.filter(({ route }) => route?.methods[method] || route?.methods._all)
  const route = ofMethod.find((layer) => layer.match(path) && isOfController(layer))?.route
  return route ? ofMethod.filter((layer) => layer.route?.path === route.path && isOfController(layer)) : []
}

/** The gate that would read the body on that route. */
function readerOf(req: ExpressRequest, { route }: Layer, routes: Routes): Gate | undefined {
  const gates = routes.get(Reflect.getMetadata(HANDLER, route?.stack[0]?.handle ?? {}))
  return gates && readerAmong(gates, req)
}

/** Stands in for Nest's default parsers on routes whose rules read the body. A parser that the app adds comes first. */
export function replaceDefaultParsers(adapter: AbstractHttpAdapter, routes: Routes): void {
  const register = adapter.registerParserMiddleware.bind(adapter)
  const taken = new WeakSet<ExpressRequest>()
  adapter.registerParserMiddleware = (...args) => {
    const layers: Layer[] = adapter.getInstance().router.stack
    const ours: Middleware = (req, res, next) => {
      const candidates = req.headers['content-type'] === undefined ? [] : candidatesFor(req, layers)
      const readers = candidates.map((layer) => readerOf(req, layer, routes))
      if (readers.some(Boolean)) watchLateBody(req)
      const [gate, ...rivals] = readers
      if (!gate || rivals.length > 0) return next()
      taken.add(req)
      parseEarly(gate, req, exchangeOf(req, res), next)
    }
    adapter.use(ours)
    const start = layers.length
    register(...args)
    for (const layer of layers.slice(start)) {
      const parse = layer.handle
      layer.handle = (req, res, next) => (taken.has(req) ? next() : parse(req, res, next))
    }
  }
}
