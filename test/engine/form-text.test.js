import * as f from '@fieldgate/core'
import fc from 'fast-check'
import { expect, it, onTestFinished, vi } from 'vitest'
import { flatForm } from '../../packages/core/src/form/flat-form.ts'
import { nameTable } from '../../packages/core/src/form/keys.ts'
import { formShape, parseUrlencoded } from '../../packages/core/src/form/urlencoded.ts'
import { onBothPaths } from './support.js'

const text = () => f.optional(f.string(f.allowEmpty()))

it('generated code reads short ASCII text, and sorts it if its keys are plain', () => {
  const shape = formShape(10, nameTable(['a', 'b']), true)
  const readingOf = (sent) => parseUrlencoded(sent, shape).reading
  expect(readingOf('b=x+y&c=3&a=%40')).toMatchObject({ inputs: ['@', 'x y'], mayHoldCr: false })
  expect(readingOf('a[0]=1&b=%0D')).toMatchObject({ inputs: undefined, mayHoldCr: true })
  expect([readingOf('a=é'), readingOf(`a=${'x'.repeat(5000)}`)]).toEqual([undefined, undefined])
})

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

it('the object that is made on the way is the one made from the pairs', () => {
  const table = nameTable(['a', 'b', '1', 'constructor', '__proto__'])
  const shapes = [formShape(10, table, true, true), formShape(10, table)]
  const pair = fc.constantFrom(
    ...[...table.names, 'c', 'toString'].map((key) => `${key}=x`),
    'a=y+z',
    'b=%C3%A9',
    '%61=w',
  )
  const property = fc.property(fc.array(pair, { maxLength: 6 }), (pairs) => {
    const [early, late] = shapes.map((shape) => parseUrlencoded(pairs.join('&'), shape))
    expect(early.reading.form === undefined).toBe(pairs.includes('%61=w'))
    expect(Object.entries(flatForm(early))).toEqual(Object.entries(flatForm(late)))
    expect(Object.getPrototypeOf(flatForm(early))).toBe(Object.prototype)
  })
  fc.assert(property, { numRuns: 500 })
})

it('a value is whole at every length around the one where the way of reading changes', () => {
  const both = onBothPaths({ a: f.string() })
  for (let length = 4088; length < 4100; length++) {
    for (const end of ['%', '%4', '%41', 'é']) {
      const start = 'x'.repeat(length - end.length)
      expect(both.text(`a=${start}${end}`)).toEqual({ a: start + (end === '%41' ? 'A' : end) })
    }
  }
})

it('what an earlier text held is never read into a shorter one', () => {
  const both = onBothPaths({ a: text(), abc: text() })
  const sent = ['a=%41%41', 'a=%', 'abc=1', 'ab', 'a=%41', 'a=%4']
  expect(sent.map((each) => both.text(each))).toEqual([
    { a: 'AA' },
    { a: '%' },
    { abc: '1' },
    {},
    { a: 'A' },
    { a: '%4' },
  ])
})

it('forms are read where there is no TextEncoder', () => {
  vi.stubGlobal('TextEncoder', undefined)
  onTestFinished(() => vi.unstubAllGlobals())
  expect(f.compile({ a: f.string() }).validateForm('a=b+c').value).toEqual({ a: 'b c' })
})
