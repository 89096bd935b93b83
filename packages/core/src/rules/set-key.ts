import { spend } from './work.js'

/** An object that has once held this index keeps its numeric keys in a hash table for good. */
const FAR_INDEX = 2 ** 30 - 1

/** Whether V8 would make room for every index below this key: 12 kB for `"1023"`. It does not for larger ones. */
export function isWastefulKey(key: string | number): boolean {
  if (typeof key === 'string' && (key.length > 4 || key.charCodeAt(0) > 57)) return false
  return Number(key) >= 8 && Number(key) < 1100
}

/** Makes an object take any key in memory that does not depend on the key. */
export function makeSparse(object: Record<string, unknown>): void {
  if (FAR_INDEX in object) return
  spend(38)
  object[FAR_INDEX] = undefined
  delete object[FAR_INDEX]
}

/** Sets a key that may be wasteful. It must not be `__proto__`. */
export function setKey(object: Record<string, unknown>, key: string | number, value: unknown): void {
  if (isWastefulKey(key)) makeSparse(object)
  object[key] = value
}
