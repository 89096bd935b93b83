// Nest hands over the request and the response of its platform. Fastify's hold Node's as `raw`; Express's are Node's.
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Exchange } from '@fieldgate/core/http'
import { type FastifyReply, type FastifyRequest, payloadOf } from '@fieldgate/core/internal'

interface Parsed {
  readonly params?: unknown
  body?: unknown
  rawBody?: unknown
}

export type ExpressRequest = IncomingMessage &
  Parsed & { readonly app: object; readonly path: string; readonly route?: { path: unknown } }

export type RequestOnFastify = FastifyRequest &
  Parsed &
  Pick<IncomingMessage, 'headers'> & { readonly server: object; readonly routeOptions: { url?: string } }

export interface ReplyOnFastify extends FastifyReply, Pick<ServerResponse, 'getHeader'> {
  code(status: number): this
  header(name: string, value: string): this
  send(body: unknown): this
  hijack(): this
}

export type Request = ExpressRequest | RequestOnFastify
export type Response = ServerResponse | ReplyOnFastify

// By more than `raw`, which an app may set on Express.
export const isReply = (response: Response): response is ReplyOnFastify => 'hijack' in response

export const isMultipart = ({ headers }: Request): boolean =>
  /^\s*multipart\/form-data/i.test(headers['content-type'] ?? '')

const routePathOf = (request: Request): unknown =>
  'routeOptions' in request ? request.routeOptions.url : request.route?.path

export function exchangeOf(request: Request, response: Response): Exchange {
  const { headers, params, body: parsedBody, rawBody } = request
  const shared = { request, headers, params, routePathOf, parsedBody, rawBody }
  if (!isReply(response)) return { ...shared, req: request as ExpressRequest, res: response }
  const responseHeaders = {
    getHeader: (name: string) => response.getHeader(name),
    setHeader: (name: string, value: string) => response.header(name, value),
  }
  const own = request as RequestOnFastify
  return { ...shared, req: own.raw, res: response.raw, stream: payloadOf(own), responseHeaders }
}
