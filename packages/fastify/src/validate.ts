import type { IncomingMessage } from 'node:http'
import type { Http2ServerRequest } from 'node:http2'
import type { Infer, Rules } from '@fieldgate/core'
import { createGate, type Gate, mergeOptions, type ValidateOptions as Options } from '@fieldgate/core/http'
import { defaultsUnder } from '@fieldgate/core/internal'
import type { FastifyReply, FastifyRequest, RouteGenericInterface } from 'fastify'
import { GUARD_OPTIONS, refuse } from './guard.js'
import { optionsWith } from './route-options.js'

declare module 'fastify' {
  interface FastifyRequest<RouteGeneric> {
    /** The checked value, typed by the route's validator. */
    valid: RouteGeneric extends { Valid: infer T } ? T : unknown
  }
  interface RouteShorthandOptions<RawServer, RawRequest, RawReply, RouteGeneric> {
    /** Carries a validator's type to the route's handler. */
    '~valid'?: (types: RouteGeneric) => void
  }
}

/** The options of `validate`. */
export type ValidateOptions = Options<[request: FastifyRequest, reply: FastifyReply]>

/** The types of a route whose validator gives `T`. */
export interface ValidRoute<T> extends RouteGenericInterface {
  Valid: T
}

/** Fastify infers `request.valid` from the second signature; the first fits a route with any other types. */
type Typing<T> = (() => void) & ((types: ValidRoute<T>) => void)

/** Route options that turn validation on. Spread them among your own, or another validator's. */
export type RouteValidation<T> = {
  '~valid': Typing<T>
  /** Fails the route if the plugin is missing. The plugin takes it out again. */
  onTimeout: () => void
  /** Stands for the validator among a route's `preParsing` hooks. A spread leaves it out, and so keeps yours. */
  // biome-ignore lint/suspicious/noExplicitAny: only this type is both optional in a spread and defined when read
  preParsing?: any
  /** This validator's own value, for stacked ones. Throws if the request has not passed it. */
  data(request: { raw: IncomingMessage | Http2ServerRequest }): T
}

/** The request of a handler that is written apart from its route. */
export type ValidRequest<R extends Rules> = FastifyRequest<ValidRoute<Infer<R>>>

/** Route options that read and check a request, and set `request.valid` or answer with the errors. */
export function validate<R extends Rules>(rules: R, options?: ValidateOptions): RouteValidation<Infer<R>> {
  // The catalogue of a fixed locale may come from the plugin, so the locale joins the options when the defaults do.
  const { locale, ...others } = mergeOptions({}, options)
  const early = createGate(rules, others)
  const gate: Gate<Infer<R>> = {
    ...early,
    withDefaults: (defaults) => early.withDefaults({ ...defaultsUnder(others, defaults), ...(locale && { locale }) }),
  }
  const spread: RouteValidation<Infer<R>> = {
    ...optionsWith(gate),
    '~valid': () => {},
    ...GUARD_OPTIONS,
    data: (request) => gate.data(request.raw as IncomingMessage),
  }
  const preParsing = Object.assign(() => refuse(), optionsWith(gate))
  return Object.defineProperty(spread, 'preParsing', {
    configurable: true,
    get: () => preParsing,
    // Fastify copies the options, and would lose a hook of the user's that was not enumerable.
    set: (value) => Object.defineProperty(spread, 'preParsing', { value, enumerable: true, writable: true }),
  })
}

/** Gives a `validate` with other defaults. They overrule the plugin's. */
export function createValidate(defaults: ValidateOptions): typeof validate {
  const base = mergeOptions({}, defaults)
  return (rules, options) => validate(rules, mergeOptions(base, options))
}
