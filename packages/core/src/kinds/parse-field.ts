import { type AnyField, type Field, mistaken } from '../fields/field.js'
import type { FillsIn } from '../fields/marks.js'
import type { UploadedFile } from '../files/source.js'
import { description, label, secret } from '../rules/about.js'
import { earlierThan, greaterThan, laterThan, lessThan, max, min } from '../rules/bounds.js'
import { dateFormat, timeZone } from '../rules/date-reading.js'
import { accepted, equals, isIn, notEquals, notIn } from '../rules/equality.js'
import { extension, maxSize, mediaType, minSize } from '../rules/file.js'
import { exactLength, maxLength, minLength } from '../rules/length.js'
import { bits, multipleOf } from '../rules/numeric.js'
import { allowEmpty, keepCrlf } from '../rules/reading.js'
import * as textRules from '../rules/text/index.js'
import { boolean, checkbox } from './booleans.js'
import { bytes } from './bytes.js'
import { date, dateTime } from './dates.js'
import { file } from './file.js'
import { bigint, integer, number } from './numbers.js'
import { nullable, optional } from './presence.js'
import { sameAs } from './rules/siblings.js'
import { string } from './string.js'

interface ValueByWord {
  string: string
  integer: number
  number: number
  bigint: bigint
  boolean: boolean
  checkbox: boolean
  date: Date
  dateTime: Date
  bytes: Uint8Array
  file: UploadedFile
}

interface InputByWord extends Omit<ValueByWord, 'bigint' | 'date' | 'dateTime' | 'bytes' | 'file'> {
  bigint: bigint | string | number
  date: Date | string
  dateTime: Date | string
  bytes: Uint8Array | string
  file: Blob
}

type Unspaced<Text extends string> = Text extends `${infer Head} ${infer Tail}` ? Unspaced<`${Head}${Tail}`> : Text
type FirstWord<Text> = Text extends `${infer Word},${string}` ? Word : Text
type Has<Text extends string, Word extends string> = `${Text},` extends `${string},${Word},${string}` ? true : false
type NullIn<Text extends string> = Has<Text, 'nullable'> extends true ? null : never

/** Exact for literal text; text that is only known at run time gives `unknown`. */
type Parsed<Text extends string> =
  FirstWord<Text> extends keyof ValueByWord
    ? Field<
        ValueByWord[FirstWord<Text>] | NullIn<Text>,
        Has<Text, 'optional'>,
        InputByWord[FirstWord<Text>] | NullIn<Text>,
        FirstWord<Text> extends 'checkbox' ? FillsIn : unknown
      >
    : Field<unknown, boolean>

type Maker = (argument: never) => unknown
/** Reads a rule's argument, and gives nothing if it cannot. */
type Reader = (text: string) => unknown

function readerOf(field: AnyField): Reader {
  const spec = field['~field']
  return spec.is === 'scalar' ? spec.scalar({}).fromText : (text) => text
}

function readPattern(source: string): RegExp | undefined {
  try {
    return new RegExp(source)
  } catch {
    return undefined
  }
}

/** The rules by word, each with the reader of its argument if it takes one. Built on demand, to stay out of bundles. */
function vocabulary(type: string, readValue: Reader): Map<string, [Maker, Reader?]> {
  const readCount = readerOf(integer())
  const readText: Reader = (text) => text
  const each =
    (read: Reader): Reader =>
    (text) => {
      const values = text.trim().split(/\s+/).map(read)
      return values.includes(undefined) ? undefined : values
    }
  const readDate: Reader = (text) => readerOf(date())(text) ?? readerOf(dateTime())(text)
  const readBound = type === 'integer' ? readerOf(number()) : type.startsWith('date') ? readDate : readValue
  const hasLength = type === 'string' || type === 'bytes'
  const { contains, startsWith, endsWith, pattern } = textRules
  const groups: [Record<string, Maker>, Reader?][] = [
    [{ ...textRules, accepted, allowEmpty, keepCrlf, secret }],
    [{ minLength, maxLength, exactLength, len: exactLength }, readCount],
    [{ min, max, greaterThan, lessThan, earlierThan, laterThan, multipleOf }, readBound],
    [hasLength ? { min: minLength, max: maxLength } : {}, readCount],
    [{ equals, notEquals }, readValue],
    [{ oneof: isIn, isIn, notIn }, each(readValue)],
    [{ contains, startsWith, endsWith, bits, sameAs, dateFormat, timeZone, label, description }, readText],
    [{ maxSize, minSize }, (text) => readCount(text) ?? text],
    [{ mediaType, extension }, each(readText)],
    [{ pattern }, readPattern],
  ]
  return new Map(
    groups.flatMap(([makers, read]) =>
      Object.entries(makers).map(([word, make]) => [word, [make, read]] as [string, [Maker, Reader?]]),
    ),
  )
}

/**
 * A field from rules kept as text, such as `'string,min=2,max=50,email'`. The first word is the type.
 * A comma inside an argument is written `\,`.
 */
export function parseField<const Text extends string>(text: Text): Parsed<Unspaced<Text>>
export function parseField(text: string): AnyField {
  const types = { string, integer, number, bigint, boolean, checkbox, date, dateTime, bytes, file }
  const [type = '', ...terms] = String(text)
    .split(/(?<!\\),/)
    .map((term) => term.replaceAll('\\,', ',').trim())
  if (!Object.hasOwn(types, type))
    return mistaken(`parseField() needs one of ${Object.keys(types).join(', ')} as its first word`)
  const makeField = types[type as keyof typeof types] as (...rules: unknown[]) => AnyField
  const known = vocabulary(type, readerOf(makeField()))
  const rules: unknown[] = []
  for (const term of terms.filter((word) => !['required', 'optional', 'nullable'].includes(word))) {
    const [word = '', argument] = term.split(/\s*=\s*(.*)/s)
    const [make, read] = known.get(word) ?? []
    if (!make) return mistaken(`parseField() does not know the rule "${word}"`)
    if (!read && argument !== undefined) return mistaken(`parseField() takes no argument for "${word}"`)
    const value = argument === undefined ? undefined : read?.(argument)
    if (read && value === undefined) return mistaken(`parseField() needs a usable argument for "${word}"`)
    rules.push(make(value as never))
  }
  if (terms.includes('optional') && terms.includes('required'))
    return mistaken('parseField() was told both required and optional')
  const field = terms.includes('nullable') ? nullable(makeField(...rules)) : makeField(...rules)
  return terms.includes('optional') ? optional(field) : field
}
