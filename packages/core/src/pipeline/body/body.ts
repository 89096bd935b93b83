import { Entries, type FormValue } from '../../form/entries.js'
import type { Mode } from '../../plan/plan.js'
import type { Refusal } from '../../rules/refusal.js'
import type { BodySink, IncomingRequest, StreamedBody } from '../host.js'
import type { FieldSources } from '../route/field-sources.js'
import type { Route } from '../route/route.js'
import type { ContentType } from './content-type.js'

/** A multipart body's names and values. */
export interface Parts {
  readonly keys: string[]
  readonly values: FormValue[]
  /** Texts that may not be what was sent. That matters only to a validator that reads the key. */
  readonly doubts: Doubt[]
  /** The position of the part that holds the body as JSON, if there is one. */
  readonly jsonAt?: number | undefined
}

export interface Doubt {
  readonly key: string
  /** Throws a refusal if the text is wrong. */
  verify(): void
}

/** A body, ready for the engine, with each form of it that a later validator could use. */
export interface Body {
  /** Nothing for an empty body. */
  readonly input: unknown
  readonly mode: Mode
  readonly bytes?: Uint8Array | undefined
  /** The text that `input` was parsed from. */
  readonly jsonText?: string
  readonly parts?: Parts
  /** The whole body as one file. */
  readonly file?: FormValue
}

/** What a format needs to know to read one body. */
export interface BodyJob {
  readonly route: Route
  readonly sources: FieldSources
  readonly request: IncomingRequest
  readonly type: ContentType
  /** One of these two is called, once. */
  done(body: Body): void
  fail(reason: unknown): void
}

/** How many bytes a body may have after decompression, and what is thrown beyond that. */
export interface ByteLimit {
  readonly bytes: number
  exceeded(bytes: number): Refusal | symbol
}

/** A format that is parsed whole, within `limits.body`. Its functions throw a refusal for what they cannot read. */
export interface BufferedFormat {
  fromBytes(job: BodyJob, bytes: Uint8Array): Body
  /** For a body that another parser has decoded. */
  fromText(job: BodyJob, text: string, bytes?: Uint8Array): Body
}

/** A format that is read as it comes, because it holds files. */
export interface StreamedFormat {
  limit(job: BodyJob): ByteLimit
  open(job: BodyJob, source: Pick<StreamedBody, 'sentBytes'>): BodySink
}

export type BodyFormat = BufferedFormat | StreamedFormat

export const NO_BODY: Body = { input: undefined, mode: 'text' }

export function dataBody({ route }: BodyJob, input: unknown, bytes?: Uint8Array): Body {
  return { input, mode: route.options.coerce ? 'coerce' : 'json', bytes }
}

export function formBody(entries: Entries, bytes?: Uint8Array): Body {
  return { input: entries.keys.length > 0 ? entries : undefined, mode: 'text', bytes }
}

export function fileBody(file: FormValue): Body {
  return { input: new Entries([''], [file]), mode: 'text', file }
}

/** An empty body has no fields. Where it stands for JSON, it lacks them as `{}` does. */
export function emptyBody(job: BodyJob, bytes = job.request.host.join([])): Body {
  const { formats, isEmptyJsonAnObject } = job.sources
  const isJson = formats.includes('json') && (formats.length === 1 || job.type.format === 'json')
  return isJson && isEmptyJsonAnObject ? dataBody(job, {}, bytes) : { ...NO_BODY, bytes }
}
