import * as f from '@fieldgate/core'
import { describe, expect, test } from 'vitest'

const typed = (rules, text) => f.htmlForm(rules, new URLSearchParams(text))
const picked = (form, path) => form.choices(path).flatMap(({ value, selected }) => (selected ? value : []))

describe('typed text', () => {
  test('comes back as it was typed, right or wrong', () => {
    const rules = { name: f.string(f.trim(), f.toUpperCase()), age: f.integer(), page: f.optional(f.integer(), 1) }
    const form = typed(rules, 'name=+a+&age=12abc')
    expect(['name', 'age', 'page'].map(form.value)).toEqual([' a ', '12abc', ''])
  })

  test('may be FormData, URLSearchParams or urlencoded text', () => {
    const data = new FormData()
    data.set('a', 'é')
    const forms = [data, new URLSearchParams({ a: 'é' }), 'a=%C3%A9'].map((text) => f.htmlForm({ a: f.string() }, text))
    expect(forms.map((form) => form.value('a'))).toEqual(['é', 'é', 'é'])
  })

  test('is shown even if its escapes are not UTF-8', () => {
    expect(f.htmlForm({ a: f.string() }, '?a=x%FF').value('a')).toBe('x\ufffd')
  })

  test.each(['a.b.0.c', 'a[b][0][c]', 'a[b].0[c]'])('is found at %s, however it was sent', (path) => {
    const rules = { a: f.object({ b: f.list(f.object({ c: f.string() })) }) }
    for (const sent of ['a.b.0.c=x', 'a[b][0][c]=x']) {
      expect(typed(rules, sent).attributes(path)).toEqual({ name: path, type: 'text', value: 'x' })
    }
  })

  test('keeps the indexes and keys that it was sent under', () => {
    const rules = { lines: f.list(f.object({ sku: f.string() })), meta: f.record(f.string(), f.string()) }
    const form = typed(rules, 'lines[7][sku]=B&lines[2][sku]=A&meta[a.b]=1&meta[5]=2')
    expect([form.keys('lines'), form.keys('meta')]).toEqual([
      ['2', '7'],
      ['a.b', '5'],
    ])
    expect(['lines.7.sku', 'lines.0.sku', 'meta[a.b]', 'meta.5'].map(form.value)).toEqual(['B', '', '1', '2'])
    expect(form.attributes('meta.a.b')).toMatchObject({ name: 'meta[a.b]', value: '1' })
  })

  test('is found in lists, tuples, every branch of a variant, and names with dots', () => {
    const rules = {
      'hub.mode': f.string(),
      tags: f.list(f.string()),
      ids: f.list(f.integer(), f.separator(',')),
      point: f.tuple([f.number(), f.number()]),
      pay: f.variant('by', { card: { number: f.string() }, bank: { iban: f.string() } }),
    }
    const form = typed(rules, 'hub.mode=on&tags[]=a&tags[]=b&ids=1,+x&point[1]=5&pay.by=bank&pay.number=41&pay.iban=PT')
    const paths = ['hub.mode', 'tags.1', 'ids', 'point.0', 'point.1', 'pay.by', 'pay.number', 'pay.iban']
    expect(paths.map(form.value)).toEqual(['on', 'b', '1, x', '', '5', 'bank', '41', 'PT'])
    expect(form.values('tags')).toEqual(['a', 'b'])
    expect(picked(form, 'pay.by')).toEqual(['bank'])
  })

  test('leaves a tuple its positions where nothing was typed', () => {
    expect(typed({ point: f.tuple([f.number(), f.number()]) }, '').keys('point')).toEqual(['0', '1'])
  })

  test('is found in a field that holds itself', () => {
    const tree = f.object({ name: f.string(), children: f.optional(f.list(f.lazy(() => tree))) })
    expect(typed(tree, 'children[0][children][1][name]=leaf').value('children.0.children.1.name')).toBe('leaf')
  })

  test('is respelt only where its input could not show it', () => {
    const rules = { n: f.integer(), m: f.integer(), at: f.dateTime(f.timeZone('Asia/Tokyo')) }
    const form = typed(rules, 'n=%2B5&m=007&at=2027-03-09T00:00Z')
    expect(['n', 'm', 'at'].map((path) => form.attributes(path).value)).toEqual(['5', '007', '2027-03-09T09:00'])
    expect(form.value('n')).toBe('+5')
  })
})

describe('a value or a record', () => {
  const instant = new Date('2027-07-01T08:05:00Z')

  test.each([
    [f.integer(), 0, '0'],
    [f.number(), 1e21, '1e+21'],
    [f.bigint(), 2n ** 64n, '18446744073709551616'],
    [f.boolean(), false, 'false'],
    [f.nullable(f.string()), null, ''],
    [f.date(), new Date('0099-03-09'), '0099-03-09'],
    [f.date(f.dateFormat('D/M/YYYY')), new Date('2027-03-09'), '9/3/2027'],
    [f.dateTime(), instant, '2027-07-01T08:05:00Z'],
    [f.dateTime(f.timeZone('Europe/Lisbon')), instant, '2027-07-01T09:05'],
    [f.dateTime(f.timeZone('America/New_York')), new Date('2027-03-14T07:00:00Z'), '2027-03-14T03:00'],
    [f.dateTime(f.timeZone('America/New_York')), new Date('2027-03-14T06:59:59Z'), '2027-03-14T01:59:59'],
    [
      f.dateTime(f.timeZone('America/St_Johns'), f.dateFormat('DD.MM.YYYY [at] H:mmZ')),
      instant,
      '01.07.2027 at 5:35-02:30',
    ],
    [f.dateTime(f.dateFormat('X')), new Date(1001), '1.001'],
    [f.dateTime(f.dateFormat('x'), f.timeZone('Asia/Tokyo')), new Date(-5), '-5'],
    [f.date(f.dateFormat('X')), new Date('2027-03-09'), '1804550400'],
    [f.bytes(), new Uint8Array([255, 0]), '/wA='],
    [f.sortBy(['a', 'b']), [{ field: 'b', direction: 'desc' }], '-b'],
    [f.list(f.integer(), f.separator(';')), [1, 2], '1;2'],
    [
      f.jsonEncoded(f.list(f.object({ day: f.named(f.date(), 'on'), n: f.bigint() }))),
      [{ day: new Date(0), n: 1n }],
      '[{"on":"1970-01-01","n":"1"}]',
    ],
  ])('is written as text that reads back: %#', (x, value, text) => {
    expect(f.htmlForm({ x }, { x: value }).value('x')).toBe(text)
    expect(f.compile({ x }).validateForm([['x', text]])).toEqual({ ok: true, value: { x: value } })
  })

  test('is read by its own keys, and named as on the wire', () => {
    const rules = { page: f.object({ perPage: f.named(f.integer(), 'per_page') }) }
    const form = f.htmlForm(rules, { page: { perPage: 20 } })
    for (const path of ['page.perPage', 'page.per_page']) {
      expect(form.attributes(path)).toMatchObject({ name: 'page.per_page', value: '20' })
    }
  })

  test('may hold what databases give', () => {
    class Money {
      toString = () => '19.90'
    }
    class Row {
      born = '1990-01-31T00:00:00.000Z'
      news = 1
      get price() {
        return new Money()
      }
    }
    const form = f.htmlForm({ born: f.date(), news: f.checkbox(), price: f.number() }, new Row())
    expect([form.value('born'), form.attributes('news').checked, form.value('price')]).toEqual([
      '1990-01-31',
      true,
      '19.90',
    ])
  })

  test('gives no text for a date that no field reads', () => {
    expect(f.htmlForm({ x: f.dateTime(f.timeZone('Asia/Tokyo')) }, { x: new Date(8.64e15) }).value('x')).toBe('')
  })

  test('gives no text for what is not a single value', () => {
    const rules = { a: f.string(), b: f.date(), constructor: f.string() }
    expect(['a', 'b', 'constructor'].map(f.htmlForm(rules, { a: {}, b: new Date(Number.NaN) }).value)).toEqual([
      '',
      '',
      '',
    ])
  })
})

describe('what is never given back', () => {
  const pin = f.string(f.secret())
  const same = (key) => f.string(f.sameAs(key))

  test.each([
    ['a secret', { x: pin }, 'x'],
    [
      'a wrapped secret',
      {
        x: f.optional(
          f.convert(
            f.lazy(() => pin),
            String,
          ),
        ),
      },
      'x',
    ],
    ['a secret conversion', { x: f.convert(f.string(), String, f.secret()) }, 'x'],
    ['a password', { newPassWord: f.string() }, 'newPassWord'],
    ['a password by its key', { password: f.named(f.string(), 'x') }, 'x'],
    ['a password by its name on the wire', { x: f.named(f.string(), 'PASSWORD') }, 'PASSWORD'],
    ['a copy of a secret', { x: same('pin'), pin }, 'x'],
    ['a copy of a secret alternative', { x: same('y'), y: f.union([f.integer(), pin]) }, 'x'],
    ['a copy of a copy', { x: same('y'), y: same('password'), password: f.string() }, 'x'],
    ['what a password must be the same as', { x: f.string(), password: same('x') }, 'x'],
    ['a part of a secret object', { a: f.object({ x: f.string() }, f.secret()) }, 'a.x'],
    ['an item of passwords', { passwords: f.list(f.string()) }, 'passwords.0'],
    ['a list of secrets', { x: f.list(pin) }, 'x'],
    ['a password in a record', { a: f.record(f.string(), f.string()) }, 'a[db_password]'],
    ['a password in an untyped field', { a: f.anything() }, 'a.password'],
    ['a secret in one alternative', { x: f.union([f.string(), pin]) }, 'x'],
    ['a secret in one branch', { a: f.variant('by', { one: { x: f.string() }, two: { x: pin } }) }, 'a.x'],
    ['JSON that holds a secret', { x: f.jsonEncoded(f.object({ pin })) }, 'x'],
  ])('%s', (_name, rules, path) => {
    const form = typed(rules, { [path]: 'hunter2' })
    expect([form.value(path), form.values(path)]).toEqual(['', []])
    expect(form.attributes(path).type).toBe('password')
    expect(form.html(path)).not.toContain('hunter2')
  })

  test.each([
    ['a file', { x: f.file() }],
    ['a header', { x: f.fromHeader(f.string()) }],
    ['a cookie', { x: f.fromCookie(f.string()) }],
    ['a secret in a record from a database', { x: pin }],
    ['an undeclared name', {}],
  ])('%s', (_name, rules) => {
    for (const form of [typed(rules, 'x=hunter2'), f.htmlForm(rules, { x: 'hunter2' })]) {
      expect(form.value('x')).toBe('')
      expect(form.html('x')).not.toContain('hunter2')
    }
  })

  test('a password within other text', () => {
    const rules = { json: f.jsonEncoded(f.anything()), pair: f.tuple([f.string(), pin], f.separator(':')) }
    const form = typed(rules, { json: '{"password": "hunter2"}', pair: 'me:hunter2' })
    expect([form.value('json'), form.value('pair')]).toEqual(['', ''])
  })

  test('a secret choice', () => {
    const form = typed({ x: f.oneOf(['a', 'b'], f.secret()) }, 'x=a')
    expect([picked(form, 'x'), form.attributes('x', 'a').checked]).toEqual([[], undefined])
  })
})
