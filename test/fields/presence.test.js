import * as f from '@fieldgate/core'
import { describe, expect, it } from 'vitest'
import { fieldOnBothPaths, LEFT_OUT, onBothPaths, REQUIRED, refused, WRONG_TYPE } from '../engine/support.js'

const TOO_SHORT = refused('a minLength')
const DEFAULT = 'the default'
const TABLE = [
  ['field', (field) => field, [REQUIRED, REQUIRED, REQUIRED, REQUIRED]],
  ['optional', f.optional, [LEFT_OUT, LEFT_OUT, WRONG_TYPE, TOO_SHORT]],
  ['optional with a default', (field) => f.optional(field, DEFAULT), [DEFAULT, DEFAULT, WRONG_TYPE, TOO_SHORT]],
  ['nullable', f.nullable, [REQUIRED, null, null, TOO_SHORT]],
  ['optional nullable', (field) => f.optional(f.nullable(field)), [LEFT_OUT, null, null, TOO_SHORT]],
  ['nullable optional', (field) => f.nullable(f.optional(field)), [LEFT_OUT, null, null, TOO_SHORT]],
]

const FIELDS = {
  'trimmed string': f.string(f.trim()),
  integer: f.integer(),
  boolean: f.boolean(),
  date: f.date(),
  bytes: f.bytes(),
  oneOf: f.oneOf(['x']),
  file: f.file(),
  list: f.list(f.integer()),
  tuple: f.tuple([f.integer()]),
  record: f.record(f.string(), f.integer()),
  union: f.union([f.integer(), f.boolean()]),
  lazy: f.lazy(() => f.integer()),
  anything: f.anything(),
  jsonEncoded: f.jsonEncoded(f.object({ b: f.integer() })),
  standardSchema: f.standardSchema(f.compile(f.integer())),
  convert: f.convert(f.integer(), String),
  preprocess: f.preprocess((input) => input, f.integer()),
}

describe.each(TABLE)('the presence table: %s', (_row, wrap, [missing, empty, jsonNull, jsonEmpty]) => {
  it.each(Object.entries(FIELDS))('holds for %s', (_name, field) => {
    const a = fieldOnBothPaths(wrap(field))
    expect([a.json(undefined), a.text('')]).toStrictEqual([missing, missing])
    expect([a.sent(''), a.sent(' \t')]).toStrictEqual([empty, empty])
    expect(a.json(null)).toStrictEqual(jsonNull)
  })

  it('holds for "" in JSON', () => {
    expect(fieldOnBothPaths(wrap(f.string(f.minLength(1)))).json('')).toStrictEqual(jsonEmpty)
    expect(fieldOnBothPaths(wrap(f.string(f.trim(), f.minLength(1)))).json(' ')).toStrictEqual(jsonEmpty)
  })

  it.each([true, false])('judges emptiness after a transform that follows a failed rule (bail: %s)', (bail) => {
    expect(fieldOnBothPaths(wrap(f.string(f.minLength(3), f.trim())), { bail }).sent(' ')).toStrictEqual(empty)
  })

  it('takes empty text as a value with allowEmpty', () => {
    expect(fieldOnBothPaths(wrap(f.string(f.allowEmpty()))).sent('')).toBe('')
  })
})

it('required() rewords the error, also through wrappers', () => {
  const field = f.string(f.label('Name'), f.required({ message: 'Give a {field}' }))
  for (const each of [field, f.convert(field, String), f.lazy(() => field)]) {
    expect(fieldOnBothPaths(each).messages(undefined)).toEqual(['Give a Name'])
  }
})

describe.each([true, false])('defaults (jit: %s)', (jit) => {
  it.each([f.optional, f.fallback])('are never shared (%#)', (wrap) => {
    const make = () => ({ tags: [['x']], at: new Date(0), bytes: Buffer.from('a'), seen: new Set() })
    const declared = make()
    const validator = f.compile({ a: wrap(f.anything(), declared) }, { jit })
    for (const spoilt of [declared, validator.assert({}).a]) {
      spoilt.tags[0].push('y')
      spoilt.at.setTime(5)
      spoilt.bytes.fill(0)
      spoilt.seen.add(1)
    }
    expect(validator.assert({}).a).toEqual(make())
  })

  it('call a function once for each use', () => {
    let count = 0
    const validator = f.compile({ a: f.optional(f.integer(), () => ++count) }, { jit })
    expect([{}, { a: 9 }, {}].map((data) => validator.assert(data).a)).toEqual([1, 9, 2])
  })
})

describe('objects in text', () => {
  const address = f.object({ city: f.string(), zip: f.optional(f.integer()) })

  it('are missing when optional and all empty', () => {
    expect(fieldOnBothPaths(f.optional(address)).text('a[city]=&a[zip]=+')).toBe(LEFT_OUT)
    expect(fieldOnBothPaths(f.optional(address)).text('a[city]=&a[zip]=1')).toStrictEqual(refused('a.city required'))
  })

  it('report their fields when required, unlike in JSON', () => {
    expect(fieldOnBothPaths(address).text('')).toStrictEqual(refused('a.city required'))
    expect(fieldOnBothPaths(address).json(undefined)).toStrictEqual(REQUIRED)
  })
})

it('JSON [] and {} are values', () => {
  const data = { a: [], b: {}, c: {} }
  const rules = { a: f.list(f.string()), b: f.optional(f.object({})), c: f.record(f.string(), f.string()) }
  expect(onBothPaths(rules).json(data)).toStrictEqual(data)
})

it('requiredIf sees a sibling that is declared later, as its final value', () => {
  const both = onBothPaths({ vat: f.requiredIf(f.string(), ({ firm }) => firm), firm: f.checkbox() })
  expect(both.text('firm=on&vat=')).toStrictEqual(refused('vat required'))
  expect(both.json({ firm: true, vat: '' })).toStrictEqual(refused('vat required'))
  expect(both.text('firm=off&vat=')).toStrictEqual({ firm: false })
  expect(both.json({ firm: 'x' })).toStrictEqual(refused('firm type'))
})

describe('fallback', () => {
  it('gives its value for any error', () => {
    const a = fieldOnBothPaths(f.fallback(f.integer(f.min(1)), 1))
    expect([a.json(undefined), a.json(null), a.json(0), a.sent('x'), a.sent('7')]).toEqual([1, 1, 1, 1, 7])
  })

  it('also covers a sameAs that fails for a missing value', () => {
    const both = onBothPaths({ a: f.string(), b: f.fallback(f.optional(f.string(f.sameAs('a'))), 'none') })
    expect(both.json({ a: 'x' })).toStrictEqual({ a: 'x', b: 'none' })
  })
})

describe('partial', () => {
  const patch = onBothPaths(
    f.partial({
      name: f.string(),
      role: f.optional(f.string(), 'guest'),
      note: f.nullable(f.string()),
      news: f.checkbox(),
      photo: f.nullable(f.file()),
      address: f.object({ city: f.string() }),
      page: f.fromQuery(f.optional(f.integer(), 1)),
    }),
  )

  it('leaves missing keys missing, except those of another source', () => {
    expect([patch.json({}), patch.text('photo=')]).toStrictEqual([{ page: 1 }, { page: 1 }])
  })

  it('never ignores a wish to clear', () => {
    expect(patch.text('note=')).toStrictEqual({ note: null, page: 1 })
    expect(patch.text('name=&role=')).toStrictEqual(refused('name required', 'role required'))
  })

  it('applies to the top level only', () => {
    expect(patch.json({ address: {} })).toStrictEqual(refused('address.city required'))
  })
})
