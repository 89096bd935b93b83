import type { RuleOptions, Wordings } from '../rule.js'
import { flagMistake, shapeRule, type TextRule } from './text-rule.js'

export interface AlphaOptions extends RuleOptions {
  /** Only A to Z, not the letters of every script. */
  readonly ascii?: boolean
}

interface Alphabet {
  readonly name: string
  readonly message: Wordings
  /** The insides of a character class, for ASCII and for every script. */
  readonly ascii: string
  readonly unicode: string
}

/** Many scripts write vowels and accents as combining marks, so marks pass anywhere but first. */
function inAnyScript(characters: string): { shape: string; test: (text: string) => boolean } {
  // Searching for one wrong character takes no regex stack; a repeated Unicode class does.
  const fault = new RegExp(`^\\p{M}|[^${characters}\\p{M}]`, 'u')
  return { shape: `[${characters}][${characters}\\p{M}]*`, test: (text) => text !== '' && !fault.test(text) }
}

function alphabetRule({ ascii, unicode, ...described }: Alphabet, options: AlphaOptions | undefined): TextRule {
  return shapeRule(
    {
      ...described,
      ...(options?.ascii ? { shape: `[${ascii}]+`, variant: 'ascii' } : inAnyScript(unicode)),
      options: ['ascii'],
      mistake: flagMistake(options, 'ascii'),
    },
    options,
  )
}

/** Letters of any script, or with `ascii` only A to Z. */
export function alpha(options?: AlphaOptions): TextRule {
  const message = {
    default: '{field} must contain only letters',
    ascii: '{field} must contain only the letters A to Z',
  }
  return alphabetRule({ name: 'alpha', message, ascii: 'A-Za-z', unicode: '\\p{L}' }, options)
}

/** Letters and digits of any script, or with `ascii` only A to Z and 0 to 9. */
export function alphanumeric(options?: AlphaOptions): TextRule {
  const message = {
    default: '{field} must contain only letters and digits',
    ascii: '{field} must contain only the letters A to Z and digits',
  }
  return alphabetRule({ name: 'alphanumeric', message, ascii: 'A-Za-z0-9', unicode: '\\p{L}\\p{Nd}' }, options)
}

/** The digits 0 to 9, kept as text, so that leading zeros stay. */
export function digits(options?: RuleOptions): TextRule {
  const message = '{field} must contain only digits'
  return shapeRule({ name: 'digits', message, shape: '\\d+', html: { inputmode: 'numeric' } }, options)
}

/** Characters from U+0000 to U+007F, line breaks included. */
export function ascii(options?: RuleOptions): TextRule {
  const message = '{field} must contain only ASCII characters, with no accents or emoji'
  return shapeRule({ name: 'ascii', message, shape: '[\\x00-\\x7F]*' }, options)
}

/** Lower-case ASCII letters and digits, in words joined by single hyphens. */
export function slug(options?: RuleOptions): TextRule {
  const message = '{field} must contain only lower-case letters and digits, with single hyphens between words'
  return shapeRule({ name: 'slug', message, shape: '(?!-|.*-(?:-|$))[a-z0-9\\-]+' }, options)
}
