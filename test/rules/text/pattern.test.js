import { runInNewContext } from 'node:vm'
import { pattern } from '@fieldgate/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'

function compiled(source, flags) {
  try {
    return new RegExp(source, flags)
  } catch {
    return undefined
  }
}

const atom = fc.constantFrom(
  ...String.raw`a 1 - . 😀 \d \w \S \W \b \B \1 \\ \[ \u{2} \p{L} [a1] [^a] [\]a] [[a] [a&&1] [\0-\uffff]`.split(' '),
)
const count = fc.constantFrom('', '', '+', '*', '?', '{0}', '{2}', '{2}?', '{1,2}', '{4}')
const sequence = (piece) => fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(''))
const counted = fc.tuple(atom, count).map((parts) => parts.join(''))
const group = fc
  .tuple(fc.constantFrom('(', '(?:', '(?=', '(?!', '(?<=', '(?<!'), sequence(counted))
  .map(([opening, inside]) => `${opening}${inside})`)
const body = sequence(fc.oneof({ arbitrary: counted, weight: 5 }, group, fc.constant('|')))
const flags = fc.constantFrom('', '', '', 'u', 'g', 'i', 'm', 's', 'y', 'v')
const regexes = fc
  .tuple(fc.constantFrom('', '^'), body, fc.constantFrom('', '$'), flags)
  .map(([start, middle, end, flag]) => compiled(start + middle + end, flag))
  .filter(Boolean)
const texts = fc.array(fc.string({ unit: fc.constantFrom(...'aaA11-&[]\\ \né😀'), maxLength: 4 }), { minLength: 30 })

function forEveryRegex(check) {
  const holds = (regex, samples) => {
    const rule = pattern(regex)
    return samples.every((text) => check(rule, text, regex))
  }
  fc.assert(fc.property(regexes, texts, holds), { numRuns: 3000 })
}

test('it agrees with a fresh RegExp', () => {
  forEveryRegex((rule, text, regex) => rule.test(text) === new RegExp(regex).test(text))
})

test('a JSON Schema pattern, where there is one, means the same', () => {
  forEveryRegex(
    ({ test, jsonSchema }, text) => !jsonSchema || RegExp(jsonSchema.pattern, 'u').test(text) === test(text),
  )
})

test('an HTML pattern, where there is one, refuses nothing more', () => {
  // Compiled with `u`, since Node 20 mismatches negated classes under `v`; the `v` syntax is checked apart.
  const browserTakes = (source, text) => Boolean(compiled(source, 'v')) && RegExp(`^(?:${source})$`, 'u').test(text)
  forEveryRegex(({ test, html }, text) => !html || !test(text) || browserTakes(html.pattern, text))
})

test.each([
  [/^\d{4}$/g, '^\\d{4}$', '^\\d{4}$'],
  [/^[^@]+@\S+$/, '^[^@]+@\\S+$', '^[^@]+@\\S+$'],
  [/^(?=.*\d)\w+$/, '^(?=.*\\d)\\w+$', '^(?=.*\\d)\\w+$'],
  [/^a|b$/, '^a|b$', '[\\s\\S]*(?:^a|b$)[\\s\\S]*'],
  [/^[\w-]+$/, '^[\\w-]+$', undefined],
  [/^[a&&b]$/, '^[a&&b]$', undefined],
  [/^.{2}$/u, '^.{2}$', '^.{2}$'],
  [/^.{2}$/, undefined, undefined],
  [/^a$/i, undefined, undefined],
])('%s is described as %s', (regex, inSchema, inHtml) => {
  const { jsonSchema, html } = pattern(regex)
  expect([jsonSchema?.pattern, html?.pattern]).toEqual([inSchema, inHtml])
})

test("it neither reads nor moves the caller's lastIndex", () => {
  const regex = Object.assign(/a/gy, { lastIndex: 1 })
  expect(['a', 'a', 'ba'].map(pattern(regex).test)).toEqual([true, true, false])
  expect(regex.lastIndex).toBe(1)
})

test('it takes a regex from another realm', () => {
  expect(pattern(runInNewContext('/^a$/')).test('a')).toBe(true)
})

test('text that exhausts the regex stack fails', () => {
  expect(pattern(/^(a|bc)+$/).test('a'.repeat(20_000_000))).toBe(false)
})
