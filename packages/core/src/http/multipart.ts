import type { Readable } from 'node:stream'
import busboy from 'busboy'
import type { Destination } from '../engine/destination.js'
import { tooManyFields } from '../engine/refusal.js'
import type { FormValue } from '../form/entries.js'
import { decodeText } from './charsets.js'
import type { Exchange } from './exchange.js'
import { unescapeName } from './file-names.js'
import type { RequestLimits } from './limits.js'
import { type Pump, pump } from './pump.js'
import {
  bodyTooLarge,
  invalidMultipart,
  missingBoundary,
  tooManyFiles,
  unsupportedCharset,
  uploadTooLarge,
} from './refusals.js'
import type { Storage } from './storage.js'
import { storeFile } from './store-file.js'

/** Room for a part's headers and boundary, which are not text that the limit counts. */
const PART_OVERHEAD = 32_768
const MIN_NAMES_BUDGET = 1_048_576

export interface Parts {
  readonly keys: string[]
  readonly values: FormValue[]
  /** The whole body, if it was asked for. */
  readonly bytes: Buffer | undefined
}

export interface MultipartJob {
  readonly exchange: Exchange
  readonly boundary: string | undefined
  readonly limits: RequestLimits
  readonly storage: Storage
  readonly keepsBytes: boolean
  destinationOf(name: string): Destination
}

const ignore = (): void => {}

function createParser(boundary: string | undefined, maxTextBytes: number): busboy.Busboy {
  if (boundary === undefined) throw missingBoundary()
  try {
    return busboy({
      headers: { 'content-type': `multipart/form-data; boundary="${boundary.replace(/["\\]/g, '\\$&')}"` },
      defParamCharset: 'utf8',
      preservePath: true,
      // busboy flags a value that is exactly at its limit.
      limits: { fieldSize: maxTextBytes + 1 },
    })
  } catch {
    throw missingBoundary()
  }
}

/** Streams a multipart body. If it fails, every file is closed and removed before it rejects. */
export function readMultipart(job: MultipartJob): Promise<Parts> {
  const { exchange, limits, storage, keepsBytes } = job
  const keys: string[] = []
  const values: FormValue[] = []
  const chunks: Buffer[] = []
  const reads: Promise<void>[] = []
  const counts = { fields: 0, files: 0, openFiles: 0, textBytes: 0, nameBytes: 0, bytesSinceLastPart: 0 }
  let parser: busboy.Busboy | undefined
  let source: Pump | undefined
  let hasFailed = false

  return new Promise((resolve, reject) => {
    function fail(reason: unknown): void {
      if (hasFailed) return
      hasFailed = true
      source?.stop()
      parser?.destroy()
      Promise.all(reads)
        .then(() => storage.removeAll())
        .then(() => reject(reason))
    }

    function countText(bytes: number): void {
      counts.textBytes += bytes
      if (counts.textBytes > limits.body) fail(bodyTooLarge(limits.body))
    }

    function addPart(name: string, value: FormValue): number {
      counts.bytesSinceLastPart = 0
      counts.nameBytes += name.length
      if (counts.nameBytes > Math.max(limits.body, MIN_NAMES_BUDGET)) fail(bodyTooLarge(limits.body))
      values.push(value)
      return keys.push(name) - 1
    }

    function onField(name: string | undefined, value: string | undefined, info: busboy.FieldInfo): void {
      if (++counts.fields > limits.fields) fail(tooManyFields(limits.fields))
      else if (info.valueTruncated) fail(bodyTooLarge(limits.body))
      else if (value === undefined) fail(unsupportedCharset())
      else {
        countText(Buffer.byteLength(value))
        addPart(unescapeName(name ?? ''), value)
      }
    }

    async function readJsonPart(part: Readable): Promise<string> {
      const text: Buffer[] = []
      for await (const chunk of part) {
        text.push(chunk)
        countText(chunk.length)
      }
      return decodeText(Buffer.concat(text))
    }

    function onFile(sentName: string | undefined, part: Readable, { filename, mimeType }: busboy.FileInfo): void {
      // The parser reports the same error, and an unheard one would end the process.
      part.on('error', ignore)
      if (++counts.files > limits.files) fail(tooManyFiles(limits.files))
      const name = unescapeName(sentName ?? '')
      const position = addPart(name, '')
      if (hasFailed) return void part.resume()
      const destination = job.destinationOf(name)
      const read =
        destination.isJson && destination.maxBytes === undefined
          ? readJsonPart(part)
          : storeFile(part, { name: unescapeName(filename ?? ''), declaredType: mimeType }, destination, storage)
      counts.openFiles++
      const keep = (value: FormValue): void => {
        values[position] = value
        counts.openFiles--
      }
      reads.push(read.then(keep, (error) => fail(error === part.errored ? invalidMultipart() : error)))
    }

    function finish(): void {
      Promise.all(reads).then(() => {
        if (!hasFailed) resolve({ keys, values, bytes: keepsBytes ? Buffer.concat(chunks) : undefined })
      })
    }

    function write(chunk: Buffer): boolean {
      // The parser tells of a text part only at its end, which an endless one never reaches.
      if (counts.textBytes + counts.bytesSinceLastPart > limits.body + PART_OVERHEAD) fail(bodyTooLarge(limits.body))
      const parts = keys.length
      try {
        if (hasFailed) return true
        parser ??= createParser(job.boundary, limits.body)
          .on('field', onField)
          .on('file', onFile)
          .on('drain', () => source?.resume())
          .on('error', () => fail(invalidMultipart()))
          .on('finish', finish)
        if (keepsBytes) chunks.push(chunk)
        const wantsMore = parser.write(chunk)
        if (counts.openFiles === 0 && keys.length === parts && parser.writableLength === 0)
          counts.bytesSinceLastPart += chunk.length
        return wantsMore
      } catch (error) {
        fail(error instanceof Error ? invalidMultipart() : error)
        return true
      }
    }

    const bound = keepsBytes
      ? { bytes: limits.body, exceeded: bodyTooLarge }
      : { bytes: limits.upload, exceeded: uploadTooLarge }
    source = pump(exchange, bound, { write, end: () => (parser ? void parser.end() : finish()), fail })
  })
}
