import { AsyncResource } from 'node:async_hooks'
import type { Engine } from '../engine/engine.js'
import { NOT_AN_OBJECT } from '../engine/objects.js'
import { Failure, issueAt, type Outcome, Pending, type RawIssue } from '../engine/outcome.js'
import { type Run, rootSlot } from '../engine/run.js'
import type { Entries } from '../form/entries.js'
import { report, reportRefusal } from '../messages/report.js'
import { type Plan, siteOf } from '../plan/plan.js'
import { asRefusal, Refusal } from '../rules/refusal.js'
import type { Source } from '../rules/rule.js'
import { type Body, type BodyJob, NO_BODY, readBody } from './body.js'
import { departureSignal, type Exchange, GONE } from './exchange.js'
import { bodyForHost } from './host-body.js'
import type { Layout } from './layout.js'
import type { RequestLimits } from './limits.js'
import { linger } from './linger.js'
import { mergeValues } from './merge.js'
import type { ValidateOptions } from './options.js'
import { parseQuery } from './parse.js'
import { offerReplay } from './replay.js'
import { asError, type Responder, type Stop } from './responder.js'
import { type GatheredInput, gather, type Sent } from './sources.js'
import { type RequestState, stateOf } from './state.js'

/** What an adapter has to do with a request. */
export type Decision =
  | {
      readonly action: 'pass'
      /** The values of the request's validators so far, merged. */
      readonly valid: unknown
      /** If this validator read the body: the unchecked body, as a body parser would leave it. */
      readonly body: unknown
    }
  /** A CORS preflight: go on, with nothing set. */
  | { readonly action: 'skip' }
  /** The client has left: do nothing. */
  | { readonly action: 'drop' }
  | Stop

/** The parts of a validator that every request shares. */
export interface Route {
  readonly token: object
  readonly plan: Plan
  readonly options: ValidateOptions
  readonly limits: RequestLimits
  readonly engine: Engine
  readonly responder: Responder
}

const DROP: Decision = { action: 'drop' }
const MISSHAPEN_BODY = siteOf(NOT_AN_OBJECT)

/** One request on its way through one validator. */
export class Passage implements BodyJob, Sent {
  readonly state: RequestState
  readonly plan: Plan
  readonly options: ValidateOptions
  readonly limits: RequestLimits
  readonly earlier: Sent | undefined
  query: Entries | undefined = undefined
  body: Body = NO_BODY
  readonly #route: Route
  readonly #decide: (decision: Decision) => void
  readonly #source: Source
  /** Stream events run outside the caller's async context, which the handler must get back. */
  #context: AsyncResource | undefined
  #isFirstReader = false
  #gathered: GatheredInput | undefined
  #signal: AbortSignal | undefined

  constructor(
    route: Route,
    readonly layout: Layout,
    readonly exchange: Exchange,
    decide: (decision: Decision) => void,
  ) {
    this.#route = route
    this.#decide = decide
    this.#source = layout.defaultSource === 'query' ? 'query' : 'body'
    this.plan = route.plan
    this.options = route.options
    this.limits = route.limits
    this.state = stateOf(exchange.req)
    this.state.responder = route.responder
    this.earlier = this.state.sent
    this.state.sent = this
  }

  start(): void {
    const { exchange, layout, state } = this
    try {
      if (layout.readsQuery) this.query = parseQuery(exchange.req.url ?? '', layout.queryShape)
    } catch (reason) {
      if (reason instanceof Refusal) reason.source = 'query'
      this.#end(() => this.#stop(reason))
      return
    }
    if (!layout.readsBody) {
      this.#end(() => this.#check())
      return
    }
    this.#context = new AsyncResource('fieldgate')
    this.#isFirstReader = !state.isBodyTaken
    state.isBodyTaken = true
    readBody(this)
  }

  done(body: Body): void {
    this.body = body
    this.#context?.runInAsyncScope(this.#end, this, this.#check)
  }

  fail(reason: unknown): void {
    if (reason instanceof Refusal) reason.source = 'body'
    this.#context?.runInAsyncScope(this.#end, this, () => this.#stop(reason))
  }

  /** Takes the last step. The adapter is called outside the `try`, so that it is never called twice. */
  #end(step: (this: Passage) => Decision | undefined): void {
    let decision: Decision | undefined
    try {
      decision = step.call(this)
    } catch (reason) {
      decision = this.#stop(reason)
    }
    if (!decision) return
    if (decision.action === 'drop') this.state.storage?.finish()
    else if (decision.action !== 'pass' || this.layout.rawFile) linger(this.exchange, this.#isFirstReader)
    this.#decide(decision)
  }

  /** Gives nothing if the decision comes later. */
  #check(): Decision | undefined {
    const { plan, layout, exchange, state, body } = this
    const { root } = plan
    const { passed } = state
    const run: Run = {
      canWait: true,
      request: exchange.request ?? exchange.req,
      makeSignal: () => this.#getSignal(),
      isKnown:
        passed.length > 0
          ? (name, source = this.#source) => passed.some((each) => each.layout.declares(name, source))
          : undefined,
    }
    let { input, mode } = body
    if (layout.gathered) input = this.#gathered = gather(layout.gathered, this, exchange)
    else if (layout.query) input = this.query?.keys.length ? this.query : undefined
    else if (layout.wantsBytes) [input, mode] = [body.bytes, 'json']
    const outcome = this.#route.engine.checker(root, mode)(
      input,
      run,
      0,
      root.readsSiblings ? rootSlot(run) : undefined,
    )
    if (!(outcome instanceof Pending)) return this.#conclude(outcome)
    const later = (step: () => Decision) => this.#end(() => (this.#signal?.aborted ? DROP : step()))
    outcome.promise.then(
      (known) => later(() => this.#conclude(known)),
      (reason) => later(() => this.#stop(reason)),
    )
    return undefined
  }

  #getSignal(): AbortSignal {
    this.#signal ??= departureSignal(this.exchange.res)
    return this.#signal
  }

  #conclude(outcome: Outcome): Decision {
    const issues = outcome instanceof Failure ? outcome.issues : undefined
    if (this.#gathered?.isBodyMisshapen) {
      const elsewhere = issues?.filter(({ site, detail }) => (detail?.source ?? site.node?.source ?? 'body') !== 'body')
      return this.#refuseFields([issueAt(MISSHAPEN_BODY), ...(elsewhere ?? [])])
    }
    if (issues) return this.#refuseFields(issues)
    const { state, plan, layout, exchange } = this
    const own = { token: this.#route.token, plan, layout, value: outcome }
    state.passed = state.passed.length === 0 ? [own] : [...state.passed, own]
    const hasRead = this.#isFirstReader && !state.isHostRead
    if (hasRead && exchange.offersReplay && exchange.req.readableEnded) offerReplay(exchange.req)
    return {
      action: 'pass',
      valid: mergeValues(state.passed),
      body: hasRead ? bodyForHost(this.body, state, exchange) : undefined,
    }
  }

  #refuseFields(issues: RawIssue[]): Decision {
    const { responder } = this.#route
    const { maxErrors, bail } = this.plan.options
    const speaker = responder.speakerFor(this.exchange)
    const found = report(issues, speaker, this.#source, maxErrors, bail)
    const fromQuery = this.#gathered?.fromQuery
    for (const issue of fromQuery?.length ? found.issues : []) {
      if (issue.source === 'body' && fromQuery?.includes(issue.path[0] as string)) issue.source = 'query'
    }
    this.state.hasRefused = true
    return responder.refuse(this.options.status ?? 422, found, speaker, this)
  }

  /** The decision for whatever was thrown. It never throws itself. */
  #stop(reason: unknown): Decision {
    if (reason === GONE) return DROP
    const refusal = asRefusal(reason, this.plan.options.maxDepth)
    if (!refusal) return { action: 'throw', error: asError(reason) }
    try {
      const { responder } = this.#route
      const speaker = responder.speakerFor(this.exchange)
      this.state.hasRefused = true
      return responder.refuse(refusal.status, reportRefusal(refusal, speaker, this.#source), speaker, this)
    } catch (error) {
      return { action: 'throw', error: asError(error) }
    }
  }
}
