import type { Infer, Rules } from '../fields/field.js'
import type { Decision, Stop } from '../pipeline/answer/decision.js'
import { thrownErrorRefuser } from '../pipeline/answer/thrown-errors.js'
import { checkRequest, stop } from '../pipeline/check-request.js'
import { mergeOptions, type ValidateOptions } from '../pipeline/route/options.js'
import { type HasRoute, Route } from '../pipeline/route/route.js'
import { Validation, valueFor } from '../pipeline/validation.js'
import { invalidText } from '../rules/refusal.js'
import { prepareStore } from '../runtime/files/file-store.js'
import { canStoreFiles } from '../runtime/files/temp-names.js'
import { existingState, stateOf } from '../runtime/request-state.js'
import { DISCARDS_BEFORE_ANSWER, discardRest } from './discard.js'
import type { FetchExchange } from './exchange.js'
import { hasOwnChecks, nameHeaders } from './named-headers.js'
import { FetchRequest } from './request.js'
import { hasBadEscapes } from './routing.js'

/** Every upload then stays in memory, of which a Worker has 128 MB. */
const WITHOUT_FILE_SYSTEM: ValidateOptions = { limits: { upload: '25mb' } }

/** One declaration with its options, for requests of the Fetch API. */
export interface FetchGate<T = unknown> extends HasRoute {
  /** Reads and checks a request. It never rejects. */
  check(exchange: FetchExchange): Promise<Decision>
  /** This gate's value for a request that passed it, by the exchange's `native`. Throws for one that did not. */
  data(native: object): T
}

/** Holds back the refusal of a request whose headers were enough to refuse it, and whose body no other code expects. */
async function afterUnreadBody(decision: Decision, { request, native }: FetchExchange): Promise<Decision> {
  if (decision.action === 'pass' || decision.action === 'skip' || request.bodyUsed) return decision
  const isUnwanted = decision.action === 'answer' || existingState(native)?.latest?.sources.readsBody
  if (isUnwanted && request.body?.locked === false) await discardRest(request.body.getReader())
  return decision
}

/** Compiles rules for the Fetch API. A mistake in the rules or the options throws here. */
export function createFetchGate<R extends Rules>(rules: R, options?: ValidateOptions): FetchGate<Infer<R>> {
  const given = mergeOptions({}, options)
  const route = new Route(rules, canStoreFiles(given.tempDir) ? given : mergeOptions(WITHOUT_FILE_SYSTEM, given))
  const showsRequest = hasOwnChecks(route.plan)
  const readsPath = route.plan.nodes.some(({ source }) => source === 'path')
  prepareStore(route)
  const check = (exchange: FetchExchange): Promise<Decision> =>
    new Promise((decide) => {
      if (showsRequest) nameHeaders(exchange)
      const state = stateOf(exchange.native)
      state.latest = new Validation(route, new FetchRequest(exchange), state.latest)
      if (readsPath && hasBadEscapes(exchange.request.url)) decide(stop(state.latest, invalidText('UTF-8'), 'path'))
      else checkRequest(state.latest, decide)
    })
  return {
    check: DISCARDS_BEFORE_ANSWER ? async (exchange) => afterUnreadBody(await check(exchange), exchange) : check,
    data: (native) => valueFor(route, existingState(native)?.latest) as Infer<R>,
    '~internals': route,
  }
}

/** Refuses a `ValidationError` as the request's last validator would, with `options` laid over that one's. */
export function createFetchErrorHandler(
  options: ValidateOptions = {},
): (error: unknown, exchange: FetchExchange) => Stop {
  const refuseThrown = thrownErrorRefuser(options)
  return (error, exchange) => refuseThrown(error, new FetchRequest(exchange), existingState(exchange.native)?.latest)
}
