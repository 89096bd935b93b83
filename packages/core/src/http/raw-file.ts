import type { FormValue } from '../form/entries.js'
import type { Destination } from '../plan/destination.js'
import type { Exchange } from './exchange.js'
import { dispositionName } from './file-names.js'
import { FileSink } from './file-sink.js'
import { Intake } from './intake.js'
import { type Pump, pump, type Sink } from './pump.js'
import { uploadTooLarge } from './refusals.js'
import type { Storage } from './storage.js'

const PAST_MAX_SIZE: unique symbol = Symbol()

/** Stores what `feed` writes as one file. If that fails, the file is closed and removed before it rejects. */
function store(
  { req: { headers } }: Exchange,
  destination: Destination,
  storage: Storage,
  feed: (sink: Sink) => Pump | undefined,
): Promise<FormValue> {
  const name = dispositionName(headers['content-disposition'])
  const declaredType = (headers['content-type'] ?? '').replace(/;.*/s, '').trim().toLowerCase()
  return new Promise((resolve, reject) => {
    let source: Pump | undefined
    let isEmpty = true
    const fail = (reason: unknown): void => {
      source?.stop()
      intake.abandon().then(() => reject(reason))
    }
    const intake = new Intake(storage, { resume: () => source?.resume(), fail })
    const file = new FileSink({ name, declaredType }, destination, intake, resolve)
    const write = (chunk: Buffer): boolean => {
      isEmpty &&= chunk.length === 0
      file.write(chunk)
      return intake.hasRoom
    }
    // An empty body is no file, with or without a name.
    source = feed({ write, end: () => (isEmpty ? resolve('') : file.end()), fail })
  })
}

/** Takes a body that has already been read as one file. */
export function fileOfBytes(
  bytes: Buffer,
  exchange: Exchange,
  destination: Destination,
  storage: Storage,
): Promise<FormValue> {
  return store(exchange, destination, storage, (sink) => {
    sink.write(bytes)
    sink.end()
    return undefined
  })
}

/** Streams a body as one file. Past the file's size, the rest is not waited for: no other field is in it. */
export async function readRawFile(
  exchange: Exchange,
  destination: Destination,
  maxUpload: number,
  storage: Storage,
): Promise<FormValue> {
  const { maxBytes = 0 } = destination
  const bound =
    maxUpload < maxBytes
      ? { bytes: maxUpload, exceeded: uploadTooLarge }
      : { bytes: maxBytes, exceeded: () => PAST_MAX_SIZE }
  try {
    return await store(exchange, destination, storage, (sink) => pump(exchange, bound, sink))
  } catch (reason) {
    if (reason === PAST_MAX_SIZE) return { discarded: 'tooLarge', limit: maxBytes }
    throw reason
  }
}
