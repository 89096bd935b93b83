import type { Finding, Step } from '../rules/rule.js'
import type { Settings } from '../rules/settings.js'
import { DAY, instantOf, isValidDate, readIsoDay, readIsoTime } from '../rules/wall-time.js'
import { type Field, type Scalar, scalarField, typeComplaint } from './field.js'

const FORMATTED = '{field} must be a real date in the form {format}'

function dateScalar({ dateFormat, timeZone }: Settings): Scalar {
  const readDay = dateFormat?.read ?? readIsoDay
  const read = (text: string): Date | undefined => {
    const day = readDay(text)
    return day && instantOf(day)
  }
  return {
    fromJson: (input) => {
      if (typeof input === 'string') return read(input)
      return isValidDate(input) && input.getTime() % DAY === 0 ? input : undefined
    },
    fromText: (text) => read(text.trim()),
    complaint: {
      ...typeComplaint('date', FORMATTED, { format: dateFormat?.pattern ?? 'YYYY-MM-DD' }),
      ownMessage: dateFormat?.message,
    },
    mistake: (dateFormat?.hasTime || timeZone !== undefined) && 'date() has no time or zone; use dateTime()',
    jsonSchema: dateFormat ? { type: 'string' } : { type: 'string', format: 'date' },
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
    if (!time || time.offset !== undefined) {
      return dateFormat && { variant: 'date', params: { format: dateFormat.pattern }, message: dateFormat.message }
    }
    if (!timeZone) return { variant: 'noOffset' }
    const variant = ['skippedTime', undefined, 'repeatedTime'][timeZone.instants(time.wall).length]
    return variant ? { variant, params: { zone: timeZone.name }, message: timeZone.message } : undefined
  }
  return {
    fromJson: (input) => {
      if (typeof input === 'string') return read(input)
      return isValidDate(input) ? input : undefined
    },
    fromText: (text) => read(text.trim()),
    complaint: typeComplaint(
      'dateTime',
      '{field} must be a real date and time, such as 2027-03-09T08:15:00Z',
      undefined,
      {
        date: FORMATTED,
        noOffset: '{field} must say its time zone offset, such as Z or +01:00',
        skippedTime: '{field} is a time that the clocks skip in {zone}',
        repeatedTime: '{field} is a time that happens twice in {zone}, so it needs an offset',
      },
    ),
    explain,
    jsonSchema: dateFormat || timeZone ? { type: 'string' } : { type: 'string', format: 'date-time' },
    html: timeZone && !dateFormat ? { type: 'datetime-local', step: 'any' } : { type: 'text' },
  }
}

/** A day such as `2027-03-09`, as a `Date` at midnight UTC. Impossible days fail. */
export function date(...rules: Step<Date, 'date'>[]): Field<Date> {
  return scalarField('date', dateScalar, rules)
}

/** An instant in RFC 3339 form, as a `Date`. A time with no offset needs `timeZone(…)`. */
export function dateTime(...rules: Step<Date, 'date'>[]): Field<Date> {
  return scalarField('date', dateTimeScalar, rules)
}
