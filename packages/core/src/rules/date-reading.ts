import { defineSetting } from './define.js'
import type { Rule, RuleOptions } from './rule.js'
import type { WallTime } from './settings.js'
import { escapeRegex } from './text/regex-source.js'
import { isUnixFormat, readUnixTime } from './unix-time.js'
import { DAY, type TimeParts, toWallTime } from './wall-time.js'
import { zoneOffsets } from './zone-offsets.js'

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
  Z: ['offset', '[Zz]|[-+ ]\\d\\d:?\\d\\d|[-+ ]\\d\\d'],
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

interface FormatReader {
  readonly hasTime: boolean
  read(text: string): WallTime | undefined
}

/** The reader of a format, or what is wrong with the format. */
function readerOf(format: string): FormatReader | string {
  if (typeof format !== 'string') return 'needs a format such as DD/MM/YYYY'
  // A day can be sent as the Unix time of its midnight.
  if (isUnixFormat(format)) return { hasTime: false, read: (text) => readUnixTime(text, format) }
  const translated = translate(format)
  if (typeof translated === 'string') return translated
  return { hasTime: translated.parts.size > 3, read: (text) => toWallTime(translated.matcher.exec(text)?.groups) }
}

/**
 * Reads a date in another format, such as `'DD/MM/YYYY HH:mm'`, and in no other. `'X'` is Unix time in seconds and
 * `'x'` in milliseconds, as text or as a JSON number.
 */
export function dateFormat(format: string, options?: RuleOptions): Rule<Date, 'date'> {
  const reader = readerOf(format)
  const isMistaken = typeof reader === 'string'
  return defineSetting(
    {
      name: 'dateFormat',
      kinds: ['date'],
      params: { format },
      mistake: isMistaken && reader,
      settings: isMistaken ? {} : { dateFormat: { ...reader, pattern: format, message: options?.message } },
    },
    options,
  )
}

/** Reads a time that has no offset as the clocks of an IANA zone show it. A time they skip or repeat fails. */
export function timeZone(name: string, options?: RuleOptions): Rule<Date, 'date'> {
  const offsetAt = zoneOffsets(name)
  const instants = (wall: number): number[] => {
    if (!offsetAt) return []
    const before = offsetAt(wall - DAY)
    const after = offsetAt(wall + DAY)
    if (before === after) return [wall - before]
    return [before, after].filter((offset) => offsetAt(wall - offset) === offset).map((offset) => wall - offset)
  }
  return defineSetting(
    {
      name: 'timeZone',
      kinds: ['date'],
      params: { zone: name },
      mistake: !offsetAt && `does not know the zone "${name}"`,
      settings: { timeZone: { name, instants, message: options?.message } },
    },
    options,
  )
}
