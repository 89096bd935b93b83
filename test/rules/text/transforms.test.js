import * as f from '@fieldgate/core'
import { expect, test } from 'vitest'

test.each([
  [f.trim, '\u00a0 a b\r\n', 'a b'],
  [f.toLowerCase, 'ÀI', 'ài'],
  [f.toUpperCase, 'straße', 'STRASSE'],
  [f.capitalize, 'élan vITAL', 'Élan vITAL'],
  [f.capitalize, '¿qué tal?', '¿Qué tal?'],
  [f.capitalize, '3rd floor', '3rd floor'],
  [f.capitalize, 'Already done', 'Already done'],
  [f.capitalize, '𐐨𐐨', '𐐀𐐨'],
  [f.capitalize, '', ''],
  [f.toTitleCase, 'jean-luc  mcDonald', 'Jean-Luc  McDonald'],
  [f.toTitleCase, "it's the 2nd 'try'", "It's The 2nd 'Try'"],
  [f.toTitleCase, 'e\u0301cole ﬁne', 'E\u0301cole Fine'],
  [f.toTitleCase, 'თბილისი', 'თბილისი'],
  [f.normalizeUnicode, 'e\u0301 ﬁ', 'é ﬁ'],
  [f.normalizeUnicode, `x${'\u0301\u0316'.repeat(15)}`, `x${'\u0316'.repeat(15)}${'\u0301'.repeat(15)}`],
  [f.stripControl, 'a\0\x1b\x7f\x9fb\t\r\n👩\u200d💻', 'ab\t\r\n👩\u200d💻'],
])('%o turns %j into %j', (make, text, expected) => {
  expect(make().apply(text)).toBe(expected)
})
