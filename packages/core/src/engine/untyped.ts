import { typeProblem } from '../fields/field.js'
import { Entries, isDiscarded, normalizeLineBreaks, type TextInput, withEntry } from '../form/entries.js'
import { splitByKey } from '../form/split.js'
import { tooDeep } from '../rules/refusal.js'
import { setKey } from '../rules/set-key.js'
import { isPlainObject, keysOf } from '../rules/values.js'
import { spend } from '../rules/work.js'
import { CONTAINER_STEPS, KEY_STEPS } from './costs.js'

/** Says that text input spells no one value, as `a=1&a[b]=2` does not, or holds a file that was not stored. */
export const UNREADABLE: unique symbol = Symbol()

export const UNTYPED_PROBLEM = /* @__PURE__ */ typeProblem(
  'anything',
  '{field} must be one text, a list or a group of fields',
)

/** Containers that are clean, with the depth at which they were found so. */
type Cleaned = Map<unknown, number>

function cleanList(list: unknown[], depth: number, maxDepth: number, cleaned?: Cleaned): unknown[] {
  spend(1 + (list.length >> 1))
  let copy: unknown[] | undefined
  for (let index = 0; index < list.length; index++) {
    const item = cleanData(list[index], depth + 1, maxDepth, cleaned)
    if (Object.is(item, list[index])) continue
    copy ??= [...list]
    copy[index] = item
  }
  return copy ?? list
}

function cleanObject(object: Record<string, unknown>, depth: number, maxDepth: number, cleaned?: Cleaned): object {
  const keys = keysOf(object)
  let changed: Map<string, unknown> | undefined
  for (const key of keys) {
    const sent = object[key]
    const part = key === '__proto__' ? undefined : cleanData(sent, depth + 1, maxDepth, cleaned)
    // A request's unchecked body may lose its `constructor` key later, so such an object is not shared with it.
    if (key !== '__proto__' && key !== 'constructor' && Object.is(part, sent)) continue
    changed ??= new Map()
    changed.set(key, part)
  }
  if (!changed) return object
  spend(2 * CONTAINER_STEPS + keys.length * KEY_STEPS)
  const copy: Record<string, unknown> = {}
  for (const key of keys) if (key !== '__proto__') setKey(copy, key, changed.get(key) ?? object[key])
  return copy
}

/** Parsed data within the depth limit and with no `__proto__` key. It is copied only where it has to change. */
export function cleanData(data: unknown, depth: number, maxDepth: number, cleaned?: Cleaned): unknown {
  const isList = Array.isArray(data)
  if ((!isList && !isPlainObject(data)) || (cleaned?.get(data) ?? -1) >= depth) return data
  if (depth >= maxDepth) throw tooDeep(maxDepth)
  const clean = isList ? cleanList(data, depth, maxDepth, cleaned) : cleanObject(data, depth, maxDepth, cleaned)
  if (cleaned) spend(2 * KEY_STEPS)
  cleaned?.set(clean, depth)
  return clean
}

/** Reads text input that has no declared shape: the keys then spell the lists and objects. */
export function decodeUntyped(input: TextInput, depth: number, maxDepth: number): unknown {
  if (!(input instanceof Entries)) return input && normalizeLineBreaks(input)
  const { keys, values, atRoot } = input
  const [first] = values
  if (keys.length === 1 && keys[0] === '' && !atRoot && first !== undefined) {
    if (typeof first === 'string') return normalizeLineBreaks(first)
    return isDiscarded(first) ? UNREADABLE : first
  }
  if (depth >= maxDepth) throw tooDeep(maxDepth)
  const isAppended = !atRoot && keys.every((key) => key === '' || key === '[]')
  const groups = isAppended
    ? new Map(values.map((value, index) => [String(index), withEntry(undefined, '', value)]))
    : splitByKey(input)
  if (!groups) return UNREADABLE
  spend(CONTAINER_STEPS + groups.size * KEY_STEPS)
  const decoded: Record<string, unknown> = {}
  for (const [name, group] of groups) {
    if (name === '__proto__') continue
    const part = decodeUntyped(group, depth + 1, maxDepth)
    if (part === UNREADABLE) return UNREADABLE
    setKey(decoded, name, part)
  }
  // Only the indexes 0 to n - 1 make a list: closing gaps would lose keys such as years or ids.
  const names = keysOf(decoded)
  return names.length > 0 && names.every((name, index) => name === String(index)) ? Object.values(decoded) : decoded
}
