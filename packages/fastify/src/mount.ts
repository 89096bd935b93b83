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
import type { FastifyInstance, FastifyReply, FastifyRequest, preHandlerHookHandler } from 'fastify'
import { gatesIn } from './route-options.js'
import { type RouteValidation, validate } from './validate.js'

type Args = [request: FastifyRequest, reply: FastifyReply]

/** A `preHandler` hook, or a validator. Validators run after the hooks, as on any route. */
type Before = preHandlerHookHandler | Pick<RouteValidation<unknown>, 'data'>

/** The handler of an endpoint: `Handler<typeof api.addUser>`. It gets the checked request, `request` and `reply`. */
export type Handler<E extends Endpoint> = AnyHandler<E, Args, FastifyReply>

/** The options of `mount`: `before` (`preHandler` hooks), and those of `validate` that the client does not rely on. */
export type MountOptions = Options<Before, Args>

/** An app or a plugin's scope, with any server, logger and type provider. */
interface Scope {
  route(options: never): unknown
}

const isHook = (before: Before): before is preHandlerHookHandler => gatesIn(before).length === 0

/** Adds an endpoint to an app. What the handler returns is checked, and only its declared keys are sent. */
export function mount<E extends Endpoint, const Result extends Returned<E, FastifyReply>>(
  app: Scope,
  endpoint: E,
  handler: HandlerReturning<Result, NoInfer<E>, Args>,
): void
export function mount<E extends Endpoint, const Result extends Returned<E, FastifyReply>>(
  app: Scope,
  endpoint: E,
  options: MountOptions,
  handler: HandlerReturning<Result, NoInfer<E>, Args>,
): void
export function mount(app: Scope, endpoint: Endpoint, ...rest: unknown[]): void {
  const { before, options, respond } = mounting<Before, Args>(endpoint, rest)
  const validator = validate(endpoint.request, options)
  ;(app as FastifyInstance).route({
    ...Object.assign({}, ...before.filter((each) => !isHook(each)), validator),
    method: endpoint.method,
    url: endpoint.path,
    preHandler: before.filter(isHook),
    async handler(request, reply) {
      if (isPreflight(request.raw)) return reply.callNotFound()
      const answer = await respond(validator.data(request), request, reply)
      if (!answer) return reply
      setReplyHeaders(answer, reply, (name, value) => reply.header(name, value))
      reply.code(answer.status)
      // Returned where there is one, which spares Fastify waiting for the response's end.
      return nodeBodyOf(answer) ?? reply.send()
    },
  })
}
