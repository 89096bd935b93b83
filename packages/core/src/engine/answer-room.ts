import type { Path } from '../rules/rule.js'

/** Any error may have a key and a message of these sizes. */
export const USUAL_KEY_SIZE = 64
export const USUAL_MESSAGE_SIZE = 256
/** The room for keys, and for what is repeated beyond the usual sizes, for each error that the limit allows. */
const KEY_ROOM = 256
const REPEAT_ROOM = 64
const SPARE_ROOM = 1000

const IS_PLAIN = /^[\w.$-]*$/

/** The most bytes that a name takes in an answer, where a pointer escapes each byte of all but plain characters. */
export function sizeOfName(name: string | number): number {
  const text = String(name)
  if (typeof name === 'number' || IS_PLAIN.test(name)) return text.length
  const escaped = text.replace(/[\w.$-]+/g, '')
  return text.length + 8 * escaped.length - 3 * escaped.replace(/[^\0-\u07ff]+/g, '').length
}

/** Keeps an answer in proportion to its request, which sends a name once however many errors lie below it. */
export class AnswerRoom {
  #keysLeft: number
  #repeatsLeft: number
  #lastPath: Readonly<Path> = []

  constructor(maxErrors: number) {
    this.#keysLeft = SPARE_ROOM + maxErrors * KEY_ROOM
    this.#repeatsLeft = SPARE_ROOM + maxErrors * REPEAT_ROOM
  }

  get isFull(): boolean {
    return this.#keysLeft < 0 || this.#repeatsLeft < 0
  }

  takeKey(path: Readonly<Path>, key: string): void {
    const last = this.#lastPath
    this.#lastPath = path
    if (key.length <= USUAL_KEY_SIZE / 4) return
    this.#keysLeft -= IS_PLAIN.test(key) ? key.length + 2 : JSON.stringify(key).length
    let repeated = 0
    for (let at = 0; at < path.length && path[at] === last[at]; at++) repeated += 1 + sizeOfName(path[at] as string)
    this.#repeatsLeft -= Math.max(0, repeated - USUAL_KEY_SIZE)
  }

  /** A message that lists many allowed values could otherwise come once for each item or field. */
  takeMessage(message: string, key: string): void {
    const excess = message.length - key.length - USUAL_MESSAGE_SIZE
    if (excess > 0) this.#repeatsLeft -= excess / 2
  }
}
