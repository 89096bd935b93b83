import { isDay } from './calendar.js'
import type { WallTime } from './settings.js'

export const DAY = 86_400_000

/** The digits of a date as written. */
export type TimeParts = Partial<
  Record<'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'fraction' | 'offset', string>
>

const ISO_DAY = /^\d{4}-\d\d-\d\d$/
// A space before the offset is a "+" that a query did not escape.
const ISO_TIME =
  /^(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)[t ](?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d)(?:\.(?<fraction>\d+))?)?(?<offset>z|[-+ ]\d\d(?::?\d\d)?)?$/i

/** Minutes east of UTC; `NaN` for an offset that cannot be. */
function readOffset(text: string): number {
  if (text.length === 1) return 0
  const hours = Number(text.slice(1, 3))
  const minutes = text.length > 3 ? Number(text.slice(-2)) : 0
  return hours > 23 || minutes > 59 ? Number.NaN : (text[0] === '-' ? -1 : 1) * (hours * 60 + minutes)
}

function midnightOf(year: number, month: number, day: number): number {
  // Date.UTC would read the years 0 to 99 as 1900 to 1999.
  return year < 100 ? new Date(0).setUTCFullYear(year, month - 1, day) : Date.UTC(year, month - 1, day)
}

/** Nothing for an impossible day or time. A leap second is one, as a `Date` cannot hold it. */
export function toWallTime(parts: TimeParts | undefined): WallTime | undefined {
  if (!parts) return undefined
  const year = Number(parts.year)
  const month = Number(parts.month)
  const day = Number(parts.day)
  const hour = Number(parts.hour ?? 0)
  const minute = Number(parts.minute ?? 0)
  const second = Number(parts.second ?? 0)
  const offset = parts.offset === undefined ? undefined : readOffset(parts.offset)
  if (!isDay(year, month, day) || hour > 23 || minute > 59 || second > 59 || Number.isNaN(offset)) return undefined
  const milliseconds = parts.fraction === undefined ? 0 : Number(parts.fraction.slice(0, 3).padEnd(3, '0'))
  return { wall: midnightOf(year, month, day) + ((hour * 60 + minute) * 60 + second) * 1000 + milliseconds, offset }
}

const twoDigitsAt = (text: string, at: number): number => (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48

export function readIsoDay(text: string): WallTime | undefined {
  if (!ISO_DAY.test(text)) return undefined
  const year = twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2)
  const month = twoDigitsAt(text, 5)
  const day = twoDigitsAt(text, 8)
  return isDay(year, month, day) ? { wall: midnightOf(year, month, day), offset: undefined } : undefined
}

export function readIsoTime(text: string): WallTime | undefined {
  return toWallTime(ISO_TIME.exec(text)?.groups)
}

export function instantOf({ wall, offset = 0 }: WallTime): Date {
  return new Date(wall - offset * 60_000)
}

export function isValidDate(value: unknown): value is Date {
  return value instanceof Date && !Number.isNaN(value.getTime())
}
