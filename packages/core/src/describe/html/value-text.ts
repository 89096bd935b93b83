import type { PlanNode } from '../../plan/plan.js'
import { isPlainObject } from '../../rules/values.js'
import { writeDate } from './dates.js'

const isSortKey = (item: unknown): item is { field: string; direction: string } =>
  isPlainObject(item) && typeof item.field === 'string' && typeof item.direction === 'string'

/** No field reads a year of more than four digits. */
const hasPlainYear = (date: Date): boolean => date.getUTCFullYear() >= 0 && date.getUTCFullYear() <= 9999

function writeObject(node: PlanNode, value: object): string | undefined {
  if (value instanceof Date) return hasPlainYear(value) ? writeDate(value, node.settings, isDayField(node)) : undefined
  if (value instanceof Uint8Array) return btoa(Array.from(value, (byte) => String.fromCharCode(byte)).join(''))
  if (Array.isArray(value)) {
    if (!value.every(isSortKey)) return undefined
    return value.map(({ field, direction }) => (direction === 'desc' ? `-${field}` : field)).join(',')
  }
  // A database's decimals and ids are classes that print themselves.
  const printsItself =
    !isPlainObject(value) && typeof value.toString === 'function' && value.toString !== Object.prototype.toString
  return printsItself ? String(value) : undefined
}

const isDayField = (node: PlanNode): boolean => node.is === 'scalar' && node.scalar.problem.params.expected === 'date'

/** One value as the text that its field reads back; nothing if it has none. */
export function writeValue(node: PlanNode, value: unknown): string | undefined {
  if (typeof value === 'object') return value === null ? undefined : writeObject(node, value)
  return value === undefined || typeof value === 'function' || typeof value === 'symbol' ? undefined : String(value)
}
