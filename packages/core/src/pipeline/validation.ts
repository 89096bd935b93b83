import type { Run } from '../engine/run.js'
import type { Entries } from '../form/entries.js'
import type { Body } from './body/body.js'
import type { IncomingRequest } from './host.js'
import type { FieldSources } from './route/field-sources.js'
import type { Route } from './route/route.js'

/** One validator's work on one request. It is all that the request's later validators and error handlers know. */
export class Validation {
  readonly sources: FieldSources
  // Written by body/read-body.ts alone.
  body: Body | undefined = undefined
  /** It took the body from the stream, and not from whoever had read it. */
  hasReadStream = false
  // Written by check-request.ts alone.
  query: Entries | undefined = undefined
  run: Run | undefined = undefined
  result: 'passed' | 'refused' | undefined = undefined
  value: unknown = undefined

  constructor(
    readonly route: Route,
    readonly request: IncomingRequest,
    /** The work of the request's previous validator. */
    readonly earlier: Validation | undefined,
  ) {
    this.sources = route.sourcesFor(request.method)
  }
}

/** A request's validations up to this one, in the order in which they ran. */
export function historyOf(latest: Validation | undefined): Validation[] {
  return latest ? [...historyOf(latest.earlier), latest] : []
}

export const hasPassed = ({ result }: Validation): boolean => result === 'passed'

/** One validator's own value. Throws if the request has not passed it. */
export function valueFor({ identity }: Route, latest: Validation | undefined): unknown {
  const own = historyOf(latest).findLast((each) => each.route.identity === identity && hasPassed(each))
  if (!own) throw new Error('data() was called for a request that has not passed this validator')
  return own.value
}
