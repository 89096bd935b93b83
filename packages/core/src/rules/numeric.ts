import { defineRule } from './define.js'
import type { Rule, RuleOptions } from './rule.js'
import { shown } from './values.js'
import { spend } from './work.js'

/** A number as the decimal that it prints as: `digits` × 10 ^ `exponent`. */
function toDecimal(value: number | bigint): { digits: bigint; exponent: number } {
  const [mantissa = '', exponent = '0'] = String(value).split('e')
  const [whole, fraction = ''] = mantissa.split('.')
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length }
}

function isMultiple(value: number | bigint, step: number | bigint): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return (value as number) % (step as number) === 0
  if (typeof value === 'bigint' && typeof step === 'bigint') return value % step === 0n
  if (typeof value === 'number' && !Number.isFinite(value)) return false
  const dividend = toDecimal(value)
  const divisor = toDecimal(step)
  const shift = dividend.exponent - divisor.exponent
  spend(16 + (Math.abs(shift) >> 3))
  const scale = 10n ** BigInt(Math.abs(shift))
  return (shift >= 0 ? (dividend.digits * scale) % divisor.digits : dividend.digits % (divisor.digits * scale)) === 0n
}

/** Below this, a whole number of units survives scaling, and is the decimal that its double prints as. */
const MAX_UNITS = 1e15
/** Higher powers of ten are not exact. */
const MAX_PLACES = 22

/** Counts in units of the step's last decimal place, which spares most values the slow arithmetic. */
function multipleTest(step: number | bigint): (value: number | bigint) => boolean {
  const { digits, exponent } = toDecimal(step)
  const [stepUnits, scale] = [Number(digits), Number(`1e${-exponent}`)]
  const canCount = exponent <= 0 && exponent >= -MAX_PLACES && stepUnits < MAX_UNITS
  return (value) => {
    const units = canCount && typeof value === 'number' ? Math.round(value * scale) : Infinity
    return Math.abs(units) < MAX_UNITS ? units / scale === value && units % stepUnits === 0 : isMultiple(value, step)
  }
}

/** A whole multiple of `step`, in decimal arithmetic: 0.07 is a multiple of 0.01. */
export function multipleOf(step: number | bigint, options?: RuleOptions): Rule<number | bigint> {
  const isUsable = (typeof step === 'bigint' || Number.isFinite(step)) && step > 0
  return defineRule<number | bigint>(
    {
      name: 'multipleOf',
      kinds: ['number', 'bigint'],
      params: { step: shown(step) },
      mistake: !isUsable && 'needs a number above 0',
      test: multipleTest(isUsable ? step : 1),
      message: '{field} must be a multiple of {step}',
      jsonSchema: { multipleOf: Number(step) },
    },
    options,
  )
}

type NarrowType = `${'int' | 'uint'}${8 | 16 | 32}`
type WideType = 'int64' | 'uint64'

/** A whole number that fits an integer type. The 64-bit types are for `bigint`. */
export function bits(type: NarrowType, options?: RuleOptions): Rule<number | bigint>
export function bits(type: WideType, options?: RuleOptions): Rule<bigint>
export function bits(type: NarrowType | WideType, options?: RuleOptions): Rule<number | bigint> {
  const [match, unsigned, width = '8'] = /^(u?)int(8|16|32|64)$/.exec(type) ?? []
  const span = 2n ** BigInt(width)
  const low = unsigned ? 0n : -span / 2n
  const high = low + span - 1n
  const isWide = width === '64'
  return defineRule<number | bigint>(
    {
      name: 'bits',
      kinds: isWide ? ['bigint'] : ['number', 'bigint'],
      params: { type, min: shown(low), max: shown(high) },
      mistake: !match && 'needs one of int8, int16, int32, int64, uint8, uint16, uint32 and uint64',
      test: (value) => (typeof value === 'bigint' || Number.isInteger(value)) && value >= low && value <= high,
      message: '{field} must be a whole number between {min} and {max}',
      jsonSchema: { minimum: Number(low), maximum: Number(high), multipleOf: 1 },
      html: isWide ? undefined : { min: Number(low), max: Number(high) },
    },
    options,
  )
}
