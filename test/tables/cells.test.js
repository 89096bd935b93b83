import * as f from '@fieldgate/core'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { check, day, read } from './support.js'

const fileOf = (cells, separator = ';') => ['a', ...cells].map((cell, at) => `"${cell}"${separator}${at}\n`).join('')

/** The values of a column with these cells, or the errors' codes. */
async function column(field, cells, options, separator) {
  const result = await read({ a: field }, fileOf(cells, separator), options)
  return Array.isArray(result) ? result.map(({ a }) => a) : result
}

describe('numbers', () => {
  test.each([
    ['1.234,5', 1234.5],
    ['1,234.5', 1234.5],
    ['1.234.567', 1234567],
    ['1,234,567', 1234567],
    ['12,34,567.5', 1234567.5],
    ['1 234,5', 1234.5],
    ['1\u00a0234', 1234],
    ['1\u202f234,567', 1234.567],
    ['1’234.50', 1234.5],
    ['0,125', 0.125],
    ['1234.567', 1234.567],
    [' \u22122,5\u00a0', -2.5],
    [',5', 0.5],
    ['1,5E+03', 1500],
  ])('%s shows by itself that it is %d', async (cell, value) => {
    expect(await column(f.number(), [cell])).toEqual([value])
  })

  test.each(['1,2,3', '1.23,4', '12 34', '1,234 567', '5 €', '15%', '(5)', '5-', '-', '1,'])(
    '%s is none',
    async (cell) => {
      expect(await column(f.number(), [cell])).toEqual({ 't.2.a': 'type' })
    },
  )

  test('one cell settles the others, however far down it is', async () => {
    const many = Array(20_000).fill('1.234')
    expect(await column(f.number(), [...many, '2,5'])).toEqual([...many.map(() => 1234), 2.5])
    expect(await column(f.number(), ['1.234', '2,5'], {}, ',')).toEqual([1234, 2.5])
    expect(await column(f.number(), ['1,234', '2.5'])).toEqual([1234, 2.5])
  })

  test('columns that come into doubt one after another are each settled', async () => {
    const lines = [
      'a;b',
      '1.234;1',
      '2,5;1',
      ...Array(20_000).fill('1;1'),
      '1;1.234',
      ...Array(20_000).fill('1;1'),
      '1;2.5',
    ]
    const rows = await read({ a: f.number(), b: f.number() }, lines.join('\n'))
    expect([rows[0].a, rows[20_002].b]).toEqual([1234, 1.234])
  })

  test('a column that shows nothing follows the others, if they agree', async () => {
    const fields = { a: f.integer(), b: f.number(), c: f.number() }
    expect(await read(fields, 'a;b;c\n1.200;2,5;1\n')).toEqual([{ a: 1200, b: 2.5, c: 1 }])
    expect(await read(fields, 'a;b;c\n1.200;2,5;1.5\n')).toEqual({ t: 'unclearNumbers' })
    expect(await read(fields, 'a;b;c\n1;2,5;1.234\n1;1;1.5')).toMatchObject([{ c: 1.234 }, { c: 1.5 }])
  })

  test('with nothing to settle them they are refused, even where rows may be skipped', async () => {
    for (const [cell, separator] of [
      ['1,234', ','],
      ['1,234', ';'],
      ['1.234', ';'],
    ]) {
      expect(await column(f.number(), ['7', cell], { invalidRows: 'skip' }, separator)).toEqual({ t: 'unclearNumbers' })
    }
    expect(await column(f.number(), ['1.234'], {}, ',')).toEqual([1.234])
  })

  test('that disagree are one error, which names two rows', async () => {
    const { errors } = await check({ a: f.number() }, fileOf(['1,5', '7', '2.5', '3.5']))
    expect(errors).toEqual({ t: [expect.stringMatching(/decimal commas in a, as in rows 2 and 4/)] })
  })

  test('the option wins', async () => {
    expect(await column(f.number(), ['1,234', '1.234'], { decimalMark: ',' })).toEqual([1.234, 1234])
    expect(await column(f.number(), ['1.5'], { decimalMark: ',' })).toEqual({ 't.2.a': 'cellSpelling' })
  })

  test('are read alike in every field that holds them', async () => {
    const cells = ['1.234', '1.000.000']
    expect(await column(f.bigint(), cells)).toEqual([1234n, 1_000_000n])
    expect(await column(f.string(f.decimal()), ['1.234', '2,50'])).toEqual(['1234', '2.50'])
    expect(await column(f.convert(f.number(), String), cells)).toEqual(['1234', '1000000'])
    expect(await column(f.union([f.literal('n/a'), f.number()]), [...cells, 'n/a'])).toEqual([1234, 1e6, 'n/a'])
    expect(await column(f.list(f.number(), f.separator('|')), ['1.234|2,5'])).toEqual([[1234, 2.5]])
  })

  test('reach a preprocess as they were written', async () => {
    const german = f.preprocess((text) => text.replaceAll('.', '').replace(',', '.'), f.number())
    expect(await column(german, ['1.234,5'])).toEqual([1234.5])
  })

  test('an id that Excel has shortened is refused', async () => {
    expect(await column(f.integer(), ['4.00638E+12'])).toEqual({ 't.2.a': 'lostDigits' })
  })

  test('as any locale writes them, they are read exactly or refused', async () => {
    const locales = fc.constantFrom('en', 'de', 'fr', 'de-CH', 'en-IN', 'pt-BR', 'sv', 'ru')
    const thousandths = fc.array(
      fc.oneof(
        fc.integer(),
        fc.nat(9999).map((n) => n * 1000),
        fc.nat(9999),
      ),
      { minLength: 1, maxLength: 3 },
    )
    const property = fc.asyncProperty(locales, thousandths, async (locale, counts) => {
      const values = counts.map((count) => count / 1000)
      const result = await column(
        f.number(),
        values.map((value) => value.toLocaleString(locale)),
      )
      expect([values, { t: 'unclearNumbers' }]).toContainEqual(result)
    })
    await fc.assert(property, { numRuns: 200 })
  })
})

describe('dates', () => {
  test.each([
    '2027-03-21',
    '2027/3/21',
    '2027. 3. 21.',
    '2027年3月21日',
    '20270321',
    '21/03/2027',
    '3/21/2027',
    '21. 3. 2027',
    '21-Mar-2027',
    '21MAR2027',
    'March 21st, 2027',
    'Sunday, March 21, 2027',
    '21. Mrz 2027',
    '21 de marzo de 2027',
    '21 марта 2027 г.',
    '2027-Mar-21',
    '21.03.2027 00:00',
    '3/21/2027 12:00:00\u202fAM',
    '2027-03-21T00:00:00.000Z',
  ])('%s shows by itself which day it is', async (cell) => {
    expect(await column(f.date(), [cell])).toEqual([day('2027-03-21')])
  })

  test.each([
    ['31/02/2027', 'type'],
    ['Monday, March 21, 2027', 'type'],
    ['March 2027', 'type'],
    ['46467', 'type'],
    ['21/03/27', 'shortYear'],
    ['21-Mar-27', 'shortYear'],
    ['2027-03-21 08:15', 'dateWithTime'],
    ['2027-03-21T00:00+01:00', 'dateWithTime'],
  ])('%s is refused', async (cell, code) => {
    expect(await column(f.date(), [cell])).toEqual({ 't.2.a': code })
  })

  test('every month is read by its names in each language', async () => {
    const days = Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2027, month, 5)))
    for (const locale of ['en-US', 'en-GB', 'de', 'fr', 'es', 'pt', 'it', 'nl', 'ru']) {
      for (const [month, weekday] of [['long', 'long'], ['short']]) {
        const format = new Intl.DateTimeFormat(locale, {
          day: 'numeric',
          month,
          weekday,
          year: 'numeric',
          timeZone: 'UTC',
        })
        expect(await column(f.date(), days.map(format.format)), locale).toEqual(days)
      }
    }
  })

  test('the order comes from other cells, the option or dateFormat, and is never guessed', async () => {
    const [april, march] = [day('2027-04-03'), day('2027-03-04')]
    expect((await column(f.date(), ['03/04/2027', '13/04/2027']))[0]).toEqual(april)
    expect((await column(f.date(), ['03/04/2027', '04/13/2027']))[0]).toEqual(march)
    expect(await column(f.date(), ['03/04/2027'], { dateOrder: 'mdy' })).toEqual([march])
    expect(await column(f.date(f.dateFormat('DD/MM/YYYY')), ['03/04/2027'], { dateOrder: 'mdy' })).toEqual([april])
    expect(await column(f.date(), ['13/04/2027'], { dateOrder: 'mdy' })).toEqual({ 't.2.a': 'cellSpelling' })
    expect(await column(f.date(), ['03/04/2027', '04/04/2027', '2027-04-13'])).toEqual({ t: 'unclearDates' })
    expect(await column(f.date(), ['13/04/2027', '04/13/2027'])).toEqual({ t: 'mixedDates' })
  })

  test('a time needs an offset or a zone', async () => {
    const instant = new Date('2027-03-21T19:15:00Z')
    const zoned = f.dateTime(f.timeZone('Europe/Berlin'))
    const cells = ['3/21/2027 8:15 PM', '2027-03-21 20:15:00', '21 Mar 2027, 19:15 UTC', '2027-03-21T21:15+02:00']
    expect(await column(zoned, cells)).toEqual(cells.map(() => instant))
    expect(await column(f.dateTime(), [cells[0]])).toEqual({ 't.2.a': 'type' })
  })
})

test('booleans are also read as spreadsheets in other languages write them', async () => {
  expect(await column(f.boolean(), ['TRUE', 'no', 'WAHR', 'FAUX'])).toEqual([true, false, true, false])
})

test('a choice may have spaces around it', async () => {
  expect(await column(f.oneOf(['a', 'b']), [' a', 'b\u00a0'])).toEqual(['a', 'b'])
  expect(await column(f.oneOf(['a', ' a']), [' a'])).toEqual([' a'])
})

test('a lone column of numbers is not split at its decimal commas', async () => {
  expect(await read({ a: f.number() }, 'a\n1,5\n2\n')).toEqual([{ a: 1.5 }, { a: 2 }])
  expect(await read({ a: f.string() }, 'a\nx,y\n')).toEqual({ 't.2': 'extraValues' })
})
