import type { IncomingMessage } from 'node:http'
import { tmpdir } from 'node:os'
import { resolve } from 'node:path'
import type { FormValue } from '../form/entries.js'
import type { Exchange } from './exchange.js'
import type { Layout } from './layout.js'
import type { Checked } from './merge.js'
import type { ValidateOptions } from './options.js'
import type { Responder } from './responder.js'
import type { Sent } from './sources.js'
import { Storage } from './storage.js'

/** A registered symbol, so that validators from the ES module and CommonJS copies stack. */
const STATE = Symbol.for('fieldgate.request')

export interface Passed extends Checked {
  /** Stands for the validator, whatever defaults it was given later. */
  readonly token: object
  readonly layout: Layout
}

const NONE_PASSED: readonly Passed[] = []

/** What the validators of one request share. The body is kept as plain data, in each form that it was read in. */
export class RequestState {
  passed: readonly Passed[] = NONE_PASSED
  bytes: Buffer | undefined = undefined
  json: { readonly text: string; readonly data: unknown } | undefined = undefined
  parts: { readonly keys: string[]; readonly values: FormValue[] } | undefined = undefined
  file: FormValue | undefined = undefined
  /** A validator has asked for the body. */
  isBodyTaken = false
  /** Another body parser read the body. */
  isHostRead = false
  storage: Storage | undefined = undefined
  /** The last validator's way of answering and what it was sent, for an error that the handler throws. */
  responder: Responder | undefined = undefined
  sent: Sent | undefined = undefined
  hasRefused = false
  /** The request's `on`, while another stands in for it to replay the body. */
  ownOn: IncomingMessage['on'] | undefined = undefined
}

type WithState = IncomingMessage & { [STATE]?: RequestState }

export function existingState(req: IncomingMessage): RequestState | undefined {
  return (req as WithState)[STATE]
}

export function stateOf(req: WithState): RequestState {
  const known = req[STATE]
  if (known !== undefined) return known
  const state = new RequestState()
  req[STATE] = state
  return state
}

export const tempFolder = ({ tempDir }: ValidateOptions): string => resolve(tempDir ?? tmpdir())

export function storageOf(state: RequestState, { res }: Exchange, options: ValidateOptions): Storage {
  state.storage ??= new Storage(() => tempFolder(options), res)
  return state.storage
}

/**
 * Keeps a request's temp files until the returned function is called, for a framework that knows when its
 * handler is done. Without it, they go when the response is ended. Gives nothing if there are none.
 */
export function holdFiles(req: IncomingMessage): (() => void) | undefined {
  const storage = existingState(req)?.storage
  return storage?.hasTempFiles ? storage.hold() : undefined
}
