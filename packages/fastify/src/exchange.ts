import type { Readable } from 'node:stream'
import type { Exchange, ResponseHeaders, Stop } from '@fieldgate/core/http'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'

const routePathOf = (request: FastifyRequest): unknown => request.routeOptions.url

const formParsers = new WeakMap<FastifyInstance, boolean>()

/** Without a form parser, Fastify gives a form no `request.body`, so no code can be counting on one. */
function parsesForms(app: FastifyInstance): boolean {
  let parses = formParsers.get(app)
  if (parses === undefined) {
    parses = ['application/x-www-form-urlencoded', 'multipart/form-data'].some((type) => app.hasContentTypeParser(type))
    formParsers.set(app, parses)
  }
  return parses
}

class ReplyHeaders implements ResponseHeaders {
  constructor(readonly reply: FastifyReply) {}

  getHeader(name: string): ReturnType<ResponseHeaders['getHeader']> {
    return this.reply.getHeader(name)
  }

  setHeader(name: string, value: string): void {
    this.reply.header(name, value)
  }
}

export function exchangeOf(request: FastifyRequest, reply: FastifyReply, stream?: Readable): Exchange {
  return {
    req: request.raw,
    res: reply.raw,
    request,
    headers: request.headers,
    params: request.params,
    routePathOf,
    parsedBody: request.body,
    rawBody: (request as { rawBody?: unknown }).rawBody,
    stream,
    skipsFormBody: !parsesForms(request.server),
    responseHeaders: new ReplyHeaders(reply),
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
