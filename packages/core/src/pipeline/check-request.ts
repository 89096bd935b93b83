// A request's steps, from top to bottom. Each calls the next, at once if it has nothing to wait for.

import { rootSlot } from '../engine/context.js'
import { NOT_AN_OBJECT } from '../engine/objects.js'
import { Failure, issueAt, type Outcome, Pending, type RawIssue } from '../engine/outcome.js'
import type { Run } from '../engine/run.js'
import { parseQuery } from '../form/urlencoded.js'
import { report, reportRefusal } from '../messages/report.js'
import { problemAt } from '../plan/plan.js'
import { asRefusal } from '../rules/refusal.js'
import type { Source } from '../rules/rule.js'
import { asError, type Decision } from './answer/decision.js'
import { refuse, translatorFor } from './answer/refuse.js'
import { readBody } from './body/read-body.js'
import { uncheckedBody } from './body/unchecked-body.js'
import { type GatheredInput, inputOf } from './gather.js'
import { CLIENT_LEFT } from './host.js'
import { ownerOf } from './run-owner.js'
import { isDeclaredEarlier, mergedValue } from './stacking.js'
import type { Validation } from './validation.js'

/** Is called once for a validation, and never from inside one of its `try` blocks. */
export type Decide = (decision: Decision) => void

const SKIP: Decision = { action: 'skip' }
const DROP: Decision = { action: 'drop' }
const MISSHAPEN_BODY = problemAt(NOT_AN_OBJECT)

export const PREFLIGHT_HEADER = 'access-control-request-method'

/** 1. Lets a CORS preflight through. A real one has no body; one that has must not reach a handler unchecked. */
export function checkRequest(validation: Validation, decide: Decide): void {
  const { request } = validation
  if (request.method === 'OPTIONS' && request.header(PREFLIGHT_HEADER) !== undefined)
    request.hasBody((hasBody) => (hasBody ? read(validation, decide) : decide(SKIP)))
  else read(validation, decide)
}

/** 2. Reads the query and the body, where the rules have fields. */
function read(validation: Validation, decide: Decide): void {
  const { request, sources } = validation
  try {
    if (sources.query) validation.query = parseQuery(request.url, sources.queryRules)
  } catch (reason) {
    decide(stop(validation, reason, 'query'))
    return
  }
  if (!sources.readsBody) check(validation, decide)
  else {
    readBody(
      validation,
      () => check(validation, decide),
      (reason) => decide(stop(validation, reason, 'body')),
    )
  }
}

/** 3. Runs the rules. */
function check(validation: Validation, decide: Decide): void {
  const { route, request, earlier } = validation
  const { root } = route.plan
  const run: Run = {
    canWait: true,
    request: request.native,
    isWithinBodyLimit: validation.hasReadStream,
    makeSignal: () => request.signal(),
    owner: root.isAsync ? ownerOf(validation) : undefined,
    isKnown: earlier && ((name, source) => isDeclaredEarlier(validation, name, source)),
  }
  validation.run = run
  let decision: Decision
  try {
    const { input, mode, gathered } = inputOf(validation)
    const outcome = route.engine.checker(root, mode)(input, run, 0, root.readsSiblings ? rootSlot(run) : undefined)
    if (outcome instanceof Pending) {
      outcome.promise
        .then((known) => (run.signal?.aborted ? DROP : conclude(validation, known, gathered)))
        .catch((reason) => (run.signal?.aborted ? DROP : stop(validation, reason)))
        .then(decide)
      return
    }
    decision = conclude(validation, outcome, gathered)
  } catch (reason) {
    decision = stop(validation, reason)
  }
  decide(decision)
}

/** 4. Passes the request on with its value, unless a field has failed. */
function conclude(validation: Validation, outcome: Outcome, gathered: GatheredInput | undefined): Decision {
  const issues = outcome instanceof Failure ? outcome.issues : undefined
  if (gathered?.isBodyMisshapen) {
    const elsewhere = issues?.filter(({ cause, detail }) => (detail?.source ?? cause.node?.source ?? 'body') !== 'body')
    return refuseFields(validation, [issueAt(MISSHAPEN_BODY), ...(elsewhere ?? [])], gathered)
  }
  if (issues) return refuseFields(validation, issues, gathered)
  validation.result = 'passed'
  validation.value = outcome
  return { action: 'pass', valid: mergedValue(validation), body: uncheckedBody(validation) }
}

/** 5. Or words the fields' errors, and answers with them. */
function refuseFields(validation: Validation, issues: RawIssue[], gathered: GatheredInput | undefined): Decision {
  const { route, request, sources } = validation
  const { maxErrors, bail } = route.plan.options
  const translator = translatorFor(route, request)
  const found = report(issues, translator, sources.mainSource, maxErrors, bail)
  for (const issue of gathered?.fromQuery.length ? found.issues : []) {
    if (issue.source === 'body' && gathered?.fromQuery.includes(issue.path[0] as string)) issue.source = 'query'
  }
  validation.result = 'refused'
  return refuse(route.options, route.options.status ?? 422, found, translator, validation)
}

/** Whatever a step throws ends here: input that cannot be read, a client that has left, or the app's own error. */
export function stop(
  validation: Validation,
  reason: unknown,
  source: Source = validation.sources.mainSource,
): Decision {
  if (reason === CLIENT_LEFT) return DROP
  const { route, request } = validation
  const refusal = asRefusal(reason, route.plan.options.maxDepth)
  if (!refusal) return { action: 'throw', error: asError(reason) }
  validation.result = 'refused'
  try {
    const translator = translatorFor(route, request)
    return refuse(route.options, refusal.status, reportRefusal(refusal, translator, source), translator, validation)
  } catch (error) {
    return { action: 'throw', error: asError(error) }
  }
}
