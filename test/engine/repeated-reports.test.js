import * as f from '@fieldgate/core'
import { de } from '@fieldgate/core/locales'
import { expect, it } from 'vitest'
import { onBothPaths } from './support.js'

const rules = {
  name: f.string(f.minLength(3), f.alpha()),
  age: f.integer(),
  token: f.fromHeader(f.string()),
  address: f.object({ city: f.string() }),
}
const wrong = { name: '1', age: 'x', address: { city: '' } }

/** Each call's result, once the two engines have agreed on it. */
const thrice = (call) => [call(), call(), call()]

it('broken rules, wrong types, and missing or empty values are reported alike each time', () => {
  const both = onBothPaths(rules)
  const [first, ...later] = thrice(() => both.jsonResult(wrong))
  expect(first.issues.map(({ path, code, message }) => [path, code, message])).toEqual([
    [['name'], 'minLength', 'name must have at least 3 characters'],
    [['name'], 'alpha', 'name must contain only letters'],
    [['age'], 'type', 'age must be a whole number'],
    [['token'], 'required', 'token is required'],
    [['address', 'city'], 'required', 'address.city is required'],
  ])
  expect(later).toStrictEqual([first, first])
})

it('changing a result does not change the next', () => {
  const { validate } = f.compile(rules)
  const expected = structuredClone(validate(wrong))
  thrice(() => {
    const result = validate(wrong)
    expect(result).toEqual(expected)
    for (const messages of Object.values(result.errors)) messages.push('changed')
    for (const issue of result.issues) issue.path.unshift('changed')
  })
})

it('a message function runs each time, and cannot change a later path', () => {
  let count = 0
  const message = ({ path }) => `${path.splice(0, 1)} ${++count}`
  const { validate } = f.compile({ a: f.integer(f.min(1, { message })) })
  expect(thrice(() => validate({ a: 0 }).errors)).toEqual([{ a: ['a 1'] }, { a: ['a 2'] }, { a: ['a 3'] }])
})

it('each call gets its own language', () => {
  const both = onBothPaths(rules, { locales: { de } })
  const said = ['en', 'en', 'de', 'de', 'en'].map((locale) => both.jsonResult(wrong, { locale }).errors.age[0])
  expect(said.map((text) => text === 'age must be a whole number')).toEqual([true, true, false, false, true])
})

it.each([{}, { bail: true }, { limits: { errors: 2 } }])(
  'unusual names are reported alike each time, with %j',
  (options) => {
    const names = ['constructor', '$', '', '0', 'a.b', '"]=1;//\n\u2028', 'k'.repeat(300), '\0'.repeat(100)]
    const declare = (each) => ({
      ...Object.fromEntries(each.map((name) => [name, f.string()])),
      a: f.object({ b: f.string() }),
    })
    const sets = [declare(names.slice(0, 6)), declare(names), { ...declare([]), b: f.named(f.string(), '__proto__') }]
    for (const fields of sets) {
      const both = onBothPaths(fields, options)
      const [first, ...later] = thrice(() => both.jsonResult({ a: {} }))
      expect(first.ok).toBe(false)
      expect(later).toEqual([first, first])
    }
  },
)

it('a declaration of thousands of fields is checked and reported', () => {
  const names = Array.from({ length: 2000 }, (_, position) => `field${position}`)
  const both = onBothPaths(Object.fromEntries(names.map((name) => [name, f.optional(f.integer(f.min(1)))])))
  const errors = { field1999: ['field1999 must be at least 1'] }
  expect(thrice(() => both.textResult('field0=1&field1999=0').errors)).toEqual([errors, errors, errors])
})

it.each([
  ['no options', {}],
  ['words', { labels: 'words' }],
  ['a message for one item', { messages: { 'a.1.min': 'Not {field}' } }],
  ['a message for all items', { messages: { 'a.*.min': '{field}, {field}: 1 a.0' } }],
  ['a template that repeats the name', { messages: { min: '{field}, {field}: 1 a.0' } }],
  ['a name for one item', { locale: 'de', locales: { de: { ...de, 'label:a.2': 'Drittes' } } }],
  ['another language', { locale: 'de', locales: { de } }],
])('items are worded as if each were the first to fail, with %s', (_name, options) => {
  const amount = f.integer(f.min(1))
  const fields = { a: f.list(amount), b: f.record(f.string(), amount), c: f.list(f.integer(f.label('C'), f.min(1))) }
  const used = f.compile(fields, options)
  for (const [position, key] of ['$&', 'unitPrice', '{field}', '0', 'k'.repeat(300)].entries()) {
    const items = Array.from({ length: 5 }, (_, at) => (at === position ? 0 : 1))
    const input = { a: items, b: { [key]: 0 }, c: items }
    const result = used.validate(input)
    expect(result.issues).toHaveLength(3)
    expect(result).toEqual(f.compile(fields, options).validate(input))
  }
})
