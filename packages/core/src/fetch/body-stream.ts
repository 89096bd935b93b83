import { brokenBody } from '../pipeline/body/refusals.js'
import { type BodySink, CLIENT_LEFT, type StreamedBody } from '../pipeline/host.js'
import { parseContentLength } from '../runtime/content-length.js'
import { RUNTIME, viewOf } from '../runtime/host.js'
import { DISCARDS_BEFORE_ANSWER, discardRest, nextTurn } from './discard.js'

/** A body that announces no more than this is taken in one piece, for which no runtime has to set up a stream. */
const ONE_PIECE_BYTES = 262_144

export function announcedLength({ headers }: Request): number | undefined {
  return headers.has('transfer-encoding') ? undefined : parseContentLength(headers.get('content-length'))
}

/** Throws the reason why a body will never be whole. A runtime may abort the signal a moment after the body. */
async function explainBreak({ signal }: Request): Promise<never> {
  if (!signal.aborted) await nextTurn()
  throw signal.aborted ? CLIENT_LEFT : brokenBody()
}

/** A request's body, on its way to a sink. */
export class BodyStream implements StreamedBody {
  readonly state = 'streamed'
  readonly encoding: string | undefined
  sentBytes = 0

  constructor(
    private readonly request: Request,
    readonly length: number | undefined,
    /** Gives the bytes where the framework has taken them from the request. */
    private readonly readCached?: () => Promise<Uint8Array>,
  ) {
    this.encoding = request.headers.get('content-encoding') ?? undefined
  }

  pipeTo(sink: BodySink): void {
    const { length, readCached } = this
    const fail = (reason: unknown): void => sink.fail(reason)
    if (readCached) readCached().then((bytes) => this.#passWhole(bytes, sink), fail)
    else if (length === undefined || length > ONE_PIECE_BYTES) this.#passChunks(sink).then(() => sink.end(), fail)
    else {
      this.request.arrayBuffer().then(
        (bytes) => {
          if (bytes.byteLength < length && this.request.signal.aborted) fail(CLIENT_LEFT)
          else this.#passWhole(viewOf(bytes), sink)
        },
        () => explainBreak(this.request).catch(fail),
      )
    }
  }

  #write(chunk: Uint8Array, sink: BodySink): Promise<void> | undefined {
    this.sentBytes += chunk.length
    return chunk.length > 0 ? sink.write(RUNTIME.join([chunk])) : undefined
  }

  #passWhole(bytes: Uint8Array, sink: BodySink): void {
    let written: Promise<void> | undefined
    try {
      written = this.#write(bytes, sink)
    } catch (reason) {
      written = Promise.reject(reason)
    }
    if (!written) return void sink.end()
    written.then(
      () => sink.end(),
      (reason) => sink.fail(reason),
    )
  }

  async #passChunks(sink: BodySink): Promise<void> {
    const { request } = this
    const { signal, body } = request
    if (!body) return
    const reader = body.getReader()
    // This ends a read that would wait for ever.
    const cancel = (): void => void reader.cancel().catch(() => {})
    const explain = (): Promise<never> => explainBreak(request)
    signal.addEventListener('abort', cancel)
    try {
      while (!signal.aborted) {
        const { done, value } = await reader.read().catch(explain)
        if (done) break
        await this.#write(value, sink)
      }
      if (signal.aborted) throw CLIENT_LEFT
    } catch (reason) {
      const discarding = discardRest(reader)
      if (DISCARDS_BEFORE_ANSWER) await discarding
      throw reason
    } finally {
      signal.removeEventListener('abort', cancel)
    }
  }
}
