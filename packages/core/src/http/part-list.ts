import type { FormValue } from '../form/entries.js'
import type { Destination } from '../plan/destination.js'
import { tooManyFields } from '../rules/refusal.js'
import { decodeText } from './charsets.js'
import { unescapeName } from './file-names.js'
import { FileSink, type PartSink } from './file-sink.js'
import type { Intake } from './intake.js'
import type { RequestLimits } from './limits.js'
import { bodyTooLarge, tooManyFiles, unsupportedCharset } from './refusals.js'

const MIN_NAMES_BUDGET = 1_048_576
const SKIPPED_PART: PartSink = { write: () => {}, end: () => {} }

export interface PartRules {
  readonly limits: RequestLimits
  destinationOf(name: string): Destination
}

/** A multipart body's names and values. It skips a part with no name, and throws a `Refusal` past a limit. */
export class PartList {
  readonly keys: string[] = []
  readonly values: FormValue[] = []
  textBytes = 0
  #fieldCount = 0
  #fileCount = 0
  #nameBytes = 0

  constructor(
    private readonly rules: PartRules,
    private readonly intake: Intake,
  ) {}

  /** With the skipped ones. */
  get count(): number {
    return this.#fieldCount + this.#fileCount
  }

  /** `text` is missing if its charset is unknown. */
  addText(name: string | undefined, text: string | undefined): void {
    const { fields } = this.rules.limits
    if (++this.#fieldCount > fields) throw tooManyFields(fields)
    if (name === undefined) return
    if (text === undefined) throw unsupportedCharset()
    this.#countText(Buffer.byteLength(text))
    this.#add(unescapeName(name), text)
  }

  addFile(sentName: string | undefined, filename: string, declaredType: string): PartSink {
    const { files } = this.rules.limits
    if (++this.#fileCount > files) throw tooManyFiles(files)
    if (sentName === undefined) return SKIPPED_PART
    const name = unescapeName(sentName)
    const position = this.#add(name, '')
    const keep = (value: FormValue): void => {
      this.values[position] = value
    }
    const destination = this.rules.destinationOf(name)
    if (!destination.isJson || destination.maxBytes !== undefined) {
      return new FileSink({ name: unescapeName(filename), declaredType }, destination, this.intake, keep)
    }
    const json: Buffer[] = []
    const write = (chunk: Buffer): void => {
      this.#countText(chunk.length)
      json.push(chunk)
    }
    return { write, end: () => keep(decodeText(Buffer.concat(json))) }
  }

  #add(name: string, value: FormValue): number {
    const { body } = this.rules.limits
    this.#nameBytes += name.length
    if (this.#nameBytes > Math.max(body, MIN_NAMES_BUDGET)) throw bodyTooLarge(body)
    this.values.push(value)
    return this.keys.push(name) - 1
  }

  #countText(bytes: number): void {
    const { body } = this.rules.limits
    this.textBytes += bytes
    if (this.textBytes > body) throw bodyTooLarge(body)
  }
}
