import { isRef } from './ref.js'
import { DAY } from './wall-time.js'
import { spend } from './work.js'

/** A declared value as `issue.params` and messages give it: always fit for JSON, and a `ref` by name. */
export function shown(value: unknown): unknown {
  if (isRef(value)) return value['~ref']
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value)
  if (!(value instanceof Date) || Number.isNaN(value.getTime())) return value
  return value.getTime() % DAY === 0 ? value.toISOString().replace(/T.*/, '') : value.toISOString().replace('.000', '')
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  const prototype = Object.getPrototypeOf(value)
  // By depth rather than by identity, so that objects of another realm, such as Jest's, count.
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

/** An object's keys, counted as work. Those of a large object, and numeric ones, take longer to list. */
export function keysOf(object: object): string[] {
  const keys = Object.keys(object)
  const isNumeric = (keys[0] ?? 'a').charCodeAt(0) <= 57
  spend((isNumeric ? 16 : 2) + keys.length * (keys.length > 100 ? 7 : 1))
  return keys
}

/** Whether data is missing or `null`, or is text, an array or an object with nothing in it. */
export function isEmptyValue(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0
  return isPlainObject(value) ? keysOf(value).length === 0 : value === undefined || value === null || value === ''
}

/**
 * Text that two values share exactly when they have the same content. Other class instances go by identity.
 * It ends soon after `room` characters, and is then only the start of that text.
 */
export function fingerprint(value: unknown, identities: Map<unknown, number>, room = Infinity): string {
  spend(2)
  if (typeof value === 'string') {
    const start = value.length > room ? value.slice(0, Math.max(room, 0)) : value
    spend(start.length >> 3)
    return `"${value.length}:${start}`
  }
  if (typeof value === 'bigint') spend(value.toString(16).length)
  if (typeof value !== 'object' || value === null) return `=${String(value)}`
  if (value instanceof Date) return `@${value.getTime()}`
  if (value instanceof Uint8Array) {
    const start = value.subarray(0, Math.max(room, 0))
    spend(8 + start.length)
    return `<${value.length}:${start.join()}`
  }
  if (Array.isArray(value)) {
    let text = `[${value.length}`
    for (let at = 0; at < value.length && text.length <= room; at++)
      text += `,${fingerprint(value[at], identities, room - text.length)}`
    return text
  }
  if (isPlainObject(value)) {
    const keys = keysOf(value).sort()
    spend(keys.length * (keys.length > 100 ? 16 : 4))
    let text = `{${keys.length}`
    for (const key of keys) {
      if (text.length > room) break
      text += `,${fingerprint(key, identities, room - text.length)}`
      text += fingerprint(value[key], identities, room - text.length)
    }
    return text
  }
  if (!identities.has(value)) identities.set(value, identities.size)
  return `#${identities.get(value)}`
}

/** The room that prints are first given. It grows only for values that start alike. */
const FIRST_ROOM = 256

/** Up to this many values, comparing each pair is quickest. */
const FEW = 16

const isShortText = (value: unknown): value is string => typeof value === 'string' && value.length <= FIRST_ROOM

/** V8 hashes numbers, and text that spells one, without a seed. So input could make those collide in a `Set`. */
const isSafeToHash = (value: unknown): boolean => isShortText(value) && (value.length > 16 || value.charCodeAt(0) > 57)

/** Whether plain texts or numbers all differ, as they mostly do. That needs no prints. A no may be wrong. */
function surelyDiffer(values: readonly unknown[]): boolean {
  if (values.length <= FEW) {
    spend(values.length * 2)
    return values.every((value, at) => (isShortText(value) || Number.isFinite(value)) && values.indexOf(value) === at)
  }
  spend(values.length * 4)
  if (!values.every(Number.isFinite)) return values.every(isSafeToHash) && new Set(values).size === values.length
  const sorted = new Float64Array(values as number[]).sort()
  return sorted.every((number, at) => at === 0 || number !== sorted[at - 1])
}

/**
 * The positions of the values that have the same content as an earlier one, in order.
 * Each is read only as far as it takes to tell it from the others, so nested lists are not read once for each level.
 */
export function findRepeats(values: readonly unknown[]): number[] {
  if (surelyDiffer(values)) return []
  const identities = new Map<unknown, number>()
  const repeats: number[] = []
  let open = values.length > 1 ? values.map((_, position) => position) : []
  for (let room = FIRST_ROOM; open.length > 0; room *= 8) {
    const firsts = new Map<string, number>()
    const alike = new Set<number>()
    spend(8 + open.length * 8)
    for (const position of open) {
      const print = fingerprint(values[position], identities, room)
      const first = firsts.get(print)
      if (first === undefined) firsts.set(print, position)
      else if (print.length <= room) repeats.push(position)
      else alike.add(first).add(position)
    }
    open = [...alike].sort((a, b) => a - b)
  }
  return repeats.sort((a, b) => a - b)
}

/** Whether two values have the same content. `5` and `5n` do. */
export function isSame(a: unknown, b: unknown): boolean {
  spend(typeof a === 'string' ? 1 + (a.length >> 7) : 1)
  if (a === b) return true
  if (typeof a === 'string' || typeof b === 'string') return false
  if (typeof a === 'number' && typeof b === 'number') return Object.is(a, b)
  const identities = new Map<unknown, number>()
  for (let room = FIRST_ROOM; ; room *= 8) {
    const print = fingerprint(a, identities, room)
    if (print !== fingerprint(b, identities, room)) return false
    if (print.length <= room) return true
  }
}
