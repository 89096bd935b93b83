import { pattern } from '@fieldgate/core'
import fc from 'fast-check'
import { expect, it } from 'vitest'

it('a fixed-width pattern agrees with its regex', () => {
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
  const count = fc.constantFrom('', '', '', '{0}', '{2}', '{3}', '{1,2}', '?', '{2}?')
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

it('a fixed-width pattern checks every position', () => {
  const { test } = pattern(/^\d{10}$/)
  const wrongAt = (position) => `${'1'.repeat(position)}x`.padEnd(10, '1')
  expect(
    ['0123456789', ...Array.from({ length: 10 }, (_, position) => wrongAt(position))].filter((text) => test(text)),
  ).toEqual(['0123456789'])
})
