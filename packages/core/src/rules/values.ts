import { isRef } from './ref.js'
import { DAY } from './wall-time.js'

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

/** Text that two values share exactly when they have the same content. Other class instances go by identity. */
export function fingerprint(value: unknown, identities: Map<unknown, number>): string {
  if (typeof value === 'string') return `"${value.length}:${value}`
  if (typeof value !== 'object' || value === null) return String(value)
  if (value instanceof Date) return `@${value.getTime()}`
  if (value instanceof Uint8Array) return `<${value.join()}>`
  if (Array.isArray(value)) return `[${value.map((item) => fingerprint(item, identities)).join()}]`
  if (isPlainObject(value)) {
    const keys = Object.keys(value).sort()
    return `{${keys.map((key) => `${key.length}:${key}=${fingerprint(value[key], identities)}`).join()}}`
  }
  if (!identities.has(value)) identities.set(value, identities.size)
  return `#${identities.get(value)}`
}

/** Whether two values have the same content. `5` and `5n` do. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a === 'string' || typeof b === 'string') return false
  const identities = new Map<unknown, number>()
  return fingerprint(a, identities) === fingerprint(b, identities)
}
