import { invalidText } from '../rules/refusal.js'
import { Entries } from './entries.js'
import { type FormReader, generateReader } from './generate-reader.js'
import { type NameTable, nameTable } from './keys.js'
import { type DecodeComponent, PairReader } from './pair-reader.js'

/** What the decoder is told about the form that it reads. */
export interface FormShape {
  readonly maxFields: number
  /** The top-level names. */
  readonly table: NameTable
  /** Whether the pairs are also wanted as one object, which is quickest to make on the way. */
  readonly makesForm: boolean
  /** Whether a reader is still to be generated, which is done on first use. */
  generates: boolean
  read: FormReader | undefined
}

export function formShape(maxFields: number, table = nameTable([]), jit = false, makesForm = false): FormShape {
  return { maxFields, table, makesForm, generates: jit, read: undefined }
}

/**
 * Splits urlencoded text into pairs by the WHATWG rules, except that invalid bytes are refused and not replaced.
 * `decodeLegacy` reads each name and value of a form that is not in UTF-8.
 */
export function parseUrlencoded(text: string, shape: FormShape, decodeLegacy?: DecodeComponent): Entries {
  if (shape.generates) {
    shape.generates = false
    shape.read = generateReader(shape.table, shape.makesForm)
  }
  const pairs = new PairReader(text, shape.maxFields, decodeLegacy)
  try {
    const reading = decodeLegacy === undefined ? shape.read?.(pairs) : undefined
    if (reading === undefined) pairs.readAll()
    return new Entries(pairs.keys, pairs.values, true, reading)
  } catch (error) {
    throw error instanceof URIError ? invalidText('UTF-8') : error
  }
}
