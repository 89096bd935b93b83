import * as f from '@fieldgate/core'
import fc from 'fast-check'
import { expect, it, onTestFinished, vi } from 'vitest'
import { onBothPaths } from './support.js'

const text = () => f.optional(f.string(f.allowEmpty()))

it.each([{}, { unknown: 'keep' }, { limits: { fields: 3 } }])(
  'both engines read any text alike, with %j',
  (options) => {
    const both = onBothPaths(
      {
        a: text(),
        ab: f.optional(f.list(f.string(f.keepCrlf()))),
        'a.b': text(),
        b: f.optional(f.object({ a: text() })),
        'b b': text(),
        'a+': text(),
        é: text(),
        '': text(),
      },
      options,
    )
    const keys = ['a', 'ab', 'a.b', 'b.a', 'b[a]', 'b b', 'b+b', 'a+', 'a%2B', '%61', '%C3%A9', '', 'abc', 'ab[]']
    const pieces = [...'x= +%!\r\n\0', '%0D%0A', '%0a', '%20', '%26', '%7F', '%80', '%C3%A9', '%4', 'x'.repeat(20)]
    const value = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 4 })
    const pair = fc.tuple(fc.constantFrom(...keys), fc.constantFrom('=', '=', '=', '=', '', '&'), value)
    const passed = new Set()
    const property = fc.property(fc.array(pair, { maxLength: 5 }), (pairs) => {
      passed.add(both.textResult(pairs.map((parts) => parts.join('')).join('&')).ok)
    })
    fc.assert(property, { numRuns: 3000 })
    expect(passed.size).toBe(2)
  },
)

it('a value is whole at every length around the one where the way of reading changes', () => {
  const both = onBothPaths({ a: f.string() })
  for (let length = 1018; length < 1030; length++) {
    for (const end of ['%', '%4', '%41', 'é']) {
      const start = 'x'.repeat(length - end.length)
      expect(both.text(`a=${start}${end}`)).toEqual({ a: start + (end === '%41' ? 'A' : end) })
    }
  }
})

it('forms are read where there is no TextEncoder', () => {
  for (const name of ['TextEncoder', 'TextDecoder']) vi.stubGlobal(name, undefined)
  onTestFinished(() => vi.unstubAllGlobals())
  expect(f.compile({ a: f.string() }).validateForm('a=b+c').value).toEqual({ a: 'b c' })
  expect(f.compile({ a: f.string() }).validateForm('a=%E9').issues[0].code).toBe('invalidText')
})
