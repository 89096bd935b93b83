import * as f from '@fieldgate/core'
import { describe, expect, it } from 'vitest'
import { onBothPaths, refused } from './support.js'

describe('unknown', () => {
  const rules = { rows: f.list(f.object({ n: f.integer() })) }

  it.each([
    ['strip', { rows: [{ n: 1 }] }],
    ['keep', { rows: [{ n: 1, x: 'a' }], y: { z: 'b' } }],
    ['reject', refused('rows.0.x unknown', 'y unknown')],
  ])('%s applies at every depth', (unknown, outcome) => {
    const both = onBothPaths(rules, { unknown })
    expect(both.json({ rows: [{ n: 1, x: 'a' }], y: { z: 'b' } })).toStrictEqual(outcome)
    expect(both.text('rows[0][n]=1&rows[0][x]=a&y[z]=b')).toStrictEqual(outcome)
  })

  it('gives way to unknownKeys, for that one object', () => {
    const both = onBothPaths(f.object(rules, f.unknownKeys('strip')), { unknown: 'reject' })
    expect(both.json({ rows: [{ n: 1, x: 1 }], y: 1 })).toStrictEqual(refused('rows.0.x unknown'))
  })
})

it('coerce reads JSON strings by the text rules, and nothing else', () => {
  const both = onBothPaths({ n: f.integer(), ids: f.list(f.integer()), note: f.optional(f.string()) }, { coerce: true })
  expect(both.json({ n: '42', ids: '5', note: '' })).toStrictEqual({ n: 42, ids: [5] })
  expect(both.json({ n: true, ids: ['1', 2], note: 5 })).toStrictEqual(refused('n type', 'note type'))
})

it('bail gives one message for each field', () => {
  const code = f.string(f.minLength(3), f.trim(), f.digits())
  const both = onBothPaths({ a: code, b: f.list(code, f.minLength(2), f.exactLength(2)) }, { bail: true })
  expect(both.text('a=x&b=x')).toStrictEqual(refused('a minLength', 'b minLength', 'b.0 minLength'))
})

it('skipRules keeps types, presence and transforms', () => {
  const both = onBothPaths(
    {
      a: f.string(
        f.trim(),
        f.email(),
        f.checkAsync(async () => false),
      ),
      b: f.integer(f.min(5)),
    },
    { skipRules: true },
  )
  expect([both.text('a=+x&b=1'), both.text('b=x')]).toStrictEqual([{ a: 'x', b: 1 }, refused('a required', 'b type')])
})

describe('limits', () => {
  it('errors: exactly at the limit all are told; past it, $ says so', () => {
    const both = onBothPaths(f.list(f.integer()), { limits: { errors: 2 } })
    expect(both.json(['x', 'x'])).toStrictEqual(refused('0 type', '1 type'))
    expect(both.json(['x', 'x', 'x'])).toStrictEqual(refused('0 type', '1 type', '$ errorsLimit'))
  })

  it('depth counts what is followed or kept, not what is stripped', () => {
    const both = onBothPaths({ a: f.anything() }, { limits: { depth: 2 } })
    expect([both.json({ a: ['x'], b: [[[1]]] }), both.text('a[]=x&b[c][d]=1')]).toStrictEqual([
      { a: ['x'] },
      { a: ['x'] },
    ])
    expect([both.json({ a: [[1]] }), both.text('a[b][c]=1')]).toStrictEqual(Array(2).fill(refused('$ depthLimit')))
  })

  it('fields counts the keys of a form', () => {
    const both = onBothPaths({}, { limits: { fields: 2 } })
    expect([both.text('a&b'), both.text('a&b&c')]).toStrictEqual([{}, refused('$ fieldsLimit')])
  })
})
