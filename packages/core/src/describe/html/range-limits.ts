import { writeDate } from '../../encode/dates.js'
import type { HtmlAttributes } from '../../rules/rule.js'
import type { Settings } from '../../rules/settings.js'
import { DAY } from '../../rules/wall-time.js'
import { readInstant } from './dates.js'
import { type Claim, numbersIn } from './fragments.js'

/** Attributes, of which those with no value are left out. */
export type Limits = Partial<HtmlAttributes>

/** Browsers divide by the step in decimals of 18 digits, so only a short one is sure to come out even. */
const isPlainStep = (step: number): boolean => /^\d{1,9}(\.\d{1,6})?$/.test(String(step)) && step > 0

const tidy = (value: number): number => Number(value.toPrecision(15))

export const isOnStep = (value: number, step: number): boolean => tidy(Math.round(value / step) * step) === value

/** The first multiple of `step` from `bound` on. It errs on the low side, where the browser refuses less. */
function firstStep(bound: number, step: number, isExclusive: boolean): number {
  if (isOnStep(bound, step)) return isExclusive ? tidy(bound + step) : bound
  return tidy(Math.ceil(bound / step - 1e-6) * step) + 0
}

/** `min`, `max` and `step` for a number input. Steps count from `min`, so it has to be one of them. */
export function numberLimits(claims: readonly Claim[]): Limits {
  const low = Math.max(...numbersIn(claims, 'html', 'min'))
  const high = Math.min(...numbersIn(claims, 'html', 'max'))
  const steps = [...numbersIn(claims, 'html', 'step'), ...numbersIn(claims, 'schema', 'multipleOf')]
  const step = Math.max(...steps.filter(isPlainStep))
  const isNear = (bound: number): boolean => Math.abs(bound) < 1e9
  const finite = (bound: number): number | undefined => (Number.isFinite(bound) ? bound : undefined)
  if (!Number.isFinite(step) || !(isNear(low) || low === -Infinity || (step === 1 && Number.isSafeInteger(low)))) {
    return { min: finite(low), max: finite(high), step: 'any' }
  }
  const excludes = (keyword: string, bound: number): boolean => numbersIn(claims, 'schema', keyword).includes(bound)
  return {
    min: isNear(low) ? firstStep(low, step, excludes('exclusiveMinimum', low)) : finite(low),
    max: isNear(high) ? 0 - firstStep(-high, step, excludes('exclusiveMaximum', high)) : finite(high),
    step,
  }
}

/** `min` and `max` for a date or a datetime-local input, whose values are in the field's zone. */
export function dateLimits(claims: readonly Claim[], settings: Settings, isDay: boolean): Limits {
  const times = (name: string): number[] =>
    claims.flatMap(({ html }) => readInstant(String(html[name]))?.getTime() ?? [])
  const write = (time: number, round: (days: number) => number): string | undefined => {
    if (!Number.isFinite(time)) return undefined
    const text = writeDate(new Date(isDay ? round(time / DAY) * DAY : time), settings, isDay)
    return /^(?!0000)\d{4}-/.test(text) ? text : undefined
  }
  return { min: write(Math.max(...times('min')), Math.ceil), max: write(Math.min(...times('max')), Math.floor) }
}
