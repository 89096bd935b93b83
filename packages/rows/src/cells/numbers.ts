import type { Cell } from '../formats/sheet.js'
import { Fault } from '../messages/fault.js'
import { type Respell, readingsOf } from './readings.js'

export const LOST_DIGITS = new Fault('lostDigits')

const DIGITS = /^-?\d+$/
const PLAIN_FRACTION = /^-?\d+\.(?:\d\d?|\d{4,})$/
const SCIENTIFIC = /^\s*-?\d[.,](\d+)e\+(\d+)\s*$/i
/** Spreadsheets write a whole number of twelve digits or more into a CSV file with only its first digits. */
const SHORTENED_FROM_POWER = 11
/** A spreadsheet keeps 15 digits of what is typed, and puts zeros for the rest. */
const SIXTEEN_DIGITS = 1e15

function readerFor(decimalMark: string, thousandsMark: string): (text: string) => string | undefined {
  const thousands = `[1-9]\\d{0,2}([${thousandsMark} \u00a0\u202f\u2009'’])\\d{3}(?:\\3\\d{3})*`
  const lakhs = thousandsMark === ',' ? '|[1-9]\\d?(?:,\\d\\d)+,\\d{3}' : ''
  const number = new RegExp(`^([-+−]?)(\\d*|${thousands}${lakhs})(?:[${decimalMark}](\\d+))?([eE][-+]?\\d+)?$`)
  return (text) => {
    const [, sign, whole, , fraction, exponent = ''] = number.exec(text) ?? []
    if (!whole && !fraction) return undefined
    return `${sign === '−' ? '-' : sign}${whole?.replace(/\D/g, '') || '0'}${fraction ? `.${fraction}` : ''}${exponent}`
  }
}

const withPoint = readerFor('.', ',')
const withComma = readerFor(',', '.')

export const respellNumber: Respell = (cell) => {
  if (DIGITS.test(cell)) return cell
  if (PLAIN_FRACTION.test(cell)) return [cell, undefined]
  const text = cell.trim()
  return readingsOf(cell, withPoint(text), withComma(text))
}

/** Whether a cell of no known type looks like an amount such as `12,50` or `1.234,5 €`. */
export const hasDecimalComma = (cell: Cell | undefined): boolean =>
  typeof cell === 'string' && /^\s*-?\d[\d.]*,\d\d?\s*(?:[%\p{Sc}]\s*)?$/u.test(cell)

function isShortened(cell: string): boolean {
  const [, fraction = '', power] = SCIENTIFIC.exec(cell) ?? []
  return Number(power) >= SHORTENED_FROM_POWER && fraction.length < Number(power)
}

export const respellInteger: Respell = (cell) =>
  cell.includes('+') && isShortened(cell) ? LOST_DIGITS : respellNumber(cell)

/** A number's shortest exact digits, with no exponent. */
export function digitsOf(value: number): string {
  const text = String(value)
  if (!text.includes('e')) return text
  const [mantissa = '', power] = text.replace('-', value < 0 ? '' : '-').split('e')
  const digits = mantissa.replace('.', '')
  const exponent = Number(power)
  return (
    (value < 0 ? '-' : '') +
    (exponent < 0 ? `0.${'0'.repeat(-exponent - 1)}${digits}` : digits.padEnd(exponent + 1, '0'))
  )
}

/**
 * Whether a workbook's number is too long to be what was typed. A quantity, unlike an id, may be round: only one that
 * uses up the digits has been cut.
 */
export function hasLostDigits(value: number, isQuantity: boolean): boolean {
  if (Math.abs(value) < SIXTEEN_DIGITS || (Number.isSafeInteger(value) && value % 10 !== 0)) return false
  return !isQuantity || digitsOf(Math.abs(value)).replace(/0+$/, '').length >= 14
}
