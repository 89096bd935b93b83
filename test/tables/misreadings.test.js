// Files that could pass with other values than their authors see.
import * as f from '@fieldgate/core'
import { describe, expect, test } from 'vitest'
import { check, read } from './support.js'
import { number, row, text, workbook } from './workbooks.js'

const name = f.string()
const note = f.optional(f.string())
const formatted = (value, format) => workbook(row(text('name')) + row(number(value, 1)), { formats: [format] })

describe('a header with one declared column', () => {
  test.each([
    ['an index column with no heading', '\tname\n0\tAnn\n'],
    ['empty columns', 'name\t\t\nAnn\t\t\n'],
    ['a title that is its name', 'Name\n\nname,city\nAnn,Rome\n'],
    ['such a title and semicolons', 'Name\n\ncity;name\nRome;Ann\n'],
    ['a labelled line above it', 'Name:,Acme Ltd\n\nname,city\nAnn,Rome\n'],
    ['a closing colon', 'Name:,City:\nAnn,Rome\n'],
  ])('is found with %s', async (_, content) => {
    expect(await read({ name }, content)).toEqual([{ name: 'Ann' }])
    expect(await read({ name, note }, content)).toEqual([{ name: 'Ann' }])
  })

  test('does not give way to a value that is its name', async () => {
    expect(await read({ name }, 'name\nid\nname\n')).toEqual([{ name: 'id' }, { name: 'name' }])
    expect(await read({ name }, 'name\nid\nname|id\n')).toEqual([{ name: 'id' }, { name: 'name|id' }])
    expect(await read({ name }, 'name,type\nid,int\nname,text\n')).toEqual([{ name: 'id' }, { name: 'name' }])
  })
})

describe('rows that all end in a separator', () => {
  test('are refused where a comma may have moved the cells of each', async () => {
    const content = 'name,price,note\nTea,1,5,\nJam,2,75,\n'
    expect(await read({ name, price: f.number(), note }, content)).toEqual({
      't.2': 'extraValues',
      't.3': 'extraValues',
    })
    expect(await read({ name, note }, 'name,note\nSmith, Jo,\n')).toEqual({ 't.2': 'extraValues' })
  })

  test('are read where the numbers have columns of their own', async () => {
    const fields = { id: f.integer(), price: f.number(), note }
    expect(await read(fields, 'id,price,note\n1,5,new,\n2,7,,\n')).toEqual([
      { id: 1, price: 5, note: 'new' },
      { id: 2, price: 7 },
    ])
    expect(await read({ id: f.integer(), name }, 'id,name\n1,5,\n2,7,\n')).toEqual([
      { id: 1, name: '5' },
      { id: 2, name: '7' },
    ])
  })
})

test.each(['4.00638e+12', '4.00638E+012', '4.006381334E+12'])('the whole number %s has lost digits', async (id) => {
  expect(await read({ id: f.integer() }, `id\n${id}\n`)).toEqual({ 't.2.id': 'lostDigits' })
})

test('text that is no number reaches a union as it was written', async () => {
  const size = f.union([f.number(), f.string()])
  expect(await read({ name, size }, 'name,size\nTea, big \n')).toEqual([{ name: 'Tea', size: ' big ' }])
})

test.each(['#,##0.00 CHF', '0.00 USD', '0 days'])('a number in the format %s is no date', async (format) => {
  expect(await read({ name }, formatted(12.5, format))).toEqual([{ name: '12.5' }])
})

test('a time of a day or more is no date in 1900', async () => {
  expect(await read({ name }, formatted(1, 'h:mm'))).toEqual([{ name: '24:00' }])
  expect(await read({ name }, formatted(1.5, 'h:mm'))).toEqual([{ name: '36:00' }])
  expect(await read({ name }, formatted(46000.5, 'h:mm'))).toEqual([{ name: '2025-12-09T12:00:00' }])
})

describe('a point before three digits', () => {
  test('does not turn a thousand items into one', async () => {
    const fields = { name, stock: f.integer() }
    expect(await read(fields, 'name\tstock\nTea\t1.000\nJam\t12\n')).toEqual({ t: 'unclearNumbers' })
    expect(await read(fields, 'name,stock\nTea,1.000\nJam,0.000\n')).toMatchObject([{ stock: 1 }, { stock: 0 }])
    expect(await read(fields, 'name,stock\nTea,1.000\n', { decimalMark: ',' })).toMatchObject([{ stock: 1000 }])
  })

  test('is in doubt where a column that is not declared has decimal commas', async () => {
    const fields = { name, weight: f.number() }
    expect(await read(fields, 'name\tweight\tprice\nTea\t1.234\t12,50\n')).toEqual({ t: 'unclearNumbers' })
    expect(await read(fields, 'name\tweight\tprice\nTea\t1.234\t12.50\n')).toMatchObject([{ weight: 1.234 }])
  })
})

describe('text that is not Unicode', () => {
  const saved = (bytes) => Buffer.from(`name\r\n${bytes}\r\n`, 'latin1')

  test.each([
    ['Köln', 'K\x9aln'],
    ['Muñoz', 'Mu\x96oz'],
    ['López', 'L\x97pez'],
    ['Ramón', 'Ram\x97n'],
    ['García', 'Garc\x92a'],
  ])('asks for its charset where a Mac wrote %s', async (_, bytes) => {
    expect(await read({ name }, saved(bytes))).toEqual({ t: 'tableCharset' })
  })

  test('keeps the dashes, apostrophes and loan words of Windows', async () => {
    expect(await read({ name }, saved('Mon\x96Fri a\x96e yes\x97no qu\x92a Milo\x9a'))).toEqual([
      { name: 'Mon–Fri a–e yes—no qu’a Miloš' },
    ])
  })
})

test('files that were joined, with their columns in different orders, are refused', async () => {
  const content = 'name,note\nAnn,new\nnote,name\nold,Bo\n'
  expect(await read({ name, note }, content)).toEqual({ t: 'repeatedColumn' })
  expect(await read({ name, note }, content, { invalidRows: 'skip' })).toEqual({ t: 'repeatedColumn' })
})

test('the cells of a file with no header are not listed as unknown columns', async () => {
  const { errors } = await check({ name, email: f.string() }, 'Ann,ann@example.com,email\n', { unknown: 'reject' })
  expect(errors).toEqual({ t: ['t must have a header row with these columns: name'] })
})

describe('a heading that is not declared', () => {
  const fields = { name, note, phone: note, born: note, height: note, vat: f.optional(f.string(f.label('Tax number'))) }

  test.each(['Notes', 'phon', 'phome', 'Phöne', 'bron', 'Tax nunber'])(
    'is refused as a misspelling: %s',
    async (heading) => {
      expect(await read(fields, `name,${heading}\nAnn,x\n`)).toEqual({ t: 'misspeltColumn' })
    },
  )

  test('is named beside the column that it looks like', async () => {
    expect((await check(fields, 'name,Tax nunber\nAnn,x\n')).errors).toEqual({
      t: [
        't has the column Tax nunber, which looks like Tax number; correct its heading, or rename it if it is another column',
      ],
    })
  })

  test.each(['phone2', 'weight', 'barn', 'names', 'photo', 'note,notes'])('is stripped: %s', async (heading) => {
    expect(await read(fields, `name,${heading}\nAnn\n`)).toEqual([{ name: 'Ann' }])
  })
})
