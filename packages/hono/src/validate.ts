import type { Infer, Rules } from '@fieldgate/core'
import {
  createFetchGate,
  type Decision,
  droppedResponse,
  hasUploads,
  keepingFiles,
  mergeOptions,
  type ValidateOptions as Options,
  withGate,
} from '@fieldgate/core/internal/fetch'
import type { Context, MiddlewareHandler, Next } from 'hono'
import { asResponse, carryOut, HonoExchange, offerBody } from './wiring.js'

/** The options of `validate`. */
export type ValidateOptions = Options<[c: Context, next: Next]>

/** Middleware that checks a request. Hono infers `c.var.valid` from it. */
export type Middleware<T> = MiddlewareHandler<{ Variables: { valid: T } }> & {
  /** This validator's own value, for app-wide or stacked ones. Throws if the request has not passed it. */
  data(c: Context): T
}

/** The context of a handler that is written apart from its route. */
export type ValidContext<R extends Rules> = Context<{ Variables: { valid: Infer<R> } }>

function goOn(decision: Decision, c: Context, next: Next): Response | Promise<unknown> {
  if (decision.action === 'drop') return droppedResponse()
  if (decision.action === 'pass') c.set('valid', decision.valid)
  return decision.action === 'pass' || decision.action === 'skip' ? next() : carryOut(decision, c, next)
}

/** Middleware that reads and checks a request, and sets `c.var.valid` or answers with the errors. */
export function validate<R extends Rules>(rules: R, options?: ValidateOptions): Middleware<Infer<R>> {
  const gate = createFetchGate(rules, options)
  const middleware = async (c: Context, next: Next): Promise<unknown> => {
    const exchange = new HonoExchange(c)
    const decision = await gate.check(exchange)
    offerBody(c)
    if (!hasUploads(exchange)) return asResponse(await goOn(decision, c, next), c)
    const response = await keepingFiles(exchange, async () => {
      const own = asResponse(await goOn(decision, c, next), c)
      return c.finalized ? c.res : own
    })
    if (response && !(c.finalized && response === c.res)) c.res = response
    return undefined
  }
  return Object.assign(withGate(middleware, gate), { data: gate.data }) as Middleware<Infer<R>>
}

/** Gives a `validate` with other defaults. */
export function createValidate(defaults: ValidateOptions): typeof validate {
  const base = mergeOptions({}, defaults)
  return (rules, options) => validate(rules, mergeOptions(base, options))
}
