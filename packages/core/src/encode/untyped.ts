import { isoInstant, isWritableDate } from './dates.js'
import { deeper, Misfit } from './misfit.js'
import { base64Of } from './scalars.js'

/** Built-in objects whose content is not in their keys, so that they would be sent as `{}`. */
const OPAQUE = /^\[object (Array|Date|Map|Set|Promise|Blob|File|RegExp|URL|URLSearchParams|FormData|ArrayBuffer)\]$/

/** Whether fields can be read from it: any object, a class instance too. */
export function hasKeys(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  if (Object.getPrototypeOf(value) === Object.prototype) return true
  return !ArrayBuffer.isView(value) && !OPAQUE.test(Object.prototype.toString.call(value))
}

/** What every object inherits, such as `constructor`, is no value of a field with that name. */
export function readKey(object: Record<string, unknown>, key: string): unknown {
  const isInherited = key in Object.prototype && !Object.hasOwn(object, key)
  return isInherited && (key === '__proto__' || typeof object[key] === 'function') ? undefined : object[key]
}

/** Sets a key, which may be `__proto__`. */
export function putKey(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') object[key] = value
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true })
}

/** All that a value with no declared shape holds, as JSON data. No `toJSON` is called, and nothing becomes `null`. */
export function untypedJson(value: unknown, depth: number): unknown {
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return value
  if (typeof value === 'bigint') return String(value)
  if (isWritableDate(value)) return isoInstant(value)
  if (value instanceof Uint8Array) return base64Of(value)
  if (Array.isArray(value)) return Array.from(value, (item) => untypedJson(item, deeper(depth)))
  if (!hasKeys(value)) throw new Misfit('holds something that JSON cannot')
  const copy = {}
  for (const [key, part] of Object.entries(value)) {
    if (part !== undefined && typeof part !== 'function') putKey(copy, key, untypedJson(part, deeper(depth)))
  }
  return copy
}
