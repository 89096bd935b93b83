import type { Path } from '../rules/rule.js'

const MAX_NAME_LENGTH = 200
/** Deep input could otherwise repeat many long names in each of its errors. */
const MAX_PATH_LENGTH = 1000
const SHORT_NAME_LENGTH = 16
/** The room for keys, for each error that the limit allows. Longer keys end the list sooner. */
export const USUAL_KEY_ROOM = 256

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

/** The room that a key takes in an answer, where an escape makes a control character six times as long. */
export const roomFor = (key: string): number =>
  key.length > SHORT_NAME_LENGTH ? JSON.stringify(key).length : key.length

/** The room that all the keys of one answer may take. */
export const roomForKeys = (maxErrors: number): number => MAX_PATH_LENGTH + maxErrors * USUAL_KEY_ROOM
