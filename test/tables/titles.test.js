// What stands above the header is a title only where it can be told from the table's rows.
import * as f from '@fieldgate/core'
import * as locales from '@fieldgate/core/locales'
import { describe, expect, test, vi } from 'vitest'
import { check, read } from './support.js'
import { number, row, text, workbook } from './workbooks.js'

const a = f.string()
const n = f.integer()
const note = f.optional(f.string())
const email = f.string(f.trim(), f.email())
const REFUSED = { t: 'rowAboveHeader' }

describe('data above the header', () => {
  test.each([
    ['in a sorted sheet', { a, n }, 'x,1\ny,2\na,n\nz,3'],
    ['as one row', { a, n }, 'x,1\na,n\nz,3'],
    ['that was sorted last', { a, n }, 'x,1\ny,2\na,n\n'],
    ['below a title', { a, n }, 'Prices\n\nx,1\na,n\nz,3'],
    ['beside a row with an error', { a, n }, 'x,1\ny,?\na,n\nz,3'],
    ['with an error of its own', { a, n, email }, 'x,1,none\na,n,email\nz,3,z@example.com'],
    ['with a value too many', { a, n }, 'x,1,more\na,n\nz,3'],
    ['and an empty row', { a, n }, 'x,1\ny,2\n\na,n\nz,3'],
    ['and an empty row, with a number first', { a, n }, '1,x\n\nn,a\n3,z'],
    ['in columns of text', { a, note }, 'x,p\na,note\nz,q'],
    ['in a lone column', { a }, 'x\ny\na\nz'],
    ['in a lone column of decimal commas', { n: f.number() }, '1,5\nn\n2,5'],
    ['with an empty optional cell', { a, n, note }, 'x,1,\na,n,note\nz,3,q'],
    ['with an empty nullable cell', { a, n: f.nullable(n) }, 'x,\na,n\ny,\nz,3'],
    ['as bare as a row below', { a, note }, 'x\na,note\ny\nz,q'],
    ['as a lone address', { email, note }, 'x@example.com,\nemail,note\nz@example.com,q'],
    ['with other columns', { a, n }, '7,x,1\nid,a,n\n8,z,3'],
    ['with spaces after the commas', { n, a: f.string(f.slug()) }, '1, x\nn, a\n3, z'],
    ['with dates of two readings', { a, n: f.date() }, 'x;03/04/2027\na;n\nz;21/04/2027'],
    ['with a list', { a, n: f.list(n, f.separator(';')) }, 'x,1;2\na,n\nz,3'],
    ['with a union', { a, n: f.union([n, f.literal('none')]) }, 'x,none\na,n\nz,3'],
    ['with a nested field', { o: f.object({ a, n }) }, 'x,1\no.a,o.n\nz,3'],
    ['with a field that reads itself', { a, n: f.preprocess(Number, n) }, 'x,1\na,n\nz,3'],
    ['in a workbook', { a, n }, workbook(row(text('x'), number(1)) + row(text('a'), text('n')))],
  ])('is refused %s', async (_, fields, content) => {
    expect(await read(fields, content)).toEqual(REFUSED)
    expect(await read(fields, content, { invalidRows: 'skip' })).toEqual(REFUSED)
  })

  test('is refused wherever the header lands', async () => {
    const lines = Array.from({ length: 120 }, (_, index) => `item ${index},${index}`)
    for (let place = 1; place <= lines.length; place++) {
      const { t } = await read({ a, n }, lines.toSpliced(place, 0, 'a,n').join('\n'))
      expect(t).toBe(place <= 100 ? 'rowAboveHeader' : 'missingColumns')
    }
  })

  test('gets a message that names both rows and the way out', async () => {
    expect((await check({ a, n }, 'Prices\n\nx,1\ny,2\na,n\nz,3')).errors).toEqual({
      t: [
        't seems to have data in row 3, above its header in row 5; move the header to the top, and delete any titles',
      ],
    })
  })

  test.each(Object.keys(locales))('gets it in %s', async (locale) => {
    const { errors } = await check({ a, n }, '\n\nx,1\ny,2\na,n', {}, { locales: { ...locales }, locale })
    expect(errors.t[0].match(/\d/g)).toEqual(['3', '5'])
    expect(errors.t[0]).not.toContain('header')
  })
})

describe('titles', () => {
  test.each([
    ['a label with a date', { a, n: f.date() }, 'Exported on:,2026-01-05\na,n\nz,2027-03-09'],
    ['several labels', { a, n }, 'Account:,123\nYear :,2026\na,n\nz,3'],
    ['comments', { a }, '# Exported: 2026-01-05\n# Source: shop\na\nz'],
    ['a lone one', { a, n }, 'Prices,\na,n\nz,3'],
    ['a lone one over optional columns', { a, note }, 'Prices,\nAll of them,\na,note\nz,q'],
    ['lone ones and an empty row', { a }, 'Prices\nAll of them\n\na\nz'],
    ['a year and an empty row', { a, n }, 'Report,2026\n,\na,n\nz,3'],
    ['a year where an address belongs', { a, email }, 'Report,2026\na,email\nz,z@example.com'],
    ['a year out of bounds', { a, n: f.integer(f.max(150)) }, 'Report,2026\na,n\nz,3'],
    ['a year over more required columns', { a, n, email }, 'Report,2026,\na,n,email\nz,3,z@example.com'],
    ['a year with fewer separators', { a, n, note }, 'Report,2026\na,n,note\nz,3,'],
    ['a year over a much fuller table', { a, n }, 'Report,2026,,\na,n,b,c\nz,3,p,q'],
    ['a heading for each column', { a, note, n }, 'Item,Item,Stock\na,note,n\nz,q,3'],
    ['headings for groups of text', { a, note }, 'Item,,Place,\na,note,b,c\nz,q,r,s'],
    [
      'a title over a workbook',
      { a, note },
      workbook(row(text('Prices')) + row(text('a'), text('note')) + row(text('z'), text('q'))),
    ],
  ])('are passed over: %s', async (_, fields, content) => {
    expect(await read(fields, content)).toMatchObject([{ a: 'z' }])
  })

  test('reach no check or conversion', async () => {
    const [isFree, load] = [vi.fn(() => true), vi.fn((value) => value)]
    await read({ a: f.convert(f.string(f.check(isFree)), load), n }, 'Report,2026\n\na,n\nz,3')
    expect([...isFree.mock.calls, ...load.mock.calls].map(([value]) => value)).toEqual(['z', 'z'])
  })

  test('do not decide how dates are read', async () => {
    expect(await read({ a, n: f.date() }, 'Exported,21/04/2027\n\na,n\nz,03/04/2027')).toEqual({ t: 'unclearDates' })
  })
})
