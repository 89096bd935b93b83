import * as f from '@fieldgate/core'
import { expect, test } from 'vitest'

const picked = (form, path) => form.choices(path).map(({ value, selected }) => (selected ? `[${value}]` : value))

test.each([
  [1, 2],
  [true, false],
])('a variant whose branches declare the tags %s and %s', (one, two) => {
  const x = f.variant('v', [
    f.object({ v: f.literal(one), a: f.string() }),
    f.object({ v: f.literal(two), b: f.date() }),
  ])
  const value = { x: { v: two, b: new Date(0) } }
  for (const values of [value, `x.v=${two}&x.b=1970-01-01`]) {
    const form = f.htmlForm({ x }, values)
    expect(picked(form, 'x.v')).toEqual([`${one}`, `[${two}]`])
    expect(form.attributes('x.v', two)).toEqual({
      name: 'x.v',
      type: 'radio',
      required: true,
      value: `${two}`,
      checked: true,
    })
    expect(form.attributes('x.b')).toEqual({ name: 'x.b', type: 'date', value: '1970-01-01' })
  }
  const encoded = { x: f.jsonEncoded(x) }
  expect(f.compile(encoded).validateForm([['x', f.htmlForm(encoded, value).value('x')]])).toEqual({ ok: true, value })
})

test('a condition as data leaves the browser nothing to refuse', () => {
  const form = f.htmlForm({
    kind: f.string(),
    vat: f.requiredIf(f.string(), { kind: 'firm' }),
    zip: f.string(f.when({ kind: ['firm'] }, f.minLength(5))),
  })
  expect([form.html('vat'), form.html('zip')]).toEqual(['name="vat" type="text"', 'name="zip" type="text" required'])
})

test('nothing is required in a nullish field or a deep partial', () => {
  const rules = { a: f.object({ b: f.object({ c: f.integer(f.min(1)) }) }) }
  expect(f.htmlForm(rules).attributes('a.b.c').required).toBe(true)
  expect(f.htmlForm(f.partial(rules, { deep: true })).html('a.b.c')).toBe('name="a.b.c" type="number" min="1" step="1"')
  expect(f.htmlForm({ a: f.nullish(f.string()) }, { a: null }).html('a')).toBe('name="a" type="text"')
})

test('a Unix time is text, with no bounds in the spelling of a date', () => {
  const at = f.dateTime(f.dateFormat('X'), f.min('2020-01-01T00:00Z'))
  expect(f.htmlForm({ at }, { at: 1_804_550_400 }).html('at')).toBe('name="at" type="text" required value="1804550400"')
})
