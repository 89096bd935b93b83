import * as f from '@fieldgate/core'
import { expect, test } from 'vitest'
import { cases } from './cases.js'

// These tests only have to finish: quadratic time would take hours, and a full regex stack throws.

const MEGABYTE = 1_000_000
const filled = (unit, size) => unit.repeat(size / unit.length)

test.each(cases)('$title gets through a megabyte at any place in its example', ({ rule, pass }) => {
  const example = pass.find((text) => text.length > 5) ?? pass[0]
  for (const unit of ['a', '0', '.', 'a.', 'a-', '0.', '/', '@', '%41', 'я']) {
    for (const at of new Set([0, 1, 2, 6, 8, example.length >> 1, example.length])) {
      const text = `${example.slice(0, at)}${filled(unit, MEGABYTE)}${example.slice(at)}^`
      expect(rule.test(text)).toBeTypeOf('boolean')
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

test.each([f.trim, f.capitalize, f.toTitleCase, f.normalizeUnicode, f.stripControl])('%o gets through', (make) => {
  for (const unit of [' ', "a'", '\u0301\u0316', '\0']) {
    expect(make().apply(`.${filled(unit, MEGABYTE)}.`)).toBeTypeOf('string')
  }
})
