import { Entries } from '../../../form/entries.js'
import { Chunks } from '../../chunks.js'
import type { BodySink, StreamedBody } from '../../host.js'
import { UploadQueue } from '../../uploads/upload-queue.js'
import { type Body, type BodyJob, emptyBody, formBody, type Parts, type StreamedFormat } from '../body.js'
import { partHeadersTooLarge, uploadTooLarge } from '../refusals.js'
import { jsonPartBody } from './json-part.js'
import { PartCollector } from './part-collector.js'
import { type PartSplitter, splitParts } from './split-parts.js'
import { SMALL_BODY_BYTES, splitSmallBody } from './split-small-body.js'

/** Throws for a text that this validator reads, and that is not what was sent. */
export function partsBody(job: BodyJob, parts: Parts): Body {
  const withJson = jsonPartBody(job, parts)
  if (withJson) return withJson
  const lookUp = job.sources.bodyRules.lookUpKeys()
  for (const { key, verify } of parts.doubts) if (lookUp(key).isRead) verify()
  const { input, mode } = formBody(new Entries(parts.keys, parts.values, true))
  return { input, mode, parts }
}

/** Past the declared sizes, a compressed body may grow this much, which is more than real text does. */
const MAX_RATIO = 20

class MultipartSink implements BodySink {
  readonly #queue: UploadQueue
  readonly #collector: PartCollector
  readonly #unsplit: Chunks
  #splitter: PartSplitter | undefined
  #receivedBytes = 0

  constructor(
    private readonly job: BodyJob,
    private readonly source: Pick<StreamedBody, 'sentBytes'>,
  ) {
    this.#queue = new UploadQueue(job.request, job.route.options.tempDir)
    this.#unsplit = new Chunks(job.request.host)
    this.#collector = new PartCollector(job, this.#queue)
  }

  write(chunk: Uint8Array): Promise<void> | undefined {
    this.#receivedBytes += chunk.length
    this.#unsplit.add(chunk)
    if (this.#receivedBytes <= SMALL_BODY_BYTES) return undefined
    this.#split()
    return this.#queue.whenReady()
  }

  end(): void {
    this.#finish().then(
      (body) => this.job.done(body),
      (reason) => this.fail(reason),
    )
  }

  #split(): PartSplitter {
    const { partHeaders, inflatedWaste } = this.job.route.limits
    const collector = this.#collector
    this.#splitter ??= splitParts(this.job, collector)
    for (const chunk of this.#unsplit.take()) this.#splitter.split(chunk)
    if (this.#receivedBytes - collector.contentBytes > partHeaders) throw partHeadersTooLarge(partHeaders)
    // What a client really sends costs it as much as it costs us, and counts toward `limits.upload` alone.
    const waste = collector.contentBytes - collector.keptBytes - this.source.sentBytes
    if (waste > inflatedWaste) throw uploadTooLarge(inflatedWaste)
    const maxInflated = inflatedWaste + this.source.sentBytes * MAX_RATIO
    if (collector.contentBytes > maxInflated) throw uploadTooLarge(maxInflated)
    return this.#splitter
  }

  async #finish(): Promise<Body> {
    if (this.#receivedBytes === 0) return emptyBody(this.job)
    const rest = this.#unsplit.takeJoined()
    if (this.#splitter || !splitSmallBody(rest, this.job, this.#collector)) {
      this.#unsplit.add(rest)
      this.#split().finish()
    }
    await this.#queue.finish()
    return partsBody(this.job, this.#collector.parts())
  }

  /** Every file is closed and removed before the failure is told. */
  fail(reason: unknown): void {
    this.#splitter?.release()
    this.#queue.abandon().then(() => this.job.fail(reason))
  }
}

export const multipart: StreamedFormat = {
  limit: ({ route }) => ({ bytes: route.limits.upload, exceeded: uploadTooLarge }),
  open: (job, source) => new MultipartSink(job, source),
}
