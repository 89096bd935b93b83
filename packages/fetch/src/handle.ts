import type { Endpoint, HandlerResult, Infer, Rules } from '@fieldgate/core'
import {
  endpointRouter,
  fetchMounting,
  isEndpoint,
  type MountOptions,
  type ValidateOptions as Options,
} from '@fieldgate/core/internal/fetch'
import { serve } from './serve.js'

/** The options of `handle`. `Rest` is what the runtime passes after the request. */
export type ValidateOptions<Rest extends unknown[] = unknown[], Req = Request> = Options<[request: Req, ...rest: Rest]>

/** The handler of an endpoint: `Handler<typeof api.addUser>`. It gets the checked value, the request and the rest. */
export type Handler<E extends Endpoint, Rest extends unknown[] = [], Req = Request> = Respond<
  Infer<E['request']>,
  Req,
  Rest,
  HandlerResult<E> | Response
>

type Respond<T, Req, Rest extends unknown[], Result = Response> = (
  valid: T,
  request: Req,
  ...rest: Rest
) => Result | Promise<Result>

/** A handler that names nothing after the request can still be passed the path parameters. */
type FetchHandler<Req, Rest extends unknown[]> = (
  request: Req,
  ...rest: Rest extends [] ? unknown[] : Rest
) => Promise<Response>

/**
 * Makes a handler of the Fetch API that reads and checks the request, and answers with the errors or calls yours.
 * For an endpoint, yours returns one of its responses, of which only the declared keys are sent.
 */
export function handle<
  E extends Endpoint,
  const Result extends HandlerResult<E> | Response,
  Req extends Request = Request,
  Rest extends unknown[] = [],
>(endpoint: E, handler: Respond<Infer<NoInfer<E>['request']>, Req, Rest, Result>): FetchHandler<Req, Rest>
export function handle<
  E extends Endpoint,
  const Result extends HandlerResult<E> | Response,
  Req extends Request = Request,
  Rest extends unknown[] = [],
>(
  endpoint: E,
  options: NoInfer<Omit<MountOptions<never, [request: Req, ...rest: Rest]>, 'before'>> | undefined,
  handler: Respond<Infer<NoInfer<E>['request']>, Req, Rest, Result>,
): FetchHandler<Req, Rest>
export function handle<R extends Rules, Req extends Request = Request, Rest extends unknown[] = []>(
  rules: R,
  handler: Respond<Infer<R>, Req, Rest>,
): FetchHandler<Req, Rest>
export function handle<R extends Rules, Req extends Request = Request, Rest extends unknown[] = []>(
  rules: R,
  options: NoInfer<ValidateOptions<Rest, Req>> | undefined,
  handler: Respond<Infer<R>, Req, Rest>,
): FetchHandler<Req, Rest>
export function handle(rules: Rules | Endpoint, ...rest: unknown[]): unknown {
  const [options, handler] = (rest.length > 1 ? rest : [undefined, ...rest]) as [Options | undefined, unknown]
  if (typeof handler !== 'function' || rest.length > 2)
    throw new TypeError('handle() takes rules, options if any, and a handler')
  if (!isEndpoint(rules)) return serve(rules, options, handler as () => unknown)
  if (options && 'before' in options)
    throw new TypeError('handle() has no middleware, so no "before"; wrap the handler that it gives')
  const mounted = fetchMounting(rules, rest, (body, init) => new Response(body, init))
  return serve(rules.request, mounted.options, mounted.respond, endpointRouter(rules))
}
