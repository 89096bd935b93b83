import type { Column } from '../columns.js'
import type { TypedCell } from '../formats/sheet.js'
import type { Fault } from '../messages/fault.js'
import { HAS_TIME } from './dates.js'
import { digitsOf, hasLostDigits, LOST_DIGITS } from './numbers.js'

const MIDNIGHT = 'T00:00:00'

function numberInput(value: number, width: number, { type }: Column): string | number | Fault {
  if (hasLostDigits(value, type === 'number' || type === 'raw')) return LOST_DIGITS
  // As text, a function that expects decimal commas would misread it.
  if (type === 'raw') return value
  const isPadded = (type === 'text' || type === 'choice') && Number.isInteger(value) && value >= 0
  return digitsOf(value).padStart(isPadded ? width : 0, '0')
}

function dateInput(wall: number, { type, hasDateFormat, instants }: Column): string | Date | Fault {
  const text = new Date(wall).toISOString().replace(/(?:\.000)?Z$/, '')
  const isDay = text.endsWith(MIDNIGHT)
  if (type === 'date' && !isDay) return HAS_TIME
  // A format is for text, and would refuse this spelling.
  if (type === 'date' && hasDateFormat) return new Date(wall)
  if (type !== 'dateTime') return isDay ? text.slice(0, -MIDNIGHT.length) : text
  const [instant, repeat] = (hasDateFormat && instants?.(wall)) || []
  return instant === undefined || repeat !== undefined ? text : new Date(instant)
}

/** What a column's field is given for a workbook's cell that is not text. */
export function typedInput(cell: TypedCell, column: Column): unknown {
  if (cell.is === 'number') return numberInput(cell.value, cell.width, column)
  if (cell.is === 'date') return dateInput(cell.wall, column)
  if (cell.is === 'fault') return cell.fault
  return column.type === 'text' ? String(cell.value).toUpperCase() : String(cell.value)
}
