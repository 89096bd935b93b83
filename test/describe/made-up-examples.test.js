import * as f from '@fieldgate/express'
import express from 'express'
import { expect, test } from 'vitest'
import { handler, info } from './support.js'

function examplesOf(rules) {
  const { paths } = f.openapi(express().post('/', f.validate(rules), handler), { info })
  const { properties } = paths['/'].post.requestBody.content['application/json'].schema
  return Object.fromEntries(Object.entries(properties).map(([name, { examples }]) => [name, examples?.[0]]))
}

/** Every export that makes a rule for text alone, and needs no argument. */
const formats = Object.entries(f).flatMap(([name, make]) => {
  try {
    const rule = make()
    return rule.role === 'test' && !rule.mistake && String(rule.kinds) === 'string' ? [[name, rule]] : []
  } catch {
    return []
  }
})

test('the formats are found', () => {
  expect(formats.length).toBeGreaterThan(35)
})

test.each([
  ...formats.map(([name, rule]) => [name, f.string(rule)]),
  ['a pattern', f.string(f.pattern(/^[A-Z]{2}\d+$/))],
  ['parts', f.string(f.startsWith('sk_'), f.contains('-'), f.endsWith('.csv'))],
  ['a length and a format', f.string(f.digits(), f.exactLength(9))],
  ['a long secret', f.string(f.secret(), f.minLength(40))],
  ['a multiple', f.number(f.min(7), f.multipleOf(0.25), f.lessThan(8))],
  [
    'a birthday',
    f.date(
      f.dateFormat('DD.MM.YYYY'),
      f.earlierThan(() => new Date()),
    ),
  ],
  ['a local time', f.dateTime(f.timeZone('Europe/Lisbon'))],
  ['a sort order', f.sortBy(['name', 'age'])],
  [
    'a rule that throws for some text',
    f.string(f.defineRule({ name: 'own', message: 'no', test: (text) => text === 'other' || JSON.parse(text) })),
  ],
  ['bytes', f.bytes(f.exactLength(16))],
  ['a bigint', f.bigint(f.min(1000n))],
])('the example for %s passes its rules', (_name, a) => {
  expect(f.compile({ a }).validate(examplesOf({ a }))).toMatchObject({ ok: true })
})

test("a field's own example wins, and its twin follows it", () => {
  const rules = { password: f.string(f.minLength(8), f.example('tr0ub4dor&3')), again: f.string(f.sameAs('password')) }
  expect(examplesOf(rules)).toEqual({ password: 'tr0ub4dor&3', again: 'tr0ub4dor&3' })
})

test('none is made up where tools need none, or where it could be a secret', () => {
  const rules = {
    a: f.string(f.maxLength(5)),
    b: f.string(f.secret(), f.equals('example')),
    c: f.string(f.sameAs('b')),
  }
  expect(examplesOf(rules)).toMatchObject({ a: undefined, b: undefined })
  expect(examplesOf({ ...rules, b: f.string(f.secret(), f.equals('correct-horse-battery')) }).c).toBe(
    examplesOf(rules).c,
  )
})
