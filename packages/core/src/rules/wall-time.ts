import { epochDay, isDay } from './calendar.js'
import type { WallTime } from './settings.js'

export const DAY = 86_400_000

/** The digits of a date as written. */
export type TimeParts = Partial<
  Record<'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'fraction' | 'offset', string>
>

const ISO_DAY = /^\d\d\d\d-\d\d-\d\d$/
// A space before the offset is a "+" that a query did not escape.
const ISO_TIME = /^\d\d\d\d-\d\d-\d\d[Tt ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:[Zz]|[-+ ]\d\d(?::?\d\d)?)?$/
const MINUS = 45
const POINT = 46
const COLON = 58

// Digits are read where they stand, since cutting them out takes several times as long.
const digitAt = (text: string, at: number): number => text.charCodeAt(at) - 48
const twoDigitsAt = (text: string, at: number): number => digitAt(text, at) * 10 + digitAt(text, at + 1)
const isDigitAt = (text: string, at: number): boolean => at < text.length && digitAt(text, at) >>> 0 <= 9
const isAt = (text: string, at: number, code: number): boolean => at < text.length && text.charCodeAt(at) === code

/** The offset that ends a text, in minutes east of UTC; `NaN` for one that cannot be. */
function readOffset(text: string, at: number): number | undefined {
  const length = text.length - at
  if (length <= 1) return length === 1 ? 0 : undefined
  const hours = twoDigitsAt(text, at + 1)
  const minutes = length > 3 ? twoDigitsAt(text, text.length - 2) : 0
  return hours > 23 || minutes > 59 ? Number.NaN : (isAt(text, at, MINUS) ? -1 : 1) * (hours * 60 + minutes)
}

// Each of these is `NaN` for what cannot be. So is a leap second, as a `Date` cannot hold it.
const midnightOf = (year: number, month: number, day: number): number =>
  isDay(year, month, day) ? epochDay(year, month, day) * DAY : Number.NaN
const clockOf = (hour: number, minute: number, second: number): number =>
  hour > 23 || minute > 59 || second > 59 ? Number.NaN : ((hour * 60 + minute) * 60 + second) * 1000

/** The midnight of the `YYYY-MM-DD` that a text starts with; `NaN` if there is no such day. */
export const isoMidnight = (text: string): number =>
  midnightOf(twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2), twoDigitsAt(text, 5), twoDigitsAt(text, 8))

const ifPossible = (wall: number, offset: number | undefined): WallTime | undefined =>
  Number.isNaN(wall) || Number.isNaN(offset) ? undefined : { wall, offset }

/** Nothing for an impossible day or time. A fraction has three digits. */
export function toWallTime(parts: TimeParts | undefined): WallTime | undefined {
  if (!parts) return undefined
  const { year, month, day, hour = 0, minute = 0, second = 0, fraction = 0, offset = '' } = parts
  const midnight = midnightOf(Number(year), Number(month), Number(day))
  const clock = clockOf(Number(hour), Number(minute), Number(second))
  return ifPossible(midnight + clock + Number(fraction), readOffset(offset, 0))
}

export function readIsoDay(text: string): WallTime | undefined {
  return ISO_DAY.test(text) ? ifPossible(isoMidnight(text), undefined) : undefined
}

export function readIsoTime(text: string): WallTime | undefined {
  if (!ISO_TIME.test(text)) return undefined
  const hasSeconds = isAt(text, 16, COLON)
  let clock = clockOf(twoDigitsAt(text, 11), twoDigitsAt(text, 14), hasSeconds ? twoDigitsAt(text, 17) : 0)
  let at = hasSeconds ? 19 : 16
  if (isAt(text, at, POINT)) {
    for (let worth = 100; isDigitAt(text, ++at); worth = (worth / 10) | 0) clock += worth * digitAt(text, at)
  }
  return ifPossible(isoMidnight(text) + clock, readOffset(text, at))
}

export function instantOf({ wall, offset = 0 }: WallTime): Date {
  return new Date(wall - offset * 60_000)
}

export function isValidDate(value: unknown): value is Date {
  return value instanceof Date && !Number.isNaN(value.getTime())
}
