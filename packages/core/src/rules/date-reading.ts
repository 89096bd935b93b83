import { defineSetting } from './define.js'
import type { Rule, RuleOptions } from './rule.js'
import { escapeRegex } from './text/regex-source.js'
import { DAY, type TimeParts, toWallTime } from './wall-time.js'

const TOKENS: Readonly<Record<string, [part: keyof TimeParts, pattern: string]>> = {
  YYYY: ['year', '\\d{4}'],
  MM: ['month', '\\d\\d'],
  M: ['month', '\\d\\d?'],
  DD: ['day', '\\d\\d'],
  D: ['day', '\\d\\d?'],
  HH: ['hour', '\\d\\d'],
  H: ['hour', '\\d\\d?'],
  mm: ['minute', '\\d\\d'],
  ss: ['second', '\\d\\d'],
  SSS: ['fraction', '\\d{3}'],
  Z: ['offset', '[Zz]|[-+ ]\\d\\d:?\\d\\d'],
}

/** The regex for a date format and the parts that it reads, or what is wrong with the format. */
function translate(format: string): { matcher: RegExp; parts: Set<string> } | string {
  const parts = new Set<string>()
  let source = ''
  let isWidthOpen = false
  for (const [text, quoted, letter] of format.matchAll(/\[([^\]]*)\]|([A-SU-Za-z])\2*|./gs)) {
    if (letter === undefined) {
      source += escapeRegex(quoted ?? text)
      isWidthOpen = false
      continue
    }
    const [part, pattern] = TOKENS[text] ?? []
    if (!part || !pattern) return `does not know "${text}"; it takes ${Object.keys(TOKENS).join(', ')} and [plain text]`
    if (parts.has(part)) return `has the ${part} twice`
    if (pattern.endsWith('?') && isWidthOpen) return `cannot tell where "${text}" starts; put a separator before it`
    isWidthOpen ||= pattern.endsWith('?')
    parts.add(part)
    source += `(?<${part}>${pattern})`
  }
  if (!parts.has('year') || !parts.has('month') || !parts.has('day')) return 'needs a year, a month and a day'
  return { matcher: new RegExp(`^${source}$`), parts }
}

/** Reads a date in another format, such as `'DD/MM/YYYY HH:mm'`, and in no other. */
export function dateFormat(format: string, options?: RuleOptions): Rule<Date, 'date'> {
  const translated = typeof format === 'string' ? translate(format) : 'needs a format such as DD/MM/YYYY'
  const known = typeof translated === 'string' ? undefined : translated
  const reader = {
    pattern: format,
    hasTime: (known?.parts.size ?? 0) > 3,
    read: (text: string) => toWallTime(known?.matcher.exec(text)?.groups),
    message: options?.message,
  }
  return defineSetting(
    {
      name: 'dateFormat',
      kinds: ['date'],
      params: { format },
      mistake: typeof translated === 'string' && translated,
      settings: { dateFormat: reader },
    },
    options,
  )
}

function offsetFormat(timeZone: string): Intl.DateTimeFormat | undefined {
  try {
    // Without a name, Intl would fall back to the server's zone.
    return timeZone ? new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }) : undefined
  } catch {
    return undefined
  }
}

/** Reads a time that has no offset as the clocks of an IANA zone show it. A time they skip or repeat fails. */
export function timeZone(name: string, options?: RuleOptions): Rule<Date, 'date'> {
  const format = offsetFormat(name)
  const offsetAt = (instant: number): number => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([^\d])(\d+):(\d+)(?::(\d+))?/.exec(format?.format(instant) ?? '') ?? []
    return (sign === '+' ? 1000 : -1000) * ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds))
  }
  const instants = (wall: number): number[] =>
    [...new Set([offsetAt(wall - DAY), offsetAt(wall + DAY)])]
      .filter((offset) => offsetAt(wall - offset) === offset)
      .map((offset) => wall - offset)
  return defineSetting(
    {
      name: 'timeZone',
      kinds: ['date'],
      params: { zone: name },
      mistake: !format && `does not know the zone "${name}"`,
      settings: { timeZone: { name, instants, message: options?.message } },
    },
    options,
  )
}
