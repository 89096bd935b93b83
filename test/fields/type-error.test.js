import * as f from '@fieldgate/core'
import { expect, it } from 'vitest'
import { fieldOnBothPaths, onBothPaths } from '../engine/support.js'

const reworded = f.typeError({ message: '{field}: not like that' })

it.each([
  ['an integer', f.integer(reworded), 'x'],
  ['a huge integer', f.integer(reworded), 2 ** 60],
  ['null', f.optional(f.string(reworded)), null],
  ['a choice', f.oneOf(['s'], reworded), 'x'],
  ['a date', f.dateTime(reworded), '2027-03-09T08:15'],
  ['a file', f.file(reworded), 'x'],
  ['a list', f.list(f.integer(), reworded), 5],
  ['an object', f.object({}, reworded), 5],
  ['a union', f.union([f.integer(), f.boolean()], reworded), 'x'],
  ['a conversion', f.convert(f.integer(), String, reworded), 'x'],
])('typeError rewords the error for %s', (_name, field, input) => {
  expect(fieldOnBothPaths(field).messages(input)).toEqual(['a: not like that'])
})

it('typeError leaves other errors and other fields alone', () => {
  const rules = onBothPaths({
    a: f.list(f.integer(), reworded),
    b: f.integer(reworded),
    c: f.integer(f.min(2), reworded),
  })
  expect(rules.textResult('a=x&c=1').errors).toEqual({
    'a.0': ['a.0 must be a whole number'],
    b: ['b is required'],
    c: ['c must be at least 2'],
  })
})

it.each([
  [f.integer(), '42', 'a must be a whole number, but was sent as text'],
  [f.integer(), '4.2', 'a must be a whole number'],
  [f.number(), '4.2', 'a must be a number, but was sent as text'],
  [f.boolean(), 'true', 'a must be true or false, but was sent as text'],
  [f.integer(f.between(1, 100)), 1e20, 'a must be a whole number between 1 and 100'],
  [f.integer(f.greaterThan(0), f.bits('int8')), -1e20, 'a must be a whole number between 1 and 127'],
])('a type error names its cause: %#', (field, input, message) => {
  expect(fieldOnBothPaths(field).messages(input)).toEqual([message])
})

it('min on text points to minLength', () => {
  expect(() => f.compile({ a: f.string(f.min(3)) })).toThrow('For a length, use minLength()')
})

it.each([
  ['a string', () => 'too short'],
  ['a promise', () => Promise.resolve(false)],
])("a rule's test that returns %s is the programmer's error", (what, test) => {
  const rule = f.defineRule({ name: 'own', test, message: 'No' })
  for (const jit of [true, false]) {
    expect(() => f.compile({ a: f.string(rule) }, { jit }).validate({ a: 'x' })).toThrow(`returned ${what}`)
    expect(() => f.compile(f.list(f.string(), f.some(rule)), { jit }).validate(['x'])).toThrow(`returned ${what}`)
  }
})
