import * as f from '@fieldgate/core'
import { expect, onTestFinished, test, vi } from 'vitest'
import { cases } from './cases.js'

// A regex that backtracks on long text can overflow its stack, and then throws or gives a wrong verdict.

const MEGABYTE = 1_000_000
const filled = (unit, size) => unit.repeat(size / unit.length)

/** A failure shows no diff, which would be megabytes long. */
const expectSameText = (text, expected) => expect([text.length, text === expected]).toEqual([expected.length, true])

/** The rules for which a final ^ can be valid. Every other must refuse it, however far off it is. */
const TAKES_A_CARET = new Set(['contains', 'startsWith', 'ascii', 'url'])

test.each(cases)('$title judges a megabyte at any place in its example', ({ rule, pass }) => {
  const example = pass.find((text) => text.length > 5) ?? pass[0]
  for (const unit of ['a', '0', '.', 'a.', 'a-', '0.', '/', '@', '%41', 'я']) {
    for (const at of new Set([0, 1, 2, 6, 8, example.length >> 1, example.length])) {
      const verdictAt = (size) => rule.test(`${example.slice(0, at)}${filled(unit, size)}${example.slice(at)}^`)
      expect(verdictAt(MEGABYTE), `${unit} at ${at}`).toBe(TAKES_A_CARET.has(rule.name) && verdictAt(1000))
    }
  }
})

test.each([
  [f.alpha, '', '𠮷', ''],
  [f.alphanumeric, '', 'я1', ''],
  [f.ascii, '', 'a', ''],
  [f.base64, '', 'QUJD', ''],
  [f.base64url, '', 'a-_9', ''],
  [f.slug, '', 'a-', 'a'],
  [f.decimal, '1.', '0', ''],
  [f.htmlEmail, 'a@', 'a.', 'a'],
  [f.url, 'https://example.org/', 'я/', ''],
  [f.uri, 'x://h/', '%41/', ''],
  [f.luhn, '', '0', ''],
  [f.semver, '1.0.0-', 'a.', 'a'],
  [f.isoTime, '10:00:00.', '0', 'Z'],
  [f.isoDuration, 'P', '1', 'D'],
])('%o takes 20 megabytes of valid text', (make, before, unit, after) => {
  expect(make().test(before + filled(unit, 20 * MEGABYTE) + after)).toBe(true)
})

test.each([
  [f.trim, ' ', ' '],
  [f.trim, '\0', '\0'],
  [f.capitalize, ' ', ' '],
  [f.capitalize, '\u0301\u0316', '\u0301\u0316'],
  [f.toTitleCase, ' ', ' '],
  [f.toTitleCase, "a' ", "A' "],
  [f.toTitleCase, '\0', '\0'],
  [f.normalizeUnicode, 'e\u0301', 'é'],
  [f.stripControl, 'a\0', 'a'],
  [f.stripControl, '\0', ''],
])('%o turns a megabyte of %j into as many of %j', (make, unit, expected) => {
  const count = Math.floor(MEGABYTE / unit.length)
  expectSameText(make().apply(`.${unit.repeat(count)}.`), `.${expected.repeat(count)}.`)
})

test.each([f.capitalize, f.toTitleCase])('%o takes a megabyte with apostrophes for one word', (make) => {
  const rest = filled("'a", MEGABYTE)
  expectSameText(make().apply(`a${rest}`), `A${rest}`)
})

test('toTitleCase keeps a megabyte of marks with their letter', () => {
  const marks = filled('\u0301\u0316', MEGABYTE)
  expectSameText(f.toTitleCase().apply(`x${marks}x`), `X${marks}x`)
})

test('normalizeUnicode keeps every mark of a pile, and sorts it in short pieces, as sorting is quadratic', () => {
  const normalize = vi.spyOn(String.prototype, 'normalize')
  onTestFinished(() => normalize.mockRestore())
  const text = f.normalizeUnicode().apply(`x${filled('\u0301\u0316', MEGABYTE)}x`)
  const longest = normalize.mock.contexts.reduce((most, piece) => Math.max(most, piece.length), 0)
  expect(longest).toBeLessThan(100)
  expect(text).toMatch(/^x\u0316{15}\u0301{15}/)
  for (const mark of ['\u0301', '\u0316']) expect(text.split(mark).length - 1).toBe(MEGABYTE / 2)
})
