import { typeComplaint } from '../fields/field.js'
import { Entries, isDiscarded, normalizeLineBreaks, type TextInput, withEntry } from '../form/entries.js'
import { splitByKey } from '../form/split.js'
import { tooDeep } from '../rules/refusal.js'
import { isPlainObject } from '../rules/values.js'

/** Says that text input spells no one value, as `a=1&a[b]=2` does not, or holds a file that was not stored. */
export const UNREADABLE: unique symbol = Symbol()

export const UNTYPED_COMPLAINT = /* @__PURE__ */ typeComplaint(
  'anything',
  '{field} must be one text, a list or a group of fields',
)

/** Parsed data within the depth limit and with no `__proto__` key. It is copied only where it has to change. */
export function cleanData(data: unknown, depth: number, maxDepth: number): unknown {
  const isList = Array.isArray(data)
  if (!isList && !isPlainObject(data)) return data
  if (depth >= maxDepth) throw tooDeep(maxDepth)
  const parts = data as Record<string | number, unknown>
  let copy: typeof parts | undefined
  for (const key of isList ? data.keys() : Object.keys(parts)) {
    const part = key === '__proto__' ? undefined : cleanData(parts[key], depth + 1, maxDepth)
    if (key !== '__proto__' && Object.is(part, parts[key])) continue
    copy ??= isList ? ([...data] as never) : { ...parts }
    if (key === '__proto__') delete copy[key]
    else copy[key] = part
  }
  return copy ?? data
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
  const decoded: Record<string, unknown> = {}
  for (const [name, group] of groups) {
    if (name === '__proto__') continue
    decoded[name] = decodeUntyped(group, depth + 1, maxDepth)
    if (decoded[name] === UNREADABLE) return UNREADABLE
  }
  // Only the indexes 0 to n - 1 make a list: closing gaps would lose keys such as years or ids.
  const names = Object.keys(decoded)
  return names.length > 0 && names.every((name, index) => name === String(index)) ? Object.values(decoded) : decoded
}
