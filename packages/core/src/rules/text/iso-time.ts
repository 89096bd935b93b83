import type { RuleOptions } from '../rule.js'
import { isoMidnight } from '../wall-time.js'
import { flagMistake, shapeRule, type TextRule } from './text-rule.js'

const DATE = '\\d{4}-\\d{2}-\\d{2}'
const TIME = '(?:[01]\\d|2[0-3]):[0-5]\\d:(?:[0-5]\\d|60)(?:\\.\\d+)?(?:[Zz]|[+\\-](?:[01]\\d|2[0-3]):[0-5]\\d)'
const MINUTES_PER_DAY = 1440

const startsWithRealDay = (text: string): boolean => !Number.isNaN(isoMidnight(text))

const minutesOf = (clock: string): number => Number(clock.slice(0, 2)) * 60 + Number(clock.slice(3, 5))

/** Only the last minute of a UTC day can have a second 60. */
function hasRealSecond(time: string): boolean {
  if (time[6] !== '6') return true
  const sign = time.at(-6) === '-' ? -1 : 1
  const offset = /z/i.test(time) ? 0 : sign * minutesOf(time.slice(-5))
  return (minutesOf(time) - offset + 1) % MINUTES_PER_DAY === 0
}

/** An RFC 3339 date that exists, such as `2027-03-09`, kept as text. */
export function isoDate(options?: RuleOptions): TextRule {
  return shapeRule(
    {
      name: 'isoDate',
      message: '{field} must be a date, such as 2027-03-09',
      shape: DATE,
      verify: startsWithRealDay,
      jsonSchema: { format: 'date' },
    },
    options,
  )
}

/** An RFC 3339 time with seconds and an offset, such as `14:30:00Z`, kept as text. */
export function isoTime(options?: RuleOptions): TextRule {
  return shapeRule(
    {
      name: 'isoTime',
      message: '{field} must be a time with seconds and an offset, such as 14:30:00Z',
      shape: TIME,
      verify: hasRealSecond,
      jsonSchema: { format: 'time' },
    },
    options,
  )
}

/** An RFC 3339 date and time with seconds and an offset, such as `2027-03-09T14:30:00Z`, kept as text. */
export function isoDateTime(options?: RuleOptions): TextRule {
  return shapeRule(
    {
      name: 'isoDateTime',
      message: '{field} must be a date and time with an offset, such as 2027-03-09T14:30:00Z',
      shape: `${DATE}[Tt]${TIME}`,
      verify: (text) => startsWithRealDay(text) && hasRealSecond(text.slice(11)),
      jsonSchema: { format: 'date-time' },
    },
    options,
  )
}

/** A time of day as `<input type="time">` sends it, such as `08:15` or `08:15:30.250`, kept as text. */
export function timeOfDay(options?: RuleOptions): TextRule {
  return shapeRule(
    {
      name: 'timeOfDay',
      message: '{field} must be a time of day, such as 08:15',
      shape: '(?:[01]\\d|2[0-3]):[0-5]\\d(?::[0-5]\\d(?:\\.\\d{1,3})?)?',
      // The default step would refuse seconds.
      html: { type: 'time', step: 'any' },
    },
    options,
  )
}

export interface DurationOptions extends RuleOptions {
  /** Also takes what ISO 8601 does: any units in their order, and a fraction in the last, as in `PT1H0.5S`. */
  readonly loose?: boolean
}

function strictDuration(): string {
  const units = (large: string, middle: string, small: string): string =>
    `(?:\\d+${large}|(?:\\d+${large})?\\d+${middle}(?:\\d+${small})?|\\d+${small})`
  const time = `T${units('H', 'M', 'S')}`
  return `P(?:${units('Y', 'M', 'D')}(?:${time})?|${time}|\\d+W)`
}

function looseDuration(): string {
  const unit = (letter: string): string => `(?:\\d+(?:[.,]\\d+(?=${letter}$))?${letter})?`
  const units = (letters: string): string => [...letters].map(unit).join('')
  return `P(?=.)${units('YMWD')}(?:T(?=.)${units('HMS')})?`
}

/** An RFC 3339 duration such as `P1DT12H`, kept as text: whole numbers, and no unit skipped between two others. */
export function isoDuration(options?: DurationOptions): TextRule {
  return shapeRule(
    {
      name: 'isoDuration',
      message: '{field} must be a duration, such as P1DT12H',
      ...(options?.loose
        ? { shape: looseDuration() }
        : { shape: strictDuration(), jsonSchema: { format: 'duration' } }),
      options: ['loose'],
      mistake: flagMistake(options, 'loose'),
    },
    options,
  )
}
