import { type BodyJob, type BodyOrLater, NO_BODY } from './body-job.js'
import { useBytes } from './buffered-body.js'
import { type BodyFormat, contentTypeOf, MEDIA_TYPES } from './content-type.js'
import { useEarlier, useParsed } from './earlier-body.js'
import { GONE } from './exchange.js'
import { isConsumed } from './host-body.js'
import type { Layout } from './layout.js'
import { readBytes } from './pump.js'
import { isAborted } from './pump-stream.js'
import { bodyTooLarge, unsupportedType, wrappedFile } from './refusals.js'
import { streamFile, streamMultipart } from './streamed-body.js'

export { type Body, type BodyJob, NO_BODY } from './body-job.js'

const typeRefusal = ({ formats, rawFile }: Layout) =>
  rawFile ? wrappedFile() : unsupportedType(formats.map((format) => MEDIA_TYPES[format]))

/** Picks the way to get the body. */
function start(job: BodyJob): BodyOrLater {
  const { exchange, state, layout, limits, options } = job
  const { headers } = exchange.req
  if (headers['content-length'] === '0') return NO_BODY
  const type = contentTypeOf(headers['content-type'])
  const format = layout.formats.length > 0 ? (options.bodyType ?? type.format) : undefined
  const isTaken = layout.rawFile
    ? type.format !== 'multipart'
    : layout.formats.length === 0 || layout.formats.includes(format as BodyFormat)
  const isRead = state.bytes !== undefined || state.parts !== undefined || state.file !== undefined
  if (isRead || isConsumed(exchange)) {
    // Node drains an HTTP/2 request that was reset, which then looks like one with an empty body.
    if (!isRead && isAborted(exchange.req)) throw GONE
    if (state.bytes?.length === 0) return NO_BODY
    if (!isTaken && (exchange.stream ?? exchange.req).readableDidRead) throw typeRefusal(layout)
    return isRead ? useEarlier(job, format, type) : useParsed(job, format, type)
  }
  if (isTaken && format === 'multipart') return streamMultipart(job, exchange, type)
  if (isTaken && layout.rawFile && !layout.wantsBytes) return streamFile(job)
  // A body of a type that is not taken is refused at its first byte, since an empty one has no type to be wrong.
  const bound = isTaken
    ? { bytes: limits.body, exceeded: bodyTooLarge }
    : { bytes: 0, exceeded: () => typeRefusal(layout) }
  const use = (bytes: Buffer): void => {
    state.bytes = bytes
    deliver(job, () => useBytes(job, format, type, bytes))
  }
  return void readBytes(exchange, bound, use, (reason) => job.fail(reason))
}

/** Runs a step that gives the body, gives nothing because it goes on later, or throws. */
function deliver(job: BodyJob, step: (job: BodyJob) => BodyOrLater): void {
  let body: BodyOrLater
  try {
    body = step(job)
  } catch (reason) {
    job.fail(reason)
  }
  if (body) job.done(body)
}

/** Reads a request's body, or takes it from whoever has read it, and calls `done` or `fail` once. */
export function readBody(job: BodyJob): void {
  deliver(job, start)
}
