import type { Handler as AnyHandler, Endpoint } from '@fieldgate/core'
import {
  fetchMounting,
  type HandlerReturning,
  isPreflight,
  type MountOptions as Options,
  type Returned,
} from '@fieldgate/core/internal/fetch'
import type { Context, Env, Hono, MiddlewareHandler, Next } from 'hono'
import { validate } from './validate.js'

// biome-ignore lint/suspicious/noExplicitAny: middleware and apps may declare any variables and routes
type Any = any

/** The handler of an endpoint: `Handler<typeof api.addUser>`. It gets the checked request and `c`. */
export type Handler<E extends Endpoint, AppEnv extends Env = Any> = AnyHandler<E, [c: Context<AppEnv>], Response>

/** The options of `mount`: `before`, and those of `validate` that the client does not rely on. */
export type MountOptions = Options<MiddlewareHandler, [c: Context, next: Next]>

const onlyForHead =
  (step: MiddlewareHandler): MiddlewareHandler =>
  (c, next) =>
    c.req.method === 'HEAD' ? step(c, next) : next()

/** Adds an endpoint to an app. What the handler returns is checked, and only its declared keys are sent. */
export function mount<E extends Endpoint, AppEnv extends Env, const Result extends Returned<E, Response>>(
  app: Hono<AppEnv, Any, Any>,
  endpoint: E,
  handler: HandlerReturning<Result, NoInfer<E>, [c: Context<NoInfer<AppEnv>>]>,
): void
export function mount<E extends Endpoint, AppEnv extends Env, const Result extends Returned<E, Response>>(
  app: Hono<AppEnv, Any, Any>,
  endpoint: E,
  options: MountOptions,
  handler: HandlerReturning<Result, NoInfer<E>, [c: Context<NoInfer<AppEnv>>]>,
): void
export function mount(app: Hono, endpoint: Endpoint, ...rest: unknown[]): void {
  const { before, options, respond } = fetchMounting<MiddlewareHandler, [Context]>(endpoint, rest, (body, init, [c]) =>
    c.newResponse(body, init as { status: 200 }),
  )
  const validator = validate(endpoint.request, options)
  const steps = [
    ...before,
    validator,
    (c: Context, next: Next) => (isPreflight(c.req.raw) ? next() : respond(validator.data(c), c)),
  ] as MiddlewareHandler[]
  for (const step of steps) app.on(endpoint.method, endpoint.path, step)
  // Hono looks for a HEAD request's route among those for GET.
  if (endpoint.method === 'HEAD') for (const step of steps) app.get(endpoint.path, onlyForHead(step))
}
