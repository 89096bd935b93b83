interface WithHeaders {
  /** What the response needs, whoever writes it; `Vary` adds to the one that is there. Node's gate has set them already. */
  readonly headers?: readonly (readonly [name: string, value: string])[]
}

/** An error answer, ready to send. */
export interface Answer extends WithHeaders {
  readonly action: 'answer'
  readonly status: number
  readonly contentType: string
  readonly body: string
}

/** Call the user's `onInvalid` with the middleware's arguments. */
interface Call extends WithHeaders {
  readonly action: 'call'
  readonly status: number
  readonly onInvalid: (...args: unknown[]) => Promise<unknown>
}

/** Hand the error to the framework. */
interface Throw extends WithHeaders {
  readonly action: 'throw'
  readonly error: unknown
}

/** What an adapter has to do with a request that does not go on to its handler. */
export type Stop = Answer | Call | Throw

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

/** A response's headers, as far as a refusal needs them. */
interface HeaderStore {
  get(name: string): unknown
  set(name: string, value: string): unknown
}

export function addHeaders({ headers = [] }: Stop, store: HeaderStore): void {
  for (const [name, value] of headers) {
    const earlier = name === 'Vary' ? String(store.get('vary') ?? '') : ''
    const names = earlier.toLowerCase().split(/\s*,\s*/)
    if (!names.includes('*') && !names.includes(value.toLowerCase()))
      store.set(name, earlier ? `${earlier}, ${value}` : value)
  }
}

/** A framework takes a falsy error for "go on", and Express takes 'route' for "skip this route". */
export function asError(thrown: unknown): unknown {
  return typeof thrown === 'object' && thrown !== null ? thrown : new Error(`A callback threw ${String(thrown)}`)
}
