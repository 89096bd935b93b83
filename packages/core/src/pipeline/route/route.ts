import { Engine } from '../../engine/engine.js'
import { LINKS } from '../../engine/links.js'
import type { Rules } from '../../fields/field.js'
import { checkLocale, Translators } from '../../messages/translator.js'
import { planOptions } from '../../options.js'
import { buildPlan } from '../../plan/build.js'
import type { Plan } from '../../plan/plan.js'
import { type DefaultSource, defaultSourceOf, type FieldSources, fieldSourcesOf, prepareRoot } from './field-sources.js'
import { type RequestLimits, requestLimits } from './limits.js'
import type { ValidateOptions } from './options.js'

/** A declaration with its options, worked out once for all requests. A mistake in either throws here. */
export class Route {
  readonly plan: Plan
  readonly limits: RequestLimits
  readonly engine: Engine
  readonly translators: Translators
  readonly #sources: Partial<Record<DefaultSource, FieldSources>> = {}

  constructor(
    rules: Rules,
    readonly options: ValidateOptions,
    /** Stands for the validator, whatever defaults it is given later. */
    readonly identity: object = {},
  ) {
    this.plan = buildPlan(rules, planOptions(options), LINKS)
    prepareRoot(this.plan, options)
    this.limits = requestLimits(this.plan, options)
    this.engine = new Engine(this.plan.options, options.jit !== false)
    this.translators = new Translators(options)
    if (options.locales || typeof options.locale === 'string') checkLocale(this.translators, options.locale)
    // Fields that name a source can clash with the others, which must throw at start-up.
    if (this.plan.nodes.some((node) => node.source)) for (const method of ['GET', 'POST']) this.sourcesFor(method)
  }

  sourcesFor(method: string | undefined): FieldSources {
    const source = defaultSourceOf(this.plan, this.options, method)
    this.#sources[source] ??= fieldSourcesOf(this.plan, this.options, source)
    return this.#sources[source]
  }
}

/** What a host's gate shows of its route, to those who describe it. */
export interface HasRoute {
  /** It is not part of the public interface. */
  readonly '~internals': unknown
}

export const routeOf = (gate: HasRoute): Route => gate['~internals'] as Route

/** Text, since wrappers such as express-async-errors and OpenTelemetry copy no symbols. */
const GATE = '~fieldgate'

/** Marks middleware with its gate, so that `gateOf` finds it among a router's layers. */
export function withGate<M extends object>(middleware: M, gate: HasRoute): M {
  return Object.assign(middleware, { [GATE]: gate })
}

/** The gate of a piece of middleware, if it is a validator. */
export function gateOf(middleware: unknown): HasRoute | undefined {
  return (middleware as { [GATE]?: HasRoute } | undefined)?.[GATE]
}
