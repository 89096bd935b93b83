import { setTimeout as sleep } from 'node:timers/promises'
import * as f from '@fieldgate/core'
import * as locales from '@fieldgate/core/locales'
import { rows } from '@fieldgate/rows'
import { describe, expect, test } from 'vitest'
import { all, check, read } from './support.js'

const counting = (count) => `n\n${Array.from({ length: count }, (_, index) => index).join('\n')}`
const n = { n: f.integer() }

describe('rules', () => {
  test('of an object and across fields apply to each row', async () => {
    const span = f.object(
      { from: f.integer(), to: f.integer(f.min(f.ref('from'))) },
      f.check(({ from }) => from !== 7),
    )
    expect((await check(span, 'From,To\n1,2\n3,2\n7,8\n')).errors).toEqual({
      't.3.to': ['To in row 3 must be at least from'],
      't.4': ['row 4 is not valid'],
    })
  })

  test('run once for each row, however often the table is read, and even where cells had to be settled', async () => {
    let calls = 0
    const field = f.convert(f.number(), (value) => ({ value, call: calls++ }))
    const { table, rows: first } = await check({ a: field }, `a;b\n${'1;\n'.repeat(50_000)}1.234;\n2,5;\n`)
    expect(first.at(-2)).toEqual({ a: { value: 1234, call: 50_000 } })
    expect(JSON.stringify(await all(table))).toBe(JSON.stringify(first))
    expect([calls, table.count]).toEqual([50_002, 50_002])
  })

  test('that wait run 16 at a time in a request, get its context, and keep the order of the rows', async () => {
    let [running, most] = [0, 0]
    const slow = f.convertAsync(f.integer(), async (value, { context }) => {
      most = Math.max(most, ++running)
      await sleep(value % 3)
      running--
      return value + context
    })
    const validator = f.compile(f.list(rows({ n: slow })))
    const tables = await validator.assertAsync(Array(20).fill(new Blob([counting(70)])), { context: 1 })
    expect(await all(tables[19])).toEqual(Array.from({ length: 70 }, (_, index) => ({ n: index + 1 })))
    expect(most).toBe(16)
  })

  test('stop at the limit on errors', async () => {
    let calls = 0
    const never = f.integer(f.check(() => calls++ < 0))
    const { errors } = await check({ n: never }, counting(1000), {}, { limits: { errors: 2 } })
    expect([Object.keys(errors), calls]).toEqual([['t.2.n', 't.3.n', '$'], 3])
  })

  test('stop when the caller aborts', async () => {
    const controller = new AbortController()
    let calls = 0
    const aborting = f.integer(f.check(() => ++calls > 0 && !controller.abort()))
    const checking = check({ n: aborting }, counting(100_000), {}, {}, { signal: controller.signal })
    await expect(checking).rejects.toMatchObject({ name: 'AbortError' })
    expect(calls).toBeLessThan(10_000)
  })

  test('let other work have its turn', async () => {
    let hasHadTurn = false
    const waitsForTurn = f.check((value) => {
      if (value === 0) setImmediate(() => (hasHadTurn = true))
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2)
      return value < 29 || hasHadTurn
    })
    expect(await read({ n: f.integer(waitsForTurn) }, counting(30))).toHaveLength(30)
  })

  test('that throw are the programmer’s error', async () => {
    const broken = f.integer(f.checkAsync(() => Promise.reject(new RangeError('down'))))
    await expect(check({ n: broken }, counting(200), { invalidRows: 'skip' })).rejects.toThrow('down')
  })

  test('that refuse a row for its depth refuse only that row', async () => {
    const content = `{"a":1}\n{"a":${'['.repeat(100)}${']'.repeat(100)}}`
    expect(await read({ a: f.anything() }, content)).toEqual({ 't.2': 'depthLimit' })
  })
})

describe('the value', () => {
  test('gives plain data back as it was', async () => {
    const data = {
      a: [1n, -0, Number.NaN, undefined, null, '\ud800', ['d', 1]],
      b: new Date(5),
      c: Uint8Array.of(1),
      7: {},
    }
    expect(await read({ n: f.convert(f.integer(), () => data) }, counting(1))).toStrictEqual([{ n: data }])
  })

  test.each([new Map(), new (class User {})(), () => {}, Symbol.iterator])('cannot hold %o', async (result) => {
    await expect(check({ n: f.convert(f.integer(), () => result) }, counting(1))).rejects.toThrow(/only plain data/)
  })

  test('comes in batches, and has its file', async () => {
    const { table } = await check(n, counting(5))
    expect((await all(table.batches(2))).map(({ length }) => length)).toEqual([2, 2, 1])
    expect(() => table.batches(0)).toThrow(TypeError)
    expect(await table.file.text()).toBe(counting(5))
    expect(table.skipped).toEqual({ count: 0, errors: {} })
  })

  test('counts every skipped row, and words their errors up to the limit', async () => {
    const options = { limits: { errors: 2 }, messages: { 't.*.n.min': '{field} is too low' } }
    const { table, rows } = await check({ n: f.integer(f.min(4)) }, counting(5), { invalidRows: 'skip' }, options)
    expect([rows, table.count]).toEqual([[{ n: 4 }], 1])
    expect(table.skipped).toEqual({
      count: 4,
      errors: { '2.n': ['n in row 2 is too low'], '3.n': ['n in row 3 is too low'] },
    })
  })
})

describe('uniqueBy', () => {
  const fields = { a: f.optional(f.string(f.toLowerCase())), b: f.optional(f.date()), c: f.integer() }

  test('compares checked values, and leaves out rows that have none', async () => {
    const { errors } = await check(fields, 'A,c\nx,1\n,2\n,3\nX,4\n', { uniqueBy: 'a' })
    expect(errors).toEqual({ 't.5.a': ['A in row 5 repeats row 2'] })
  })

  test('with several names takes them together', async () => {
    const content = 'a,b,c\nx,2027-01-01,1\nx,2027-01-02,1\ny,2027-01-01,1\nx,1 Jan 2027,1\n'
    expect(await read(fields, content, { uniqueBy: ['a', 'b'] })).toEqual({ 't.5.a': 'uniqueBy' })
  })

  test('finds the one repeat among many rows', async () => {
    expect((await check(n, `${counting(100_000)}\n5`, { uniqueBy: 'n' })).errors).toEqual({
      't.100002.n': ['n in row 100002 repeats row 7'],
    })
  })
})

describe('limits', () => {
  test('exactly at one passes', async () => {
    expect(await read(n, counting(3), { maxRows: 3, maxSize: 7 })).toHaveLength(3)
    expect(await read(n, counting(3), { maxRows: 2, invalidRows: 'skip' })).toEqual({ t: 'maxRows' })
    expect(await read(n, counting(3), { maxSize: 6 })).toEqual({ t: 'maxSize' })
    expect(await read(n, `n${','.repeat(16_383)}\n1`)).toHaveLength(1)
    expect(await read({ a: f.string() }, `a\r\n${'x'.repeat(1_048_576)}\r\n`)).toHaveLength(1)
  })

  test.each(
    [
      ['an endless quoted cell', `n\n"${'x\n'.repeat(2_000_000)}`, 'rowSize'],
      ['an endless header', 'x'.repeat(2_000_000), 'rowSize'],
      ['an endless line of JSON', `{"n":"${'x'.repeat(2_000_000)}`, 'rowSize'],
      ['a million columns', `n${',a'.repeat(1_000_000)}`, 'maxColumns'],
      ['a million values', `n\n1${','.repeat(1_000_000)}`, 'maxColumns'],
    ].map(([name, content, code]) => ({ name, content, code })),
  )('$name is refused', async ({ content, code }) => {
    expect(await read(n, content)).toEqual({ t: code })
  })
})

describe('messages', () => {
  const files = ['Preis\nx\n1;2\t3,4,5\n', 'Preis;b\n1,234;', 'Preis;b\n1,5\n1.5', 'x', 'Preis\n1\n1\n']

  test.each(Object.keys(locales))('are all in %s, with nothing left to fill', async (locale) => {
    for (const content of files) {
      const said = async (options) => {
        const { errors } = await check({ preis: f.number() }, content, { uniqueBy: 'preis' }, options)
        return Object.values(errors).flat().join('\n')
      }
      const translated = await said({ locales: { ...locales }, locale })
      expect(translated).not.toMatch(/[{}]|\brows?\b|must/)
      expect(translated).not.toBe(await said({}))
    }
  })

  test('name the row in the language of the rest', async () => {
    const { errors } = await check(n, 'N,x\n,1', {}, { locales: { de: locales.de }, locale: 'de' })
    expect(errors).toEqual({ 't.2.n': ['N in Zeile 2 ist erforderlich'] })
  })

  test('come from the catalogue of a language that the package lacks', async () => {
    const it = { 'label:cell': '{column} alla riga {row}', uniqueBy: '{field} ripete la riga {otherRow}' }
    const { errors } = await check(n, 'n\n1\n1', { uniqueBy: 'n' }, { locales: { it }, locale: 'it' })
    expect(errors).toEqual({ 't.3.n': ['n alla riga 3 ripete la riga 2'] })
  })

  test('never read a heading as a template', async () => {
    const { errors } = await check(n, 'n,{field} $& {row}\n', { unknown: 'reject' })
    expect(errors).toEqual({ t: ['t has columns that are not allowed: {field} $& {row}'] })
  })
})

test.each([
  [() => rows(n, { maxrows: 1 }), /no option "maxrows"/],
  [() => rows(n, { charset: 'klingon' }), /charset/],
  [() => rows(n, { uniqueBy: 'm' }), /"m", which is not declared/],
  [() => rows({}), /at least one field/],
  [() => rows(f.string()), /map of fields/],
  [() => rows({ a: f.file() }), /cannot hold a file/],
  [() => rows({ a: f.fromHeader(f.string()) }), /cannot name a source/],
  [() => rows({ a_b: f.string(), aB: f.string() }), /no heading can tell/],
  [() => rows({ a: f.integer(f.between(9, 1)) }), /between/],
  [() => f.compile({ t: rows(n) }).validate({}), /async/],
])('a mistake throws: %s', (declare, message) => {
  expect(declare).toThrow(message)
})

test('an HTML form has a file input for it', () => {
  const attributes = f.htmlForm({ t: rows(n) }).attributes('t')
  expect(attributes).toMatchObject({ type: 'file', required: true, accept: expect.stringMatching(/\.csv.*\.xlsx/) })
})
