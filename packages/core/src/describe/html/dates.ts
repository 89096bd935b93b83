import type { Settings } from '../../rules/settings.js'
import { DAY, instantOf, readIsoDay, readIsoTime } from '../../rules/wall-time.js'

const FORMAT_TOKEN = /\[([^\]]*)\]|YYYY|SSS|MM?|DD?|HH?|mm|ss|Z/g

/** The instant of an ISO day, or of an ISO time with an offset. */
export function readInstant(text: string): Date | undefined {
  const time = readIsoTime(text)
  const written = time?.offset === undefined ? readIsoDay(text) : time
  return written && instantOf(written)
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
