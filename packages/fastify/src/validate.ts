import type { IncomingMessage } from 'node:http'
import type { Http2ServerRequest } from 'node:http2'
import type { Infer, Rules } from '@fieldgate/core'
import { createGate, type Gate, mergeOptions, type ValidateOptions as Options } from '@fieldgate/core/http'
import type { FastifyReply, FastifyRequest, RouteGenericInterface } from 'fastify'

declare module 'fastify' {
  interface FastifyRequest<RouteGeneric> {
    /** The checked value, typed by the route's validator. */
    valid: RouteGeneric extends { Valid: infer T } ? T : unknown
  }
}

/** The options of `validate`. */
export type ValidateOptions = Options<[request: FastifyRequest, reply: FastifyReply]>

/** The types of a route whose validator gives `T`. */
export interface ValidRoute<T> extends RouteGenericInterface {
  Valid: T
}

/** Fastify infers `request.valid` from the second signature; the first fits a route with any other types. */
type Guard<T> = (() => void) & ((request: FastifyRequest<ValidRoute<T>>) => void)

/** Route options that turn validation on. Spread them first, then add your own, or another validator's. */
export type RouteValidation<T> = {
  preParsing: Guard<T>
  /** This validator's own value, for stacked ones. Throws if the request has not passed it. */
  data(request: { raw: IncomingMessage | Http2ServerRequest }): T
}

/** The request of a handler that is written apart from its route. */
export type ValidRequest<R extends Rules> = FastifyRequest<ValidRoute<Infer<R>>>

const GATE_KEY = 'fieldgate.gate'
const GUARD = Symbol.for('fieldgate.guard')

/** Fails a route that the plugin has not seen. The plugin takes it out again. */
const guard = Object.assign(
  (): never => {
    throw new Error('This route has rules, but the plugin is missing: `await app.register(fieldgate)` before adding it')
  },
  { [GUARD]: true },
)

export const isGuard = (hook: unknown): boolean => typeof hook === 'function' && GUARD in hook

/** The gates in a route's options, in the order in which they were spread. */
export function gatesIn(route: object): Gate[] {
  const keys = Object.getOwnPropertySymbols(route).filter((key) => key.description === GATE_KEY)
  return keys.map((key) => (route as Record<symbol, Gate>)[key] as Gate)
}

/** Route options that read and check a request, and set `request.valid` or answer with the errors. */
export function validate<R extends Rules>(rules: R, options?: ValidateOptions): RouteValidation<Infer<R>> {
  // The catalogue of a fixed locale may come from the plugin, so the locale joins the options when the defaults do.
  const { locale, ...others } = mergeOptions({}, options)
  const early = createGate(rules, others)
  const gate: Gate<Infer<R>> = {
    ...early,
    withDefaults: (defaults) => early.withDefaults({ ...defaults, ...(locale && { locale }) }),
  }
  return {
    // A key of its own, so that spreading two validators keeps both.
    [Symbol(GATE_KEY)]: gate,
    // In this hook alone: authentication lives in the others, and a spread must never replace it.
    preParsing: guard,
    data: (request) => gate.data(request.raw as IncomingMessage),
  }
}

/** Gives a `validate` with other defaults. They overrule the plugin's. */
export function createValidate(defaults: ValidateOptions): typeof validate {
  const base = mergeOptions({}, defaults)
  return (rules, options) => validate(rules, mergeOptions(base, options))
}
