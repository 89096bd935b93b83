// Single values, written so that their field reads them back.
import type { NodeOf, PlanNode } from '../plan/plan.js'
import { isPlainObject, isSame } from '../rules/values.js'
import { isWritableDate, writeDate } from './dates.js'

export type ScalarNode = NodeOf<'scalar'>

/** Engines limit the arguments of a call. */
const BYTES_PER_CALL = 8192

/** The name of the field's type, such as `dateTime`. */
export const typeNameOf = (node: PlanNode): string =>
  node.is === 'scalar' ? String(node.scalar.problem.params.expected) : node.is

export const isDayField = (node: PlanNode): boolean => typeNameOf(node) === 'date'

export function base64Of(bytes: Uint8Array): string {
  let binary = ''
  for (let at = 0; at < bytes.length; at += BYTES_PER_CALL) {
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + BYTES_PER_CALL))
  }
  return btoa(binary)
}

const isSortKey = (item: unknown): item is { field: string; direction: string } =>
  isPlainObject(item) && typeof item.field === 'string' && typeof item.direction === 'string'

function objectText(node: PlanNode, value: object): string | undefined {
  if (value instanceof Date)
    return isWritableDate(value) ? writeDate(value, node.settings, isDayField(node)) : undefined
  if (value instanceof Uint8Array) return base64Of(value)
  if (Array.isArray(value)) {
    if (!value.every(isSortKey)) return undefined
    return value.map(({ field, direction }) => (direction === 'desc' ? `-${field}` : field)).join(',')
  }
  // A database's decimals and ids are classes that print themselves.
  const printsItself =
    !isPlainObject(value) && typeof value.toString === 'function' && value.toString !== Object.prototype.toString
  return printsItself ? String(value) : undefined
}

/** A value as a form's input holds it, which may be less exact than the value; nothing if it has no text. */
export function scalarText(node: PlanNode, value: unknown): string | undefined {
  if (typeof value === 'object') return value === null ? undefined : objectText(node, value)
  return value === undefined || typeof value === 'function' || typeof value === 'symbol' ? undefined : String(value)
}

function spellingOf(node: ScalarNode, value: unknown): unknown {
  // With an offset, a time is also clear in the hour that a zone repeats.
  if (isWritableDate(value) && !node.settings.dateFormat) return writeDate(value, {}, isDayField(node))
  return typeof value === 'object' || typeof value === 'bigint' ? scalarText(node, value) : value
}

/** The JSON that a field reads as exactly this value; nothing if there is none. */
export function scalarJson(node: ScalarNode, value: unknown): unknown {
  const spelling = spellingOf(node, value)
  return spelling !== undefined && isSame(node.scalar.fromJson(spelling), value) ? spelling : undefined
}
