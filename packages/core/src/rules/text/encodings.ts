import { findJsonFault } from '../../form/json-fault.js'
import type { RuleOptions } from '../rule.js'
import { HEX_DIGIT } from './regex-source.js'
import { shapeRule, type TextRule, textRule } from './text-rule.js'

export interface DecimalOptions extends RuleOptions {
  /** The most digits that may follow the point. */
  readonly places?: number
}

/** Hexadecimal digits in either letter case, with no `0x`. */
export function hex(options?: RuleOptions): TextRule {
  const message = '{field} must contain only the digits 0 to 9 and the letters A to F'
  return shapeRule({ name: 'hex', message, shape: `${HEX_DIGIT}+` }, options)
}

/** Padded Base64 in the standard alphabet (RFC 4648), kept as text. */
export function base64(options?: RuleOptions): TextRule {
  const digit = '[A-Za-z0-9+\\/]'
  const digitsThenPadding = new RegExp(`^${digit}*={0,2}$`)
  return shapeRule(
    {
      name: 'base64',
      message: '{field} must be Base64 text',
      shape: `(?:${digit}{4})*(?:${digit}{2}==|${digit}{3}=)?`,
      test: (text) => text.length % 4 === 0 && digitsThenPadding.test(text),
      jsonSchema: { contentEncoding: 'base64' },
    },
    options,
  )
}

/** Base64 in the URL-safe alphabet with no padding, as tokens have it, kept as text. */
export function base64url(options?: RuleOptions): TextRule {
  const digit = '[\\w\\-]'
  const onlyDigits = new RegExp(`^${digit}*$`)
  return shapeRule(
    {
      name: 'base64url',
      message: '{field} must be Base64url text with no padding',
      shape: `(?:${digit}{4})*(?:${digit}{2,3})?`,
      test: (text) => text.length % 4 !== 1 && onlyDigits.test(text),
      jsonSchema: { contentEncoding: 'base64url' },
    },
    options,
  )
}

// `JSON.parse` would cost an exception for each wrong text, and memory for each right one.
const isJson = (text: string): boolean => findJsonFault(text) === -1

/** Text that holds any JSON value, kept as text. */
export function jsonText(options?: RuleOptions): TextRule {
  const jsonSchema = { contentMediaType: 'application/json' }
  return textRule({ name: 'jsonText', message: '{field} must be valid JSON', test: isJson, jsonSchema }, options)
}

/** A decimal number such as `-19.99`, kept as text so that money is never rounded. */
export function decimal(options?: DecimalOptions): TextRule {
  const places = options?.places
  const isLimited = places !== undefined && Number.isSafeInteger(places) && places >= 0
  const fraction = places === 0 ? '' : `(?:\\.\\d${isLimited ? `{1,${places}}` : '+'})?`
  return shapeRule(
    {
      name: 'decimal',
      params: isLimited ? { places } : {},
      message: {
        default: '{field} must be a decimal number, such as 12.5',
        places:
          '{field} must be a number with at most {places, plural, one {# decimal place} other {# decimal places}}',
        whole: '{field} must be a number with no decimal places',
      },
      variant: places === 0 ? 'whole' : isLimited ? 'places' : undefined,
      shape: `[+\\-]?\\d+${fraction}`,
      options: ['places'],
      mistake: places !== undefined && !isLimited && 'needs a whole number of 0 or more as places',
    },
    options,
  )
}
