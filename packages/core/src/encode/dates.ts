import { calendarDay } from '../rules/calendar.js'
import type { Settings } from '../rules/settings.js'
import { EARLIEST, LATEST } from '../rules/unix-time.js'
import { DAY } from '../rules/wall-time.js'

const FORMAT_TOKEN = /\[([^\]]*)\]|YYYY|SSS|MM?|DD?|HH?|mm|ss|Z/g

/** No field reads a year of more than four digits. */
export function isWritableDate(value: unknown): value is Date {
  return value instanceof Date && value.getTime() >= EARLIEST && value.getTime() <= LATEST
}

const DASH = 0x2d
const POINT = 0x2e
const COLON = 0x3a
const T = 0x54
const Z = 0x5a

/** The character code of a number's digit for ones, tens, hundreds or thousands. */
const digit = (number: number, place: number): number => 0x30 + (((number / place) | 0) % 10)

/** What `toISOString` gives, several times as fast. That call would take most of a response's time. */
export function isoInstant(date: Date): string {
  const days = Math.floor(date.getTime() / DAY)
  const { year, month, day } = calendarDay(days)
  const time = (date.getTime() - days * DAY) | 0
  const hour = (time / 3_600_000) | 0
  const minute = ((time / 60_000) | 0) % 60
  const second = ((time / 1000) | 0) % 60
  // biome-ignore format: one line for each part
  return String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), DASH,
    digit(month, 10), digit(month, 1), DASH,
    digit(day, 10), digit(day, 1), T,
    digit(hour, 10), digit(hour, 1), COLON,
    digit(minute, 10), digit(minute, 1), COLON,
    digit(second, 10), digit(second, 1), POINT,
    digit(time, 100), digit(time, 10), digit(time, 1), Z,
  )
}

export const isoDay = (date: Date): string => isoInstant(date).slice(0, 10)

/** The zone's distance from UTC at an instant, in milliseconds. */
function offsetAt(instant: Date, { timeZone }: Settings): number {
  const time = instant.getTime()
  // The zone only maps wall times to instants, so try the offsets that it has around then.
  const offsets = [0, -DAY, DAY].flatMap((shift) =>
    (timeZone?.instants(time + shift) ?? []).map((at) => time + shift - at),
  )
  return offsets.find((offset) => timeZone?.instants(time + offset).includes(time)) ?? 0
}

function offsetText(offset: number): string {
  return `${offset < 0 ? '-' : '+'}${new Date(Math.abs(offset)).toISOString().slice(11, 16)}`
}

function inFormat(pattern: string, wall: string, offset: number): string {
  const [YYYY, MM, DD, HH, mm, ss, SSS] = wall.split(/\D/)
  const short = { M: Number(MM), D: Number(DD), H: Number(HH) }
  const parts: Record<string, unknown> = { YYYY, MM, DD, HH, mm, ss, SSS, ...short, Z: offsetText(offset) }
  return pattern.replace(FORMAT_TOKEN, (token, plain?: string) => plain ?? String(parts[token]))
}

/** A date as its field reads it: in the field's format and zone, and never in the server's. */
export function writeDate(date: Date, settings: Settings, isDay: boolean): string {
  const pattern = settings.dateFormat?.pattern
  if (pattern === 'X' || pattern === 'x') return String(date.getTime() / (pattern === 'X' ? 1000 : 1))
  const offset = offsetAt(date, settings)
  const wall = new Date(date.getTime() + offset).toISOString()
  if (pattern) return inFormat(pattern, wall, offset)
  if (isDay) return wall.replace(/T.*/, '')
  return settings.timeZone ? wall.replace(/(:00)?\.000Z$|Z$/, '') : wall.replace('.000Z', 'Z')
}
