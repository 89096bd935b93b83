import * as f from '@fieldgate/core'
import { describe, expect, test } from 'vitest'
import { recursive, refusedForm, times } from './support.js'

const pairs = (count, make) => times(count, make).join('&')
const query = recursive(f, (part) =>
  f.variant('op', { and: { of: f.list(part) }, or: { of: f.list(part) }, is: { id: f.integer() } }),
)

/** The paths of all the rows that a recursive template renders. */
const rowsBelow = (form, path, list = '') =>
  form.keys(path + list).flatMap((key) => [`${path}${list}.${key}`, ...rowsBelow(form, `${path}${list}.${key}`, list)])

describe('past a failed maxLength', () => {
  const most = f.maxLength(2)

  test.each(['a=x&a=y&a=z', 'a[0]=x&a[1]=y&a[2]=z', '{"a":["x","y","z"]}'])('no item is shown of %s', async (text) => {
    const form = await refusedForm({ a: f.list(f.oneOf(['x', 'y', 'z']), most) }, text)
    expect([form.keys('a'), form.values('a'), form.value('a.2')]).toEqual([['0', '1'], ['x', 'y'], ''])
    expect(form.choices('a').map(({ selected }) => selected)).toEqual([true, true, false])
    expect(form.errors('a')).toEqual(['a must have at most 2 items'])
  })

  test('no entry of a record is shown', async () => {
    const form = await refusedForm({ a: f.record(f.string(), f.string(), most) }, 'a[x]=1&a[y]=2&a[z]=3')
    expect([form.keys('a'), form.value('a[z]')]).toEqual([['x', 'y'], ''])
  })

  test('blank rows that the server drops do not push others out', async () => {
    const a = f.list(
      f.optional(f.string()),
      most,
      f.check(() => false),
    )
    expect((await refusedForm({ a }, 'a=&a=&a=x&a=y&a=')).values('a')).toEqual(['', '', 'x', 'y', ''])
  })

  test('the text of a list with a separator comes back whole', async () => {
    const text = times(30_000, String).join(',')
    const form = await refusedForm({ a: f.list(f.integer(), f.separator(','), most) }, `a=${text}`)
    expect(form.value('a')).toBe(text)
  })

  test('a record from a database keeps all its rows', () => {
    const form = f.htmlForm({ a: f.list(f.integer(), most) }, { a: times(30_000, Number) }, { a: ['too many'] })
    expect(form.keys('a')).toHaveLength(30_000)
  })
})

describe('with no maxLength', () => {
  const grid = { a: f.list(f.list(f.string())) }

  test.each([
    [10_000, undefined],
    [30_000, { limits: { fields: 30_000 } }],
  ])('a form of %i controls comes back whole, as often as it is asked', async (count, options) => {
    const rows = count / 5
    const text = pairs(count, (at) => `a[${at % rows}][${Math.floor(at / rows)}]=${at}`)
    const form = await refusedForm(grid, text, options)
    for (let round = 0; round < 3; round++) {
      expect(new Set(form.keys('a').flatMap((row) => form.values(`a[${row}]`))).size).toBe(count)
    }
  })

  test('JSON gives as many rows as a form could have', async () => {
    const form = await refusedForm(grid, JSON.stringify({ a: times(5000, () => times(50, () => 0)) }))
    expect(rowsBelow(form, 'a')).toHaveLength(10_000)
  })

  test('JSON gives fewer rows where each has more controls, and a form twice as many', async () => {
    const a = f.list(f.object({ sku: f.string(), gift: f.checkbox(), urgent: f.checkbox(), fragile: f.checkbox() }))
    expect((await refusedForm({ a }, `{"a":[${times(9000, () => 0)}]}`)).keys('a')).toHaveLength(2500)
    expect(
      (
        await refusedForm(
          { a },
          pairs(5000, (at) => `a[${at}][sku]=x`),
        )
      ).keys('a'),
    ).toHaveLength(5000)
  })

  test('deep keys give no more rows than make 20,000 controls', async () => {
    const text = pairs(2000, (at) => `q.of.${at}${'.of.0'.repeat(25)}.op=x`)
    const rows = rowsBelow(await refusedForm({ q: query }, text), 'q', '.of')
    expect(rows).toContain('q.of.1999')
    expect(rows.length).toBeLessThanOrEqual(20_000)
  })

  test('a long key is not repeated for each row below it', async () => {
    const a = f.record(f.string(), f.list(f.string()))
    const form = await refusedForm({ a }, JSON.stringify({ a: { ['k'.repeat(200_000)]: times(5000, () => '') } }))
    expect(rowsBelow(form, 'a').join('').length).toBeLessThan(1_100_000)
  })

  test('keys that spell the paths of other rows do not multiply them', async () => {
    const a = recursive(f, (inner) => f.record(f.string(), inner))
    const form = await refusedForm({ a }, `{"a":${'{"a.a":{},"a":'.repeat(50)}{}${'}'.repeat(51)}`)
    expect(rowsBelow(form, 'a').length).toBeLessThanOrEqual(10_000)
  })

  test('a recursive template ends, however deep the JSON is', async () => {
    const form = await refusedForm({ q: query }, `{"q":${'{"of":['.repeat(50_000)}${']}'.repeat(50_000)}}`)
    expect(rowsBelow(form, 'q', '.of')).toHaveLength(128)
  })
})

describe('by the size of a row', () => {
  const fields = (count, field) => Object.fromEntries(times(count, (at) => [`k${at}`, field]))
  const select = f.oneOf(times(250, (at) => `c${at}`))
  const rowsOf = async (item, text) => (await refusedForm({ a: f.list(item) }, text)).keys('a').length
  const keyed = (count, rest) => pairs(count, (at) => `a.${at}${rest}`)

  test('one key does not pay for a wide row', async () => {
    expect(await rowsOf(f.object(fields(100, f.string())), keyed(400, '.k0=x'))).toBe(200)
  })

  test('a list of over twice the rows that fit gets a tenth of a page', async () => {
    expect(await rowsOf(f.object(fields(100, f.string())), keyed(401, '.k0=x'))).toBe(20)
    expect(await rowsOf(f.object(fields(100, f.string())), keyed(9999, '.k0=x'))).toBe(20)
    expect(await rowsOf(f.object({ c: select }), keyed(9999, '.c=c1'))).toBe(40)
  })

  test('choices count', async () => {
    expect(await rowsOf(f.object({ c: select }), keyed(800, '.c=c1'))).toBe(400)
    expect(await rowsOf(f.object({ c: f.list(select) }), keyed(800, '.c=c1'))).toBe(400)
    expect(await rowsOf(select, keyed(9999, '=c1'))).toBe(400)
    expect(await rowsOf(f.object({ c: select }), `{"a":[${times(9999, () => '{}')}]}`)).toBe(200)
  })

  test('a group of boxes keeps all its ticks', async () => {
    const form = await refusedForm(
      { a: f.list(f.oneOf(times(1000, String))) },
      pairs(1000, (at) => `a=${at}`),
    )
    expect(form.choices('a').filter(({ selected }) => selected)).toHaveLength(1000)
  })

  test('a page of 20,000 controls comes back whole, though it sent no unticked box', async () => {
    expect(await rowsOf(f.object({ sku: f.string(), ...fields(19, f.checkbox()) }), keyed(1000, '.sku=x'))).toBe(1000)
  })

  test('a row is not charged for lists that it left empty, or branches that it did not choose', async () => {
    const wide = fields(100, f.string())
    const parent = f.object({ id: f.string(), lines: f.optional(f.list(f.object(wide))) })
    expect(await rowsOf(parent, keyed(5000, '.id=x'))).toBe(5000)
    const block = f.object({ block: f.variant('kind', { wide, rule: {} }) })
    expect(await rowsOf(block, keyed(5000, '.block.kind=rule'))).toBe(5000)
    expect(await rowsOf(block, keyed(300, '.block.kind=wide'))).toBe(198)
  })

  test('a long key counts for each control in its row', async () => {
    const a = f.record(f.string(), f.object(fields(100, f.string())))
    expect((await refusedForm({ a }, `a[${'k'.repeat(500_000)}][k0]=x`)).keys('a')).toEqual([])
  })

  test('a request that has used up the limit on work gets no rows', async () => {
    const row = f.object(fields(100, f.optional(f.string())))
    const form = await refusedForm({ a: f.list(row) }, `{"a":[${times(100_000, () => '{}')}]}`, {}, 413)
    expect(form.keys('a')).toEqual([])
  })
})

describe('work', () => {
  /** Data whose every read is counted. */
  function watched(data, count) {
    if (typeof data !== 'object') return data
    return new Proxy(data, {
      get(target, key) {
        count.reads++
        return watched(target[key], count)
      },
    })
  }

  test('a recursive variant is read once at each level, for each branch', () => {
    const count = { reads: 0 }
    const q = times(30, String).reduce((inner) => ({ op: 'and', of: [inner] }), { op: 'is', id: 7 })
    const form = f.htmlForm({ q: query }, watched({ q }, count))
    const html = rowsBelow(form, 'q', '.of').map((path) => form.html(`${path}.op`) + form.html(`${path}.id`))
    expect(html.at(-1)).toContain('value="7"')
    expect(count.reads).toBeLessThan(30 * 30)
  })

  test('a list is read once for all its checkboxes, with other controls between them', () => {
    const count = { reads: 0 }
    const letters = [...'abcdefghijklmnopqrst']
    const form = f.htmlForm(
      { a: f.list(f.oneOf(letters)), b: f.string() },
      watched({ a: times(1000, () => 'c') }, count),
    )
    const boxes = letters.map((letter) => form.html('a', letter) + form.html('b'))
    expect(boxes.filter((box) => box.includes(' checked'))).toEqual([expect.stringContaining('value="c"')])
    expect(count.reads).toBeLessThan(1000 * 3)
  })

  test('the errors and the rules are read once for all rows', () => {
    const count = { reads: 0, described: 0 }
    const html = () => ({ inputmode: `text${count.described++ > 10 ? '!' : ''}` })
    const sku = f.string(f.defineRule({ name: 'own', test: () => true, message: 'wrong', html }))
    const errors = Object.fromEntries(times(500, (at) => [`a.${at}.sku`, [`wrong ${at}`]]))
    const text = pairs(500, (at) => `a[${at}][sku]=x`)
    const form = f.htmlForm({ a: f.list(f.object({ sku })) }, text, watched(errors, count))
    for (const at of form.keys('a')) {
      expect(form.html(`a[${at}][sku]`)).toContain('inputmode="text" value="x" aria-invalid')
      expect(form.errors(`a[${at}][sku]`)).toEqual([`wrong ${at}`])
    }
    expect(count.described).toBeLessThan(10)
    expect(count.reads).toBeLessThan(500 * 10)
  })
})

describe('JSON in a control', () => {
  const shown = async (field, json) => (await refusedForm({ a: f.jsonEncoded(field) }, `{"a":${json}}`)).value('a')

  test.each([
    ['a tag that is an object', f.variant('k', { x: {} }), '{"k":{"toString":1}}', ''],
    ['a branch', f.variant('k', { x: { n: f.integer() } }), '{"k":"x","n":1,"other":2}', '{"k":"x","n":1}'],
    ['keys of digits', f.list(f.record(f.string(), f.integer())), '[{"1023":1},{}]', '[{"1023":1},{}]'],
    [
      'a key that looks like a method',
      f.anything(),
      '{"toJSON":1,"a":[null,"\\ud800"]}',
      '{"toJSON":1,"a":[null,"\\ud800"]}',
    ],
    ['endless depth', f.union([f.string(), f.integer()]), '['.repeat(100_000) + ']'.repeat(100_000), ''],
  ])('%s', async (_name, field, json, text) => {
    expect(await shown(field, json)).toBe(text)
  })
})
