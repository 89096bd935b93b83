import type { Readable } from 'node:stream'
import type { Exchange, Stop } from '@fieldgate/core/http'
import type { FastifyReply, FastifyRequest } from 'fastify'

export function exchangeOf(request: FastifyRequest, reply: FastifyReply, stream?: Readable): Exchange {
  return {
    req: request.raw,
    res: reply.raw,
    request,
    params: request.params,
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
    // As with a handler, what onInvalid returns is sent. The route's handler never runs.
    stop
      .onInvalid(request, reply.code(stop.status))
      .then((body) => {
        if (body !== undefined && !reply.sent) reply.send(body)
      })
      .catch(fail)
  }
}
