// A body that the platform or another parser has read. Its own limits have been applied.
import { Entries } from '../../form/entries.js'
import { encodingNamed, REPLACEMENT } from '../../form/text-decoding.js'
import { hasFiles } from '../../plan/plan.js'
import { tooDeep } from '../../rules/refusal.js'
import type { ReadBody } from '../host.js'
import { type Body, type BodyFormat, type BodyJob, dataBody, formBody } from './body.js'
import { withoutMark } from './charsets.js'
import { FORMATS, unparsed } from './formats.js'
import { isUnencoded } from './sinks.js'
import { refuseJsonAsForm } from './urlencoded.js'

function unrecoverable(what: string): Error {
  return new Error(
    `Other middleware has already read this request's body, so ${what}. ` +
      'Mount validate() before it, or take it off this route: no body parser is needed.',
  )
}

/** The number of bytes that the body is known to have had. */
function sentLength({ request }: BodyJob): number | undefined {
  const length = request.header('content-length')
  return length !== undefined && isUnencoded(request.header('content-encoding')) ? Number(length) : undefined
}

/** What was kept as bytes, or as text whose UTF-8 bytes must be the ones that were sent. */
function bytesOf(job: BodyJob, kept: unknown): Uint8Array | undefined {
  if (kept instanceof Uint8Array) return job.request.host.join([kept])
  const { charset = 'utf-8' } = job.type
  if (typeof kept !== 'string' || kept.includes(REPLACEMENT) || encodingNamed(charset) !== 'utf-8') return undefined
  const bytes = new TextEncoder().encode(kept)
  return bytes.length === (sentLength(job) ?? bytes.length) ? job.request.host.join([bytes]) : undefined
}

/**
 * A JSON parser leaves a string if the body was one, and a text parser leaves the body's text. The string is taken for
 * the text only where no JSON body of the length that was sent could have held it.
 */
function isProvenText(job: BodyJob, string: string): boolean {
  // One invalid byte can have become a replacement character of three.
  const json = JSON.stringify(string.replaceAll(REPLACEMENT, '?'))
  const isUtf8 = encodingNamed(job.type.charset ?? 'utf-8') === 'utf-8'
  return (sentLength(job) ?? Infinity) < (isUtf8 ? new TextEncoder().encode(json) : json).length
}

/** Turns the object that another form parser made back into pairs, so that the text rules apply to it. */
function entriesOfParsed(parsed: object, maxDepth: number): Entries {
  const entries = new Entries([], [], true)
  const add = (key: string, value: unknown, depth: number): void => {
    if (typeof value !== 'object' || value === null) return void entries.add(key, String(value ?? ''))
    if (depth >= maxDepth) throw tooDeep(maxDepth)
    const isRepeatedKey = Array.isArray(value) && value.every((item) => typeof item !== 'object')
    for (const [name, part] of Object.entries(value)) add(isRepeatedKey ? key : `${key}[${name}]`, part, depth + 1)
  }
  for (const [key, value] of Object.entries(parsed)) add(key, value, 1)
  return entries
}

function fromParsed(
  job: BodyJob,
  format: BodyFormat,
  { parsed, raw }: ReadBody,
  bytes?: Uint8Array,
): Body | Uint8Array {
  const { type, route } = job
  const isJson = format === FORMATS.json
  if (!('fromText' in format)) {
    // A multipart parser leaves the text alone, and a parser that skipped the body leaves an empty object.
    const isWhole = !hasFiles(route.plan) && typeof parsed === 'object'
    if (bytes && (!isWhole || Object.keys(parsed ?? {}).length === 0)) return bytes
    if (!isWhole) throw unrecoverable('its files are gone')
  } else if (typeof parsed === 'string') {
    if (type.format !== 'json' || !isJson) return format.fromText(job, withoutMark(parsed), bytes)
    return bytes ?? (isProvenText(job, parsed) ? format.fromText(job, withoutMark(parsed)) : dataBody(job, parsed))
  } else if (isJson && type.format === 'form') {
    if (typeof raw === 'string') return format.fromText(job, raw, bytes)
    if (!bytes) throw unrecoverable('it was parsed as a form and not as JSON')
    return bytes
  }
  if (isJson || type.format === 'json') return dataBody(job, parsed, bytes)
  // A form parser takes JSON text for one long key.
  if (format === FORMATS.form) refuseJsonAsForm(Object.keys(parsed ?? {})[0] ?? '')
  return formBody(entriesOfParsed(parsed ?? {}, route.plan.options.maxDepth), bytes)
}

/** Gives the body, or the bytes to read it from. `takenFormat` throws for a type that the route does not take. */
export function fromHost(job: BodyJob, sent: ReadBody, takenFormat: () => BodyFormat): Body | Uint8Array {
  const { parsed, raw } = sent
  const { wantsBytes, rawFile } = job.sources
  const bytes = bytesOf(job, parsed instanceof Uint8Array ? parsed : raw)
  if (bytes && (parsed instanceof Uint8Array || parsed === undefined || rawFile)) return bytes
  const format = takenFormat()
  if ((wantsBytes && !bytes) || rawFile) throw unrecoverable('its raw bytes are gone')
  if (bytes && format === unparsed) return bytes
  if (parsed !== undefined) return fromParsed(job, format, sent, bytes)
  const isWholeText = typeof raw === 'string' && !raw.includes(REPLACEMENT)
  if (isWholeText && 'fromText' in format) return format.fromText(job, withoutMark(raw))
  throw unrecoverable('there is nothing left to check')
}
