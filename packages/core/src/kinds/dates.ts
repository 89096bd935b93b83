import { addFindings } from '../engine/findings.js'
import { type Field, type Scalar, scalarField, typeProblem } from '../fields/field.js'
import type { Finding, JsonSchema, Params, Step } from '../rules/rule.js'

import type { Settings } from '../rules/settings.js'
import { isUnixFormat, UNIX_TIME } from '../rules/unix-time.js'
import { DAY, instantOf, isValidDate, readIsoDay, readIsoTime } from '../rules/wall-time.js'

const FORMATTED = '{field} must be a real date in the form {format}'
const UNIX_WORDINGS = {
  unixSeconds: '{field} must be a Unix time in seconds, such as 1804550400',
  unixMilliseconds: '{field} must be a Unix time in milliseconds, such as 1804550400000',
}
/** What `JSON.stringify` adds to a day's `Date`, and the same from other languages. */
const MIDNIGHT_UTC = /T00:00:00(?:\.0+)?(?:Z|\+00:00)$/

type DateFormat = Settings['dateFormat']

const isUnix = (format: DateFormat): boolean => format !== undefined && isUnixFormat(format.pattern)

/** JSON input as the text that its field reads; nothing if it is of another type. */
function textOf(input: unknown, format: DateFormat): string | undefined {
  if (typeof input === 'string') return input
  return typeof input === 'number' && isUnix(format) ? String(input) : undefined
}

function notInFormat(format: NonNullable<DateFormat>): Finding {
  const unixVariant = format.pattern === 'X' ? 'unixSeconds' : 'unixMilliseconds'
  return { variant: isUnix(format) ? unixVariant : 'date', params: { format: format.pattern }, message: format.message }
}

function formatSchema(format: DateFormat): JsonSchema {
  return isUnix(format)
    ? { anyOf: [{ type: 'number' }, { type: 'string', pattern: UNIX_TIME.source }] }
    : { type: 'string' }
}

/** A day passes or fails whole, so a bound within a day is shown as the day that draws the same line. */
function boundsAsDays(code: string, params: Params): Params {
  const isExclusive = /Than$/.test(code)
  const days = (['min', 'max'] as const).flatMap((name) => {
    const bound = params[name]
    const time = typeof bound === 'string' ? readIsoTime(bound) : undefined
    if (!time) return []
    const round = (name === 'min') === isExclusive ? Math.floor : Math.ceil
    return [[name, new Date(round(Date.parse(bound as string) / DAY) * DAY).toISOString().replace(/T.*/, '')]]
  })
  return Object.fromEntries(days)
}

function dateScalar({ dateFormat, timeZone }: Settings): Scalar {
  const readDay =
    dateFormat?.read ?? ((text: string) => readIsoDay(text.length > 10 ? text.replace(MIDNIGHT_UTC, '') : text))
  const asDay = (date: unknown): Date | undefined =>
    isValidDate(date) && date.getTime() % DAY === 0 ? date : undefined
  const read = (text: string): Date | undefined => {
    const day = readDay(text)
    return day && (dateFormat ? asDay(instantOf(day)) : instantOf(day))
  }
  return {
    fromJson: (input) => {
      const text = textOf(input, dateFormat)
      return text === undefined ? asDay(input) : read(text)
    },
    fromText: (text) => read(text.trim()),
    problem: {
      ...typeProblem(
        'date',
        FORMATTED,
        { format: dateFormat?.pattern ?? 'YYYY-MM-DD' },
        {
          unixDay: '{field} must be the Unix time of a midnight in UTC',
        },
      ),
      ownMessage: dateFormat?.message,
    },
    ...(isUnix(dateFormat) && { explain: () => ({ variant: 'unixDay' }) }),
    showParams: boundsAsDays,
    mistake: (dateFormat?.hasTime || timeZone !== undefined) && 'date() has no time or zone; use dateTime()',
    jsonSchema: dateFormat ? formatSchema(dateFormat) : { type: 'string', format: 'date' },
    html: { type: dateFormat ? 'text' : 'date' },
  }
}

function dateTimeScalar({ dateFormat, timeZone }: Settings): Scalar {
  const readTime = dateFormat?.read ?? readIsoTime
  const read = (text: string): Date | undefined => {
    const time = readTime(text)
    if (!time || time.offset !== undefined) return time && instantOf(time)
    const [instant, repeat] = timeZone?.instants(time.wall) ?? []
    return instant === undefined || repeat !== undefined ? undefined : new Date(instant)
  }
  const explain = (input: unknown): Finding | undefined => {
    const time = typeof input === 'string' ? readTime(input.trim()) : undefined
    if (!time || time.offset !== undefined) return dateFormat && notInFormat(dateFormat)
    // Not a start-up error, since such a field still takes `Date` values.
    if (!timeZone && dateFormat) return { variant: 'noZone', params: { format: dateFormat.pattern } }
    if (!timeZone) return { variant: 'noOffset' }
    const variant = ['skippedTime', undefined, 'repeatedTime'][timeZone.instants(time.wall).length]
    return variant ? { variant, params: { zone: timeZone.name }, message: timeZone.message } : undefined
  }
  return {
    fromJson: (input) => {
      const text = textOf(input, dateFormat)
      if (text !== undefined) return read(text)
      return isValidDate(input) ? input : undefined
    },
    fromText: (text) => read(text.trim()),
    problem: typeProblem('dateTime', '{field} must be a real date and time, such as 2027-03-09T08:15:00Z', undefined, {
      date: FORMATTED,
      ...UNIX_WORDINGS,
      noZone: '{field} cannot be read: its format {format} has no offset, and the field declares no timeZone',
      noOffset: '{field} must say its time zone offset, such as Z or +01:00',
      skippedTime: '{field} is a time that the clocks skip in {zone}',
      repeatedTime: '{field} is a time that happens twice in {zone}, so it needs an offset',
    }),
    explain,
    jsonSchema: dateFormat || timeZone ? formatSchema(dateFormat) : { type: 'string', format: 'date-time' },
    html: timeZone && !dateFormat ? { type: 'datetime-local', step: 'any' } : { type: 'text' },
  }
}

/** A day such as `2027-03-09`, as a `Date` at midnight UTC. It may also be sent as that midnight. */
export function date(...rules: Step<Date, 'date'>[]): Field<Date, false, Date | string> {
  return scalarField('date', dateScalar, rules, { addFindings })
}

/** An instant in RFC 3339 form, as a `Date`. A time with no offset needs `timeZone(…)`. */
export function dateTime(...rules: Step<Date, 'date'>[]): Field<Date, false, Date | string> {
  return scalarField('date', dateTimeScalar, rules, { addFindings })
}
