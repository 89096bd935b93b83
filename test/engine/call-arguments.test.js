// Generated code makes no context for a function that cannot see it. Every other must still get one.
import * as f from '@fieldgate/core'
import { expect, it } from 'vitest'
import { onBothPaths } from './support.js'

const reads = (value, context) => context.siblings.other === value
/** From text, so that no tool respells it. */
const written = (source) => new Function('reads', `return ${source}`)(reads)

it.each([
  '(value, context = {}) => reads(value, context)',
  '(value, ...rest) => reads(value, ...rest)',
  '(...all) => reads(...all)',
  '(value /* ) => */, context) => reads(value, context)',
  '({ length }, context) => reads("x".repeat(length), context)',
  'function (value) { return reads(value, arguments[1]) }',
  'function () { return reads(...arguments) }',
  'function (value) { return reads(value, eval("argu" + "ments")[1]) }',
  'function (value) { return reads(value, \\u0061rguments[1]) }',
  'Object.assign((value, context) => reads(value, context), { toString: () => "(value) => true" })',
  'reads.bind(null)',
  'new Proxy((value) => false, { apply: (_target, _this, all) => reads(...all) })',
])('%s gets its context', (source) => {
  const call = written(source)
  const { json } = onBothPaths({ a: f.string(f.check(call)), b: f.convert(f.string(), call), other: f.string() })
  expect(json({ a: 'x', b: 'x', other: 'x' })).toEqual({ a: 'x', b: true, other: 'x' })
})

it.each([true, false])('a function of the value alone may not answer with a promise (jit: %s)', (jit) => {
  const later = (value) => Promise.resolve(value)
  const run = (a) => () => f.compile({ a }, { jit }).validate({ a: 'x' })
  expect(run(f.string(f.check(later)))).toThrow('The check on "a" returned a promise')
  expect(run(f.convert(f.string(), later))).toThrow('The conversion of "a" returned a promise')
})
