import type { Readable } from 'node:stream'
import busboy from 'busboy'
import type { FormValue } from '../form/entries.js'
import { Refusal } from '../rules/refusal.js'
import { joinChunks } from './chunks.js'
import type { Exchange } from './exchange.js'
import type { PartSink } from './file-sink.js'
import { Intake, type IntakeListener } from './intake.js'
import { PartList, type PartRules } from './part-list.js'
import { type PlainPart, plainParts } from './plain-parts.js'
import { type Pump, pump, type Sink } from './pump.js'
import { bodyTooLarge, invalidMultipart, missingBoundary, uploadTooLarge } from './refusals.js'
import type { Storage } from './storage.js'

/** Room for a part's headers and boundary, which are not text that the limit counts. */
const PART_OVERHEAD = 32_768
/** A body that says it is no larger than this is gathered before it is read. */
const SMALL_BODY = 131_072

export interface Parts {
  readonly keys: string[]
  readonly values: FormValue[]
  /** The whole body, if it was asked for. */
  readonly bytes: Buffer | undefined
}

export interface MultipartJob extends PartRules {
  readonly exchange: Exchange
  readonly boundary: string | undefined
  readonly storage: Storage
  readonly keepsBytes: boolean
}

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
  readonly #parts: PartList
  readonly #chunks: Buffer[] = []
  readonly #intake: Intake
  /** A small body so far, which the parser has not seen. */
  #gathered: Buffer[] | undefined
  #receivedBytes = 0
  #parser: busboy.Busboy | undefined
  #source: Pump | undefined
  /** The last file part, until another part or the end of the body shows that it is complete. */
  #file: { readonly stream: Readable; readonly sink: PartSink } | undefined
  #watchdog: NodeJS.Immediate | undefined
  #hasFailed = false
  /** Input since the last part that was not file content. */
  #unreportedBytes = 0

  constructor(
    private readonly job: MultipartJob,
    private readonly resolve: (parts: Parts) => void,
    private readonly reject: (reason: unknown) => void,
  ) {
    this.#intake = new Intake(job.storage, this)
    this.#parts = new PartList(job, this.#intake)
  }

  start(): void {
    const { exchange, limits, keepsBytes } = this.job
    const bound = keepsBytes
      ? { bytes: limits.body, exceeded: bodyTooLarge }
      : { bytes: limits.upload, exceeded: uploadTooLarge }
    if (Number(exchange.req.headers['content-length']) <= SMALL_BODY) this.#gathered = []
    this.#source = pump(exchange, bound, this)
  }

  write(chunk: Buffer): boolean {
    if (this.job.keepsBytes) this.#chunks.push(chunk)
    this.#receivedBytes += chunk.length
    if (!this.#gathered) this.#parse(chunk)
    else {
      this.#gathered.push(chunk)
      // A compressed body can be larger than it says.
      if (this.#receivedBytes > SMALL_BODY) this.#parse(this.#takeGathered())
    }
    return this.#intake.hasRoom
  }

  end(): void {
    if (this.#receivedBytes === 0) return void this.#finish()
    if (this.#gathered) {
      const body = this.#takeGathered()
      const parts = plainParts(body, this.job.boundary)
      if (parts) return void this.#finish(parts)
      this.#parse(body)
    }
    if (this.#hasFailed) return
    // Broken headers can make the parser lose a file and wait for it for ever. Otherwise it ends within this turn.
    this.#watchdog = setImmediate(() => this.fail(invalidMultipart()))
    this.#parser?.end()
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

  #takeGathered(): Buffer {
    const chunks = this.#gathered ?? []
    this.#gathered = undefined
    return joinChunks(chunks)
  }

  #parse(chunk: Buffer): void {
    const { limits } = this.job
    const partCount = this.#parts.count
    try {
      this.#parser ??= this.#startParser()
      this.#parser.write(chunk)
      const fileBytes = this.#drainFile()
      const hasNewPart = this.#parts.count > partCount
      this.#unreportedBytes = hasNewPart ? 0 : this.#unreportedBytes + chunk.length - fileBytes
      // The parser tells of a text part only at its end, which an endless one never reaches.
      if (this.#parts.textBytes + this.#unreportedBytes > limits.body + PART_OVERHEAD) throw bodyTooLarge(limits.body)
    } catch (error) {
      this.#failToParse(error)
    }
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

  // What these two throw passes through the parser, which stops it, and is caught in `#parse`.

  #onField(name: string | undefined, value: string | undefined, { valueTruncated }: busboy.FieldInfo): void {
    this.#endFile()
    if (valueTruncated) throw bodyTooLarge(this.job.limits.body)
    this.#parts.addText(name, value)
  }

  #onFile(name: string | undefined, stream: Readable, { filename = '', mimeType }: busboy.FileInfo): void {
    // The parser reports the same error, and an unheard one would end the process.
    stream.on('error', () => {})
    this.#endFile()
    this.#file = { stream, sink: this.#parts.addFile(name, filename, mimeType) }
  }

  #addPlain({ name, file, content }: PlainPart): void {
    if (!file) return void this.#parts.addText(name, content.toString())
    const sink = this.#parts.addFile(name, file.filename, file.mimeType)
    sink.write(content)
    sink.end()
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

  #finish(plain: readonly PlainPart[] = []): void {
    clearImmediate(this.#watchdog)
    try {
      for (const part of plain) this.#addPlain(part)
      this.#endFile()
    } catch (error) {
      this.#failToParse(error)
    }
    const bytes = this.job.keepsBytes ? Buffer.concat(this.#chunks) : undefined
    this.#intake.enqueue(() => this.resolve({ keys: this.#parts.keys, values: this.#parts.values, bytes }))
  }
}

/** Streams a multipart body. If it fails, every file is closed and removed before it rejects. */
export function readMultipart(job: MultipartJob): Promise<Parts> {
  return new Promise((resolve, reject) => new MultipartReader(job, resolve, reject).start())
}
