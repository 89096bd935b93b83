import type { IncomingHttpHeaders, IncomingMessage } from 'node:http'
import { Chunks } from '../pipeline/chunks.js'
import { CLIENT_LEFT, type FileStore, type IncomingRequest, type NoBody, type ReadBody } from '../pipeline/host.js'
import { fileStore } from '../runtime/files/file-store.js'
import { TempFiles } from '../runtime/files/temp-files.js'
import { RUNTIME } from '../runtime/host.js'
import { stateOf } from '../runtime/request-state.js'
import { BodyStream, failureOf } from './body-stream.js'
import { awaitBody, departureSignal, isAborted } from './connection.js'
import type { Exchange } from './exchange.js'
import { watchResponse } from './response-end.js'

const NONE: NoBody = { state: 'none' }

/** A parser that skips a body may leave this in its place. */
const isPlaceholder = (body: unknown): boolean =>
  body === undefined || (body?.constructor === Object && Object.keys(body).length === 0)

/** Cloud Functions and its like leave the body on Node's request, whatever the framework. */
function readBodyOf({ req, parsedBody, rawBody }: Exchange): ReadBody {
  const own = req as { body?: unknown; rawBody?: unknown }
  const isOwn = isPlaceholder(parsedBody) && own.body !== undefined
  return { state: 'read', parsed: isOwn ? own.body : parsedBody, raw: rawBody ?? own.rawBody }
}

/** A mock has a `body`, and no stream that it could come from. */
function isMock(req: IncomingMessage): boolean {
  if (typeof req.read !== 'function') return true
  return req.httpVersion === null && 'body' in req && !req.complete && req.readableLength === 0
}

/** An adapter's `Exchange`, as the pipeline sees it. */
export class NodeRequest implements IncomingRequest {
  readonly host = RUNTIME
  readonly method: string | undefined
  readonly native: unknown
  readonly #headers: IncomingHttpHeaders
  /** A compressed body as it was sent, for whoever reads the request after us. */
  compressed: Chunks | undefined = undefined

  constructor(
    readonly exchange: Exchange,
    /** The most that a body whose bytes are kept can have been sent as. */
    private readonly maxCompressedBytes = 0,
  ) {
    const { req } = exchange
    this.method = req.method
    this.native = exchange.request ?? req
    this.#headers = exchange.headers ?? req.headers ?? {}
  }

  get url(): string {
    return this.exchange.req.url ?? ''
  }

  get params(): unknown {
    return this.exchange.params
  }

  get wantsUnchecked(): IncomingRequest['wantsUnchecked'] {
    return this.exchange.skipsFormBody ? 'allButForms' : 'all'
  }

  routePath(): string {
    return String(this.exchange.routePathOf?.(this.native as never) ?? '')
  }

  header(name: string): string | undefined {
    const value = this.#headers[name]
    if (value !== undefined) return Array.isArray(value) ? value.join(', ') : String(value)
    // A mock is handed data, which is what JSON would have given.
    return name === 'content-type' && isMock(this.exchange.req) ? 'application/json' : undefined
  }

  headerLines(name: string): string | string[] | undefined {
    const headers = this.#headers
    if (!Object.hasOwn(headers, name)) return name === 'host' ? headers[':authority'] : undefined
    const { rawHeaders = [] } = this.exchange.req
    // Node joins some repeated headers and drops others; here a repeat is a repeat.
    const lines = rawHeaders.filter((_, index) => index % 2 === 1 && rawHeaders[index - 1]?.toLowerCase() === name)
    const value = headers[name]
    const isAsSent = lines.length > 1 && (value === lines.join(', ') || value === lines[0])
    return isAsSent ? lines : value
  }

  hasBody(answer: (hasBody: boolean) => void): void {
    const { req, stream = req } = this.exchange
    awaitBody(req, stream, answer)
  }

  body(): NoBody | ReadBody | BodyStream {
    const { exchange } = this
    const { req, stream = req } = exchange
    if (isMock(req)) {
      const body = readBodyOf(exchange)
      return body.parsed === undefined && body.raw === undefined ? NONE : body
    }
    if (req.headers['content-length'] === '0') return NONE
    // Node drains an HTTP/2 request that was reset, which then looks like one with an empty body.
    if (isAborted(req)) throw CLIENT_LEFT
    if (stream.destroyed && !stream.readableEnded) throw failureOf(req, stream)
    if (stream.readableDidRead || stream.readableEnded) {
      const body = readBodyOf(exchange)
      // A stream that gave nothing was empty, unless the host has put the body beside it.
      return stream.readableDidRead || (body.parsed && !isPlaceholder(body.parsed)) ? body : NONE
    }
    return new BodyStream(req, stream, this.header('content-encoding'), (chunk) => this.#keepCompressed(chunk))
  }

  signal(): AbortSignal {
    return departureSignal(this.exchange.res)
  }

  files(tempDir: string | undefined): FileStore {
    const { req, res } = this.exchange
    const state = stateOf(req)
    state.tempFiles ??= new TempFiles((files) => watchResponse(res, files))
    return fileStore(state.tempFiles, tempDir)
  }

  #keepCompressed(chunk: Buffer): void {
    this.compressed ??= new Chunks(RUNTIME)
    if (this.compressed.size <= this.maxCompressedBytes) this.compressed.add(chunk)
  }
}
