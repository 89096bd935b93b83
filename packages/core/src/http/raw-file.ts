import { PassThrough } from 'node:stream'
import type { Destination } from '../engine/destination.js'
import type { FormValue } from '../form/entries.js'
import type { Exchange } from './exchange.js'
import { dispositionName } from './file-names.js'
import { type Pump, pump } from './pump.js'
import { uploadTooLarge } from './refusals.js'
import type { Storage } from './storage.js'
import { storeFile } from './store-file.js'

const PAST_MAX_SIZE: unique symbol = Symbol()

function store(
  content: AsyncIterable<Buffer>,
  { req }: Exchange,
  destination: Destination,
  storage: Storage,
): Promise<FormValue> {
  const name = dispositionName(req.headers['content-disposition'])
  const declaredType = (req.headers['content-type'] ?? '').replace(/;.*/s, '').trim().toLowerCase()
  return storeFile(content, { name, declaredType }, destination, storage)
}

/** Takes a body that has already been read as one file. */
export function fileOfBytes(
  bytes: Buffer,
  exchange: Exchange,
  destination: Destination,
  storage: Storage,
): Promise<FormValue> {
  return store(new PassThrough().end(bytes), exchange, destination, storage)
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
  const content = new PassThrough()
  let source: Pump | undefined
  let failure: unknown
  try {
    source = pump(exchange, bound, {
      write: (chunk) => content.write(chunk),
      end: () => content.end(),
      fail: (reason) => {
        failure = reason
        content.destroy()
      },
    })
    content.on('drain', source.resume)
    return await store(content, exchange, destination, storage)
  } catch (error) {
    source?.stop()
    await storage.removeAll()
    if ((failure ?? error) === PAST_MAX_SIZE) return { discarded: 'tooLarge', limit: maxBytes }
    throw failure ?? error
  }
}
