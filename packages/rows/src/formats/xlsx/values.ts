import { Fault } from '../../messages/fault.js'
import type { Cell, TypedCell } from '../sheet.js'
import { type SharedStrings, unescaped } from './strings.js'
import { GENERAL, type NumberFormat } from './styles.js'
import { isTrue } from './xml.js'
import { DAMAGED } from './zip-directory.js'

/** How days are counted. Excel's count from 1900 has a 29 February that never was; LibreOffice's has none. */
export type DateSystem = 'excel1900' | 'true1900' | '1904'

/** What a workbook's cells depend on. */
export interface Book {
  readonly strings: SharedStrings
  readonly formatOf: (style: number) => NumberFormat | undefined
  readonly dateSystem: DateSystem
  /** It was written by a library that cannot calculate, and may have put 0 for each formula's result. */
  readonly isUncalculated: boolean
}

/** A cell as its XML has it. */
export interface StoredCell {
  type: string
  style: number
  value: string | undefined
  hasFormula: boolean
}

const DAY = 86_400_000
const EPOCH_1900 = Date.UTC(1899, 11, 30)
const EPOCH_1904 = Date.UTC(1904, 0, 1)
const FALSE_LEAP_DAY = 60
const [FIRST_TIME, LAST_TIME] = [Date.parse('0001-01-01T00:00:00Z'), Date.parse('9999-12-31T23:59:59.999Z')]
/** Below this, a number is hours and minutes. A time can be `24:00` or a sum of hours, but also a date that shows none. */
const MAX_CLOCK_DAYS = { date: 0, time: 366, duration: 1e7 }
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i
const ISO_WALL_TIME = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)Z?)?$/

const faulty = (fault: Fault): TypedCell => ({ is: 'fault', fault })
const ERROR_CELL = faulty(new Fault('errorCell'))
const NO_RESULT = faulty(new Fault('formulaResult'))
const NO_SUCH_DATE = faulty(new Fault('impossibleDate'))

function dateCell(days: number, system: DateSystem): TypedCell {
  const isBeforeMarch1900 = system === 'excel1900' && days < FALSE_LEAP_DAY + 1
  if (isBeforeMarch1900 && (days < 1 || days >= FALSE_LEAP_DAY)) return NO_SUCH_DATE
  const epoch = system === '1904' ? EPOCH_1904 : EPOCH_1900 + (isBeforeMarch1900 ? DAY : 0)
  const wall = epoch + Math.round(days * DAY)
  return wall >= FIRST_TIME && wall <= LAST_TIME ? { is: 'date', wall } : NO_SUCH_DATE
}

/** A time of day or a length of time, such as `08:15` or `36:00:00`. */
function clockText(days: number, { hasSeconds }: NumberFormat): string {
  const milliseconds = Math.round(Math.abs(days) * DAY)
  const hours = String(Math.floor(milliseconds / 3_600_000)).padStart(2, '0')
  const rest = new Date(milliseconds % 3_600_000).toISOString().slice(13, 23)
  return `${days < 0 ? '-' : ''}${hours}${rest.replace(hasSeconds ? /\.000$/ : /(?::00)?\.000$/, '')}`
}

function numberCell(text: string, style: number, book: Book): Cell {
  const value = Number(text)
  if (!NUMBER.test(text) || !Number.isFinite(value)) return ERROR_CELL
  const format = book.formatOf(style) ?? GENERAL
  if (format.shows === 'number') return { is: 'number', value, width: format.width }
  return Math.abs(value) < MAX_CLOCK_DAYS[format.shows] ? clockText(value, format) : dateCell(value, book.dateSystem)
}

function isoCell(text: string): Cell {
  const [, day, time = '00:00'] = ISO_WALL_TIME.exec(text) ?? []
  if (day === undefined) return text
  const wall = Date.parse(`${day}T${time}Z`)
  return !Number.isNaN(wall) && new Date(wall).toISOString().startsWith(day) ? { is: 'date', wall } : NO_SUCH_DATE
}

/** What a cell holds; nothing if it is empty. */
export function cellOf({ type, style, value, hasFormula }: StoredCell, book: Book): Cell | undefined {
  if (type === 'e') return ERROR_CELL
  if (value !== undefined && type === 'inlineStr') return value
  if (value !== undefined && type === 'str') return unescaped(value)
  const text = value?.trim()
  if (!text) return hasFormula ? NO_RESULT : undefined
  if (hasFormula && book.isUncalculated && text === '0') return NO_RESULT
  if (type === 'n') return numberCell(text, style, book)
  if (type === 's' && /^\d+$/.test(text)) return book.strings.at(Number(text))
  if (type === 'b' && /^(?:[01]|true|false)$/.test(text)) return { is: 'boolean', value: isTrue(text) }
  if (type === 'd') return isoCell(text)
  throw DAMAGED
}
