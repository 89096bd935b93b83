import * as f from '@fieldgate/core'
import { de } from '@fieldgate/core/locales'
import Ajv from 'ajv/dist/2020.js'
import { describe, expect, it } from 'vitest'
import { onBothPaths, refused } from '../engine/support.js'

const RULES = { atLeastOne: f.atLeastOne, exactlyOne: f.exactlyOne, atMostOne: f.atMostOne, allOrNone: f.allOrNone }
const text = f.optional(f.string())
const pair = (rule, options) => onBothPaths(f.object({ a: text, b: text, n: f.optional(f.integer()) }, rule), options)

it.each([
  ['atLeastOne', [false, true, true]],
  ['exactlyOne', [false, true, false]],
  ['atMostOne', [true, true, false]],
  ['allOrNone', [true, false, true]],
])('%s judges none, one and both, with an error at each field', (name, verdicts) => {
  const rule = RULES[name](['a', 'b'])
  const both = pair(rule)
  ;[{}, { b: 'x' }, { a: 'x', b: 'x' }].forEach((input, at) => {
    const expected = verdicts[at] ? input : refused(`a ${name}`, `b ${name}`)
    expect([both.json(input), both.text(new URLSearchParams(input))]).toStrictEqual([expected, expected])
    expect(rule.test(input)).toBe(verdicts[at])
  })
})

/** Each field with JSON that counts as sent, JSON that does not, and the same for forms. */
const FIELDS = [
  [text, ['x', ' ', 1], ['', null], ['a=x', 'a=+', 'a=1&a=2'], ['a=', 'a=&a=']],
  [f.optional(f.string(f.trim()), 'x'), ['x'], [' '], ['a=x'], ['a=+']],
  [f.optional(f.string(f.allowEmpty())), ['x'], [''], ['a=x'], ['a=']],
  [f.nullish(f.integer(f.min(0))), [0, -1, 'x'], [null], ['a=0', 'a=x'], ['a=', 'a=+']],
  [f.optional(f.boolean()), [true, false], [], ['a=false'], ['a=']],
  [f.checkbox(), [true], [false], ['a=on', 'a=0&a=1'], ['a=0', 'a=off&a=']],
  [f.optional(f.list(f.integer()), [1]), [[1], [0]], [[]], ['a=1'], ['a=', 'a[0]=']],
  [f.optional(f.object({ x: text })), [{ x: 'x' }], [{}], ['a.x=1'], ['a.x=']],
  [f.fallback(f.integer(), 1), [1, 'x'], [null], ['a=x'], ['a=']],
  [
    f.optional(f.convert(f.string(), (word) => (word === 'none' ? null : [word]))),
    ['x'],
    ['none'],
    ['a=x'],
    ['a=none'],
  ],
  [f.optional(f.union([f.integer(), f.string()])), [0, 'x'], [''], ['a=x'], ['a=']],
  [f.optional(f.anything()), [0, false], ['', [], {}], ['a=0'], ['a=']],
  [f.optional(f.jsonEncoded(f.nullable(f.integer()))), [0], [null], ['a=0'], ['a=null']],
]

describe.each(FIELDS.map((row, at) => [at, ...row]))('field %i', (_at, a, sent, unsent, sentText, unsentText) => {
  it('counts if it was sent and is not null, empty or unticked', () => {
    const both = onBothPaths(f.object({ a }, f.atLeastOne(['a'])))
    const counts = ({ issues = [] }) => !issues.some(({ code }) => code === 'atLeastOne')
    expect([...sent, ...unsent, undefined].filter((value) => counts(both.jsonResult({ a: value })))).toEqual(sent)
    expect([...sentText, ...unsentText, 'other=1'].filter((form) => counts(both.textResult(form)))).toEqual(sentText)
  })

  it.each(Object.keys(RULES))('passes the JSON Schema of %s if it passes', (name) => {
    const rules = f.object({ a, b: text }, RULES[name](['a', 'b']))
    const [fits, { validate }] = [new Ajv({ strictTypes: false }).compile(f.jsonSchema(rules)), f.compile(rules)]
    const inputs = [...sent, ...unsent, undefined].flatMap((value) => [{ a: value }, { a: value, b: 'x' }])
    const passing = JSON.parse(JSON.stringify(inputs)).filter((input) => validate(input).ok)
    expect(passing).not.toEqual([])
    expect(passing.filter((input) => !fits(input))).toEqual([])
  })
})

it.each(Object.keys(RULES))('the JSON Schema of %s is exact for plain fields', (name) => {
  const fields = { id: f.fromQuery(text), a: f.named(text, 'A'), b: f.nullish(f.integer()), c: f.checkbox() }
  const rules = f.object(fields, RULES[name](['a', 'b', 'c']))
  const [fits, { validate }] = [new Ajv().compile(f.jsonSchema(rules)), f.compile(rules)]
  for (const A of [undefined, '', 'x']) {
    for (const input of [undefined, null, 0].flatMap((b) => [undefined, false, true].map((c) => ({ A, b, c })))) {
      expect(fits(JSON.parse(JSON.stringify(input))), JSON.stringify(input)).toBe(validate(input).ok)
    }
  }
})

it('other errors do not hide a group, and a broken group stops the checks', async () => {
  const rule = f.atLeastOne(['a', 'b'])
  expect(pair(rule).json({ n: 'x' })).toStrictEqual(refused('n type', 'a atLeastOne', 'b atLeastOne'))
  const slow = f.optional(f.string(f.checkAsync(async () => false)))
  const both = onBothPaths(
    f.object(
      { a: slow, b: text },
      f.check(() => false),
      rule,
    ),
  )
  expect(await both.jsonAsync({})).toStrictEqual(refused('a atLeastOne', 'b atLeastOne'))
  expect(await both.jsonAsync({ a: 'x' })).toStrictEqual(refused('a checkAsync'))
  expect(await both.jsonAsync({ b: 'x' })).toStrictEqual(refused('$ check'))
})

it('with no names, the error is that of the object, and a path parameter does not count', () => {
  const fields = f.partial({ id: f.fromPath(f.integer()), a: f.string() })
  const both = onBothPaths(f.object(fields, f.atLeastOne()))
  expect(both.jsonResult({ id: 1, typo: 1 }).errors).toEqual({ $: ['The input must have at least one value'] })
  expect(both.json({ id: 1, a: 'x' })).toEqual({ id: 1, a: 'x' })
  const worded = f.compile({ in: f.object({ a: text }, f.atLeastOne({ message: 'Nothing in {field}' })) })
  expect(worded.validate({ in: {} }).errors).toEqual({ in: ['Nothing in in'] })
})

it('a message names the fields as the form does, in any language', () => {
  const fields = { a: f.optional(f.string(f.label('Mail'))), b: f.named(text, 'home_phone') }
  const { validate } = f.compile(f.object(fields, f.exactlyOne(['a', 'b'])), { labels: 'words', locales: { de } })
  expect(validate({}).issues[1]).toMatchObject({
    path: ['home_phone'],
    message: 'Exactly one of Mail, Home phone is required',
    params: { fields: ['a', 'b'] },
  })
  expect(validate({}, { locale: 'de' }).errors.a).toEqual([
    'Genau eines dieser Felder ist erforderlich: Mail, Home phone',
  ])
})

it('obeys when() and skipRules', () => {
  const both = onBothPaths({
    kind: f.string(),
    to: f.object({ a: text }, f.when({ kind: 'post' }, f.atLeastOne(['a']))),
  })
  expect(both.json({ kind: 'post', to: {} })).toStrictEqual(refused('to.a atLeastOne'))
  expect(both.json({ kind: 'none', to: {} })).toEqual({ kind: 'none', to: {} })
  expect(pair(f.atLeastOne(), { skipRules: true }).json({})).toEqual({})
})

it('stays through composition while its fields do', () => {
  const rules = f.object({ a: f.string(), b: text, c: text }, f.atLeastOne(['a', 'b']))
  expect(onBothPaths(f.partial(f.omit(rules, ['c']))).json({})).toStrictEqual(refused('a atLeastOne', 'b atLeastOne'))
  expect(() => f.pick(rules, ['a'])).toThrow('atLeastOne() names "b"')
  expect(onBothPaths(f.pick(f.object({ a: text, b: text }, f.atLeastOne()), ['a'])).json({ b: 'x' })).toStrictEqual(
    refused('$ atLeastOne'),
  )
})

it.each([
  [f.object({ a: text }, f.atMostOne(['a', 'z'])), 'atMostOne() names "z"'],
  [f.object({ a: text }, f.exactlyOne()), 'exactlyOne() needs an array of names'],
  [f.object({ a: text }, f.atLeastOne([])), 'atLeastOne() needs an array of names'],
  [f.object({ a: text }, f.allOrNone(['a', 'a'])), 'each of them once'],
  [f.variant('kind', { x: { a: text } }, f.atLeastOne(['a'])), 'belongs among the rules of an object()'],
  [f.string(f.atLeastOne()), 'does not fit this field'],
])('a mistake throws at start-up: %#', (rules, message) => {
  expect(() => f.compile(rules)).toThrow(message)
})
