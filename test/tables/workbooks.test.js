import * as f from '@fieldgate/core'
import { describe, expect, test } from 'vitest'
import { check, day, fixture, read } from './support.js'
import { number, partsOf, row, text, workbook, zip } from './workbooks.js'

const prices = {
  name: f.string(),
  unitPrice: f.number(),
  due: f.optional(f.date()),
  postcode: f.optional(f.string()),
  inStock: f.optional(f.boolean()),
  seen: f.optional(f.dateTime(f.timeZone('Europe/Berlin'))),
  opens: f.optional(f.string(f.timeOfDay())),
}

describe('as real programs write them', () => {
  test.each([
    'libreoffice.xlsx',
    'libreoffice-1904.xlsx',
    'libreoffice-windows-1252.csv',
    'libreoffice-utf-16.csv',
    'openpyxl.xlsx',
    'python-zip64.xlsx',
    'xlsxwriter.xlsx',
    'xlsxwriter-inline-1904.xlsx',
  ])('%s', async (name) => {
    const rows = await read(prices, fixture(name))
    expect(rows.map(Object.values)).toEqual([
      ['Zoë, "Jr."', 1234.5, day('2027-03-09'), '01234', true, new Date('2027-03-09T07:15Z'), '08:15'],
      ['Bo & <Co>\nLtd', 2.25, day('1950-04-21'), '99999', false, new Date('2027-07-21T21:59:59Z'), '17:30'],
      ['=1+1', -0.07],
    ])
  })

  test('an error has the number of the row in its sheet', async () => {
    const { errors } = await check({ ...prices, unitPrice: f.number(f.min(0)) }, fixture('libreoffice.xlsx'))
    expect(errors).toEqual({ 't.9.unitPrice': ['Unit price in row 9 must be at least 0'] })
  })

  test('a sheet that is named is read even if it is hidden', async () => {
    expect(await read(prices, fixture('libreoffice.xlsx'), { sheet: 'old' })).toEqual([{ name: 'Old', unitPrice: 1 }])
    expect(await read(prices, fixture('libreoffice.xlsx'), { sheet: 'Notes' })).toEqual({ t: 'missingColumns' })
    expect(await read(prices, fixture('libreoffice.xlsx'), { sheet: 'New' })).toEqual({ t: 'missingSheet' })
  })

  test('error cells, lost digits and formulas with no result are errors', async () => {
    expect(await read(prices, fixture('libreoffice-faults.xlsx'))).toEqual({
      't.2.unitPrice': 'errorCell',
      't.3.name': 'lostDigits',
    })
    expect(await read(prices, fixture('openpyxl-faults.xlsx'))).toEqual({
      't.2.unitPrice': 'formulaResult',
      't.3.name': 'lostDigits',
      't.4.name': 'formulaResult',
      't.4.unitPrice': 'formulaResult',
    })
  })
})

describe('a cell', () => {
  async function cellValue(field, cell, options) {
    const result = await read({ a: field }, workbook(row(text('a')) + row(cell), options))
    return Array.isArray(result) ? result[0].a : { code: Object.values(result)[0] }
  }

  test.each([
    ['1.1000000000000001', f.string(), '1.1'],
    ['4006381333931', f.string(), '4006381333931'],
    ['1.5E-7', f.string(), '0.00000015'],
    ['-1.5E-7', f.string(f.decimal()), '-0.00000015'],
    ['1.234', f.number(), 1.234],
    ['6.022E+23', f.number(), 6.022e23],
    ['1E3', f.bigint(), 1000n],
    ['1234567890123456', f.integer(), 1234567890123456],
    ['1.23456789012346E+18', f.string(), { code: 'lostDigits' }],
    ['1.23456789012346E+18', f.number(), { code: 'lostDigits' }],
    ['12345678901234567890', f.bigint(), { code: 'lostDigits' }],
    ['2.5', f.integer(), { code: 'type' }],
    ['46455', f.date(), { code: 'type' }],
    ['1', f.boolean(), true],
  ])('with the number %s', async (stored, field, expected) => {
    expect(await cellValue(field, number(stored))).toEqual(expected)
  })

  test.each([
    [46455, 14, f.date(), day('2027-03-09')],
    [46455, 14, f.date(f.dateFormat('DD.MM.YYYY')), day('2027-03-09')],
    [46455, 31, f.string(), '2027-03-09'],
    [46455, '[$-F800]dddd\\,\\ mmmm', f.date(), day('2027-03-09')],
    [46455, 14, f.number(), { code: 'type' }],
    [46455.5, 14, f.date(), { code: 'dateWithTime' }],
    [46455.5, 22, f.dateTime(), { code: 'type' }],
    [46455.5, 22, f.dateTime(f.dateFormat('DD.MM.YYYY HH:mm'), f.timeZone('UTC')), new Date('2027-03-09T12:00Z')],
    [59, 14, f.date(), day('1900-02-28')],
    [60, 14, f.date(), { code: 'impossibleDate' }],
    [61, 14, f.date(), day('1900-03-01')],
    [1e9, 14, f.date(), { code: 'impossibleDate' }],
    [1.5, '[h]:mm:ss', f.string(), '36:00:00'],
    [3, '[Red]0 "days"\\h', f.number(), 3],
    [3, '0.00E+00', f.number(), 3],
    [0.15, 9, f.number(), 0.15],
  ])('with %d in the format %s', async (stored, format, field, expected) => {
    expect(await cellValue(field, number(stored, 1), { formats: [format] })).toEqual(expected)
  })

  test('before March 1900 is counted as its program counts', async () => {
    const options = { formats: [14], settings: '<fileVersion appName="Calc"/>' }
    expect(await cellValue(f.date(), number(60, 1), options)).toEqual(day('1900-02-28'))
    expect(await cellValue(f.date(), number(-1, 1), options)).toEqual(day('1899-12-29'))
  })

  test('with text leaves out phonetic guides, and has its escapes undone', async () => {
    const strings = [
      ...Array(300).fill('<t>x</t>'),
      '<r><t>東</t></r> <r><t>京_x000A__x005F_x0041_</t></r><rPh><t>トウ</t></rPh>',
    ]
    expect(await cellValue(f.string(), '<c t="s"><v>300</v></c>', { strings })).toBe('東京\n_x0041_')
    expect(await cellValue(f.string(), '<c t="s"><v>255</v></c>', { strings })).toBe('x')
    expect(await cellValue(f.number(), text('1.234,5'))).toBe(1234.5)
    expect(await cellValue(f.date(), '<c t="d"><v>2027-03-09T00:00:00</v></c>')).toEqual(day('2027-03-09'))
  })

  test('with a formula that a library gave the result 0 has no result', async () => {
    const cell = '<c><f>A1*2</f><v>0</v></c>'
    expect(await cellValue(f.number(), cell)).toBe(0)
    expect(await cellValue(f.number(), cell, { settings: '<calcPr fullCalcOnLoad="1"/>' })).toEqual({
      code: 'formulaResult',
    })
  })

  test('with an error hides no other, and counts for nothing in a column that is not read', async () => {
    const error = '<c t="e"><v>#N/A</v></c>'
    const content = workbook(row(text('a'), text('b'), text('c')) + row(error, text('x'), error))
    expect(await read({ a: f.optional(f.string()), b: f.number() }, content)).toEqual({
      't.2.a': 'errorCell',
      't.2.b': 'type',
    })
  })
})

test('elements may have a prefix', async () => {
  const parts = partsOf(row(text('a')) + row(number(1)))
  parts['xl/sheet.xml'] = parts['xl/sheet.xml'].replace(/<\/?/g, '$&x:')
  expect(await read({ a: f.integer() }, zip(parts))).toEqual([{ a: 1 }])
})

describe('a workbook is refused', () => {
  const header = row(text('a'))
  const good = partsOf(header + row(number(1)))
  const inSheet = (change) => (facts, path) => (path === 'xl/sheet.xml' ? { ...facts, ...change } : facts)

  test.each(
    Object.entries({
      'that is cut short': () => zip(good).subarray(0, -30),
      'with a wrong checksum': () => zip(good, inSheet({ checksum: 1 })),
      'that is larger than it says': () => zip(good, inSheet({ size: 20 })),
      'whose XML ends early': () => zip({ ...good, 'xl/sheet.xml': good['xl/sheet.xml'].slice(0, -24) }),
      'with an entity': () => workbook(header + row(text('&x;')), { prolog: '<!DOCTYPE a [<!ENTITY x "1">]>' }),
      'with a billionth row': () => workbook(`${header}<row r="1000000000">${number(1)}</row>`),
      'with a row twice': () => workbook(`${header}<row r="1">${number(1)}</row>`),
      'with a cell twice': () => workbook(header + row('<c r="A2"><v>1</v></c>'.repeat(2))),
      'with a string that is not there': () => workbook(header + row('<c t="s"><v>0</v></c>')),
      'with endless nesting': () => workbook(header + '<a>'.repeat(100_000)),
    }),
  )('as damaged, %s', async (_, make) => {
    expect(await read({ a: f.integer() }, make())).toEqual({ t: 'damagedWorkbook' })
  })

  test.each(
    Object.entries({
      'that expands a thousandfold': () => workbook(header + '<row/>'.repeat(2_000_000)),
      'that says it unpacks to 4 GB': () => zip(good, inSheet({ size: 4e9 })),
      'with an endless comment': () => workbook(`${header}<!--${'x'.repeat(3_000_000)}`),
      'that repeats one long string': () =>
        workbook(header + row('<c t="s"><v>0</v></c>').repeat(1000), { strings: [`<t>${'x'.repeat(500_000)}</t>`] }),
    }),
  )('as too large, %s', async (_, make) => {
    expect(await read({ a: f.string() }, make())).toEqual({ t: 'unpackedSize' })
  })

  test('that unpacks to ten times maxSize', async () => {
    const content = workbook(header + row(number(1)).repeat(2000))
    expect(await read({ a: f.integer() }, content, { maxSize: '4kb' })).toEqual({ t: 'unpackedSize' })
    expect(await read({ a: f.integer() }, content, { maxSize: '8kb' })).toHaveLength(2000)
  })

  test('with a column past the last', async () => {
    expect(await read({ a: f.integer() }, workbook(header + row('<c r="XFE2"><v>1</v></c>')))).toEqual({
      t: 'maxColumns',
    })
    expect(await read({ a: f.integer() }, workbook(header + row('<c r="XFD2"><v>1</v></c>')))).toEqual({
      't.2': 'extraValues',
    })
  })
})
