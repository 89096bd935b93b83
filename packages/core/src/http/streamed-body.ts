import { Entries, type FormValue } from '../form/entries.js'
import { type Destination, destinationOf } from '../plan/destination.js'
import { type Body, type BodyJob, type BodyOrLater, fileBody, textBody } from './body-job.js'
import type { ContentType } from './content-type.js'
import type { Exchange } from './exchange.js'
import { readMultipart } from './multipart.js'
import { fileOfBytes, readRawFile } from './raw-file.js'
import { leaveEmptyForm } from './replay.js'
import { storageOf } from './state.js'

/** Where a multipart part of this name goes. */
function destinationIn({ plan, layout }: BodyJob, name: string): Destination {
  const roots = [
    plan.root,
    ...(layout.gathered?.members.filter(({ whole }) => whole === 'value').map(({ node }) => node) ?? []),
  ]
  const found = roots.map((root) => destinationOf(root, name, plan.options.maxDepth))
  return found.find(({ maxBytes, isJson }) => maxBytes !== undefined || isJson) ?? {}
}

/** Reads a multipart body, storing the files that are declared. */
export function streamMultipart(job: BodyJob, exchange: Exchange, { boundary }: ContentType): undefined {
  const { state, layout, limits } = job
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
      leaveEmptyForm(job.exchange.req)
      state.parts = { keys, values }
      state.bytes ??= bytes
      job.done(textBody(new Entries(keys, values, true), state.bytes))
    },
    (reason) => job.fail(reason),
  )
}

/** Takes the whole body as one file: from `bytes` if it has been read already. */
export function streamFile(job: BodyJob, bytes?: Buffer): undefined {
  const { exchange, state, plan, layout, limits } = job
  const storage = storageOf(state, exchange, job.options)
  const destination = destinationOf(layout.rawFile ?? plan.root, '', plan.options.maxDepth)
  const stored: Promise<FormValue> = bytes
    ? fileOfBytes(bytes, exchange, destination, storage)
    : readRawFile(exchange, destination, limits.upload, storage)
  stored.then(
    (file) => {
      storage.watch()
      state.file = file
      job.done(fileBody(file, state.bytes))
    },
    (reason) => job.fail(reason),
  )
}

/** Goes on from files that an earlier validator stored, and measures those that it had no `dimensions` rule for. */
export function withMeasuredFiles(job: BodyJob, body: Body): BodyOrLater {
  const { keys, values } = body.input instanceof Entries ? body.input : new Entries()
  const measuring = values.flatMap((value, index) => {
    if (!(value instanceof File)) return []
    const { adopter, measure } = destinationIn(job, keys[index] as string)
    return adopter && measure ? [adopter.byContent(value, measure)] : []
  })
  if (measuring.length === 0) return body
  Promise.all(measuring).then(
    () => job.done(body),
    (reason) => job.fail(reason),
  )
  return undefined
}
