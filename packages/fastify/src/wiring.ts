import type { Readable } from 'node:stream'
import type { Exchange, Stop } from '@fieldgate/core/http'
import type { FastifyReply, FastifyRequest } from 'fastify'

const routePathOf = (request: FastifyRequest): unknown => request.routeOptions.url

export function exchangeOf(request: FastifyRequest, reply: FastifyReply, stream?: Readable): Exchange {
  return {
    req: request.raw,
    res: reply.raw,
    request,
    params: request.params,
    routePathOf,
    parsedBody: request.body,
    rawBody: (request as { rawBody?: unknown }).rawBody,
    stream,
    responseHeaders: {
      getHeader: (name) => reply.getHeader(name),
      setHeader: (name, value) => reply.header(name, value),
    },
  }
}

/** `fail` hands an error to Fastify's error handler. */
export function carryOut(stop: Stop, request: FastifyRequest, reply: FastifyReply, fail: (error: Error) => void): void {
  if (stop.action === 'throw') fail(stop.error as Error)
  else if (stop.action === 'answer') reply.code(stop.status).type(stop.contentType).send(stop.body)
  else {
    // Not through `reply.code`, which a redirect or a thrown error would take for the user's choice.
    const { statusCode } = reply.raw
    reply.raw.statusCode = stop.status
    // As with a handler, what onInvalid returns is sent. The route's handler never runs.
    stop
      .onInvalid(request, reply)
      .then((body) => {
        if (body !== undefined && !reply.sent) reply.send(body)
      })
      .catch((error) => {
        if (!reply.sent) reply.raw.statusCode = statusCode
        fail(error)
      })
  }
}
