import { defineRule } from './define.js'
import type { HtmlAttributes, JsonSchema, Kind, Rule, RuleOptions, Wordings } from './rule.js'
import { keysOf } from './values.js'

type Sized = string | readonly unknown[] | Uint8Array | object
type SizedKind = 'string' | 'list' | 'record' | 'bytes'
type LengthRule = Rule<Sized, SizedKind>

const SURROGATE = /[\uD800-\uDBFF]/

function countCodePoints(text: string): number {
  // For Latin-1 text, V8 knows the answer without reading it.
  if (!SURROGATE.test(text)) return text.length
  let count = 0
  for (let index = 0; index < text.length; index += (text.codePointAt(index) as number) > 0xffff ? 2 : 1) count++
  return count
}

function lengthOf(value: Sized): number {
  if (typeof value === 'string') return countCodePoints(value)
  return Array.isArray(value) || value instanceof Uint8Array ? value.length : keysOf(value).length
}

const NOUNS: Partial<Record<Kind, string>> = { string: 'Length', list: 'Items', record: 'Properties' }

function wordings(extent: string, param: string): Wordings {
  const count = (one: string, other: string): string =>
    `${extent} {${param}, plural, one {# ${one}} other {# ${other}}}`
  return {
    default: `{field} must have ${count('character', 'characters')}`,
    list: `{field} must have ${count('item', 'items')}`,
    record: `{field} must have ${count('entry', 'entries')}`,
    bytes: `{field} must have ${count('byte', 'bytes')}`,
  }
}

/** Which way a rule bounds a length, in words and for the describers. `noun` is what JSON Schema calls the length. */
interface Extent {
  readonly words: string
  readonly param: string
  keywords(noun: string, length: number): JsonSchema
  attributes(length: number): HtmlAttributes
}

const AT_LEAST: Extent = {
  words: 'at least',
  param: 'min',
  keywords: (noun, length) => ({ [`min${noun}`]: length }),
  attributes: (length) => ({ minlength: length }),
}

const AT_MOST: Extent = {
  words: 'at most',
  param: 'max',
  keywords: (noun, length) => ({ [`max${noun}`]: length }),
  // Browsers count UTF-16 units, of which a character may take two.
  attributes: (length) => ({ maxlength: length * 2 }),
}

const EXACTLY: Extent = {
  words: 'exactly',
  param: 'length',
  keywords: (noun, length) => ({ ...AT_LEAST.keywords(noun, length), ...AT_MOST.keywords(noun, length) }),
  attributes: (length) => ({ ...AT_LEAST.attributes(length), ...AT_MOST.attributes(length) }),
}

function lengthRule(
  name: string,
  { words, param, keywords, attributes }: Extent,
  length: number,
  test: (value: Sized) => boolean,
  options: RuleOptions | undefined,
): LengthRule {
  return defineRule<Sized, SizedKind>(
    {
      name,
      kinds: ['string', 'list', 'record', 'bytes'],
      params: { [param]: length },
      mistake: !(Number.isSafeInteger(length) && length >= 0) && 'needs a whole number, 0 or more',
      early: true,
      test,
      message: wordings(words, param),
      jsonSchema: (kind) => (NOUNS[kind] ? keywords(NOUNS[kind], length) : undefined),
      html: (kind) => (kind === 'string' ? attributes(length) : undefined),
    },
    options,
  )
}

/** At least `min` characters (code points), items, entries or bytes. */
export function minLength(min: number, options?: RuleOptions): LengthRule {
  const test = (value: Sized): boolean =>
    typeof value === 'string'
      ? value.length >= min * 2 - 1 || (value.length >= min && lengthOf(value) >= min)
      : lengthOf(value) >= min
  return lengthRule('minLength', AT_LEAST, min, test, options)
}

/** At most `max` characters (code points), items, entries or bytes. */
export function maxLength(max: number, options?: RuleOptions): LengthRule {
  const test = (value: Sized): boolean => (typeof value === 'string' && value.length <= max) || lengthOf(value) <= max
  return lengthRule('maxLength', AT_MOST, max, test, options)
}

/** Exactly `length` characters (code points), items, entries or bytes. */
export function exactLength(length: number, options?: RuleOptions): LengthRule {
  const test = (value: Sized): boolean => lengthOf(value) === length
  return lengthRule('exactLength', EXACTLY, length, test, options)
}
