import * as f from '@fieldgate/core'
import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { ajvTest } from './support.js'

const SAFE = { minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER }
const TEXT = { type: 'string', minLength: 1 }

function schemaOf(field) {
  const schema = f.jsonSchema({ a: field })
  ajvTest(schema)
  return schema.properties.a
}

test('a map of fields is an object with wire names', () => {
  expect(f.jsonSchema({ perPage: f.named(f.number(), 'per_page'), note: f.optional(f.string()) })).toStrictEqual({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    type: 'object',
    properties: { per_page: { type: 'number' }, note: { type: 'string' } },
    required: ['per_page'],
  })
})

const yes = () => true

test.each([
  ['a required string', f.string(), TEXT],
  ['allowEmpty', f.string(f.allowEmpty()), { type: 'string' }],
  ['a nullable string', f.nullable(f.string()), { type: ['string', 'null'] }],
  ['a nullable choice', f.nullable(f.oneOf(['a', 'b'])), { type: ['string', 'null'], enum: ['a', 'b', null] }],
  ['a nullable literal', f.nullable(f.literal('a')), { type: ['string', 'null'], enum: ['a', null] }],
  ['an integer', f.integer(), { type: 'integer', ...SAFE }],
  ['the tightest bounds', f.integer(f.min(1), f.between(0, 9), f.max(5)), { type: 'integer', minimum: 1, maximum: 5 }],
  ['an exclusive bound', f.integer(f.greaterThan(0), f.max(5)), { type: 'integer', exclusiveMinimum: 0, maximum: 5 }],
  [
    'two patterns',
    f.string(f.startsWith('a'), f.endsWith('z')),
    { ...TEXT, pattern: '^a', allOf: [{ pattern: 'z$' }] },
  ],
  ['a checkbox', f.checkbox(), { type: 'boolean', default: false }],
  ['a date', f.date(), { type: 'string', format: 'date' }],
  ['notes', f.number(f.label('A'), f.description('B')), { type: 'number', title: 'A', description: 'B' }],
  ['a secret', f.optional(f.string(f.secret()), 'x'), { type: 'string', format: 'password', writeOnly: true }],
  ['a conditional rule', f.number(f.when(yes, f.min(1)), f.max(2)), { type: 'number', maximum: 2 }],
  ['a transform', f.number(f.min(1), f.transform(Math.round), f.max(2)), { type: 'number', minimum: 1 }],
  ['a conversion', f.convert(f.string(), Number, f.min(1)), TEXT],
  ['fallback', f.fallback(f.number(f.min(1)), 1), {}],
  ['preprocess', f.preprocess(Number, f.number(f.label('A'))), { title: 'A' }],
  ['jsonEncoded', f.jsonEncoded(f.boolean()), { type: 'boolean' }],
  ['anything', f.anything(), { not: { type: 'null' } }],
  ['a file, which JSON cannot supply', f.file(), { not: {} }],
  [
    'a union',
    f.nullable(f.union([f.number(), f.boolean()])),
    { anyOf: [{ type: 'number' }, { type: 'boolean' }, { type: 'null' }] },
  ],
  [
    'a tuple',
    f.tuple([f.string(), f.optional(f.number())]),
    { type: 'array', prefixItems: [TEXT, { type: 'number' }], minItems: 1, maxItems: 2 },
  ],
  [
    'a record',
    f.record(f.oneOf([1, 2]), f.string()),
    { type: 'object', propertyNames: { enum: ['1', '2'] }, additionalProperties: TEXT },
  ],
  [
    'some',
    f.list(f.number(), f.some(f.min(1))),
    { type: 'array', items: { type: 'number' }, contains: { type: 'number', minimum: 1 } },
  ],
  [
    'none, with a rule that its pattern only partly says',
    f.list(f.string(), f.none(f.luhn())),
    { type: 'array', items: TEXT },
  ],
  ['a rule on converted items', f.list(f.convert(f.string(), Number), f.includes(1)), { type: 'array', items: TEXT }],
  ['lazy with no recursion', f.lazy(() => f.string()), TEXT],
])('%s', (_name, field, expected) => {
  expect(schemaOf(field)).toStrictEqual(expected)
})

test('rules after the built-in transforms stay, at the top of the property', () => {
  expect(schemaOf(f.string(f.trim(), f.toLowerCase(), f.email(), f.maxLength(50)))).toMatchObject({
    type: 'string',
    format: 'email',
    maxLength: 50,
  })
})

test('required follows the presence table', () => {
  const { required } = f.jsonSchema({
    plain: f.string(),
    nullable: f.nullable(f.string()),
    accepted: f.checkbox(f.accepted()),
    optional: f.optional(f.string()),
    box: f.checkbox(),
    conditional: f.requiredIf(f.string(), yes),
    rescued: f.fallback(f.string(), 'x'),
    either: f.union([f.string(), f.optional(f.number())]),
  })
  expect(required).toEqual(['plain', 'nullable', 'accepted'])
})

test('partial has neither required fields nor defaults', () => {
  const schema = f.jsonSchema(f.partial({ a: f.string(), b: f.optional(f.number(), 1), c: f.checkbox() }))
  expect(schema.required).toBeUndefined()
  expect(schema.properties).toStrictEqual({ a: TEXT, b: { type: 'number' }, c: { type: 'boolean' } })
})

test('a password and its twin are secrets, and a flag about one is not', () => {
  const { properties } = f.jsonSchema({
    password: f.string(),
    again: f.string(f.sameAs('password')),
    showPassword: f.boolean(),
  })
  expect(Object.values(properties).map(({ writeOnly }) => writeOnly)).toEqual([true, true, undefined])
})

test.each([
  [f.date(), new Date('2027-03-09'), '2027-03-09'],
  [f.dateTime(), new Date('2027-03-09'), '2027-03-09T00:00:00.000Z'],
  [f.dateTime(), new Date('2027-03-09T08:15Z'), '2027-03-09T08:15:00Z'],
  [f.bigint(), 5n, 5],
  [f.object({}, f.unknownKeys('keep')), { kept: 1 }, undefined],
  [f.date(f.dateFormat('DD/MM/YYYY')), new Date('2027-03-09'), '09/03/2027'],
  [f.bigint(), 2n ** 64n, '18446744073709551616'],
  [f.bytes(), new Uint8Array([104, 105]), 'aGk='],
  [
    f.sortBy(['a', 'b']),
    [
      { field: 'b', direction: 'desc' },
      { field: 'a', direction: 'asc' },
    ],
    '-b,a',
  ],
  [f.object({ a: f.named(f.list(f.date()), 'b') }), { a: [new Date(0)] }, { b: ['1970-01-01'] }],
  [f.object({ password: f.string() }), { password: 'hunter2' }, undefined],
  [f.nullable(f.string()), null, null],
  [f.number(), () => 1, undefined],
  [f.convert(f.string(), Number), 1, undefined],
])('default %# is given as a client would send it, or not at all', (field, value, expected) => {
  expect(schemaOf(f.optional(field, value)).default).toEqual(expected)
})

test('unknown closes objects at every depth, unless one says otherwise', () => {
  const schema = f.jsonSchema({ a: f.object({}), b: f.object({}, f.unknownKeys('keep')) }, { unknown: 'reject' })
  const closed = [schema, schema.properties.a, schema.properties.b].map((each) => each.additionalProperties)
  expect(closed).toEqual([false, false, undefined])
})

test('fields from other sources are no part of the JSON', () => {
  const id = f.fromPath(f.integer())
  expect(Object.keys(f.jsonSchema({ id, name: f.string() }).properties)).toEqual(['name'])
  expect(f.jsonSchema({ id, tags: f.wholeBody(f.list(f.string())) })).toMatchObject({ type: 'array', items: TEXT })
})

test('a field that holds itself is defined once', () => {
  const comment = f.object(
    { text: f.string(), parent: f.optional(f.nullable(f.lazy(() => comment))), replies: f.list(f.lazy(() => comment)) },
    f.label('A comment'),
  )
  const schema = f.jsonSchema(comment)
  const passes = ajvTest(schema)
  const leaf = { text: 'a', replies: [], parent: null }
  expect(Object.keys(schema.$defs)).toEqual(['AComment'])
  expect(passes({ ...leaf, replies: [{ ...leaf, parent: leaf }] })).toBe(true)
  expect(passes({ ...leaf, replies: [{ ...leaf, parent: { ...leaf, text: '' } }] })).toBe(false)
  expect(passes({ ...leaf, replies: [null] })).toBe(false)
})

describe('an outside schema', () => {
  test('describes itself if it can', () => {
    expect(schemaOf(f.standardSchema(z.string().max(3)))).toStrictEqual({ type: 'string', maxLength: 3 })
    expect(schemaOf(f.standardSchema(type('number > 1')))).toStrictEqual({ type: 'number', exclusiveMinimum: 1 })
    expect(schemaOf(f.standardSchema(v.string()))).toStrictEqual({})
    expect(schemaOf(f.standardSchema(z.date()))).toStrictEqual({})
  })

  test('keeps its references valid, to its root and to its definitions', () => {
    const chain = z.object({ n: z.number(), next: z.lazy(() => chain).optional() })
    const words = z.object({ w: z.string(), next: z.lazy(() => words).optional() })
    const passes = ajvTest(f.jsonSchema({ a: f.standardSchema(chain), b: f.standardSchema(z.array(words)) }))
    expect(passes({ a: { n: 1, next: { n: 2 } }, b: [{ w: 'x', next: { w: 'y' } }] })).toBe(true)
    expect(passes({ a: { n: 1, next: { w: 'y' } }, b: [] })).toBe(false)
    expect(passes({ a: { n: 1 }, b: [{ w: 'x', next: { n: 2 } }] })).toBe(false)
  })
})

test("a rule of the user's own brings its keywords", () => {
  const even = f.defineRule({ name: 'even', test: (n) => n % 2 === 0, message: 'odd', jsonSchema: { multipleOf: 2 } })
  expect(schemaOf(f.number(even))).toStrictEqual({ type: 'number', multipleOf: 2 })
})

test('names that objects inherit are ordinary properties', () => {
  const { properties } = f.jsonSchema({ a: f.named(f.number(), '__proto__'), constructor: f.number() })
  expect(Object.keys(properties)).toEqual(['__proto__', 'constructor'])
  expect(Object.getPrototypeOf(properties)).toBe(Object.prototype)
})

test('changing a schema does not change the next one', () => {
  const rules = { a: f.oneOf(['x', 'y']) }
  f.jsonSchema(rules).properties.a.enum.push('z')
  expect(f.jsonSchema(rules).properties.a.enum).toEqual(['x', 'y'])
})

test('a mistake in the rules or the options throws', () => {
  expect(() => f.jsonSchema({ a: f.number(f.between(9, 1)) })).toThrow('Mistake in the rules for "a"')
  expect(() => f.jsonSchema({}, { unknwon: 'reject' })).toThrow('no option "unknwon"')
})
