import type { RuleOptions } from '../rule.js'
import { HEX_DIGIT } from './regex-source.js'
import { shapeRule, type TextRule } from './text-rule.js'

/** A ULID in either letter case: 26 characters of Crockford's Base32 that fit in 128 bits. */
export function ulid(options?: RuleOptions): TextRule {
  const shape = '[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}'
  return shapeRule({ name: 'ulid', message: '{field} must be a valid ULID', shape }, options)
}

/** A MongoDB ObjectId: 24 hexadecimal digits in either letter case. */
export function objectId(options?: RuleOptions): TextRule {
  const message = '{field} must be an ID of 24 hexadecimal digits'
  return shapeRule({ name: 'objectId', message, shape: `${HEX_DIGIT}{24}` }, options)
}

/** A phone number in E.164 form: a plus and up to 15 digits, with no spaces. */
export function e164(options?: RuleOptions): TextRule {
  const message = '{field} must be a phone number with its country code and no spaces, such as +12025550123'
  return shapeRule({ name: 'e164', message, shape: '\\+[1-9]\\d{1,14}', html: { type: 'tel' } }, options)
}

/** A version as in Semantic Versioning 2.0.0, with no leading `v`. */
export function semver(options?: RuleOptions): TextRule {
  const number = '(?:0|[1-9]\\d*)'
  const character = '[0-9A-Za-z.\\-]'
  // A lookahead finds the one bad identifier, so that no group has to repeat.
  const identifiersExcept = (bad: string): string => `(?!(?:${character}*\\.)?${bad}(?:[.+]|$))${character}+`
  const prerelease = identifiersExcept('(?:0\\d+)?')
  const build = identifiersExcept('')
  const shape = `${number}\\.${number}\\.${number}(?:-${prerelease})?(?:\\+${build})?`
  return shapeRule({ name: 'semver', message: '{field} must be a version number, such as 1.4.0', shape }, options)
}

/** A CSS hex colour: `#` and 3, 4, 6 or 8 digits. */
export function hexColor(options?: RuleOptions): TextRule {
  const shape = `#(?:${HEX_DIGIT}{3,4}|${HEX_DIGIT}{6}|${HEX_DIGIT}{8})`
  return shapeRule({ name: 'hexColor', message: '{field} must be a hex color, such as #1a2b3c', shape }, options)
}
