import type { Readable } from 'node:stream'
import busboy from 'busboy'
import type { Destination } from '../engine/destination.js'
import { Refusal, tooManyFields } from '../engine/refusal.js'
import type { FormValue } from '../form/entries.js'
import { decodeText } from './charsets.js'
import type { Exchange } from './exchange.js'
import { unescapeName } from './file-names.js'
import { FileSink, type PartSink } from './file-sink.js'
import { Intake, type IntakeListener } from './intake.js'
import type { RequestLimits } from './limits.js'
import { type Pump, pump, type Sink } from './pump.js'
import {
  bodyTooLarge,
  invalidMultipart,
  missingBoundary,
  tooManyFiles,
  unsupportedCharset,
  uploadTooLarge,
} from './refusals.js'
import type { Storage } from './storage.js'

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
const SKIPPED_PART: PartSink = { write: ignore, end: ignore }

function createParser(boundary: string | undefined, maxTextBytes: number): busboy.Busboy {
  if (boundary === undefined) throw missingBoundary()
  try {
    return busboy({
      headers: { 'content-type': `multipart/form-data; boundary="${boundary.replace(/["\\]/g, '\\$&')}"` },
      defParamCharset: 'utf8',
      preservePath: true,
      // The parser never waits, so each chunk is dealt with at once; the intake says when to pause.
      fileHwm: Number.MAX_SAFE_INTEGER,
      // busboy flags a value that is exactly at its limit.
      limits: { fieldSize: maxTextBytes + 1 },
    })
  } catch {
    throw missingBoundary()
  }
}

class MultipartReader implements Sink, IntakeListener {
  readonly #keys: string[] = []
  readonly #values: FormValue[] = []
  readonly #chunks: Buffer[] = []
  readonly #intake: Intake
  #parser: busboy.Busboy | undefined
  #source: Pump | undefined
  /** The last file part, until another part or the end of the body shows that it is complete. */
  #file: { readonly stream: Readable; readonly sink: PartSink } | undefined
  #watchdog: NodeJS.Immediate | undefined
  #hasFailed = false
  #fieldCount = 0
  #fileCount = 0
  #textBytes = 0
  #nameBytes = 0
  /** Input since the last part that was not file content. */
  #unreportedBytes = 0

  constructor(
    private readonly job: MultipartJob,
    private readonly resolve: (parts: Parts) => void,
    private readonly reject: (reason: unknown) => void,
  ) {
    this.#intake = new Intake(job.storage, this)
  }

  start(): void {
    const { exchange, limits, keepsBytes } = this.job
    const bound = keepsBytes
      ? { bytes: limits.body, exceeded: bodyTooLarge }
      : { bytes: limits.upload, exceeded: uploadTooLarge }
    this.#source = pump(exchange, bound, this)
  }

  write(chunk: Buffer): boolean {
    const { limits, keepsBytes } = this.job
    const partCount = this.#fieldCount + this.#fileCount
    if (keepsBytes) this.#chunks.push(chunk)
    try {
      this.#parser ??= this.#startParser()
      this.#parser.write(chunk)
      const fileBytes = this.#drainFile()
      const hasNewPart = this.#fieldCount + this.#fileCount > partCount
      this.#unreportedBytes = hasNewPart ? 0 : this.#unreportedBytes + chunk.length - fileBytes
      // The parser tells of a text part only at its end, which an endless one never reaches.
      if (this.#textBytes + this.#unreportedBytes > limits.body + PART_OVERHEAD) throw bodyTooLarge(limits.body)
    } catch (error) {
      this.#failToParse(error)
    }
    return this.#intake.hasRoom
  }

  end(): void {
    if (!this.#parser) return void this.#finish()
    // Broken headers can make the parser lose a file and wait for it for ever. Otherwise it ends within this turn.
    this.#watchdog = setImmediate(() => this.fail(invalidMultipart()))
    this.#parser.end()
  }

  resume(): void {
    this.#source?.resume()
  }

  fail(reason: unknown): void {
    if (this.#hasFailed) return
    this.#hasFailed = true
    this.#source?.stop()
    this.#intake.abandon().then(() => this.reject(reason))
  }

  #failToParse(error: unknown): void {
    this.fail(error instanceof Refusal ? error : invalidMultipart())
  }

  #startParser(): busboy.Busboy {
    return createParser(this.job.boundary, this.job.limits.body)
      .on('field', (name, value, info) => this.#onField(name, value, info))
      .on('file', (name, stream, info) => this.#onFile(name, stream, info))
      .on('error', () => this.fail(invalidMultipart()))
      .on('finish', () => this.#finish())
  }

  // What the next three throw passes through the parser, which stops it, and is caught in `write`.

  #onField(name: string | undefined, value: string | undefined, { valueTruncated }: busboy.FieldInfo): void {
    const { limits } = this.job
    this.#endFile()
    if (++this.#fieldCount > limits.fields) throw tooManyFields(limits.fields)
    if (valueTruncated) throw bodyTooLarge(limits.body)
    if (name === undefined) return
    if (value === undefined) throw unsupportedCharset()
    this.#countText(Buffer.byteLength(value))
    this.#addPart(unescapeName(name), value)
  }

  #onFile(name: string | undefined, stream: Readable, info: busboy.FileInfo): void {
    const { limits } = this.job
    // The parser reports the same error, and an unheard one would end the process.
    stream.on('error', ignore)
    this.#endFile()
    if (++this.#fileCount > limits.files) throw tooManyFiles(limits.files)
    this.#file = { stream, sink: name === undefined ? SKIPPED_PART : this.#sinkFor(unescapeName(name), info) }
  }

  #addPart(name: string, value: FormValue): number {
    const { body } = this.job.limits
    this.#nameBytes += name.length
    if (this.#nameBytes > Math.max(body, MIN_NAMES_BUDGET)) throw bodyTooLarge(body)
    this.#values.push(value)
    return this.#keys.push(name) - 1
  }

  #countText(bytes: number): void {
    const { body } = this.job.limits
    this.#textBytes += bytes
    if (this.#textBytes > body) throw bodyTooLarge(body)
  }

  #sinkFor(name: string, { filename = '', mimeType }: busboy.FileInfo): PartSink {
    const position = this.#addPart(name, '')
    const keep = (value: FormValue): void => {
      this.#values[position] = value
    }
    const destination = this.job.destinationOf(name)
    if (!destination.isJson || destination.maxBytes !== undefined) {
      return new FileSink({ name: unescapeName(filename), declaredType: mimeType }, destination, this.#intake, keep)
    }
    const json: Buffer[] = []
    const write = (chunk: Buffer): void => {
      this.#countText(chunk.length)
      json.push(chunk)
    }
    return { write, end: () => keep(decodeText(Buffer.concat(json))) }
  }

  /** Hands on what the parser has found of the current file, and gives its length. */
  #drainFile(): number {
    const chunk: Buffer | null | undefined = this.#file?.stream.read()
    if (chunk) this.#file?.sink.write(chunk)
    return chunk?.length ?? 0
  }

  #endFile(): void {
    this.#drainFile()
    this.#file?.sink.end()
    this.#file = undefined
  }

  #finish(): void {
    clearImmediate(this.#watchdog)
    try {
      this.#endFile()
    } catch (error) {
      this.#failToParse(error)
    }
    const bytes = this.job.keepsBytes ? Buffer.concat(this.#chunks) : undefined
    this.#intake.enqueue(() => this.resolve({ keys: this.#keys, values: this.#values, bytes }))
  }
}

/** Streams a multipart body. If it fails, every file is closed and removed before it rejects. */
export function readMultipart(job: MultipartJob): Promise<Parts> {
  return new Promise((resolve, reject) => new MultipartReader(job, resolve, reject).start())
}
