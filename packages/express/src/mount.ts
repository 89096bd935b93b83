import type { Handler as AnyHandler, Endpoint } from '@fieldgate/core'
import {
  type HandlerReturning,
  isPreflight,
  mounting,
  type MountOptions as Options,
  type Returned,
  sendReply,
} from '@fieldgate/core/internal'
import type { IRouter, NextFunction, Request, RequestHandler, Response } from 'express'
import { validate } from './validate.js'

type Args = [req: Request, res: Response]

// biome-ignore lint/suspicious/noExplicitAny: middleware may declare any types for its parameters, bodies and locals
type Before = RequestHandler<any, any, any, any, any>

/** The handler of an endpoint: `Handler<typeof api.addUser>`. It gets the checked request, `req` and `res`. */
export type Handler<E extends Endpoint> = AnyHandler<E, Args, Response>

/** The options of `mount`: `before`, and those of `validate` that the client does not rely on. */
export type MountOptions = Options<Before, [...Args, next: NextFunction]>

type Router = Pick<IRouter, Lowercase<Endpoint['method']>>

/** Adds an endpoint to an app or a router. What the handler returns is checked, and only its declared keys are sent. */
export function mount<E extends Endpoint, const Result extends Returned<E, Response>>(
  app: Router,
  endpoint: E,
  handler: HandlerReturning<Result, NoInfer<E>, Args>,
): void
export function mount<E extends Endpoint, const Result extends Returned<E, Response>>(
  app: Router,
  endpoint: E,
  options: MountOptions,
  handler: HandlerReturning<Result, NoInfer<E>, Args>,
): void
export function mount(app: Router, endpoint: Endpoint, ...rest: unknown[]): void {
  const { method, before, options, respond } = mounting<Before, Args>(endpoint, rest)
  const validator = validate(endpoint.request, options)
  app[method](endpoint.path, ...before, validator, (req: Request, res: Response, next: NextFunction) => {
    if (isPreflight(req)) return next()
    respond(validator.data(req), req, res)
      .then((reply) => reply && sendReply(res, reply))
      .catch(next)
  })
}
