import type { Path } from '../rules/rule.js'

const MAX_NAME_LENGTH = 200
/** Deep input could otherwise repeat many long names in each of its errors. */
const MAX_PATH_LENGTH = 1000
const SHORT_NAME_LENGTH = 16

function shorten(name: string, length: number): string {
  return name.length <= length ? name : `${name.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`
}

/** Shortens the long names of a path in place, and gives its key. */
export function keyOf(path: Path): string {
  let key = '$'
  for (let index = 0; index < path.length; index++) {
    let name = path[index] as string | number
    if (typeof name === 'string' && name.length > SHORT_NAME_LENGTH) {
      name = shorten(name, key.length < MAX_PATH_LENGTH ? MAX_NAME_LENGTH : SHORT_NAME_LENGTH)
      path[index] = name
    }
    key = index === 0 ? `${name}` : `${key}.${name}`
  }
  return key
}
