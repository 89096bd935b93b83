import type { Validation } from '../pipeline/validation.js'
import type { TempFiles } from './files/temp-files.js'

/** A registered symbol, so that validators from the ES module and CommonJS copies stack. */
const STATE = Symbol.for('fieldgate.request')

/** What stays with a request from one validator to the next. */
export class RequestState {
  /** Set by the host's gate.ts. */
  latest: Validation | undefined = undefined
  /** Set by the host's request.ts. */
  tempFiles: TempFiles | undefined = undefined
}

type WithState = object & { [STATE]?: RequestState }

export const existingState = (req: WithState): RequestState | undefined => req[STATE]

export function stateOf(req: WithState): RequestState {
  req[STATE] ??= new RequestState()
  return req[STATE]
}
