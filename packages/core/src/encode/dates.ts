import type { Settings } from '../rules/settings.js'
import { DAY, isValidDate } from '../rules/wall-time.js'

const FORMAT_TOKEN = /\[([^\]]*)\]|YYYY|SSS|MM?|DD?|HH?|mm|ss|Z/g

/** Whether it is a `Date` that text can hold: no field reads a year of more than four digits. */
export function isWritableDate(value: unknown): value is Date {
  const year = isValidDate(value) ? value.getUTCFullYear() : -1
  return year >= 0 && year <= 9999
}

const twoDigits = (number: number): string => (number < 10 ? `0${number}` : `${number}`)

/** As `toISOString` writes the day. That call alone would take most of a response's time. */
export function isoDay(date: Date): string {
  const year = `${date.getUTCFullYear()}`.padStart(4, '0')
  return `${year}-${twoDigits(date.getUTCMonth() + 1)}-${twoDigits(date.getUTCDate())}`
}

export function isoInstant(date: Date): string {
  const time = `${twoDigits(date.getUTCHours())}:${twoDigits(date.getUTCMinutes())}:${twoDigits(date.getUTCSeconds())}`
  return `${isoDay(date)}T${time}.${`${date.getUTCMilliseconds()}`.padStart(3, '0')}Z`
}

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
