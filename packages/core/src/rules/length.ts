import { defineRule } from './define.js'
import type { JsonSchema, Kind, Rule, RuleOptions, Wordings } from './rule.js'
import { keysOf } from './values.js'

type Sized = string | readonly unknown[] | Uint8Array | object
type SizedKind = 'string' | 'list' | 'record' | 'bytes'
type LengthRule = Rule<Sized, SizedKind>

function countCodePoints(text: string): number {
  let count = 0
  for (let index = 0; index < text.length; index += (text.codePointAt(index) as number) > 0xffff ? 2 : 1) count++
  return count
}

function lengthOf(value: Sized): number {
  if (typeof value === 'string') return countCodePoints(value)
  return Array.isArray(value) || value instanceof Uint8Array ? value.length : keysOf(value).length
}

const KEYWORDS: Partial<Record<Kind, string>> = { string: 'Length', list: 'Items', record: 'Properties' }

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

function lengthRule(
  name: string,
  [param, length]: [string, number],
  [extent, ...sides]: [string, ...('min' | 'max')[]],
  test: (value: Sized) => boolean,
  options: RuleOptions | undefined,
): LengthRule {
  const jsonSchema = (kind: Kind): JsonSchema | undefined => {
    const keyword = KEYWORDS[kind]
    return keyword ? Object.fromEntries(sides.map((side) => [side + keyword, length])) : undefined
  }
  return defineRule<Sized, SizedKind>(
    {
      name,
      kinds: ['string', 'list', 'record', 'bytes'],
      params: { [param]: length },
      mistake: !(Number.isSafeInteger(length) && length >= 0) && 'needs a whole number, 0 or more',
      early: true,
      test,
      message: wordings(extent, param),
      jsonSchema,
      // Browsers count UTF-16 units, of which a character may take two.
      html: (kind) =>
        kind === 'string'
          ? Object.fromEntries(sides.map((side) => [`${side}length`, side === 'min' ? length : length * 2]))
          : undefined,
    },
    options,
  )
}

/** At least `min` characters (code points), items, entries or bytes. */
export function minLength(min: number, options?: RuleOptions): LengthRule {
  const surelyEnough = min * 2 - 1
  const test = (value: Sized): boolean =>
    typeof value === 'string' && (value.length >= surelyEnough || value.length < min)
      ? value.length >= min
      : lengthOf(value) >= min
  return lengthRule('minLength', ['min', min], ['at least', 'min'], test, options)
}

/** At most `max` characters (code points), items, entries or bytes. */
export function maxLength(max: number, options?: RuleOptions): LengthRule {
  const test = (value: Sized): boolean => (typeof value === 'string' && value.length <= max) || lengthOf(value) <= max
  return lengthRule('maxLength', ['max', max], ['at most', 'max'], test, options)
}

/** Exactly `length` characters (code points), items, entries or bytes. */
export function exactLength(length: number, options?: RuleOptions): LengthRule {
  const test = (value: Sized): boolean => lengthOf(value) === length
  return lengthRule('exactLength', ['length', length], ['exactly', 'min', 'max'], test, options)
}
