// Keeps a body from Fastify's parsers, for the two adapters that run on it: its own, and Nest's.
import { AsyncResource } from 'node:async_hooks'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { Readable } from 'node:stream'
import type { Body } from '../pipeline/body/body.js'
import { existingState } from '../runtime/request-state.js'
import { awaitBody, hasBody } from './connection.js'
import { routeContextOf } from './fastify-context.js'

/** Where a request keeps the stream that its body waits in. */
export const PAYLOAD = Symbol.for('fieldgate.payload')

/** What is needed of Fastify's request. */
export interface FastifyRequest {
  raw: IncomingMessage
  readonly routeOptions: { readonly bodyLimit: number }
  [PAYLOAD]?: Readable | null
}

/** What is needed of Fastify's reply. */
export interface FastifyReply {
  readonly raw: ServerResponse
  readonly sent: boolean
}

const failures = new WeakMap<Readable, Error>()

function noteFailure(this: Readable, error: Error): void {
  if (!failures.has(this)) failures.set(this, error)
}

/** A hook's stream can fail long before anyone reads it, and an error that nobody hears ends the process. */
export function listenForFailure(request: FastifyRequest, payload: Readable): void {
  if (payload !== request.raw) payload.on('error', noteFailure)
}

/** The stream that a validator reads the body from, if it has been kept from Fastify's parsers. */
export function payloadOf(request: FastifyRequest): Readable | undefined {
  const payload = request[PAYLOAD] ?? undefined
  const failure = payload && failures.get(payload)
  // Streams of an older make don't remember their error.
  return failure && !payload.errored ? new Readable().on('error', noteFailure).destroy(failure) : payload
}

/**
 * Fastify parses a body before any `preHandler`, by parsers that other plugins own, and has no switch for that. It goes
 * by the method, which it asks for straight after the last `preParsing` hook. That once, it is told one with no body.
 */
function skipParsers(request: FastifyRequest): void {
  const { raw } = request
  if (raw.method === 'GET' || raw.method === 'HEAD') return
  request.raw = new Proxy(raw, {
    get(_raw, key) {
      if (key !== 'method') return Reflect.get(raw, key)
      request.raw = raw
      return 'HEAD'
    },
  })
}

/**
 * A plugin that listens to the body, as fastify-raw-body does, would drain it before the validator's turn, and hooks
 * count on what it finds. So this keeps a copy, and calls `proceed` at the body's end or past the route's `bodyLimit`.
 */
function readAlong(request: FastifyRequest, reply: FastifyReply, payload: Readable, proceed: () => void): Readable {
  let hasProceeded = false
  const proceedOnce = (): void => {
    if (hasProceeded) return
    hasProceeded = true
    proceed()
  }
  // By `read`, since a listener that has had enough may pause the stream.
  const pull = (): void => {
    for (let chunk = payload.read(); chunk !== null; chunk = payload.read()) {
      if (!copy.push(chunk, payload.readableEncoding ?? undefined)) return void process.nextTick(proceedOnce)
    }
  }
  const copy = new Readable({ highWaterMark: request.routeOptions.bodyLimit + 1, read: pull })
  if ('receivedEncodedLength' in payload) Object.assign(copy, { receivedEncodedLength: 0 })
  payload.on('readable', () => copy.readableLength < copy.readableHighWaterMark && pull())
  payload.once('end', () => {
    copy.push(null)
    proceedOnce()
  })
  payload.on('error', (error) => copy.destroy(error))
  payload.once('close', () => payload.readableEnded || copy.destroy())
  copy.on('error', noteFailure).once('close', proceedOnce)
  // What nobody has read must not block the connection's next request.
  reply.raw.once('finish', () => copy.resume())
  return copy
}

/** Ends the `preParsing` hooks of a route that defers bodies. */
function holdBack(request: FastifyRequest, reply: FastifyReply, payload: Readable, done: () => void): void {
  if (!request[PAYLOAD]) return void done()
  const proceed = (): void => {
    if (!reply.sent) skipParsers(request)
    done()
  }
  listenForFailure(request, payload)
  request[PAYLOAD] = payload
  if (payload.listenerCount('data') > 0 && payload.readable && !payload.readableDidRead) {
    // Stream events run outside the request's async context, which later hooks must get back.
    request[PAYLOAD] = readAlong(request, reply, payload, AsyncResource.bind(proceed))
  } else proceed()
}

/** Leaves the body unparsed, for a validator to read later. Call it in a `preParsing` hook. */
export function deferBody(request: FastifyRequest): void {
  request[PAYLOAD] = request.raw
  // Until start-up, any plugin can add a hook behind the caller. Only now is the last place certain.
  const hooks = routeContextOf(request).preParsing
  if (!hooks?.includes(holdBack)) hooks?.push(holdBack)
}

/** Many clients send a content type with a DELETE that has no body, which Fastify would refuse. */
export function deferIfEmpty(request: FastifyRequest, payload: Readable, done: () => void): void {
  const { raw } = request
  const decide = (isSent: boolean): void => {
    if (!isSent) deferBody(request)
    done()
  }
  if (raw.httpVersionMajor > 1 && 'content-type' in raw.headers) awaitBody(raw, payload, AsyncResource.bind(decide))
  else decide(hasBody(raw))
}

/** The body as the first validator to read it has left it. */
export function bodyReadFrom(req: IncomingMessage): Body | undefined {
  let body: Body | undefined
  for (let each = existingState(req)?.latest; each; each = each.earlier) body = each.body ?? body
  return body
}
