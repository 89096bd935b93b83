import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http'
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
  /** The headers as the app has left them. Default: `req.headers`. */
  readonly headers?: IncomingHttpHeaders
  /** The route's path parameters. */
  readonly params?: unknown
  /** Gives the route's path as it was declared, from `request`. It is asked only if a parameter is missing. */
  readonly routePathOf?: (request: never) => unknown
  /** What an earlier body parser made of the body. Default: `req.body`. */
  readonly parsedBody?: unknown
  /** The bytes that an earlier body parser kept. Default: `req.rawBody`. */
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
