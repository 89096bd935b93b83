import { isDay } from './calendar.js'
import { DAY } from './wall-time.js'

/** A zone's distance from UTC at an instant, in milliseconds. */
type OffsetAt = (instant: number) => number

/** No zone has changed its clocks twice within this. The closest changes, Freetown's in 1939, lie almost four days apart. */
const SPAN = 3.5 * DAY
/** The start of 1840. No zone changed its clocks before it. */
const FIRST_CHANGE = -4_102_444_800_000
/** From this year on, every zone follows one yearly rule. */
const FIRST_REGULAR_YEAR = 2100
const FIRST_REGULAR_INSTANT = 4_102_444_800_000

const zones = /* @__PURE__ */ new Map<string, OffsetAt>()
const regularYears = /* @__PURE__ */ new Map<number, number>()

/**
 * The offsets of an IANA zone; nothing if the runtime does not know it. `Intl` is slow, so its answers are kept.
 * Any instant maps into three centuries, which bounds both the calls and the memory for a zone.
 */
export function zoneOffsets(name: string): OffsetAt | undefined {
  const format = offsetFormat(name)
  if (!format) return undefined
  const key = format.resolvedOptions().timeZone
  const offsetAt = zones.get(key) ?? remembering((instant) => readOffset(format.format(instant)))
  zones.set(key, offsetAt)
  return (instant) => offsetAt(equivalentInstant(instant))
}

function offsetFormat(timeZone: string): Intl.DateTimeFormat | undefined {
  try {
    // Without a name, Intl would fall back to the server's zone. Without a field, it would write the whole date.
    return timeZone
      ? new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset', second: 'numeric' })
      : undefined
  } catch {
    return undefined
  }
}

function readOffset(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT([^\d])(\d+):(\d+)(?::(\d+))?/.exec(text) ?? []
  return (sign === '+' ? 1000 : -1000) * ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds))
}

/** Asks for the offset at the ends of each span, and where they differ, for the second at which it changes. */
function remembering(ask: OffsetAt): OffsetAt {
  const offsetAtStart = memoized((span) => ask(span * SPAN))
  const changeWithin = memoized((span) => {
    let [before, after] = [span * SPAN, (span + 1) * SPAN]
    while (after - before > 1000) {
      const middle = before + Math.floor((after - before) / 2000) * 1000
      if (ask(middle) === offsetAtStart(span)) before = middle
      else after = middle
    }
    return after
  })
  return (instant) => {
    const span = Math.floor(instant / SPAN)
    const first = offsetAtStart(span)
    const last = offsetAtStart(span + 1)
    return first === last || instant < changeWithin(span) ? first : last
  }
}

function memoized(compute: (key: number) => number): (key: number) => number {
  const known = new Map<number, number>()
  return (key) => {
    let value = known.get(key)
    if (value === undefined) {
      value = compute(key)
      known.set(key, value)
    }
    return value
  }
}

/** An instant with the same offset in every zone: a far year becomes an early one that has the same calendar. */
function equivalentInstant(instant: number): number {
  if (instant < FIRST_REGULAR_INSTANT) return Math.max(instant, FIRST_CHANGE)
  const year = new Date(instant).getUTCFullYear()
  if (regularYears.size === 0) {
    // The 14 calendars all come round within 40 years.
    for (let twin = FIRST_REGULAR_YEAR + 40; twin >= FIRST_REGULAR_YEAR; twin--)
      regularYears.set(calendarOf(twin), twin)
  }
  return instant - Date.UTC(year) + Date.UTC(regularYears.get(calendarOf(year)) ?? year)
}

/** One number for the weekday on which a year starts, and whether it has a leap day. */
function calendarOf(year: number): number {
  return ((Date.UTC(year) / DAY) % 7) + (isDay(year, 2, 29) ? 7 : 0)
}
