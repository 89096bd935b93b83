import * as f from '@fieldgate/core'
import { describe, expect, it } from 'vitest'
import { fieldOnBothPaths, onBothPaths, REQUIRED, refused, WRONG_TYPE } from '../engine/support.js'

describe('list', () => {
  const a = fieldOnBothPaths(f.list(f.integer()))

  it.each([
    ['a=1', [1]],
    ['a=1&a=2', [1, 2]],
    ['a[]=1&a[]=2', [1, 2]],
    ['a[10]=3&a.2=2&a[0]=1', [1, 2, 3]],
    ['a[99999999999999999999]=2&a[5]=1', [1, 2]],
    ['a=1&a=&a=', [1]],
    ['a=&a=', REQUIRED],
    ['a=&a=1', refused('a.0 required')],
    ['a[3]=1&a[7]=x', refused('a.7 type')],
    ['a[x]=1', WRONG_TYPE],
  ])('reads %s', (form, value) => expect(a.text(form)).toStrictEqual(value))

  it('takes JSON at its word', () => {
    expect([a.json(5), a.json({ 0: 1 })]).toStrictEqual([WRONG_TYPE, WRONG_TYPE])
    expect(a.json([1, '2', null])).toStrictEqual(refused('a.1 type', 'a.2 required'))
  })

  it.each([
    [f.optional(f.integer()), [1]],
    [f.optional(f.integer(), 0), [0, 1, 0]],
    [f.nullable(f.integer()), [null, 1, null]],
  ])("lets empty items obey the item's presence (%#)", (item, value) => {
    expect(fieldOnBothPaths(f.list(item)).text('a=&a=1&a=')).toStrictEqual(value)
  })

  it('drops a trailing empty row', () => {
    const rows = fieldOnBothPaths(f.list(f.object({ sku: f.string(), gift: f.checkbox() })))
    expect(rows.text('a[0][sku]=x&a[1][sku]=')).toStrictEqual([{ sku: 'x', gift: false }])
  })

  it('splits text at a separator, but not JSON', () => {
    const ids = fieldOnBothPaths(f.list(f.integer(), f.separator(',')))
    expect([ids.text('a=1,2&a=3'), ids.json('1,2')]).toStrictEqual([[1, 2, 3], WRONG_TYPE])
  })

  it('runs length rules first, and the others only if the items passed', () => {
    const tags = fieldOnBothPaths(f.list(f.integer(), f.unique(), f.maxLength(2)))
    expect(tags.json([1, 'x', 'x'])).toStrictEqual(refused('a maxLength', 'a.1 type'))
    expect(tags.json([1, 1, 2])).toStrictEqual(refused('a maxLength'))
    expect(tags.json([1, 1])).toStrictEqual(refused('a.1 unique'))
  })

  it('is too short if too few items are left in it', () => {
    const kept = fieldOnBothPaths(f.list(f.fallback(f.integer(), undefined), f.minLength(2)))
    expect([kept.json([1, 'x']), kept.json([1, 'x', 2])]).toStrictEqual([refused('a minLength'), [1, 2]])
  })

  it('can be the whole input', () => {
    const whole = onBothPaths(f.list(f.integer()))
    expect([whole.json([1]), whole.json(['x']), whole.json({})]).toStrictEqual([
      [1],
      refused('0 type'),
      refused('$ type'),
    ])
  })
})

describe('tuple', () => {
  const a = fieldOnBothPaths(f.tuple([f.optional(f.string()), f.integer()]))

  it('never moves a position', () => {
    expect([a.text('a[1]=2'), a.text('a=&a=2')]).toStrictEqual([
      [undefined, 2],
      [undefined, 2],
    ])
    expect(a.text('a[0]=x')).toStrictEqual(refused('a.1 required'))
  })

  it('refuses extra items', () => {
    expect([a.json(['x', 1, 2]), a.text('a[2]=1'), a.text('a=x&a=1&a=2')]).toStrictEqual(Array(3).fill(WRONG_TYPE))
  })
})

describe('object', () => {
  const a = fieldOnBothPaths(f.object({ b: f.integer() }))

  it('reads both spellings', () => {
    expect([a.text('a[b]=1'), a.text('a.b=1'), a.json({ b: 1 })]).toStrictEqual(Array(3).fill({ b: 1 }))
  })

  it('refuses any other shape', () => {
    expect([a.text('a=1'), a.json([]), a.json('x'), a.json(new Date(0))]).toStrictEqual(Array(4).fill(WRONG_TYPE))
  })

  it.each(['hub.mode', 'ids[]', 'a[b]', 'constructor', 'toString', `"'\\\n\u2028`])(
    'takes the name %j literally',
    (name) => {
      const both = onBothPaths({ [name]: f.integer() })
      expect([both.json({ [name]: 1 }), both.text(new URLSearchParams({ [name]: 1 }))]).toEqual([
        { [name]: 1 },
        { [name]: 1 },
      ])
      expect(Object.entries(both.jsonResult({}).errors)).toEqual([[name, [`${name} is required`]]])
    },
  )
})

describe('record', () => {
  const a = fieldOnBothPaths(f.record(f.string(f.maxLength(9)), f.integer()))

  it('keeps digits and dots in its keys', () => {
    expect(a.text('a[5]=1&a[x.y]=2&a[any key]=3')).toStrictEqual({ 5: 1, 'x.y': 2, 'any key': 3 })
  })

  it('checks keys and values', () => {
    expect(a.json({ 'far too long': 1, b: 'x' })).toStrictEqual(refused('a.far too long maxLength', 'a.b type'))
  })

  it('refuses keys that a transform makes one', () => {
    const folded = fieldOnBothPaths(f.record(f.string(f.toLowerCase()), f.integer()))
    expect(folded.json({ x: 1, X: 2 })).toStrictEqual(refused('a.X type'))
  })

  it('counts only the entries that have a value', () => {
    const one = fieldOnBothPaths(f.record(f.string(), f.optional(f.integer()), f.exactLength(1)))
    expect(one.text('a[x]=&a[y]=1')).toStrictEqual({ y: 1 })
  })

  it.each([
    ['strip', { x: 1 }],
    ['keep', { x: 1, z: 'raw' }],
  ])('can %s other keys', (policy, value) => {
    const known = fieldOnBothPaths(f.record(f.oneOf(['x', 'y']), f.integer(), f.unknownKeys(policy)))
    expect([known.json({ x: 1, z: 'raw' }), known.text('a[x]=1&a[z]=raw')]).toStrictEqual([value, value])
  })
})

it.each([
  ['record', f.record(f.string(), f.anything())],
  ['kept keys', f.object({}, f.unknownKeys('keep'))],
  ['anything', f.anything()],
])('__proto__ never reaches a value through %s', (_name, field) => {
  const a = fieldOnBothPaths(field)
  const values = [
    a.json(JSON.parse('{"__proto__":{"x":"1"},"b":{"__proto__":{"x":"1"},"c":"2"}}')),
    a.text('a[__proto__][x]=1&a[b][__proto__][x]=1&a[b][c]=2'),
  ]
  expect(JSON.stringify(values)).toBe('[{"b":{"c":"2"}},{"b":{"c":"2"}}]')
  expect(values.flatMap((value) => [value.x, value.b.x])).toEqual(Array(4).fill(undefined))
})
