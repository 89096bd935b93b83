import { defineTransform } from '../define.js'
import type { RuleOptions, Transform } from '../rule.js'
import { spend } from '../work.js'

type TextTransform = Transform<string, 'string'>

const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u
const HAS_CAPITAL = /\p{Changes_When_Titlecased}/u
/** A letter that has a capital, unless it continues a word. An apostrophe inside a word does not end it. */
const WORD_START = /(?<![\p{L}\p{M}\p{N}]['’]?)\p{Changes_When_Titlecased}/gu
/** One more combining mark than Unicode's stream-safe format allows in a row. */
const MARK_PILE = /(\p{M}{31})/u
/** More marks in a row than words have. */
const MANY_MARKS = /\p{M}{6,31}/gu
const CONTROL = /[^\P{Cc}\t\n\r]/gu

const CAPITAL_STEPS = 4
const PILED_MARK_STEPS = 4

function textTransform(name: string, apply: (text: string) => string, options: RuleOptions | undefined): TextTransform {
  return defineTransform<string, 'string'>({ name, kinds: ['string'], apply }, options)
}

/** The capital of a ligature is two letters, and only the first of them stays one: `ﬁ` gives `Fi`. */
function capital(letter: string): string {
  const upper = letter.toUpperCase()
  spend(CAPITAL_STEPS * upper.length)
  // Capitals outside the basic plane take two code units, as their small letters do.
  return upper.length === letter.length ? upper : upper[0] + upper.slice(1).toLowerCase()
}

const capitalizeWords = (text: string): string => text.replace(WORD_START, capital)

function capitalizeFirst(text: string): string {
  const first = LETTER_OR_DIGIT.exec(text)
  if (!first || !HAS_CAPITAL.test(first[0])) return text
  return text.slice(0, first.index) + capital(first[0]) + text.slice(first.index + first[0].length)
}

/** Sorting a pile of marks takes quadratic time, so a pile that no language has is normalised in pieces. */
function toNfc(text: string): string {
  spend(text.length >> 2)
  const piles = text.match(MANY_MARKS)
  if (!piles) return text.normalize('NFC')
  for (const pile of piles) spend(PILED_MARK_STEPS * pile.length)
  return text
    .split(MARK_PILE)
    .map((piece) => piece.normalize('NFC'))
    .join('')
}

function withoutControls(text: string): string {
  const kept = text.replace(CONTROL, '')
  spend(text.length - kept.length)
  return kept
}

/** Removes white space and line breaks from both ends. */
export function trim(options?: RuleOptions): TextTransform {
  return textTransform('trim', (text) => text.trim(), options)
}

/** Makes every letter lower case, whatever the server's locale. */
export function toLowerCase(options?: RuleOptions): TextTransform {
  return textTransform('toLowerCase', (text) => text.toLowerCase(), options)
}

/** Makes every letter upper case, whatever the server's locale. */
export function toUpperCase(options?: RuleOptions): TextTransform {
  return textTransform('toUpperCase', (text) => text.toUpperCase(), options)
}

/** Makes the first letter of the first word a capital, and leaves the rest. */
export function capitalize(options?: RuleOptions): TextTransform {
  return textTransform('capitalize', capitalizeFirst, options)
}

/** Makes the first letter of each word a capital, and leaves the rest. */
export function toTitleCase(options?: RuleOptions): TextTransform {
  return textTransform('toTitleCase', capitalizeWords, options)
}

/** Composes letters and their accents (NFC), so that text which looks the same compares the same. */
export function normalizeUnicode(options?: RuleOptions): TextTransform {
  return textTransform('normalizeUnicode', toNfc, options)
}

/** Removes control characters, but keeps tabs, line feeds and carriage returns. */
export function stripControl(options?: RuleOptions): TextTransform {
  return textTransform('stripControl', withoutControls, options)
}
