import type { Infer, Rules } from '@fieldgate/core'
import type { ValidateOptions as Options } from '@fieldgate/core/internal/fetch'
import { serve } from './serve.js'

/** The options of `handle`. `Rest` is what the runtime passes after the request. */
export type ValidateOptions<Rest extends unknown[] = unknown[], Req = Request> = Options<[request: Req, ...rest: Rest]>

type Respond<T, Req, Rest extends unknown[]> = (valid: T, request: Req, ...rest: Rest) => Response | Promise<Response>
type FetchHandler<Req, Rest extends unknown[]> = (request: Req, ...rest: Rest) => Promise<Response>

/** Makes a handler of the Fetch API that reads and checks the request, and answers with the errors or calls yours. */
export function handle<R extends Rules, Req extends Request = Request, Rest extends unknown[] = unknown[]>(
  rules: R,
  handler: Respond<Infer<R>, Req, Rest>,
): FetchHandler<Req, OrAny<Rest>>
export function handle<R extends Rules, Req extends Request = Request, Rest extends unknown[] = unknown[]>(
  rules: R,
  options: NoInfer<ValidateOptions<Rest, Req>> | undefined,
  handler: Respond<Infer<R>, Req, Rest>,
): FetchHandler<Req, OrAny<Rest>>
export function handle(rules: Rules, ...args: unknown[]): unknown {
  const [options, handler] = args.length > 1 ? args : [undefined, ...args]
  if (typeof handler !== 'function') throw new TypeError('handle() needs a handler as its last argument')
  return serve(rules, options as Options | undefined, handler as Respond<unknown, Request, unknown[]>)
}

/** A handler that names nothing after the request can still be passed the path parameters. */
type OrAny<Rest extends unknown[]> = Rest extends [] ? unknown[] : Rest
