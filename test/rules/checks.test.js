import * as f from '@fieldgate/core'
import { describe, expect, it, vi } from 'vitest'
import { fieldOnBothPaths, onBothPaths, refused } from '../engine/support.js'

const returning = (verdict, options) => f.check(() => verdict, options)

it.each([
  [true, undefined],
  [false, { a: ['a is not valid'] }],
  ['', { a: ['a is not valid'] }],
  [[], { a: ['a is not valid'] }],
  ['As {field} it is', { a: ['As {field} it is'] }],
  [[{ path: ['b', 0], message: 'One' }, { message: 'Two' }], { 'a.b.0': ['One'], a: ['Two'] }],
])('a check that returns %j', (verdict, errors) => {
  expect(onBothPaths({ a: f.string(returning(verdict)) }).textResult('a=x').errors).toEqual(errors)
})

it.each([[undefined], [null], [1], [{}], [['text']], [Promise.resolve(true)]])(
  'a check that returns %o throws, even under fallback',
  (verdict) => {
    expect(() => fieldOnBothPaths(f.fallback(f.string(returning(verdict)), 'x')).json('x')).toThrow(
      /The check on "a" returned/,
    )
  },
)

it.each([true, false])('a check runs once, and only if all before it passed (jit: %s)', (jit) => {
  const test = vi.fn(() => false)
  const validator = f.compile(f.optional(f.string(f.minLength(2), f.check(test, { code: 'mine' }), f.maxLength(2))), {
    jit,
  })
  const codes = [undefined, 5, 'a', 'abc'].map((input) =>
    validator.validate(input, { context: 7 }).issues?.map(({ code }) => code),
  )
  expect(codes).toEqual([undefined, ['type'], ['minLength'], ['mine', 'maxLength']])
  expect(test.mock.calls).toMatchObject([['abc', { context: 7, request: undefined }]])
})

describe('a check on a whole object', () => {
  const cell = f.object({ unitPrice: f.named(f.integer(f.label('Price')), 'unit_price') })

  it('runs only if the fields passed', () => {
    const both = onBothPaths(f.object({ a: f.integer() }, returning(false)))
    expect([both.text('a=1'), both.text('a=x')]).toStrictEqual([refused('$ check'), refused('a type')])
  })

  it.each([
    ['list', f.list(cell), [{ unit_price: 1 }]],
    ['tuple', f.tuple([cell]), [{ unit_price: 1 }]],
    ['record', f.record(f.string(), cell), { 0: { unit_price: 1 } }],
  ])('follows its path through a %s to the name on the wire', (_name, rows, sent) => {
    const both = onBothPaths(
      f.object({ rows }, returning(false, { path: 'rows.0.unitPrice', message: '{field} is off' })),
    )
    expect(both.jsonResult({ rows: sent }).errors).toEqual({ 'rows.0.unit_price': ['Price is off'] })
  })
})
