import { brokenBody } from '../pipeline/body/refusals.js'
import type { FileStore, IncomingRequest, NoBody, ReadBody } from '../pipeline/host.js'
import { fileStore } from '../runtime/files/file-store.js'
import { TempFiles } from '../runtime/files/temp-files.js'
import { RUNTIME } from '../runtime/host.js'
import { stateOf } from '../runtime/request-state.js'
import { announcedLength, BodyStream } from './body-stream.js'
import { bytesOfCached } from './cached-body.js'
import type { FetchExchange } from './exchange.js'

const NONE: NoBody = { state: 'none' }
const GONE: ReadBody = { state: 'read', parsed: undefined, raw: undefined }

/** Looks at a copy, which leaves the body to whoever reads it next. */
async function hasFirstByte(request: Request): Promise<boolean> {
  const reader = request.clone().body?.getReader()
  if (!reader) return false
  const { done } = await reader.read()
  reader.cancel().catch(() => {})
  return !done
}

/** An adapter's `FetchExchange`, as the pipeline sees it. */
export class FetchRequest implements IncomingRequest {
  readonly host = RUNTIME
  readonly wantsUnchecked = 'none'
  readonly method: string
  readonly native: object
  readonly #request: Request

  constructor(private readonly exchange: FetchExchange) {
    this.#request = exchange.request
    this.method = exchange.request.method
    this.native = exchange.native
  }

  get url(): string {
    return this.#request.url
  }

  get params(): unknown {
    return this.exchange.params
  }

  routePath(): string {
    return this.exchange.routePath ?? ''
  }

  header(name: string): string | undefined {
    return this.#request.headers.get(name) ?? undefined
  }

  headerLines(name: string): string | undefined {
    return this.header(name) ?? (name === 'host' ? new URL(this.url).host : undefined)
  }

  hasBody(answer: (hasBody: boolean) => void): void {
    const length = announcedLength(this.#request)
    if (length !== undefined) answer(length > 0)
    else hasFirstByte(this.#request).then(answer, () => answer(true))
  }

  body(): NoBody | ReadBody | BodyStream {
    const request = this.#request
    const length = announcedLength(request)
    if (this.method === 'GET' || this.method === 'HEAD') {
      // The Fetch API drops their bodies, whose fields must not count as missing.
      if (length || request.headers.has('transfer-encoding')) throw brokenBody()
      return NONE
    }
    const { cachedBody } = this.exchange
    if (cachedBody !== undefined)
      return new BodyStream(request, length, () => bytesOfCached(cachedBody, request, length))
    if (request.bodyUsed) return length === 0 ? NONE : GONE
    return new BodyStream(request, length)
  }

  signal(): AbortSignal {
    return this.#request.signal
  }

  files(tempDir: string | undefined): FileStore {
    const state = stateOf(this.native)
    state.tempFiles ??= new TempFiles()
    return fileStore(state.tempFiles, tempDir)
  }
}
