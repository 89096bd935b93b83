import type { Handler as AnyHandler, Endpoint } from '@fieldgate/core'
import {
  type HandlerReturning,
  isPreflight,
  mounting,
  nodeBodyOf,
  type MountOptions as Options,
  type Returned,
  setReplyHeaders,
} from '@fieldgate/core/internal'
import type { Context, Middleware, Next } from 'koa'
import { validate } from './validate.js'

type Args = [ctx: Context]

// biome-ignore lint/suspicious/noExplicitAny: middleware may declare any state and context
type Before = Middleware<any, any>

/** The handler of an endpoint: `Handler<typeof api.addUser>`. It gets the checked request and `ctx`. */
export type Handler<E extends Endpoint> = AnyHandler<E, Args>

/** The options of `mount`: `before`, and those of `validate` that the client does not rely on. */
export type MountOptions = Options<Before, [...Args, next: Next]>

/** A router of @koa/router. */
type Router = Record<Lowercase<Endpoint['method']>, (path: string, ...middleware: Before[]) => unknown>

/** Adds an endpoint to a router. What the handler returns is checked, and only its declared keys are sent. */
export function mount<E extends Endpoint, const Result extends Returned<E>>(
  router: Router,
  endpoint: E,
  handler: HandlerReturning<Result, NoInfer<E>, Args>,
): void
export function mount<E extends Endpoint, const Result extends Returned<E>>(
  router: Router,
  endpoint: E,
  options: MountOptions,
  handler: HandlerReturning<Result, NoInfer<E>, Args>,
): void
export function mount(router: Router, endpoint: Endpoint, ...rest: unknown[]): void {
  const { method, before, options, respond } = mounting<Before, Args>(endpoint, rest)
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
