import * as f from '@fieldgate/core'
import { describe, expect, test } from 'vitest'

const custom = (html) => f.defineRule({ name: 'custom', test: () => true, message: 'wrong', html })
const required = true

test.each([
  [f.string(f.minLength(2), f.minLength(3), f.maxLength(5)), { type: 'text', required, minlength: 3, maxlength: 10 }],
  [f.string(f.email(), f.maxLength(50)), { type: 'email', required, maxlength: 50 }],
  [f.string(f.trim(), f.toLowerCase(), f.email()), { type: 'email', required }],
  [f.string(f.toUpperCase(), f.email()), { type: 'text', required }],
  [f.string(f.trim(), f.minLength(2), f.maxLength(5)), { type: 'text', required, minlength: 2 }],
  [f.optional(f.string(f.trim(), f.minLength(2))), { type: 'text' }],
  [f.string(f.keepCrlf(), f.minLength(4)), { type: 'text', required }],
  [f.string(f.pattern(/^[a-z]+$/)), { type: 'text', required, pattern: '^[a-z]+$' }],
  [f.string(f.when(() => true, f.email())), { type: 'text', required }],
  [f.string(f.secret(), f.minLength(12)), { type: 'password', required, minlength: 12 }],
  [f.integer(f.secret(), f.min(1000)), { type: 'password', required }],
  [f.integer(f.min(18), f.max(130)), { type: 'number', required, min: 18, max: 130, step: 1 }],
  [f.integer(f.min(0.5), f.lessThan(10)), { type: 'number', required, min: 1, max: 9, step: 1 }],
  [f.integer(f.min(1), f.multipleOf(5)), { type: 'number', required, min: 5, step: 5 }],
  [f.number(f.greaterThan(0)), { type: 'number', required, min: 0, step: 'any' }],
  [f.number(f.min(0), f.multipleOf(0.01)), { type: 'number', required, min: 0, step: 0.01 }],
  [f.bigint(f.min(1)), { type: 'text', required }],
  [f.date(f.between('2027-01-01', '2027-12-31')), { type: 'date', required, min: '2027-01-01', max: '2027-12-31' }],
  [f.date(f.dateFormat('DD/MM/YYYY'), f.min('2027-01-01')), { type: 'text', required }],
  [f.dateTime(f.min('2027-01-01')), { type: 'text', required }],
  [
    f.dateTime(f.timeZone('Asia/Tokyo'), f.min('2027-01-01')),
    { type: 'datetime-local', required, min: '2027-01-01T09:00', step: 'any' },
  ],
  [f.checkbox(), { type: 'checkbox' }],
  [f.checkbox(f.accepted()), { type: 'checkbox', required }],
  [f.optional(f.checkbox(f.accepted())), { type: 'checkbox' }],
  [f.optional(f.boolean(), false), { type: 'checkbox' }],
  [f.oneOf(['a', 'b']), { required }],
  [f.list(f.oneOf(['a', 'b'])), { multiple: true }],
  [f.list(f.string(f.email())), { type: 'email' }],
  [f.list(f.integer(), f.separator(',')), { type: 'text', required }],
  [f.file(f.mediaType(['image/png', 'image/jpeg'])), { type: 'file', required, accept: 'image/png,image/jpeg' }],
  [f.list(f.file(f.extension(['csv']))), { type: 'file', required, accept: '.csv', multiple: true }],
  [f.fallback(f.list(f.file()), []), { type: 'file', multiple: true }],
  [f.fallback(f.integer(f.min(1)), 1), { type: 'text' }],
  [f.union([f.integer(f.min(1)), f.number(f.min(1))]), { type: 'number', required, min: 1, step: 'any' }],
  [f.string(custom({ type: 'time', min: '09:00' })), { type: 'time', required, min: '09:00' }],
])('the attributes of field %#', (x, attributes) => {
  expect(f.htmlForm({ x }).attributes('x')).toEqual({ name: 'x', ...attributes })
})

test('a nested field is required only if the form cannot do without it', () => {
  const x = f.string()
  const form = f.htmlForm({
    needed: f.object({ x }),
    spare: f.optional(f.object({ x })),
    rows: f.list(f.object({ x })),
    pay: f.variant('by', { card: { x, number: x }, bank: { x } }),
    ...f.partial({ patch: f.object({ x }) }),
  })
  const paths = ['needed.x', 'spare.x', 'rows.0.x', 'pay.by', 'pay.x', 'pay.number', 'patch.x']
  expect(paths.filter((path) => form.attributes(path).required)).toEqual(['needed.x', 'pay.by', 'pay.x'])
})

test('a refused fraction does not become the base of the steps', () => {
  const steps = ['5.5', '5'].map((x) => f.htmlForm({ x: f.integer() }, { x }).attributes('x').step)
  expect(steps).toEqual(['any', 1])
})

describe('ticks and choices', () => {
  test.each([
    ['x=on', true],
    ['x=0&x=1', true],
    ['x=off', undefined],
    ['', undefined],
  ])('a checkbox after "%s"', (text, checked) => {
    expect(f.htmlForm({ x: f.checkbox() }, text).attributes('x')).toEqual({ name: 'x', type: 'checkbox', checked })
  })

  test('radio buttons', () => {
    const form = f.htmlForm({ size: f.oneOf([1, 2]), agrees: f.optional(f.boolean(), false) }, 'size=2&agrees=no')
    expect(form.html('size', 1)).toBe('name="size" type="radio" required value="1"')
    expect(form.html('size', 2)).toBe('name="size" type="radio" required value="2" checked')
    expect(form.attributes('agrees', false)).toMatchObject({ type: 'radio', value: 'false', checked: true })
  })

  test('a group of checkboxes, of which none is required', () => {
    const form = f.htmlForm({ tags: f.list(f.string(f.isIn(['a', 'b', 'c']))) }, { tags: ['c', 'a'] })
    expect(form.choices('tags')).toEqual([
      { value: 'a', selected: true },
      { value: 'b', selected: false },
      { value: 'c', selected: true },
    ])
    expect(form.html('tags[]', 'c')).toBe('name="tags[]" type="checkbox" value="c" checked')
  })

  test('options that the rules do not list', () => {
    const form = f.htmlForm({ teams: f.list(f.integer()) }, { teams: [7] })
    expect([7, 8].map((id) => form.attributes('teams', id).checked)).toEqual([true, undefined])
  })
})

describe('markup', () => {
  test('values and names are escaped', () => {
    const form = f.htmlForm({ a: f.record(f.string(), f.string()) }, { a: { '">': `"'<&>` } })
    expect(form.html('a[">]')).toBe('name="a[&quot;&gt;]" type="text" value="&quot;&#39;&lt;&amp;&gt;"')
  })

  test('a rule can add hints, but no markup, handler, name or value', () => {
    const rule = custom({ autoComplete: '"', 'x><script': 1, 'a b': 1, onfocus: 'run()', name: 'y', value: 'z' })
    expect(f.htmlForm({ x: f.string(rule) }).html('x')).toBe('name="x" type="text" required autocomplete="&quot;"')
  })
})

test('the errors of a standalone call are found by any spelling of their path', () => {
  const rules = { home: f.named(f.object({ city: f.string() }), 'address'), ids: f.list(f.integer()), ok: f.checkbox() }
  const { errors } = f.compile(rules).validateForm('ids=1&ids=x')
  const form = f.htmlForm(rules, 'ids=1&ids=x', errors)
  for (const path of ['address.city', 'address[city]', 'home.city'])
    expect(form.errors(path)).toEqual(errors['address.city'])
  expect(form.errors('ids')).toEqual(errors['ids.1'])
  expect(['ids.0', 'ok', 'constructor'].flatMap((path) => form.errors(path))).toEqual([])
  expect(form.errors()).toEqual([...errors['address.city'], ...errors['ids.1']])
  expect(['ids.1', 'ids.0'].map((path) => form.attributes(path)['aria-invalid'])).toEqual(['true', undefined])
})
