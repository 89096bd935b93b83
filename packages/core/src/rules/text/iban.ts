import type { RuleOptions } from '../rule.js'
import { shapeRule, type TextRule } from './text-rule.js'

/** The countries of the IBAN registry, by the length of their IBANs. */
const COUNTRIES_BY_LENGTH: Readonly<Record<number, string>> = {
  15: 'NO',
  16: 'BE',
  18: 'DK FI FK FO GL NL SD',
  19: 'MK SI',
  20: 'AT BA EE KZ LT LU MN XK',
  21: 'CH HR LI LV',
  22: 'BG BH CR DE GB GE IE ME RS VA',
  23: 'AE GI IL IQ OM SO TL',
  24: 'AD CZ ES MD PK RO SA SE SK TN VG',
  25: 'LY PT ST',
  26: 'IS TR',
  27: 'BI DJ FR GR IT MC MR SM',
  28: 'AL AZ BY CY DO GT HN HU LB NI PL SV',
  29: 'BR EG PS QA UA',
  30: 'JO KW MU YE',
  31: 'MT SC',
  32: 'LC',
  33: 'RU',
}

function passesIban(text: string): boolean {
  const compact = text.replaceAll(' ', '')
  if (!COUNTRIES_BY_LENGTH[compact.length]?.includes(compact.slice(0, 2))) return false
  let remainder = 0
  for (const character of compact.slice(4) + compact.slice(0, 4)) {
    const value = Number.parseInt(character, 36)
    remainder = (remainder * (value > 9 ? 100 : 10) + value) % 97
  }
  return remainder === 1
}

/** An IBAN in capitals, unspaced or in groups of four, with its country's length and the right check digits. */
export function iban(options?: RuleOptions): TextRule {
  // 00, 01 and 99 can satisfy the checksum, but are never issued.
  const shape = '[A-Z]{2}(?!0[01]|99)\\d{2}(?:[A-Z0-9]{11,30}|(?: [A-Z0-9]{4}){2,7} [A-Z0-9]{1,4})'
  return shapeRule({ name: 'iban', message: '{field} must be a valid IBAN', shape, verify: passesIban }, options)
}
