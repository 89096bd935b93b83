import { type Gate, holdFiles } from '@fieldgate/core/http'
import { deferBody, deferIfEmpty, hasBody, listenForFailure, payloadOf, routeContextOf } from '@fieldgate/core/internal'
import type {
  FastifyReply,
  FastifyRequest,
  preHandlerHookHandler,
  preParsingHookHandler,
  RouteHandlerMethod,
  RouteOptions,
} from 'fastify'
import { carryOut, exchangeOf } from './exchange.js'
import { forwardWholeBody, uncheckedBodies } from './forwarding.js'
import { listOf, type Wiring } from './route-options.js'

function lacksParser(request: FastifyRequest): boolean {
  return routeContextOf(request).contentTypeParser.getParser(request.headers['content-type'] ?? '') === undefined
}

/** Whether Fastify must leave this body alone: a validator reads it, or Fastify would refuse it for nothing. */
function shouldDefer({ gates, own }: Wiring, request: FastifyRequest): boolean {
  for (const gate of gates) if (gate.readsBody(request.raw)) return true
  return own.length > 0 && hasBody(request.raw) && lacksParser(request)
}

const listeningHook: preParsingHookHandler = (request, _reply, payload, done) => {
  listenForFailure(request, payload)
  done()
}

function deferringHook(wiring: Wiring): preParsingHookHandler {
  return (request, reply, payload, done) => {
    listenForFailure(request, payload)
    if (!shouldDefer(wiring, request)) return deferIfEmpty(request, payload, done)
    deferBody(request)
    if ('from' in reply && hasBody(request.raw)) forwardWholeBody(request, reply as FastifyReply)
    done()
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
  gate.check(exchangeOf(request, reply, payloadOf(request)), (decision) => {
    if (decision.action === 'pass') {
      request.valid = decision.valid
      if (decision.body !== undefined) {
        request.body = decision.body
        if ('from' in reply) uncheckedBodies.set(request, decision.body)
      }
    }
    if (decision.action === 'pass' || decision.action === 'skip') pass(gates, position + 1, request, reply, done)
    else if (decision.action === 'drop') reply.hijack()
    else carryOut(decision, request, reply, done)
  })
}

function checkingHook(wiring: Wiring): preHandlerHookHandler {
  return (request, reply, done) => pass(wiring.gates, 0, request, reply, done)
}

/** Ends a route's `preParsing` hooks with one that holds the body back, and its `preHandler` hooks with the check. */
export function appendHooks(
  route: Pick<RouteOptions, 'preParsing' | 'preHandler'>,
  wiring: Wiring,
  hasBodySchema: boolean,
): void {
  // A body schema needs Fastify to parse the body; the validators then use what it parsed.
  if (!hasBodySchema) {
    const earlier = listOf(route.preParsing).flatMap((hook) => [listeningHook, hook])
    route.preParsing = [...earlier, deferringHook(wiring)]
  }
  route.preHandler = [...listOf(route.preHandler), checkingHook(wiring)]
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
