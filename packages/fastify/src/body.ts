import type { Readable } from 'node:stream'
import type { FastifyContentTypeParser, FastifyInstance, FastifyRequest } from 'fastify'
import { type RouteContext, routeContextOf } from './route-context.js'

// Fastify parses a body before any preHandler, by parsers that other plugins own. While it picks one, a body
// that a validator will read is given a private content type, whose parser leaves the stream untouched.
const UNPARSED = 'application/x-fieldgate-unparsed'
const DEFERRED = Symbol.for('fieldgate.deferred')

interface Deferred {
  readonly contentType: string | undefined
  readonly stream: Readable
  /** The private content type is still in the real one's place. */
  isSwapped: boolean
}

type DeferringRequest = FastifyRequest & { [DEFERRED]?: Deferred | null }

let cacheKey: symbol | undefined

/** Fastify keeps the content type that it parsed, for `request.mediaType` and to pick a parser. */
function forgetParsedType(request: FastifyRequest): void {
  cacheKey ??= Object.getOwnPropertySymbols(request).find((key) => key.description === 'fastify.request.contentType')
  if (cacheKey) (request as unknown as Record<symbol, unknown>)[cacheKey] = undefined
}

/** Puts the real content type back, and gives the stream that the body waits in. */
export function resumeBody(request: DeferringRequest): Readable | undefined {
  const deferred = request[DEFERRED]
  if (!deferred?.isSwapped) return deferred?.stream
  deferred.isSwapped = false
  const { headers } = request.raw
  if (headers['content-type'] === UNPARSED) {
    if (deferred.contentType === undefined) delete headers['content-type']
    else headers['content-type'] = deferred.contentType
    forgetParsedType(request)
  }
  return deferred.stream
}

/** Fastify refuses an empty body that has a content type, as many clients send with DELETE. */
export function isEmpty({ raw: { headers, httpVersionMajor } }: FastifyRequest): boolean {
  const length = headers['content-length']
  return (
    length === '0' || (length === undefined && headers['transfer-encoding'] === undefined && httpVersionMajor === 1)
  )
}

export function deferBody(request: DeferringRequest, stream: Readable): void {
  if (request[DEFERRED]) return
  const { headers, method } = request.raw
  const isSwapped = method !== 'GET' && method !== 'HEAD'
  request[DEFERRED] = { contentType: headers['content-type'], stream, isSwapped }
  if (!isSwapped) return
  headers['content-type'] = UNPARSED
  forgetParsedType(request)
}

/** Whether Fastify would refuse this body for its type. */
export function lacksParser(request: FastifyRequest): boolean {
  const parsers = routeContextOf(request)?.contentTypeParser
  return parsers !== undefined && parsers.getParser(request.raw.headers['content-type'] ?? '') === undefined
}

const leaveUnparsed: FastifyContentTypeParser = (request, _stream, done) => {
  // A client that names the private type itself gets what any unknown type gets.
  if (resumeBody(request)) done(null, undefined)
  else done(Object.assign(new Error('Unsupported Media Type'), { statusCode: 415 }))
}

export function allowDeferring(app: FastifyInstance): void {
  if (!app.hasRequestDecorator(DEFERRED)) app.decorateRequest(DEFERRED, null)
  if (!app.hasContentTypeParser(UNPARSED)) app.addContentTypeParser(UNPARSED, leaveUnparsed)
}

/** A group that was registered before the plugin has copied its parsers without the private one. */
export function allowDeferringLate({ contentTypeParser }: RouteContext): void {
  if (!contentTypeParser.hasParser(UNPARSED)) contentTypeParser.add(UNPARSED, {}, leaveUnparsed)
}
