import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'

/** Where an answer's headers are kept until it is sent. */
export interface ResponseHeaders {
  getHeader(name: string): number | string | string[] | undefined
  setHeader(name: string, value: string): unknown
}

/** One request, as an adapter hands it to the pipeline. */
export interface Exchange {
  readonly req: IncomingMessage
  readonly res: ServerResponse
  /** The framework's own request, which checks and the `locale` function are given. Default: `req`. */
  readonly request?: unknown
  /** The route's path parameters. */
  readonly params?: unknown
  /** Gives the route's path as it was declared, from `request`. It is asked only if a parameter is missing. */
  readonly routePathOf?: (request: never) => unknown
  /** What an earlier body parser made of the body. */
  readonly parsedBody?: unknown
  /** The bytes that an earlier body parser kept. */
  readonly rawBody?: unknown
  /** The stream to read the body from. Default: `req`. */
  readonly stream?: Readable | undefined
  /** Whether a parser that is mounted later may read the body again, where parsers do not skip one that was read. */
  readonly offersReplay?: boolean
  /** Leaves a form's unchecked text out of the decision, where no code expects it. */
  readonly skipsFormBody?: boolean
  /** Default: `res`. */
  readonly responseHeaders?: ResponseHeaders
}

/** Ends the reading of a body whose client has left. */
export const GONE: unique symbol = Symbol('gone')

/** Whether the response can no longer reach the client. */
export function isClosed(res: ServerResponse): boolean {
  const { stream } = res as { stream?: { destroyed: boolean } }
  return res.destroyed === true || res.socket?.destroyed === true || stream?.destroyed === true
}

/** A signal that aborts if the client leaves before it has its answer. */
export function departureSignal(res: ServerResponse): AbortSignal {
  const controller = new AbortController()
  const abortIfEarly = (): void => {
    if (!res.writableEnded) controller.abort()
  }
  if (isClosed(res)) abortIfEarly()
  else res.once('close', abortIfEarly)
  return controller.signal
}
