import { setKey } from '../rules/set-key.js'
import { isPlainObject } from '../rules/values.js'
import { refusePromise } from '../rules/verdict.js'
import { declarationError } from './plan.js'

function copyObject(original: Record<string, unknown>): Record<string, unknown> {
  const object = {}
  for (const key of Object.keys(original)) {
    const value = copy(original[key])
    if (key !== '__proto__') setKey(object, key, value)
    else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true })
  }
  return object
}

/** Throws for a mutable class instance, which a copy would strip of its class. */
function copy(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(copy)
  if (isPlainObject(value)) return copyObject(value)
  if (value instanceof Date) return new Date(value)
  if (value instanceof Uint8Array) return Uint8Array.prototype.slice.call(value)
  if (value instanceof Set) return new Set([...value].map(copy))
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [key, copy(item)]))
  if (Object.isFrozen(value)) return value
  throw new TypeError('cannot be copied')
}

/** A function that gives each request its own default. */
export function defaultMaker(given: unknown, where: string): () => unknown {
  if (typeof given === 'function') return () => refusePromise(given(), 'A default', 'it must return the value')
  try {
    const original = copy(given)
    return () => copy(original)
  } catch {
    throw declarationError(where, 'its default cannot be copied for each request; give a function that makes it')
  }
}
