import * as f from '@fieldgate/express'
import express from 'express'
import express4 from 'express4'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { checked, handler, info } from './support.js'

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

describe('the example of a parameter', () => {
  async function parametersAt(path, ...validators) {
    const { paths } = await checked(f.openapi(express4().get(path, ...validators, handler), { info }))
    return Object.values(paths)[0].get.parameters
  }
  const examplesAt = async (...args) => (await parametersAt(...args)).map(({ example }) => example)
  const tree = f.object({ name: f.string(), parent: f.optional(f.lazy(() => tree)) })

  test.each([
    ['a tree', tree],
    ['an object of optional fields', f.object({ b: f.optional(f.string()) }, f.atLeastOne())],
    ['a long list', f.list(f.oneOf(['a', 'b', 'c']), f.exactLength(3), f.unique())],
    ['a record', f.record(f.oneOf(['a', 'b']), f.date(), f.minLength(2))],
    ['a converted field', f.convert(f.string(f.ulid()), String)],
    ['an outside schema', f.standardSchema(z.object({ id: z.uuid(), n: z.int().min(5), s: z.string().min(9) }))],
  ])('passes for %s', async (_name, a) => {
    const [{ content }] = await parametersAt('/', f.validate({ a: f.jsonEncoded(a) }))
    expect(f.compile({ a }).validate({ a: content['application/json'].example })).toMatchObject({ ok: true })
  })

  test("keeps to the router's pattern", async () => {
    expect(await examplesAt('/:a(\\d{2})/:b(\\d+)', f.validate({ a: f.fromPath(f.string()) }))).toEqual(['77', '7'])
  })

  test('comes from the stricter of two validators', async () => {
    const [loose, strict] = [f.validate({ a: f.integer() }), f.validate({ a: f.integer(f.min(50)) })]
    expect(await examplesAt('/', loose, strict)).toEqual([100])
    expect(await examplesAt('/', strict, loose)).toEqual([100])
  })

  test("is a part of its object's own", async () => {
    const a = f.object({ b: f.list(f.integer()), c: f.string() }, f.example({ b: [4, 2], c: 'own' }))
    expect(await examplesAt('/', f.validate({ a }))).toEqual([[4, 2], 'own'])
  })

  test('is never a secret, and never stands for one that is optional', async () => {
    const key = f.fromHeader(f.string(f.secret(), f.equals('example')))
    const rules = { key, page: f.optional(f.integer(f.example(2))) }
    expect(await examplesAt('/', f.validate(rules))).toEqual([undefined, undefined])
  })

  test('gives way to the examples in `doc`', async () => {
    const doc = { parameters: [{ name: 'a', in: 'query', examples: { own: { value: 5 } } }] }
    const [parameter] = await parametersAt('/', f.validate({ a: f.integer() }, { doc }))
    expect([parameter.example, parameter.examples]).toEqual([undefined, { own: { value: 5 } }])
  })
})
