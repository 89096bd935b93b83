import { isDay } from '@fieldgate/core/internal/nested'
import { Fault } from '../messages/fault.js'
import { monthNamed, weekdayNamed } from './calendar-words.js'
import { type Readings, type Respell, readingsOf } from './readings.js'

export const HAS_TIME = new Fault('dateWithTime')
const SHORT_YEAR = new Fault('shortYear')

const MAX_DATE_LENGTH = 80
const ISO_DAY = /^\d{4}-\d\d-\d\d$/
const TIME =
  /(?:T|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: ?([ap])\.? ?m\.?)?(?: ?(Z|UTC|GMT|[-+]\d\d(?::?\d\d)?))?$/i
const YEAR_FIRST = /^(\d{4})(?:([-/.]) ?(\d\d?)\2 ?(\d\d?)\.?|年 ?(\d\d?)月 ?(\d\d?)日)$/
/** With the day first it would have a month of 19 or 20. */
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)$/
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/

const DAY = '(?<day>\\d\\d?)(?:st|nd|rd|th|er|º)?'
const MONTH = '(?<month>[\\p{L}\\p{M}]{3,})'
const YEAR = "(?<year>\\d{4}|'?\\d\\d)(?: ?г\\.?)?"
const GAP = '[-/., ]{1,3}(?:(?:de|of) )?'
const WEEKDAY = '(?:(?<weekday>[\\p{L}\\p{M}]+(?:-feira)?)[., ]{1,3})?'
const WITH_MONTH_NAME = [
  `${WEEKDAY}${DAY}(?:${GAP})?${MONTH}(?:${GAP})?${YEAR}`,
  `${WEEKDAY}${MONTH}${GAP}${DAY}${GAP}${YEAR}`,
  `(?<year>\\d{4})${GAP}${MONTH}${GAP}${DAY}`,
].map((pattern) => new RegExp(`^${pattern}$`, 'iu'))

const twoDigits = (number: string | number): string => String(number).padStart(2, '0')

function isoDay(year = '', month: string | number = '', day = ''): string | undefined {
  return isDay(Number(year), Number(month), Number(day)) ? `${year}-${twoDigits(month)}-${twoDigits(day)}` : undefined
}

function readNamedDay(text: string): string | Fault | undefined {
  for (const pattern of WITH_MONTH_NAME) {
    const { year = '', month, day, weekday } = pattern.exec(text)?.groups ?? {}
    const monthIndex = month === undefined ? undefined : monthNamed(month)
    if (monthIndex === undefined) continue
    if (year.length < 4) return SHORT_YEAR
    const iso = isoDay(year, monthIndex + 1, day)
    return iso && (weekday === undefined || weekdayNamed(weekday) === new Date(iso).getUTCDay()) ? iso : undefined
  }
  return undefined
}

function readDay(text: string): Readings | Fault {
  const [, first, , second, lastYear] = YEAR_LAST.exec(text) ?? []
  if (lastYear?.length === 2) return SHORT_YEAR
  if (lastYear) return [isoDay(lastYear, second, first), isoDay(lastYear, first, second)]
  const [, year, ...others] = YEAR_FIRST.exec(text) ?? COMPACT.exec(text) ?? []
  const [month, day] = others.filter((part) => part !== undefined).slice(-2)
  const iso = year ? isoDay(year, month, day) : readNamedDay(text)
  return iso instanceof Fault ? iso : [iso, iso]
}

/** The part of an RFC 3339 time from its `T` on; nothing for an hour that a 12-hour clock lacks. */
function isoTime([, hours, minutes, seconds = '00', fraction, half, zone = '']: RegExpExecArray): string | undefined {
  if (half && (Number(hours) < 1 || Number(hours) > 12)) return undefined
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours)
  return `T${twoDigits(hour)}:${minutes}:${seconds}${fraction ? `.${fraction}` : ''}${/^[a-z]/i.test(zone) ? 'Z' : zone}`
}

function respell(cell: string, takesTime: boolean): ReturnType<Respell> {
  if (ISO_DAY.test(cell)) return cell
  const text = cell.trim().replace(/\s+/g, ' ')
  if (text.length > MAX_DATE_LENGTH) return cell
  const clock = TIME.exec(text)
  const time = clock ? isoTime(clock) : ''
  if (time === undefined) return cell
  const days = readDay(clock ? text.slice(0, clock.index) : text)
  if (days instanceof Fault) return days
  // Programs add midnight to a date.
  const isMidnight = /^(?:T00:00:00(?:\.0+)?(?:Z|\+00(?::?00)?)?)?$/.test(time)
  if (!takesTime && !isMidnight) return days[0] || days[1] ? HAS_TIME : cell
  const suffix = takesTime ? time : ''
  return readingsOf(cell, days[0] && days[0] + suffix, days[1] && days[1] + suffix)
}

export const respellDate: Respell = (cell) => respell(cell, false)
export const respellDateTime: Respell = (cell) => respell(cell, true)
