import type { RuleOptions } from '../rule.js'
import { DOMAIN_LABELS } from './hostname.js'
import { flagMistake, shapeRule, type TextRule, textRule } from './text-rule.js'

export interface EmailOptions extends RuleOptions {
  /** Also takes other scripts, on both sides of the `@`. */
  readonly unicode?: boolean
}

const MESSAGE = '{field} must be a valid email address'
const MAX_LENGTH = 254
const MAX_LOCAL_LENGTH = 64
/** The `atext` of RFC 5322, as the insides of a character class. */
const ATOM_CHARACTERS = "\\w!#$%&'*+\\/=?^`\\{\\|\\}~\\-"
/** At most 64 characters before the `@` and 63 in a label, and a last label that is not a number. */
const PART_LIMITS = '^[^@]{1,64}@(?:[^.]{1,63}\\.)+(?!\\d+$)[^.]{1,63}$'

/** Dot-separated atoms, an `@`, and two or more labels. Each character has one reading, so nothing backtracks far. */
function addressSource(atomCharacter: string, word: string): string {
  return `^${atomCharacter}+(?:\\.${atomCharacter}+)*@${word}(?:-+${word})*\\.${word}(?:(?:\\.|-+)${word})*$`
}

function asciiEmail() {
  const address = new RegExp(addressSource(`[${ATOM_CHARACTERS}]`, '[A-Za-z0-9]+'))
  const limits = new RegExp(PART_LIMITS)
  return {
    test(text: string): boolean {
      const { length } = text
      if (length > MAX_LENGTH || !address.test(text)) return false
      // A short address that ends in a letter, as nearly all do, cannot break a limit.
      return (length <= MAX_LOCAL_LENGTH && text.charCodeAt(length - 1) > 0x39) || limits.test(text)
    },
    jsonSchema: { format: 'email', examples: ['you@example.com'], maxLength: MAX_LENGTH, pattern: PART_LIMITS },
    html: { type: 'email' },
  }
}

function unicodeEmail() {
  const atomCharacter = `(?:[${ATOM_CHARACTERS}]|[^\\x00-\\x7F\\p{C}\\p{Z}])`
  const word = '[\\p{L}\\p{Nd}][\\p{L}\\p{Nd}\\p{M}]*'
  const pattern = `^(?!.{${MAX_LENGTH + 1}})(?=${PART_LIMITS})${addressSource(atomCharacter, word)}`
  const address = new RegExp(pattern, 'u')
  return {
    // A code point takes at most two units.
    test: (text: string): boolean => text.length <= 2 * MAX_LENGTH && address.test(text),
    // Both `format: 'email'` and `type="email"` refuse other scripts.
    jsonSchema: { pattern },
    html: { inputmode: 'email' },
  }
}

/** An email address with a dotted domain, of 254 characters at most. ASCII only, unless `unicode` is set. */
export function email(options?: EmailOptions): TextRule {
  return textRule(
    {
      name: 'email',
      message: MESSAGE,
      ...(options?.unicode ? unicodeEmail() : asciiEmail()),
      options: ['unicode'],
      mistake: flagMistake(options, 'unicode'),
    },
    options,
  )
}

/** Exactly what `<input type="email">` takes, which includes `a@localhost` and `a..b@example.com`. */
export function htmlEmail(options?: RuleOptions): TextRule {
  const shape = `[.${ATOM_CHARACTERS}]+@${DOMAIN_LABELS}`
  return { ...shapeRule({ name: 'htmlEmail', message: MESSAGE, shape }, options), html: { type: 'email' } }
}
