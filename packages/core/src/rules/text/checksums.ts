import type { RuleOptions } from '../rule.js'
import { shapeRule, type TextRule } from './text-rule.js'

type Weigh = (digit: number, placeFromRight: number) => number

/** The sum of the weighed digits. `X` is ten, as at the end of an ISBN-10. */
function weighedSum(digits: string, weigh: Weigh): number {
  let sum = 0
  for (let place = 0; place < digits.length; place++) {
    sum += weigh(Math.min(digits.charCodeAt(digits.length - 1 - place) - 0x30, 10), place)
  }
  return sum
}

const gs1Weight: Weigh = (digit, place) => (place % 2 === 0 ? digit : 3 * digit)
const isbn10Weight: Weigh = (digit, place) => digit * (place + 1)
const luhnWeight: Weigh = (digit, place) => (place % 2 === 0 ? digit : 2 * digit - (digit > 4 ? 9 : 0))

const passesGs1 = (digits: string): boolean => weighedSum(digits, gs1Weight) % 10 === 0
const passesLuhn = (digits: string): boolean => weighedSum(digits, luhnWeight) % 10 === 0

/** A UPC-E is a UPC-A with zeros left out, and its seventh digit says where. The check digit is the UPC-A's. */
function passesUpcE(code: string): boolean {
  const mode = Number(code[6])
  const kept = Math.min(mode + 1, 6)
  const expanded =
    mode <= 2
      ? `${code.slice(0, 3)}${mode}0000${code.slice(3, 6)}`
      : code.slice(0, kept) + code.slice(kept, mode <= 4 ? 6 : 7).padStart(11 - kept, '0')
  return passesGs1(expanded + code[7])
}

function passesIsbn(text: string): boolean {
  const digits = text.replace(/[ -]/g, '')
  return digits.length === 13 ? passesGs1(digits) : weighedSum(digits, isbn10Weight) % 11 === 0
}

function digitCode(
  definition: { name: string; message: string; shape: string; verify?: (digits: string) => boolean },
  options: RuleOptions | undefined,
): TextRule {
  return shapeRule({ verify: passesGs1, ...definition, html: { inputmode: 'numeric' } }, options)
}

/** An EAN-8 barcode number with its check digit. */
export function ean8(options?: RuleOptions): TextRule {
  return digitCode({ name: 'ean8', message: '{field} must be a valid 8-digit EAN', shape: '\\d{8}' }, options)
}

/** An EAN-13 barcode number with its check digit. */
export function ean13(options?: RuleOptions): TextRule {
  return digitCode({ name: 'ean13', message: '{field} must be a valid 13-digit EAN', shape: '\\d{13}' }, options)
}

/** A GTIN of 8, 12, 13 or 14 digits with its check digit: any EAN, UPC-A or case code. */
export function gtin(options?: RuleOptions): TextRule {
  const message = '{field} must be a valid GTIN of 8, 12, 13 or 14 digits'
  return digitCode({ name: 'gtin', message, shape: '\\d{8}|\\d{12,14}' }, options)
}

/** A UPC-A barcode number with its check digit. */
export function upcA(options?: RuleOptions): TextRule {
  return digitCode({ name: 'upcA', message: '{field} must be a valid 12-digit UPC', shape: '\\d{12}' }, options)
}

/** A UPC-E barcode number of 8 digits, with its number system and its check digit. */
export function upcE(options?: RuleOptions): TextRule {
  const message = '{field} must be a valid 8-digit UPC'
  return digitCode({ name: 'upcE', message, shape: '[01]\\d{7}', verify: passesUpcE }, options)
}

/** Two or more digits that pass the Luhn check, as card numbers and IMEIs do. */
export function luhn(options?: RuleOptions): TextRule {
  const message = '{field} must be a valid number, with no spaces or mistyped digits'
  return digitCode({ name: 'luhn', message, shape: '\\d{2,}', verify: passesLuhn }, options)
}

/** An ISBN-10 or ISBN-13 with its check digit. Single hyphens or spaces may separate the parts. */
export function isbn(options?: RuleOptions): TextRule {
  const shape = '(?:\\d[ \\-]?){9}[\\dXx]|97[89](?:[ \\-]?\\d){10}'
  return shapeRule({ name: 'isbn', message: '{field} must be a valid ISBN', shape, verify: passesIsbn }, options)
}
