import { type Field, type Scalar, scalarField, typeProblem } from '../fields/field.js'
import type { Finding, Step } from '../rules/rule.js'

const DECIMAL = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i
const SIGNED_DIGITS = /^[+-]?\d+$/
const POINT = 46 - 48
const NON_ZERO = /[1-9]/
/** Parsing and printing a bigint take more than linear time, so its length has a bound. */
const MAX_BIGINT_DIGITS = 4096

/**
 * The common case, without a regex; -1 for any other. Up to 15 digits make a safe integer, and dividing that by
 * a power of ten rounds once, as `Number` does.
 */
function readShortDecimal(text: string, takesFraction: boolean): number {
  if (text.length === 0 || text.length > 15) return -1
  let digits = 0
  let scale = 0
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit
      scale *= 10
    } else if (digit === POINT && takesFraction && scale === 0 && index > 0) scale = 1
    else return -1
  }
  return scale === 0 ? digits : digits / scale
}

/** Judged on the digits, because `Number` rounds 1.0000000000000000001 to 1. */
function isWholeDecimal(text: string): boolean {
  const [match, whole = '', fraction = '', exponent = '0'] = DECIMAL.exec(text) ?? []
  return match !== undefined && !NON_ZERO.test((whole + fraction).slice(Math.max(0, whole.length + Number(exponent))))
}

function readInteger(text: string): number | undefined {
  const short = readShortDecimal(text, false)
  if (short >= 0) return short
  const value = Number(text)
  return Number.isSafeInteger(value) && isWholeDecimal(text.trim()) ? value : undefined
}

function readNumber(sent: string): number | undefined {
  const short = readShortDecimal(sent, true)
  if (short >= 0) return short
  const text = sent.trim()
  if (!DECIMAL.test(text)) return undefined
  const value = Number(text)
  if (value === 0) return NON_ZERO.test(text.split(/e/i, 1)[0] as string) ? undefined : value
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value
  return Number.isFinite(value) && !losesDigits(text, value) ? value : undefined
}

/** Whether a long whole number, such as an id, would come out as a neighbour of itself. */
function losesDigits(sent: string, value: number): boolean {
  const text = sent.replace(/\.0*$/, '')
  if (!SIGNED_DIGITS.test(text)) return false
  const digits = text.replace(/^[+-]?0*/, '')
  const shortest = Math.abs(value)
    .toExponential()
    .replace(/\.|e.*/g, '')
  return digits !== shortest.padEnd(digits.length, '0') && digits !== BigInt(Math.abs(value)).toString()
}

type NumberRules = readonly Step<number, 'number'>[]

/** The fixed bounds of a field's rules, each under its JSON Schema keyword. */
const boundsIn = (rules: NumberRules) =>
  rules.map(
    ({ jsonSchema }) => (typeof jsonSchema === 'object' ? jsonSchema : {}) as Record<string, number | undefined>,
  )

/** The safe integers that a field's fixed bounds leave. */
function rangeOf(rules: NumberRules): { min: number; max: number } {
  let min = Number.MIN_SAFE_INTEGER
  let max = Number.MAX_SAFE_INTEGER
  for (const bounds of boundsIn(rules)) {
    min = Math.max(min, Math.ceil(bounds.minimum ?? min), Math.floor(bounds.exclusiveMinimum ?? -Infinity) + 1)
    max = Math.min(max, Math.floor(bounds.maximum ?? max), Math.ceil(bounds.exclusiveMaximum ?? Infinity) - 1)
  }
  return { min, max }
}

function explainInteger(input: unknown, rules: NumberRules): Finding | undefined {
  const isWhole =
    typeof input === 'string' ? isWholeDecimal(input.trim()) : typeof input === 'number' && Math.trunc(input) === input
  if (!isWhole) return undefined
  return Number.isSafeInteger(Number(input))
    ? { variant: 'integerAsText' }
    : { variant: 'unsafeInteger', params: rangeOf(rules) }
}

function integerScalar(rules: NumberRules = []): Scalar {
  return {
    fromJson: (input) => (Number.isSafeInteger(input) ? input : undefined),
    fromText: readInteger,
    problem: typeProblem('integer', '{field} must be a whole number', undefined, {
      unsafeInteger: '{field} must be a whole number between {min} and {max}',
      integerAsText: '{field} must be a whole number, but was sent as text',
    }),
    explain: (input) => explainInteger(input, rules),
    jsonSchema: { type: 'integer', minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER },
    html: { type: 'number', step: 1 },
  }
}

/** For a number that cannot be kept: the field's own bounds, if it is past one. */
function explainInexact(nearest: number, rules: NumberRules): Finding {
  const all = boundsIn(rules)
  const min = Math.max(...all.map((bounds) => bounds.minimum ?? bounds.exclusiveMinimum ?? -Infinity))
  const max = Math.min(...all.map((bounds) => bounds.maximum ?? bounds.exclusiveMaximum ?? Infinity))
  if (nearest >= min && nearest <= max) return { variant: 'inexactNumber' }
  if (min === -Infinity) return { variant: 'numberTooLarge', params: { max } }
  if (max === Infinity) return { variant: 'numberTooSmall', params: { min } }
  return { variant: 'numberOutOfRange', params: { min, max } }
}

function explainNumber(input: unknown, rules: NumberRules): Finding | undefined {
  // JSON.parse reads 1e999 as Infinity.
  if (input === Infinity || input === -Infinity) return explainInexact(input, rules)
  if (typeof input !== 'string' || !DECIMAL.test(input.trim())) return undefined
  return readNumber(input) === undefined ? explainInexact(Number(input), rules) : { variant: 'numberAsText' }
}

function numberScalar(rules: NumberRules): Scalar {
  return {
    fromJson: (input) => (Number.isFinite(input) ? input : undefined),
    fromText: readNumber,
    problem: typeProblem('number', '{field} must be a number', undefined, {
      inexactNumber: '{field} is too large or too small to be kept exactly',
      numberOutOfRange: '{field} must be a number between {min} and {max}',
      numberTooLarge: '{field} is too large: the limit is {max}',
      numberTooSmall: '{field} is too small: the limit is {min}',
      numberAsText: '{field} must be a number, but was sent as text',
    }),
    explain: (input) => explainNumber(input, rules),
    jsonSchema: { type: 'number' },
    html: { type: 'number', step: 'any' },
  }
}

function readBigint(text: string): bigint | undefined {
  return SIGNED_DIGITS.test(text) && text.replace(/^[+-]/, '').length <= MAX_BIGINT_DIGITS ? BigInt(text) : undefined
}

function bigintScalar(): Scalar {
  return {
    fromJson: (input) => {
      if (typeof input === 'string') return readBigint(input)
      return typeof input === 'bigint' || Number.isSafeInteger(input) ? BigInt(input as number) : undefined
    },
    fromText: (text) => readBigint(text.trim()),
    problem: typeProblem('bigint', '{field} must be a whole number', undefined, {
      unsafeBigint: '{field} is too large for a JSON number, so it must be sent as text',
      longBigint: '{field} must have at most {digits} digits',
    }),
    explain: (input) => {
      if (Number.isInteger(input)) return { variant: 'unsafeBigint' }
      return typeof input === 'string' && SIGNED_DIGITS.test(input)
        ? { variant: 'longBigint', params: { digits: MAX_BIGINT_DIGITS } }
        : undefined
    },
    jsonSchema: { ...integerScalar().jsonSchema, type: ['string', 'integer'], pattern: '^[+-]?[0-9]+$' },
    html: { type: 'text' },
  }
}

/** A safe integer. From text: decimal, such as `+5`, `007`, `5.0` or `1e3`. */
export function integer(...rules: Step<number, 'number'>[]): Field<number, false, number> {
  return scalarField('number', () => integerScalar(rules), rules)
}

/** A finite number. From text: decimal, with a point for the fraction. */
export function number(...rules: Step<number, 'number'>[]): Field<number, false, number> {
  return scalarField('number', () => numberScalar(rules), rules)
}

/** A `bigint`, from decimal digits. In JSON: such a string, or a safe integer. */
export function bigint(...rules: Step<bigint, 'bigint'>[]): Field<bigint, false, bigint | string | number> {
  return scalarField('bigint', bigintScalar, rules)
}
