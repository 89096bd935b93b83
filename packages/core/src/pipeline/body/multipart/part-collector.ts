import type { FormValue } from '../../../form/entries.js'
import type { Destination, LookUpKey } from '../../../plan/destination.js'
import { tooManyFields } from '../../../rules/refusal.js'
import { Chunks } from '../../chunks.js'
import { FileCounter } from '../../uploads/file-counter.js'
import { FileReceiver } from '../../uploads/file-receiver.js'
import type { UploadQueue } from '../../uploads/upload-queue.js'
import type { BodyJob, Parts } from '../body.js'
import { MEDIA_TYPES } from '../content-type.js'
import { bodyTooLarge, invalidTransferEncoding, tooManyFiles } from '../refusals.js'
import { isJsonPart } from './json-part.js'
import { type PartHeaders, readPartHeaders } from './part-headers.js'
import { PartText } from './part-text.js'
import type { PartListener } from './split-parts.js'
import { type TransferDecoder, transferDecoder } from './transfer-encodings.js'

const MIN_NAMES_LIMIT = 1_048_576
const MEDIA_TYPE = /^[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+$/

/** The part that is coming in. */
interface OpenPart {
  readonly key: string
  readonly headers: PartHeaders
  /** Nothing for a text part. */
  readonly file: FileReceiver | undefined
  readonly decoder: TransferDecoder | undefined
  isMalformed: boolean
}

/** The declared field decides between file and text. Where it takes both or neither, the part's headers do. */
function isFile({ maxBytes, isText, isJson }: Destination, key: string, filename = '', mediaType?: string): boolean {
  const takesText = isText || isJson
  if (maxBytes !== undefined && !takesText) return true
  if (maxBytes === undefined && takesText) return !isJson && filename !== '' && filename !== key
  return filename !== '' || mediaType === 'application/octet-stream'
}

/** Makes keys and values of a multipart body's parts, and throws a refusal past a limit. */
export class PartCollector implements PartListener {
  /** The bytes of the parts' content, as they were sent. */
  contentBytes = 0
  /** Those that went into a text or a stored file. */
  keptBytes = 0
  readonly #keys: string[] = []
  readonly #values: (string | FileReceiver)[] = []
  readonly #text: PartText
  readonly #textChunks: Chunks
  readonly #lookUp: LookUpKey
  readonly #fileCounter = new FileCounter()
  #part: OpenPart | undefined
  #jsonAt: number | undefined
  #fileCount = 0
  #nameBytes = 0
  #textBytes = 0

  constructor(
    private readonly job: BodyJob,
    private readonly queue: UploadQueue,
  ) {
    this.#text = new PartText(job.type.charset ?? job.route.options.charset)
    this.#textChunks = new Chunks(job.request.host)
    this.#lookUp = job.sources.bodyRules.lookUpKeys()
  }

  startPart(block: string): void {
    const { body, fields, files } = this.job.route.limits
    const headers = readPartHeaders(block)
    const key = this.#text.key(headers.name)
    const isJson = isJsonPart(this.job, key, headers)
    if (isJson) this.#jsonAt ??= this.#keys.length
    const file = isJson ? undefined : this.#receiverFor(key, headers)
    const count = this.#keys.push(key)
    if (file && ++this.#fileCount > files) throw tooManyFiles(files)
    if (count - this.#fileCount > fields) throw tooManyFields(fields)
    this.#nameBytes += key.length
    if (this.#nameBytes > Math.max(body, MIN_NAMES_LIMIT)) throw bodyTooLarge(body)
    this.#part = { key, headers, file, decoder: transferDecoder(headers.transferEncoding), isMalformed: false }
  }

  writePart(sent: Uint8Array): void {
    const part = this.#part as OpenPart
    this.contentBytes += sent.length
    if (part.isMalformed || part.file?.isDiscarded) return
    const content = part.decoder ? part.decoder.decode(sent) : sent
    if (!content) part.isMalformed = true
    else if (part.file) part.file.write(content)
    else this.#writeText(content)
    this.keptBytes += content?.length ?? 0
  }

  endPart(): void {
    const { key, headers, file, decoder, isMalformed } = this.#part as OpenPart
    if (!file?.isDiscarded && (isMalformed || decoder?.isComplete() === false)) {
      this.#text.refuseIfRead(key, invalidTransferEncoding(headers.transferEncoding as string))
    }
    file?.end()
    // JSON, and a file that holds it, are UTF-8 whatever the form around them is.
    const isJson = headers.type?.format === 'json' || (headers.filename?.text ?? key) !== key
    const charset = headers.type?.charset ?? (isJson && headers.filename?.text !== '' ? 'utf-8' : undefined)
    this.#values.push(file ?? this.#text.value(key, this.#textChunks.takeJoined(), charset))
  }

  /** To be asked once the queue has finished. */
  parts(): Parts {
    const values = this.#values.map((value): FormValue => (typeof value === 'string' ? value : value.value))
    return { keys: this.#keys, values, doubts: this.#text.doubts, jsonAt: this.#jsonAt }
  }

  #receiverFor(key: string, { filename: sentName, type }: PartHeaders): FileReceiver | undefined {
    const mediaType = type?.mediaType ?? MEDIA_TYPES.text
    if (!sentName && mediaType === MEDIA_TYPES.text) return undefined
    const name = sentName ? this.#text.fileName(sentName) : ''
    const destination = this.#lookUp(key)
    if (!isFile(destination, key, name, mediaType)) return undefined
    const declaredType = MEDIA_TYPE.test(mediaType) ? mediaType : MEDIA_TYPES.text
    return new FileReceiver({ name, declaredType }, destination, this.queue, this.#fileCounter)
  }

  #writeText(content: Uint8Array): void {
    const { body } = this.job.route.limits
    this.#textBytes += content.length
    if (this.#textBytes > body) throw bodyTooLarge(body)
    this.#textChunks.add(content)
  }
}
