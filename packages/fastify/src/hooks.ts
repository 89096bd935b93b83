import { type Gate, holdFiles } from '@fieldgate/core/http'
import type {
  FastifyReply,
  FastifyRequest,
  preHandlerHookHandler,
  preParsingHookHandler,
  RouteHandlerMethod,
} from 'fastify'
import { deferBody, isEmpty, lacksParser, resumeBody } from './body.js'
import { carryOut, exchangeOf } from './wiring.js'

/** The gates that a request has to pass, in order. */
export type GatesOf = (request: FastifyRequest) => readonly Gate[]

/** With `takesAnyType`, a body that no validator wants and no parser takes is left unread, and not refused. */
export function deferringHook(gatesOf: GatesOf, takesAnyType = false): preParsingHookHandler {
  return (request, _reply, payload, done) => {
    if (
      gatesOf(request).some((gate) => gate.readsBody(request.raw) || isEmpty(request)) ||
      (takesAnyType && lacksParser(request))
    )
      deferBody(request, payload)
    done(null, payload)
  }
}

function pass(
  gates: readonly Gate[],
  position: number,
  request: FastifyRequest,
  reply: FastifyReply,
  done: (error?: Error) => void,
): void {
  const gate = gates[position]
  if (!gate) return void done()
  gate.check(exchangeOf(request, reply, resumeBody(request)), (decision) => {
    if (decision.action === 'pass') {
      request.valid = decision.valid
      if (decision.body !== undefined) request.body = decision.body
    }
    if (decision.action === 'pass' || decision.action === 'skip') pass(gates, position + 1, request, reply, done)
    else if (decision.action === 'drop') reply.hijack()
    else carryOut(decision, request, reply, done)
  })
}

export function checkingHook(gatesOf: GatesOf): preHandlerHookHandler {
  return (request, reply, done) => pass(gatesOf(request), 0, request, reply, done)
}

/** An async handler keeps its files until it settles, even if it has answered or its client has left. */
export function holdingFiles(handler: RouteHandlerMethod): RouteHandlerMethod {
  return function (request, reply) {
    const result = handler.call(this, request, reply)
    const release = result instanceof Promise ? holdFiles(request.raw) : undefined
    if (release) (result as Promise<unknown>).then(release, release)
    return result
  }
}
