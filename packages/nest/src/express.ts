import type { ServerResponse } from 'node:http'
import type { Gate } from '@fieldgate/core/http'
import { METHOD_METADATA } from '@nestjs/common/constants.js'
import type { AbstractHttpAdapter } from '@nestjs/core'
import { parseEarly, readerAmong } from './early-body.js'
import { type ExpressRequest, exchangeOf } from './exchange.js'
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

/** The gate that will read this body. Of a path's several versions or hosts, only Nest knows which is meant. */
function readerOf(req: ExpressRequest, layers: readonly Layer[], routes: Routes): Gate | undefined {
  const method = req.method?.toLowerCase() ?? ''
  const { path } = req
  const candidates = layers.filter(({ route }) => route?.methods[method] || route?.methods._all)
  const route = candidates.find((layer) => layer.match(path) && isOfController(layer))?.route
  const gates = route && routes.get(Reflect.getMetadata(HANDLER, route.stack[0]?.handle ?? {}))
  if (!gates) return undefined
  const isRival = (other: Layer): boolean =>
    other.route !== route && other.route?.path === route.path && isOfController(other)
  return candidates.some(isRival) ? undefined : readerAmong(gates, req)
}

/** Stands in for Nest's default parsers on routes whose rules read the body. A parser that the app adds comes first. */
export function replaceDefaultParsers(adapter: AbstractHttpAdapter, routes: Routes): void {
  const register = adapter.registerParserMiddleware.bind(adapter)
  const taken = new WeakSet<ExpressRequest>()
  adapter.registerParserMiddleware = (...args) => {
    const layers: Layer[] = adapter.getInstance().router.stack
    const ours: Middleware = (req, res, next) => {
      const gate = req.headers['content-type'] === undefined ? undefined : readerOf(req, layers, routes)
      if (!gate) return next()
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
