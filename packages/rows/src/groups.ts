import type { Column } from './columns.js'
import { isBlank } from './formats/sheet.js'

type Member = readonly [path: readonly string[], input: unknown]

function objectOf(members: readonly Member[]): Record<string, unknown> {
  const names = new Set(members.map(([path]) => path[0] as string))
  const inputOf = (name: string): unknown => {
    const own = members.filter(([path]) => path[0] === name).map(([path, input]): Member => [path.slice(1), input])
    const [path, input] = own[0] as Member
    if (path.length === 0) return input
    // As in a form, an object whose cells are all empty has no value.
    return own.every(([, each]) => typeof each === 'string' && isBlank(each)) ? '' : objectOf(own)
  }
  return Object.fromEntries([...names].map((name) => [name, inputOf(name)]))
}

/** Gathers the inputs of columns such as `address.city` into their objects. */
export function nested(byName: Record<string, unknown>, columns: Iterable<Column>): Record<string, unknown> {
  return objectOf(Array.from(columns, ({ path, name }) => [path, byName[name]]))
}
