import { spend } from '../rules/work.js'
import { asEntries, Entries, type FormValue, isBlank, type TextInput, withEntry } from './entries.js'
import { HAS_PARTS, type NameTable, splitDeclaredKey, splitKey } from './keys.js'

/** Text input sorted by an object's declared names. */
export interface Members {
  readonly inputs: readonly unknown[]
  readonly unknown: Map<string, TextInput> | undefined
}

/** A container's items, each with the index or key that it was sent under. */
export interface Items {
  readonly inputs: readonly unknown[]
  /** Left out where each item's key is its position. */
  readonly keys?: readonly (string | number)[] | undefined
}

const INDEX = /^\d+$/
/** The work of splitting a container, and of taking one name off a key. */
const SPLIT_STEPS = 16
const PAIR_STEPS = 4

const spendOn = (keys: readonly string[]): void => spend(SPLIT_STEPS + keys.length * PAIR_STEPS)

/** Sorts pairs by declared name. Gives nothing if the object itself was sent a value. */
export function splitMembers(input: TextInput, table: NameTable, wantsUnknown: boolean): Members | undefined {
  const { keys, values, atRoot } = asEntries(input)
  const { names, positions } = table
  spendOn(keys)
  const inputs: TextInput[] = new Array(names.length)
  // Made before the loop: V8 would drop its optimised code again and again for a step after it that has not run yet.
  const members = { inputs, unknown: undefined as Members['unknown'] }
  let position: number | undefined = -1
  for (let index = 0; index < keys.length; index++) {
    let name = keys[index] as string
    let rest = ''
    const value = values[index] as FormValue
    if (atRoot) {
      // Forms mostly send their keys in the declared order, and comparing is quicker than hashing.
      const next: number = position === undefined ? 0 : position + 1
      if (next < names.length && names[next] === name) position = next
      else if (next === 0 || names[next - 1] !== name) position = positions.get(name)
      // The same text, but V8 has hashed this one, which makes it quicker as a key of the unchecked body.
      if (position !== undefined) keys[index] = names[position] as string
    } else if (name === '') {
      if (isBlank(value)) continue
      return undefined
    } else position = undefined
    if (position === undefined) {
      if (atRoot && !HAS_PARTS.test(name) && !wantsUnknown) continue
      const split = splitDeclaredKey(table, name, atRoot)
      name = split.name
      rest = split.rest
      position = positions.get(name)
    }
    if (position !== undefined) inputs[position] = withEntry(inputs[position], rest, value)
    else if (wantsUnknown) {
      members.unknown ??= new Map()
      members.unknown.set(name, withEntry(members.unknown.get(name), rest, value))
    }
  }
  return members
}

/** Groups pairs by their first name, in the order sent. Gives nothing if the map itself was sent a value. */
export function splitByKey({ keys, values, atRoot }: Entries): Map<string, TextInput> | undefined {
  const groups = new Map<string, TextInput>()
  spendOn(keys)
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as string
    const value = values[index] as FormValue
    if (key === '' && !atRoot) {
      if (isBlank(value)) continue
      return undefined
    }
    const { name, rest } = splitKey(key, atRoot)
    groups.set(name, withEntry(groups.get(name), rest, value))
  }
  return groups
}

/** A list's pairs: those with an index, and those with none, in the order sent. */
interface Spellings {
  byIndex: Map<string, TextInput> | undefined
  appended: TextInput[]
}

/** As in `splitMembers`, nothing is left to do after the loop. */
function sortPairs({ keys, values, atRoot }: Entries, separator: string | undefined, into: Spellings): boolean {
  spendOn(keys)
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at] as string
    const value = values[at] as FormValue
    if (key !== '' && key !== '[]') {
      const { name, rest } = splitKey(key, atRoot)
      if (!INDEX.test(name)) return false
      const index = name[0] === '0' && name.length > 1 ? name.replace(/^0+(?=\d)/, '') : name
      spend(SPLIT_STEPS)
      into.byIndex ??= new Map()
      into.byIndex.set(index, withEntry(into.byIndex.get(index), rest, value))
    } else if (separator !== undefined && typeof value === 'string') {
      const parts = value.split(separator)
      spend(parts.length + (value.length >> 5))
      // One value can hold a million parts, which are not copied without need.
      if (into.appended.length === 0) into.appended = parts
      else for (const part of parts) into.appended.push(part)
    } else into.appended.push(withEntry(undefined, '', value))
  }
  return true
}

/** Gives nothing for a key that is no index, or for `a[][x]`, which does not say which item it belongs to. */
function splitSpellings(input: TextInput, separator: string | undefined): Spellings | undefined {
  const spellings: Spellings = { byIndex: undefined, appended: [] }
  return sortPairs(asEntries(input), separator, spellings) ? spellings : undefined
}

/** The common spelling, `a=1&a=2`, whose values are the items as they stand. */
function isRepeatedText({ keys, values }: Entries): boolean {
  spend(keys.length)
  for (let at = 0; at < keys.length; at++) if (keys[at] !== '' || typeof values[at] !== 'string') return false
  return true
}

/** A list's items with the gaps closed. Items with no index follow those that have one. */
export function splitList(input: TextInput, separator: string | undefined): Items | undefined {
  if (separator === undefined && input instanceof Entries && isRepeatedText(input)) return { inputs: input.values }
  const spellings = splitSpellings(input, separator)
  if (!spellings?.byIndex) return spellings && { inputs: spellings.appended }
  const { byIndex, appended } = spellings
  // Compared as digits, because an index may be larger than any number.
  const indexes = [...byIndex.keys()].sort((a, b) => a.length - b.length || (a < b ? -1 : 1))
  const keys = indexes.map((index) => (index.length <= 15 ? Number(index) : index))
  const inputs = indexes.map((index) => byIndex.get(index))
  if (appended.length === 0) return { inputs, keys }
  const next = (keys.findLast((key) => typeof key === 'number') ?? -1) + 1
  return {
    inputs: inputs.concat(appended),
    keys: keys.concat(appended.map((_, offset) => next + offset)),
  }
}

/** Whether a key is of the form `a[][sku]`. */
export function appendsParts(input: TextInput): boolean {
  return asEntries(input).keys.some((key) => key.startsWith('[][') || key.startsWith('[].'))
}

/** A tuple's items, each at its position. Items with no index take the free positions in turn. */
export function splitTuple(input: TextInput, separator: string | undefined, length: number): TextInput[] | undefined {
  const spellings = splitSpellings(input, separator)
  if (!spellings) return undefined
  spend(SPLIT_STEPS + length)
  const inputs: TextInput[] = new Array(length).fill(undefined)
  for (const [index, item] of spellings.byIndex ?? []) {
    if (Number(index) >= length) return undefined
    inputs[Number(index)] = item
  }
  for (const item of spellings.appended) {
    const free = inputs.indexOf(undefined)
    if (free !== -1) inputs[free] = item
    else if (!isBlank(item)) return undefined
  }
  return inputs
}
