import { Entries, type FormValue } from '../form/entries.js'
import type { Mode, Plan } from '../plan/plan.js'
import type { Exchange } from './exchange.js'
import type { Layout } from './layout.js'
import type { RequestLimits } from './limits.js'
import type { ValidateOptions } from './options.js'
import type { RequestState } from './state.js'

/** A body, ready for the engine. */
export interface Body {
  /** Nothing for an empty body. */
  readonly input: unknown
  readonly mode: Mode
  readonly bytes?: Buffer | undefined
}

/** What one validator needs to know to read a body. */
export interface BodyJob {
  readonly exchange: Exchange
  readonly state: RequestState
  readonly plan: Plan
  readonly layout: Layout
  readonly options: ValidateOptions
  readonly limits: RequestLimits
  done(body: Body): void
  /** With a `Refusal`, `GONE` or an error. */
  fail(reason: unknown): void
}

export const NO_BODY: Body = { input: undefined, mode: 'text', bytes: Buffer.alloc(0) }

/** What a step of reading gives: the body, or nothing if it will call the job's `done` or `fail` later. */
export type BodyOrLater = Body | undefined

export function textBody(entries: Entries, bytes?: Buffer): Body {
  return { input: entries.keys.length > 0 ? entries : undefined, mode: 'text', bytes }
}

export function dataBody({ options }: BodyJob, input: unknown, bytes?: Buffer): Body {
  return { input, mode: options.coerce ? 'coerce' : 'json', bytes }
}

export function fileBody(file: FormValue, bytes?: Buffer): Body {
  return { input: new Entries([''], [file]), mode: 'text', bytes }
}
