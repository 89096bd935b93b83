import * as f from '@fieldgate/core'
import { describe, expect, it } from 'vitest'
import { ajvTest } from '../describe/support.js'
import { fieldOnBothPaths, onBothPaths, refused } from '../engine/support.js'

describe('branches that declare their tag', () => {
  const versions = f.variant('v', [
    f.object(
      { v: f.literal(1), a: f.string() },
      f.check(({ a }) => a !== 'no'),
    ),
    { v: f.oneOf([2, 3]) },
    f.object({ v: f.literal(false) }),
  ])
  const rules = onBothPaths(versions)

  it('keep the type of the tag, from JSON and from text', () => {
    expect([rules.json({ v: 1, a: 'x' }), rules.text('v=1&a=x')]).toStrictEqual(Array(2).fill({ v: 1, a: 'x' }))
    expect([rules.text('v=3&a=x'), rules.json({ v: false })]).toStrictEqual([{ v: 3 }, { v: false }])
    expect(onBothPaths(versions, { coerce: true }).json({ v: '2' })).toStrictEqual({ v: 2 })
  })

  it('report inside the branch, or at the tag', () => {
    expect([rules.json({ v: 1 }), rules.text('v=1&a=no')]).toStrictEqual([refused('a required'), refused('$ check')])
    expect(rules.jsonResult({ v: 4 }).issues).toMatchObject([{ path: ['v'], params: { values: [1, 2, 3, false] } }])
  })

  it('are told apart in JSON Schema', () => {
    expect([{ v: 2 }, { v: 3 }, { v: 1 }, { v: '2' }].map((input) => ajvTest(f.jsonSchema(versions))(input))).toEqual([
      true,
      true,
      false,
      false,
    ])
    expect(f.jsonSchema({ a: f.optional(versions, { v: 2 }) }).properties.a.default).toEqual({ v: 2 })
  })

  it.each([
    [[], 'at least one branch'],
    [[{ v: f.integer() }], 'as a literal() or a oneOf()'],
    [[{ w: f.literal(1) }], 'needs "v" in each branch'],
    [[f.string()], 'an object() for each branch'],
    [[{ v: f.literal(1) }, { v: f.literal('1') }], 'two branches for "1"'],
  ])('are checked at start-up: %#', (branches, message) => {
    expect(() => f.compile(f.variant('v', branches))).toThrow(message)
  })
})

it('a choice that comes as another type is told which it must be', () => {
  const messageFor = (field, v) => onBothPaths(field).jsonResult({ v }).errors.v
  expect(messageFor(f.variant('v', { 1: {}, 2: {} }), 1)).toEqual(['v must be text'])
  expect(messageFor(f.variant('v', [{ v: f.literal(1) }, { v: f.literal(2) }]), '1')).toEqual(['v must be a number'])
  expect(fieldOnBothPaths(f.literal(true)).messages('true')).toEqual(['a must be true or false'])
  expect(fieldOnBothPaths(f.literal(7, f.secret())).messages('7')).toEqual(['a is not valid'])
})
