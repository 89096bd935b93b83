import { Readable } from 'node:stream'
import { type Destination, destinationOf } from '../engine/destination.js'
import type { Mode, Plan } from '../engine/plan.js'
import { tooManyFields } from '../engine/refusal.js'
import { Entries, type FormValue } from '../form/entries.js'
import { decodeText, encodingOf } from './charsets.js'
import { type BodyFormat, type ContentType, contentTypeOf, MEDIA_TYPES } from './content-type.js'
import type { Exchange } from './exchange.js'
import { entriesOfParsed, isConsumed, leaveEmptyForm, unrecoverable } from './host-body.js'
import type { Layout } from './layout.js'
import { hasFiles, type RequestLimits } from './limits.js'
import { readMultipart } from './multipart.js'
import type { ValidateOptions } from './options.js'
import { parseForm, parseFormText, parseJson } from './parse.js'
import { readBytes } from './pump.js'
import { fileOfBytes, readRawFile } from './raw-file.js'
import { bodyTooLarge, unsupportedType, wrappedFile } from './refusals.js'
import { type RequestState, storageOf } from './state.js'

/** A body, ready for the engine. */
export interface Body {
  /** Nothing for an empty body. */
  readonly input: unknown
  readonly mode: Mode
  readonly bytes?: Buffer | undefined
}

/** What one validator needs to know to read a body. */
export interface BodyJob {
  readonly exchange: Exchange
  readonly state: RequestState
  readonly plan: Plan
  readonly layout: Layout
  readonly options: ValidateOptions
  readonly limits: RequestLimits
  done(body: Body): void
  /** With a `Refusal`, `GONE` or an error. */
  fail(reason: unknown): void
}

export const NO_BODY: Body = { input: undefined, mode: 'text', bytes: Buffer.alloc(0) }

const typeRefusal = ({ formats, rawFile }: Layout) =>
  rawFile ? wrappedFile() : unsupportedType(formats.map((format) => MEDIA_TYPES[format]))

function textBody(entries: Entries, bytes?: Buffer): Body {
  return { input: entries.keys.length > 0 ? entries : undefined, mode: 'text', bytes }
}

function dataBody({ options }: BodyJob, input: unknown, bytes?: Buffer): Body {
  return { input, mode: options.coerce ? 'coerce' : 'json', bytes }
}

function fileBody(file: FormValue, bytes?: Buffer): Body {
  return { input: new Entries([''], [file]), mode: 'text', bytes }
}

/** Where a multipart part of this name goes. */
function destinationIn({ plan, layout }: BodyJob, name: string): Destination {
  const roots = [
    plan.root,
    ...(layout.gathered?.members.filter(({ whole }) => whole === 'value').map(({ node }) => node) ?? []),
  ]
  const found = roots.map((root) => destinationOf(root, name, plan.options.maxDepth))
  return found.find(({ maxBytes, isJson }) => maxBytes !== undefined || isJson) ?? {}
}

function rawDestination({ plan, layout }: BodyJob): Destination {
  return destinationOf(layout.rawFile ?? plan.root, '', plan.options.maxDepth)
}

function parseText(job: BodyJob, format: BodyFormat, text: string, bytes?: Buffer): Body {
  if (text === '') return { ...NO_BODY, bytes }
  if (format === 'text') return { input: text, mode: 'text', bytes }
  if (format === 'form') return textBody(parseFormText(text, job.limits.fields), bytes)
  const { state } = job
  state.json ??= { text, data: parseJson(text) }
  return dataBody(job, state.json.data, bytes)
}

function streamMultipart(job: BodyJob, exchange: Exchange, { boundary }: ContentType, limits: RequestLimits): void {
  const { state, layout } = job
  const storage = storageOf(state, job.exchange, job.options)
  const keepsBytes = layout.wantsBytes && !state.bytes
  readMultipart({
    exchange,
    boundary,
    limits,
    storage,
    keepsBytes,
    destinationOf: (name) => destinationIn(job, name),
  }).then(
    ({ keys, values, bytes }) => {
      storage.watch()
      leaveEmptyForm(job.exchange, boundary)
      state.parts = { keys, values }
      state.bytes ??= bytes
      job.done(textBody(new Entries(keys, values, true), state.bytes))
    },
    (reason) => job.fail(reason),
  )
}

function takeFile(job: BodyJob, read: (storage: ReturnType<typeof storageOf>) => Promise<FormValue>): void {
  const { state } = job
  const storage = storageOf(state, job.exchange, job.options)
  read(storage).then(
    (file) => {
      storage.watch()
      state.file = file
      job.done(fileBody(file, state.bytes))
    },
    (reason) => job.fail(reason),
  )
}

/** Goes on from a body that is in memory. */
function useBytes(job: BodyJob, format: BodyFormat | undefined, type: ContentType, bytes: Buffer): Body | undefined {
  const { exchange, layout, limits } = job
  if (bytes.length === 0) return NO_BODY
  if (layout.rawFile) return void takeFile(job, (storage) => fileOfBytes(bytes, exchange, rawDestination(job), storage))
  if (format === undefined) return { ...NO_BODY, bytes }
  if (format === 'form') return textBody(parseForm(bytes, type.charset, limits.fields), bytes)
  if (format !== 'multipart') return parseText(job, format, decodeText(bytes, type.charset), bytes)
  const stream = Object.assign(Readable.from([bytes]), { receivedEncodedLength: bytes.length })
  return void streamMultipart(job, { ...exchange, stream }, type, limits)
}

/** Goes on from what an earlier validator read. */
function useEarlier(job: BodyJob, format: BodyFormat | undefined, type: ContentType): Body | undefined {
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
    return textBody(new Entries(parts.keys, parts.values, true), bytes)
  }
  if (file !== undefined && layout.rawFile) return fileBody(file, bytes)
  if (!bytes)
    throw new Error('An earlier validator streamed this body in another form. Declare these fields in that one.')
  if (bytes.length > limits.body && !state.isHostRead && !layout.rawFile) throw bodyTooLarge(limits.body)
  return useBytes(job, format, type, bytes)
}

/** Goes on from what another body parser left. Its own limits have been applied. */
function useParsed(job: BodyJob, format: BodyFormat | undefined, type: ContentType): Body | undefined {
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
    const isJsonString =
      format === 'json' && `${Buffer.byteLength(JSON.stringify(parsedBody))}` === req.headers['content-length']
    return isJsonString
      ? dataBody(job, parsedBody, bytes)
      : parseText(job, format, parsedBody.replace(/^\ufeff/, ''), bytes)
  }
  if (format === 'json' && type.format === 'form') throw unrecoverable('it was parsed as a form and not as JSON')
  if (format === 'json' || type.format === 'json') return dataBody(job, parsedBody, bytes)
  return textBody(entriesOfParsed(parsedBody ?? {}, plan.options.maxDepth), bytes)
}

function start(job: BodyJob): Body | undefined {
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
    if (state.bytes?.length === 0) return NO_BODY
    if (!isTaken && (exchange.stream ?? exchange.req).readableDidRead) throw typeRefusal(layout)
    return isRead ? useEarlier(job, format, type) : useParsed(job, format, type)
  }
  if (isTaken && format === 'multipart') return void streamMultipart(job, exchange, type, limits)
  if (isTaken && layout.rawFile && !layout.wantsBytes) {
    return void takeFile(job, (storage) => readRawFile(exchange, rawDestination(job), limits.upload, storage))
  }
  if (isTaken && format !== undefined && type.charset !== undefined) encodingOf(type.charset)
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
function deliver(job: BodyJob, step: (job: BodyJob) => Body | undefined): void {
  let body: Body | undefined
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
