// All of `mount` but the wiring to a framework.
import { asError } from '../pipeline/answer/decision.js'
import { mergeOptions, type ValidateOptions } from '../pipeline/route/options.js'
import { type Endpoint, isEndpoint, nameOf } from './endpoint.js'
import type { Method } from './path.js'
import { type Reply, replier } from './reply.js'

/** The options that the client relies on, which only the endpoint itself can set. */
const FIXED = ['status', 'format', 'source', 'accept'] as const
const ENDPOINT = Symbol.for('fieldgate.endpoint')

/** The options of `mount`. `Before` is the framework's middleware, and `Args` are its arguments. */
export interface MountOptions<Before, Args extends unknown[]>
  extends Omit<ValidateOptions<Args>, (typeof FIXED)[number]> {
  /** The framework's own middleware, which runs before the request is read. */
  readonly before?: readonly Before[]
}

export interface Mounting<Before, Args extends unknown[]> {
  readonly method: Lowercase<Method>
  readonly before: Before[]
  /** For the route's validator. */
  readonly options: ValidateOptions
  /** Runs the handler. Gives nothing if that has answered through the framework. */
  respond(valid: unknown, ...args: Args): Promise<Reply | undefined>
}

/** The endpoint that a validator with these options was mounted for. */
export const endpointOf = (options: ValidateOptions): Endpoint | undefined => Reflect.get(options, ENDPOINT)

/** Options laid over an endpoint's, marked for `endpointOf`. Throws for one that the client relies on. */
export function mountedOptions(endpoint: Endpoint, options: ValidateOptions = {}): ValidateOptions {
  const fixed = FIXED.find((name) => options[name] !== undefined && options[name] !== endpoint.options[name])
  if (fixed) throw new TypeError(`The client of "${nameOf(endpoint)}" relies on "${fixed}"; set it in endpoint()`)
  return { ...mergeOptions(endpoint.options, options), [ENDPOINT as symbol]: endpoint }
}

/** Of an app's defaults, those that may stand under a validator's options: for an endpoint, not the client's. */
export function defaultsUnder(options: ValidateOptions, defaults: ValidateOptions): ValidateOptions {
  return endpointOf(options) ? { ...defaults, ...Object.fromEntries(FIXED.map((name) => [name, undefined])) } : defaults
}

/** Takes the arguments of `mount` that follow the app. A mistake in them throws here. */
export function mounting<Before, Args extends unknown[]>(
  endpoint: Endpoint,
  rest: readonly unknown[],
): Mounting<Before, Args> {
  const handler = rest.at(-1)
  if (!isEndpoint(endpoint)) throw new TypeError('mount() needs an endpoint, as endpoint() gives it')
  if (typeof handler !== 'function') throw new TypeError('mount() needs a handler as its last argument')
  const given = rest.length > 1 ? (rest[0] ?? {}) : {}
  const { before = [], ...options } = given as MountOptions<Before, Args>
  // Middleware in the place of the options would be skipped in silence, and it is often authentication.
  if (rest.length > 2 || typeof given !== 'object' || Array.isArray(given) || !Array.isArray(before)) {
    throw new TypeError('mount() takes middleware as a list in its options: { before: [auth] }')
  }
  if (!before.every(Boolean)) throw new TypeError('mount() was given a missing piece of middleware in "before"')
  const merged = mountedOptions(endpoint, options)
  const reply = replier(endpoint, merged.jit)
  return {
    method: endpoint.method.toLowerCase() as Lowercase<Method>,
    before,
    options: merged,
    async respond(valid, ...args) {
      try {
        const result: unknown = await handler(valid, ...args)
        // `return res.json(…)` gives the response itself.
        return result === undefined || args.includes(result) ? undefined : reply(result)
      } catch (thrown) {
        throw asError(thrown)
      }
    },
  }
}
