import { Readable } from 'node:stream'
import { type Body, type BodyJob, type BodyOrLater, dataBody, NO_BODY, textBody } from './body-job.js'
import { decodeText } from './charsets.js'
import type { BodyFormat, ContentType } from './content-type.js'
import { parseForm, parseFormText, parseJson } from './parse.js'
import { leaveEmptyForm } from './replay.js'
import { streamFile, streamMultipart } from './streamed-body.js'

/** Goes on from a body that has been decoded to text. */
export function useText(job: BodyJob, format: BodyFormat, text: string, bytes?: Buffer): Body {
  if (text === '') return { ...NO_BODY, bytes }
  if (format === 'text') return { input: text, mode: 'text', bytes }
  if (format === 'form') return textBody(parseFormText(text, job.layout.bodyShape), bytes)
  const { state } = job
  state.json ??= { text, data: parseJson(text) }
  return dataBody(job, state.json.data, bytes)
}

/** Goes on from a body that is in memory. */
export function useBytes(job: BodyJob, format: BodyFormat | undefined, type: ContentType, bytes: Buffer): BodyOrLater {
  const { exchange, layout } = job
  if (bytes.length === 0) return NO_BODY
  if (layout.rawFile) return streamFile(job, bytes)
  if (format === undefined) {
    if (type.format === 'multipart') leaveEmptyForm(exchange.req)
    return { ...NO_BODY, bytes }
  }
  if (format === 'form') {
    const shape = exchange.skipsFormBody ? layout.bodyShape : layout.hostBodyShape
    return textBody(parseForm(bytes, type.charset, shape), bytes)
  }
  if (format !== 'multipart') return useText(job, format, decodeText(bytes, type.charset), bytes)
  const stream = Object.assign(Readable.from([bytes]), { receivedEncodedLength: bytes.length })
  return streamMultipart(job, { ...exchange, stream }, type)
}
