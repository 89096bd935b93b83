import type { Handler as AnyHandler, Endpoint } from '@fieldgate/core'
import {
  isPreflight,
  mounting,
  nodeBodyOf,
  type MountOptions as Options,
  setReplyHeaders,
} from '@fieldgate/core/internal'
import type { Context, Middleware, Next } from 'koa'
import { validate } from './validate.js'

// biome-ignore lint/suspicious/noExplicitAny: middleware may declare any state and context
type Before = Middleware<any, any>

/** The handler of an endpoint: `Handler<typeof api.addUser>`. It gets the checked request and `ctx`. */
export type Handler<E extends Endpoint> = AnyHandler<E, [ctx: Context]>

/** The options of `mount`: `before`, and those of `validate` that the client does not rely on. */
export type MountOptions = Options<Before, [ctx: Context, next: Next]>

/** A router of @koa/router. */
type Router = Record<Lowercase<Endpoint['method']>, (path: string, ...middleware: Before[]) => unknown>

/** Adds an endpoint to a router. What the handler returns is checked, and only its declared keys are sent. */
export function mount<E extends Endpoint>(router: Router, endpoint: E, handler: Handler<NoInfer<E>>): void
export function mount<E extends Endpoint>(
  router: Router,
  endpoint: E,
  options: MountOptions,
  handler: Handler<NoInfer<E>>,
): void
export function mount(router: Router, endpoint: Endpoint, ...rest: unknown[]): void {
  const { method, before, options, respond } = mounting<Before, [Context]>(endpoint, rest)
  if (typeof router[method] !== 'function') throw new TypeError('mount() needs a router of @koa/router')
  const validator = validate(endpoint.request, options)
  router[method](endpoint.path, ...before, validator, async (ctx: Context, next: Next) => {
    if (isPreflight(ctx.req)) return next()
    const reply = await respond(validator.data(ctx), ctx)
    if (!reply) return
    // In this order, since Koa derives a status and headers from the body.
    ctx.body = nodeBodyOf(reply) ?? null
    ctx.status = reply.status
    setReplyHeaders(reply, ctx.res, (name, value) => ctx.set(name, value))
  })
}
