import type { IncomingMessage } from 'node:http'
import { Engine } from '../engine/engine.js'
import type { Infer, Rules } from '../fields/field.js'
import { Speakers } from '../messages/speaker.js'
import { planOptions } from '../options.js'
import { buildPlan } from '../plan/build.js'
import { hasFiles } from '../plan/plan.js'
import type { Exchange } from './exchange.js'
import { type DefaultSource, defaultSourceOf, type Layout, layoutOf, prepareRoot } from './layout.js'
import { requestLimits } from './limits.js'
import { mergeOptions, type ValidateOptions } from './options.js'
import { type Decision, Passage, type Route } from './passage.js'
import { Responder } from './responder.js'
import { existingState, tempFolder } from './state.js'
import { sweep } from './temp-names.js'

/** One declaration with its options: all of a validator but the wiring to a framework. */
export interface Gate<T = unknown> {
  /** Reads and checks a request, and calls `decide` once. It never throws. */
  check(exchange: Exchange, decide: (decision: Decision) => void): void
  /** This gate's value for a request that passed it. Throws for one that did not. */
  data(req: IncomingMessage): T
  /** Whether it would read the body of this request. */
  readsBody(req: IncomingMessage): boolean
  /** The same gate, with defaults under its options. */
  withDefaults(defaults: ValidateOptions): Gate<T>
  /** For the describers. It is not part of the public interface. */
  readonly '~internals': unknown
}

export interface GateInternals extends Route {
  layoutFor(method: string | undefined): Layout
}

const SKIP: Decision = { action: 'skip' }

function isPreflight({ method, headers }: IncomingMessage): boolean {
  if (method !== 'OPTIONS' || headers['access-control-request-method'] === undefined) return false
  // A real preflight has no body, and one that has must not reach a handler unchecked.
  return headers['transfer-encoding'] === undefined && !Number(headers['content-length'])
}

function buildGate<T>(rules: Rules, options: ValidateOptions, token: object): Gate<T> {
  const plan = buildPlan(rules, planOptions(options))
  prepareRoot(plan, options)
  if (typeof options.locale === 'string') new Speakers(undefined, options.locales).checkChoice(options.locale)
  const layouts: Partial<Record<DefaultSource, Layout>> = {}
  const route: GateInternals = {
    token,
    plan,
    options,
    limits: requestLimits(plan, options),
    engine: new Engine(plan.options, options.jit !== false),
    responder: new Responder(options),
    layoutFor(method) {
      const source = defaultSourceOf(plan, options, method)
      layouts[source] ??= layoutOf(plan, options, source)
      return layouts[source]
    },
  }
  // Fields that name a source can clash with the others, which must throw at start-up.
  if (plan.nodes.some((node) => node.source)) for (const method of ['GET', 'POST']) route.layoutFor(method)
  if (hasFiles(plan)) sweep(tempFolder(options))
  return {
    check(exchange, decide) {
      if (isPreflight(exchange.req)) decide(SKIP)
      else new Passage(route, route.layoutFor(exchange.req.method), exchange, decide).start()
    },
    data(req) {
      const passed = existingState(req)?.passed.findLast((each) => each.token === token)
      if (!passed) throw new Error('data() was called for a request that has not passed this validator')
      return passed.value as T
    },
    readsBody: (req) => route.layoutFor(req.method).readsBody && !isPreflight(req),
    withDefaults: (defaults) => buildGate(rules, mergeOptions(defaults, options), token),
    '~internals': route,
  }
}

const GATE = Symbol.for('fieldgate.gate')

/** Marks middleware with its gate, so that `gateOf` finds it among a router's layers. */
export function withGate<M extends object>(middleware: M, gate: Gate): M {
  return Object.assign(middleware, { [GATE]: gate })
}

/** The gate of a piece of middleware, if it is a validator. */
export function gateOf(middleware: unknown): Gate | undefined {
  return (middleware as { [GATE]?: Gate } | undefined)?.[GATE]
}

/** Compiles rules for HTTP. A mistake in the rules or the options throws here. */
export function createGate<R extends Rules>(rules: R, options?: ValidateOptions): Gate<Infer<R>> {
  return buildGate(rules, mergeOptions({}, options), {})
}
