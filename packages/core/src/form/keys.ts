import { spend } from '../rules/work.js'
/** A key's first name, and what follows it. */
export interface Split {
  readonly name: string
  readonly rest: string
}

/** The names that one object declares. */
export interface NameTable {
  readonly names: readonly string[]
  readonly positions: ReadonlyMap<string, number>
  /** Kept by `compoundNames`. */
  compound?: readonly string[]
}

/** The name of the multipart part that holds the body as JSON, beside its files. */
export const JSON_PART = '$'

/** Matches a key with a dot or a bracket in it. */
export const HAS_PARTS = /[.[]/

export function nameTable(names: readonly string[]): NameTable {
  return {
    names,
    positions: new Map(names.map((name, position) => [name, position])),
  }
}

/** The names with a dot or a bracket in them, longest first. */
export function compoundNames(table: NameTable): readonly string[] {
  table.compound ??= table.names.filter((name) => HAS_PARTS.test(name)).sort((a, b) => b.length - a.length)
  return table.compound
}

const DOT = 0x2e
const OPENING_BRACKET = 0x5b

function isBoundary(key: string, index: number): boolean {
  if (index >= key.length) return index === key.length
  const code = key.charCodeAt(index)
  return code === DOT || code === OPENING_BRACKET
}

/** Takes the first name off `[name]…`, `.name…` or, at the root, `name…`. */
export function splitKey(key: string, atRoot: boolean): Split {
  if (key[0] === '[') {
    let close = key.indexOf(']')
    while (close !== -1 && !isBoundary(key, close + 1)) close = key.indexOf(']', close + 1)
    spend((close === -1 ? key.length : close) >> 2)
    // A bracket that never closes is part of the name.
    return close === -1 ? { name: key, rest: '' } : { name: key.slice(1, close), rest: key.slice(close + 1) }
  }
  const start = atRoot ? 0 : 1
  let end = Math.min(1, key.length)
  while (!isBoundary(key, end)) end++
  spend(end >> 3)
  return { name: key.slice(start, end), rest: key.slice(end) }
}

/** As `splitKey`, but a declared name such as `hub.mode` is taken whole. */
export function splitDeclaredKey(table: NameTable, key: string, atRoot: boolean): Split {
  const start = atRoot ? 0 : 1
  if (!atRoot && key[0] !== '.') return splitKey(key, atRoot)
  const name = compoundNames(table).find((each) => key.startsWith(each, start) && isBoundary(key, start + each.length))
  return name ? { name, rest: key.slice(start + name.length) } : splitKey(key, atRoot)
}
