// `reply.from`, of @fastify/reply-from and @fastify/http-proxy, forwards `request.body`. For a body that was kept from
// Fastify's parsers, that is nothing or only a part, and it would report success.
import type { IncomingHttpHeaders } from 'node:http'
import { bodyReadFrom, payloadOf } from '@fieldgate/core/internal'
import type { FastifyReply, FastifyRequest } from 'fastify'

interface FromOptions {
  readonly method?: string
  readonly body?: unknown
  readonly contentType?: string
  readonly rewriteRequestHeaders?: (request: FastifyRequest, headers: IncomingHttpHeaders) => IncomingHttpHeaders
}

type From = (source?: string, options?: FromOptions) => unknown

/** What a validator has put into `request.body`. Anything else there is the app's choice. */
export const uncheckedBodies: WeakMap<FastifyRequest, unknown> = new WeakMap()

function readContentOf({ raw, headers, body }: FastifyRequest): FromOptions {
  const read = bodyReadFrom(raw)
  const contentType = headers['content-type'] ?? 'application/octet-stream'
  // Written anew, as without a validator, since the app may have changed it in place.
  if (read?.jsonText !== undefined) return { body: JSON.stringify(body), contentType: contentType.replace(/;.*/, '') }
  if (read?.bytes) return { body: read.bytes, contentType }
  throw new Error(
    "A validator has read this upload, so it can't be forwarded. " +
      'Give reply.from() a `body`, or declare rawBody() beside the files to keep the bytes.',
  )
}

function withReadBody(request: FastifyRequest, options: FromOptions): FromOptions {
  const { rewriteRequestHeaders = (_request, headers) => headers } = options
  return {
    ...options,
    ...readContentOf(request),
    // What was read has been decompressed.
    rewriteRequestHeaders: (own, { 'content-encoding': _, ...headers }) => rewriteRequestHeaders(own, headers),
  }
}

/** Makes `reply.from` send the unread stream or what a validator has kept, and throw if there is neither. */
export function forwardWholeBody(request: FastifyRequest, reply: FastifyReply & { from?: From }): void {
  const { from } = reply
  if (typeof from !== 'function') return
  reply.from = (source, given) => {
    const options = given ?? {}
    const method = options.method ?? request.method
    const isOwn = options.body !== undefined || request.body !== uncheckedBodies.get(request)
    if (isOwn || method === 'GET' || method === 'HEAD') return from.call(reply, source, given)
    const payload = payloadOf(request) ?? request.raw
    if (payload.readableDidRead) return from.call(reply, source, withReadBody(request, options))
    request.body = payload.readableEnded ? undefined : payload
    return from.call(reply, source, given)
  }
}
