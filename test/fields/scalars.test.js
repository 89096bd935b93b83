import * as f from '@fieldgate/core'
import { describe, expect, it } from 'vitest'
import { fieldOnBothPaths, onBothPaths, REQUIRED, refused, WRONG_TYPE } from '../engine/support.js'

const utc = (iso) => new Date(iso)
const MAX = Number.MAX_SAFE_INTEGER
const NumericEnum = { Low: 0, High: 1, 0: 'Low', 1: 'High' }

/** `text` and `json` pair an input with its value; `badText` and `badJson` are type errors. */
const CASES = {
  string: {
    field: f.string(),
    text: [
      [' a ', ' a '],
      ['a\r\nb\rc', 'a\nb\rc'],
      [' ', ' '],
    ],
    json: [['a\r\nb', 'a\r\nb']],
    badJson: [5, true, ['a'], {}],
  },
  'string with keepCrlf': { field: f.string(f.keepCrlf()), text: [['a\r\nb', 'a\r\nb']] },
  integer: {
    field: f.integer(),
    text: [
      ['+5', 5],
      ['007', 7],
      ['5.0', 5],
      ['1e3', 1000],
      [' -4 ', -4],
      ['150e-1', 15],
      [`${MAX}`, MAX],
    ],
    badText: ['5.5', '0x10', '1,000', '12abc', '9007199254740992', '1.0000000000000000001', '1e-400', '1 2', '٣', '-'],
    json: [[-MAX, -MAX]],
    badJson: ['42', 1.5, MAX + 1, true, [1], 5n, Number.NaN],
  },
  number: {
    field: f.number(),
    text: [
      ['1.5', 1.5],
      [' .5', 0.5],
      ['-2e-3', -0.002],
      ['0', 0],
      ['1e21', 1e21],
    ],
    badText: ['1,5', 'NaN', 'Infinity', '1e999', '1e-999', '0b1', '.', '9007199254740993'],
    json: [[0.1, 0.1]],
    badJson: ['1.5', Number.NaN, Number.POSITIVE_INFINITY],
  },
  bigint: {
    field: f.bigint(),
    text: [
      ['9007199254740993', 9007199254740993n],
      ['+1', 1n],
      [' -1 ', -1n],
    ],
    badText: ['1.0', '1e3', '0x10', '1n'],
    json: [
      ['-12', -12n],
      [12, 12n],
      [12n, 12n],
    ],
    badJson: [MAX + 1, 1.5, '', ' 1', true],
  },
  boolean: {
    field: f.boolean(),
    text: [
      ...['TRUE', '1', 'On', 'yes'].map((word) => [word, true]),
      ...['False', '0', 'off', 'NO'].map((word) => [word, false]),
    ],
    badText: ['y', '2', 'null'],
    json: [[false, false]],
    badJson: ['true', 1, 0],
  },
  date: {
    field: f.date(),
    text: [
      ['2027-03-09', utc('2027-03-09')],
      ['2028-02-29', utc('2028-02-29')],
      ['0050-01-01', utc('0050-01-01')],
    ],
    badText: ['2027-02-29', '1900-02-29', '2027-04-31', '2027-13-01', '2027-3-9', '2027-03-09T00:00:01Z'],
    json: [
      ['2027-03-09', utc('2027-03-09')],
      [utc('2027-03-09'), utc('2027-03-09')],
    ],
    badJson: [0, utc('2027-03-09T10:00Z'), utc('never')],
  },
  dateTime: {
    field: f.dateTime(),
    text: [
      ['2027-03-09T08:15Z', utc('2027-03-09T08:15Z')],
      ['2027-03-09 08:15:30.1239z', utc('2027-03-09T08:15:30.123Z')],
      ['2027-03-09T08:15:00 01:00', utc('2027-03-09T07:15Z')],
      ['2027-03-09T08:15:00-03:30', utc('2027-03-09T11:45Z')],
    ],
    badText: ['2027-03-09T08:15', '2027-03-09', '2027-03-09T24:00Z', '2027-02-30T00:00Z', '2027-03-09T08:15+24:00'],
    json: [
      ['2027-03-09T08:15:00Z', utc('2027-03-09T08:15Z')],
      [utc(5), utc(5)],
    ],
    badJson: [5, utc('never')],
  },
  'dateTime in Lisbon': {
    field: f.dateTime(f.timeZone('Europe/Lisbon')),
    text: [
      ['2027-03-28T00:59', utc('2027-03-28T00:59Z')],
      ['2027-03-28T02:00', utc('2027-03-28T01:00Z')],
      ['2027-10-31T02:00', utc('2027-10-31T02:00Z')],
      ['2027-10-31T01:30+01:00', utc('2027-10-31T00:30Z')],
    ],
    badText: ['2027-03-28T01:00', '2027-03-28T01:59', '2027-10-31T01:00', '2027-10-31T01:59'],
    json: [['2027-07-01T12:00', utc('2027-07-01T11:00Z')]],
  },
  'dateTime where the clocks move by half an hour': {
    field: f.dateTime(f.timeZone('Australia/Lord_Howe')),
    text: [['2027-10-03T02:30', utc('2027-10-02T15:30Z')]],
    badText: ['2027-10-03T02:15'],
  },
  'dateTime where a whole day was skipped': {
    field: f.dateTime(f.timeZone('Pacific/Apia')),
    text: [
      ['2011-12-29T23:59', utc('2011-12-30T09:59Z')],
      ['2011-12-31T00:00', utc('2011-12-30T10:00Z')],
    ],
    badText: ['2011-12-30T12:00'],
  },
  'date with a format': {
    field: f.date(f.dateFormat('D.M.YYYY')),
    text: [['9.3.2027', utc('2027-03-09')]],
    badText: ['2027-03-09', '31.4.2027', '9x3x2027'],
    json: [['09.03.2027', utc('2027-03-09')]],
  },
  'dateTime with a format': {
    field: f.dateTime(f.dateFormat('DD/MM/YYYY [at] HH:mm'), f.timeZone('Asia/Kolkata')),
    text: [['09/03/2027 at 08:15', utc('2027-03-09T02:45Z')]],
    badText: ['09/03/2027', '03/13/2027 at 08:15'],
  },
  oneOf: {
    field: f.oneOf(['a', 2, ' ']),
    text: [
      ['a', 'a'],
      ['2', 2],
      [' ', ' '],
    ],
    badText: ['A', ' a', '02', 'constructor'],
    json: [[2, 2]],
    badJson: ['2', ['a']],
  },
  'oneOf a numeric enum': { field: f.oneOf(NumericEnum), text: [['0', 0]], badText: ['Low'], json: [[1, 1]] },
  literal: { field: f.literal(5), text: [['5', 5]], badText: ['6'], json: [[5, 5]], badJson: ['5'] },
  bytes: {
    field: f.bytes(),
    text: [
      ['+/8=', Uint8Array.of(251, 255)],
      ['-_8', Uint8Array.of(251, 255)],
    ],
    badText: ['a', 'YQ=', '+_8=', 'Y Q=='],
    json: [
      ['YQ==', Uint8Array.of(97)],
      [Uint8Array.of(1), Uint8Array.of(1)],
    ],
    badJson: [[1], 1],
  },
  sortBy: {
    field: f.sortBy(['name', 'created']),
    text: [
      [
        '-created,name',
        [
          { field: 'created', direction: 'desc' },
          { field: 'name', direction: 'asc' },
        ],
      ],
    ],
    badText: ['age', 'name,-name', 'name,', '--name'],
    json: [['name', [{ field: 'name', direction: 'asc' }]]],
    badJson: [['name']],
  },
}

describe.each(Object.entries(CASES))('%s', (_name, { field, text, badText = [], json = [], badJson = [] }) => {
  const a = fieldOnBothPaths(field)
  const coerced = fieldOnBothPaths(field, { coerce: true })

  it('reads what it should', () => {
    for (const [input, value] of text) expect([a.sent(input), coerced.json(input)], input).toStrictEqual([value, value])
    for (const [input, value] of json) expect(a.json(input), String(input)).toStrictEqual(value)
  })

  it('gives one type error for the rest', () => {
    for (const input of badText) expect(a.sent(input), input).toStrictEqual(WRONG_TYPE)
    for (const input of badJson) expect(a.json(input), String(input)).toStrictEqual(WRONG_TYPE)
    const sent = encodeURIComponent(text[0][0])
    for (const form of [`a=${sent}&a=${sent}`, `a[x]=${sent}`, `a=${sent}&a.x=1`]) {
      expect(a.text(form), form).toStrictEqual(WRONG_TYPE)
    }
  })

  it('is required', () => {
    expect([a.text(''), a.text('a='), a.json(undefined), a.json(null)]).toStrictEqual(Array(4).fill(REQUIRED))
  })
})

describe('checkbox', () => {
  it.each([
    ['', false],
    ['a=', false],
    ['a=on', true],
    ['a=0&a=1', true],
    ['a=1&a=0', true],
    ['a=&a=on', true],
    ['a=0&a=0', false],
    ['a=0&a=x', WRONG_TYPE],
  ])('reads %j', (form, value) => expect(fieldOnBothPaths(f.checkbox()).text(form)).toStrictEqual(value))

  it('is false when missing from JSON, unless optional', () => {
    expect(onBothPaths({ a: f.checkbox(), b: f.optional(f.checkbox()) }).json({})).toStrictEqual({ a: false })
  })

  it('runs its rules on an unticked box', () => {
    expect(fieldOnBothPaths(f.checkbox(f.accepted())).text('')).toStrictEqual(refused('a accepted'))
  })
})

it.each([
  [f.oneOf(['red', 'green']), 'blue', /red, green/],
  [f.dateTime(), '2027-03-09T08:15', /offset/],
  [f.dateTime(f.timeZone('Europe/Lisbon')), '2027-03-28T01:30', /skip/],
  [f.dateTime(f.timeZone('Europe/Lisbon')), '2027-10-31T01:30', /twice/],
  [f.integer(), 2 ** 53, /9007199254740991/],
])('a type error gives its cause (%#)', (field, input, cause) => {
  expect(fieldOnBothPaths(field).messages(input)).toEqual([expect.stringMatching(cause)])
})

it('refuses a whole number that would lose digits, also with a zero fraction', () => {
  const a = fieldOnBothPaths(f.number())
  expect(a.sent('9007199254740993.0')).toEqual(WRONG_TYPE)
  expect(a.sent('9007199254740992.0')).toBe(2 ** 53)
})
