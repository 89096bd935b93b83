import * as f from '@fieldgate/core'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'

const DAY = 86_400_000

/** The instant that a field reads, or its message. */
function read(field, v) {
  const result = f.compile({ v: field }).validate({ v })
  return result.ok ? result.value.v.toISOString() : result.errors.v[0]
}

test.each(['09:15:00.000+0100', '09:15+01', '09:15:00 01', '04:45:00-0330', '03:15-05'])('the offset in %s', (time) => {
  expect(read(f.dateTime(), `2027-03-09T${time}`)).toBe('2027-03-09T08:15:00.000Z')
})

test.each(['+1', '+010', '+01:', '+24', '+0160', '+01000'])('%s is no offset', (offset) => {
  expect(read(f.dateTime(), `2027-03-09T09:15:00${offset}`)).toMatch(/real date and time/)
})

test('a day may be sent as its midnight in UTC, and as no other time', () => {
  for (const time of ['00:00:00.000Z', '00:00:00Z', '00:00:00+00:00']) {
    expect(read(f.date(), `2027-03-09T${time}`)).toBe('2027-03-09T00:00:00.000Z')
  }
  for (const time of ['23:00:00.000Z', '00:00:00.0001Z', '00:00:00', '00:00:00+01:00', '01:00:00+01:00']) {
    expect(read(f.date(), `2027-03-09T${time}`)).toMatch(/real date/)
  }
  expect(read(f.date(), '2027-02-30T00:00:00.000Z')).toMatch(/real date/)
})

describe('Unix time', () => {
  test.each([
    ['X', 1_800_000_000, '2027-01-15T08:00:00.000Z'],
    ['X', 1.001, '1970-01-01T00:00:01.001Z'],
    ['X', 0, '1970-01-01T00:00:00.000Z'],
    ['X', -1.5, '1969-12-31T23:59:58.500Z'],
    ['x', 1_800_000_000_123, '2027-01-15T08:00:00.123Z'],
  ])('%s reads %d as a number and as text', (format, count, instant) => {
    const field = f.dateTime(f.dateFormat(format))
    expect([read(field, count), read(field, String(count))]).toEqual([instant, instant])
    expect(f.compile({ v: field }).validateForm(`v=${count}`).value.v.toISOString()).toBe(instant)
  })

  test.each([1_800_000_000_000, 1e21, Number.NaN, '1e3', '0x10', '2027-01-15T08:00:00Z', true, [1]])(
    'X refuses %j',
    (v) => {
      expect(read(f.dateTime(f.dateFormat('X')), v)).toBe('v must be a Unix time in seconds, such as 1804550400')
    },
  )

  test('a day must be a midnight', () => {
    expect(read(f.date(f.dateFormat('X')), 1_804_550_400)).toBe('2027-03-09T00:00:00.000Z')
    expect(read(f.date(f.dateFormat('X')), 1_804_550_401)).toBe('v must be the Unix time of a midnight in UTC')
  })

  test('no other format takes a number', () => {
    expect(read(f.date(f.dateFormat('YYYYMMDD')), 20_270_309)).toMatch(/in the form YYYYMMDD/)
  })

  test('can be kept as text', () => {
    expect(read(f.parseField('dateTime,dateFormat=x'), 5)).toBe('1970-01-01T00:00:00.005Z')
  })
})

test('a format with no offset and no zone says why it reads no text, and still takes a Date', () => {
  const field = f.dateTime(f.dateFormat('DD/MM/YYYY HH:mm'))
  expect(read(field, '09/03/2027 08:15')).toMatch(/DD\/MM\/YYYY HH:mm has no offset, .* no timeZone/)
  expect(read(field, new Date(0))).toBe('1970-01-01T00:00:00.000Z')
})

describe('timeZone', () => {
  const zones = [
    'Europe/Lisbon',
    'America/Boa_Vista',
    'Africa/Casablanca',
    'Asia/Gaza',
    'Australia/Lord_Howe',
    'Pacific/Apia',
    'Asia/Manila',
  ]

  test.each(zones)('reads the clocks of %s as Intl shows them, in any year', (timeZone) => {
    const clock = new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'medium' })
    const { validate } = f.compile({ v: f.dateTime(f.timeZone(timeZone)) })
    const years = [
      1500,
      1844,
      1916,
      2000,
      2011,
      2027,
      2073,
      2100,
      2400,
      ...fc.sample(fc.integer({ min: 2101, max: 9998 }), 2),
    ]
    const instants = years.flatMap((year) =>
      Array.from({ length: 400 }, (_, step) => Date.UTC(year) + (step * DAY * 11) / 12),
    )
    const misread = instants.filter((instant) => {
      const { value, errors } = validate({ v: clock.format(instant) })
      return value ? value.v.getTime() !== instant : !errors.v[0].includes('twice')
    })
    expect(misread).toEqual([])
  })

  test('knows the second at which the clocks change, in a far year too', () => {
    const field = f.dateTime(f.timeZone('Europe/Lisbon'))
    for (const year of [2027, 9227]) {
      expect(read(field, `${year}-03-28T00:59:59.999`)).toBe(`${year}-03-28T00:59:59.999Z`)
      expect(read(field, `${year}-03-28T01:00:00`)).toMatch(/skip/)
      expect(read(field, `${year}-03-28T02:00:00`)).toBe(`${year}-03-28T01:00:00.000Z`)
    }
  })

  test('does not ask Intl for each item', () => {
    const asked = vi.spyOn(Intl.DateTimeFormat.prototype, 'format', 'get')
    const times = Array.from({ length: 7000 }, (_, index) => `${2500 + index}-06-15T12:00`)
    expect(f.compile(f.list(f.dateTime(f.timeZone('Europe/Oslo')))).validate(times).ok).toBe(true)
    expect(asked.mock.calls.length).toBeGreaterThan(0)
    expect(asked.mock.calls.length).toBeLessThan(100)
    asked.mockRestore()
  })
})
