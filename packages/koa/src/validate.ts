import type { IncomingMessage } from 'node:http'
import type { Infer, Rules } from '@fieldgate/core'
import {
  createGate,
  type Decision,
  holdFiles,
  mergeOptions,
  type ValidateOptions as Options,
} from '@fieldgate/core/http'
import { withGate } from '@fieldgate/core/internal'
import type { Context, Next } from 'koa'
import { carryOut, exchangeOf, type ParsedRequest } from './wiring.js'
import { noteValidator } from './wrappers.js'

/** The options of `validate`. */
export type ValidateOptions = Options<[ctx: Context, next: Next]>

/** A subtype of the context that other middleware takes, so that a router prefers it when it infers. */
export interface ContextWith<T> extends Context {
  valid: T
}

/**
 * Middleware that checks a request. A router infers `ctx.valid` from the second signature;
 * the first lets it stand beside another validator.
 */
export type Middleware<T> = ((ctx: { req: IncomingMessage }, next: Next) => Promise<void>) &
  ((ctx: ContextWith<T>, next: Next) => Promise<void>) & {
    /** This validator's own value, for app-wide or stacked ones. Throws if the request has not passed it. */
    data(ctx: { req: IncomingMessage }): T
  }

/** The context of a handler that is written apart from its route. */
export type ValidContext<R extends Rules> = ContextWith<Infer<R>>

/** Middleware that reads and checks a request, and sets `ctx.valid` or answers with the errors. */
export function validate<R extends Rules>(rules: R, options?: ValidateOptions): Middleware<Infer<R>> {
  const gate = createGate(rules, options)
  noteValidator()
  const middleware = async (ctx: Context, next: Next): Promise<void> => {
    const decision = await new Promise<Decision>((decide) => gate.check(exchangeOf(ctx), decide))
    if (decision.action === 'drop') return
    const release = holdFiles(ctx.req)
    try {
      if (decision.action === 'pass') {
        ctx.valid = decision.valid
        if (decision.body !== undefined) (ctx.request as ParsedRequest).body = decision.body
      }
      await (decision.action === 'pass' || decision.action === 'skip' ? next() : carryOut(decision, ctx, next))
    } finally {
      release?.()
    }
  }
  const data = (ctx: { req: IncomingMessage }): Infer<R> => gate.data(ctx.req)
  return Object.assign(withGate(middleware, gate), { data }) as Middleware<Infer<R>>
}

/** Gives a `validate` with other defaults. */
export function createValidate(defaults: ValidateOptions): typeof validate {
  const base = mergeOptions({}, defaults)
  return (rules, options) => validate(rules, mergeOptions(base, options))
}
