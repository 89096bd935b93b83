import { Entries } from '../form/entries.js'
import { hasFiles } from '../plan/plan.js'
import { tooManyFields } from '../rules/refusal.js'
import { type BodyJob, type BodyOrLater, dataBody, fileBody, NO_BODY, textBody } from './body-job.js'
import { useBytes, useText } from './buffered-body.js'
import type { BodyFormat, ContentType } from './content-type.js'
import { entriesOfParsed, unrecoverable } from './host-body.js'
import { refuseJsonAsForm } from './parse.js'
import { bodyTooLarge } from './refusals.js'
import { withMeasuredFiles } from './streamed-body.js'

/** Goes on from what an earlier validator read. */
export function useEarlier(job: BodyJob, format: BodyFormat | undefined, type: ContentType): BodyOrLater {
  const { state, layout, limits } = job
  const { parts, file, bytes } = state
  if (layout.wantsBytes && !bytes) {
    throw new Error(
      'An earlier validator streamed this body, so its raw bytes are gone. Declare rawBody() in that one.',
    )
  }
  if (parts && format === 'multipart') {
    if (parts.values.filter((value) => typeof value === 'string').length > limits.fields)
      throw tooManyFields(limits.fields)
    return withMeasuredFiles(job, textBody(new Entries(parts.keys, parts.values, true), bytes))
  }
  if (file !== undefined && layout.rawFile) return withMeasuredFiles(job, fileBody(file, bytes))
  if (!bytes)
    throw new Error('An earlier validator streamed this body in another form. Declare these fields in that one.')
  if (bytes.length > limits.body && !state.isHostRead && !layout.rawFile) throw bodyTooLarge(limits.body)
  return useBytes(job, format, type, bytes)
}

/** Goes on from what another body parser left. Its own limits have been applied. */
export function useParsed(job: BodyJob, format: BodyFormat | undefined, type: ContentType): BodyOrLater {
  const { exchange, state, plan, layout } = job
  const { parsedBody, rawBody, req } = exchange
  state.isHostRead = true
  const kept = [parsedBody, rawBody].find((each) => each instanceof Uint8Array)
  const bytes = kept && Buffer.from(kept.buffer, kept.byteOffset, kept.length)
  if (bytes && (kept === parsedBody || parsedBody === undefined || layout.rawFile)) {
    state.bytes = bytes
    return useBytes(job, format, type, bytes)
  }
  if (!(exchange.stream ?? req).readableDidRead) return NO_BODY
  if ((layout.wantsBytes && !bytes) || layout.rawFile) throw unrecoverable('its raw bytes are gone')
  if (format === undefined) return { ...NO_BODY, bytes }
  if (parsedBody === undefined) throw unrecoverable('there is nothing left to check')
  if (format === 'multipart' && (hasFiles(plan) || typeof parsedBody !== 'object'))
    throw unrecoverable('its files are gone')
  if (typeof parsedBody === 'string') {
    // A JSON parser leaves a string too, if the body was one: then the quotes are in the length that was sent.
    const isJsonString =
      format === 'json' && `${Buffer.byteLength(JSON.stringify(parsedBody))}` === req.headers['content-length']
    return isJsonString
      ? dataBody(job, parsedBody, bytes)
      : useText(job, format, parsedBody.replace(/^\ufeff/, ''), bytes)
  }
  if (format === 'json' && type.format === 'form') {
    if (typeof rawBody === 'string') return useText(job, format, rawBody)
    if (bytes) return useBytes(job, format, type, bytes)
    throw unrecoverable('it was parsed as a form and not as JSON')
  }
  if (format === 'json' || type.format === 'json') return dataBody(job, parsedBody, bytes)
  // A form parser takes JSON text for one long key.
  if (format === 'form') refuseJsonAsForm(Object.keys(parsedBody ?? {})[0] ?? '')
  return textBody(entriesOfParsed(parsedBody ?? {}, plan.options.maxDepth), bytes)
}
