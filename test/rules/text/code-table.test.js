import { pattern } from '@fieldgate/core'
import fc from 'fast-check'
import { expect, it } from 'vitest'

it('an anchored pattern agrees with its regex', () => {
  const atom = fc.constantFrom(
    'a',
    'K',
    '-',
    '.',
    'é',
    '\\.',
    '\\d',
    '\\W',
    '\\s',
    '\\b',
    '[a-c]',
    '[^a]',
    '[\\]1]',
    '[]',
    '\\$',
    '|',
    '$',
    '\\\\',
  )
  const count = fc.constantFrom('', '', '', '{0}', '{2}', '{3}', '{1,2}', '{0,3}', '{2,}', '?', '{2}?')
  const source = fc
    .array(fc.tuple(atom, count), { minLength: 1, maxLength: 5 })
    .map((parts) => `^${parts.flat().join('')}$`)
  const texts = fc.array(fc.string({ unit: fc.constantFrom(...'aaAkK1-. \n]$\\éš'), maxLength: 5 }), {
    minLength: 60,
    maxLength: 60,
  })
  let matches = 0
  const property = fc.property(source, fc.constantFrom('', 'i', 'g', 'm', 's'), texts, (text, flags, samples) => {
    let regex
    try {
      regex = new RegExp(text, flags)
    } catch {
      fc.pre(false)
    }
    const { test } = pattern(regex)
    const expected = samples.map((sample) => sample.search(regex) !== -1)
    matches += expected.filter(Boolean).length
    expect(samples.map((sample) => test(sample))).toEqual(expected)
  })
  fc.assert(property, { numRuns: 2000 })
  expect(matches).toBeGreaterThan(1000)
})

it.each([
  [/^\d{10}$/, '0123456789'],
  [/^[0-9a-f]{24}$/i, '507f1F77bcf86cd799439011'],
  [/^cus_[A-Za-z0-9]{14,20}$/, 'cus_NffrFeUfNV2Hib'],
  [/^cus_[A-Za-z0-9]{14,20}$/, 'cus_NffrFeUfNV2Hib012345'],
  [/^\d{14}-[a-z]{2,4}$/, '20270309081500-abc'],
  [/^\d{15}-[a-z]{2,4}$/, '202703090815001-abc'],
])('%s agrees with its regex on every change of one character in %s', (regex, code) => {
  const { test } = pattern(regex)
  const pieces = ['', 'é', 'İ', ...Array.from({ length: 128 }, (_, unit) => String.fromCharCode(unit))]
  const changed = [...code, ''].flatMap((_, at) =>
    pieces.map((piece) => code.slice(0, at) + piece + code.slice(at + 1)),
  )
  expect(test(code)).toBe(true)
  expect(changed.filter((text) => test(text) !== regex.test(text))).toEqual([])
})
