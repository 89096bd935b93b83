// A page holds values as three lists: a tag for each, their numbers, and their texts joined. JSON is slow to write numbers.
import { isPlainObject, setKey } from '@fieldgate/core/internal/nested'

const [NUMBER, TEXT, TRUE, FALSE, NULL, UNDEFINED, BIGINT, DATE, BYTES, ARRAY, OBJECT] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10,
]
/** The count of values comes first, and takes as much as a number does. */
const NUMBER_BYTES = 8
const FIRST_CAPACITY = 256
/** Only data that holds itself goes deeper. */
const MAX_DEPTH = 2000

function notPlain(what: string): TypeError {
  return new TypeError(
    `A row's value holds ${what}, but rows() can keep only plain data: text, numbers, booleans, null, dates, bytes, ` +
      'arrays and plain objects. Have the conversion return such data, such as an id',
  )
}

function isSameList(a: readonly string[], b: readonly string[] | undefined): boolean {
  if (a.length !== b?.length) return false
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false
  return true
}

/** Copies values as they are added, so that nothing done to them later shows. */
export class PageWriter {
  #count = 0
  #tags = new Uint8Array(FIRST_CAPACITY)
  /** For each value: itself, its length, or the place of its keys among `keyLists`. */
  #numbers = new Float64Array(FIRST_CAPACITY)
  #texts: string[] = []
  #textLength = 0
  #keyLists: string[][] = []
  readonly #places = new Map<string, number>()
  #lastPlace = 0

  /** About how many bytes the page has. */
  get size(): number {
    return this.#count * (NUMBER_BYTES + 1) + this.#textLength
  }

  add(value: unknown, depth = 0): void {
    if (typeof value === 'string') this.#putText(TEXT, value)
    else if (typeof value === 'number') this.#put(NUMBER, value)
    else if (typeof value === 'boolean') this.#put(value ? TRUE : FALSE, 0)
    else if (value === null || value === undefined) this.#put(value === null ? NULL : UNDEFINED, 0)
    else if (typeof value === 'object') this.#addObject(value, depth + 1)
    else if (typeof value === 'bigint') this.#putText(BIGINT, String(value))
    else throw notPlain(`a ${typeof value}`)
  }

  /** Gives the page, and starts the next. */
  take(): Uint8Array {
    const count = this.#count
    // JSON keeps half of a surrogate pair, which UTF-8 cannot.
    const text = new TextEncoder().encode(JSON.stringify([this.#keyLists, this.#texts.join('')]))
    const tagsAt = (1 + count) * NUMBER_BYTES
    const page = new Uint8Array(tagsAt + count + text.length)
    const numbers = new Float64Array(page.buffer, 0, 1 + count)
    numbers[0] = count
    numbers.set(this.#numbers.subarray(0, count), 1)
    page.set(this.#tags.subarray(0, count), tagsAt)
    page.set(text, tagsAt + count)
    this.#count = this.#textLength = 0
    this.#texts = []
    this.#keyLists = []
    this.#places.clear()
    return page
  }

  #put(tag: number, number: number): void {
    if (this.#count === this.#tags.length) this.#grow()
    this.#tags[this.#count] = tag
    this.#numbers[this.#count++] = number
  }

  #grow(): void {
    const [tags, numbers] = [this.#tags, this.#numbers]
    this.#tags = new Uint8Array(tags.length * 2)
    this.#tags.set(tags)
    this.#numbers = new Float64Array(tags.length * 2)
    this.#numbers.set(numbers)
  }

  #putText(tag: number, text: string): void {
    this.#put(tag, text.length)
    this.#texts.push(text)
    this.#textLength += text.length
  }

  #addObject(value: object, depth: number): void {
    if (depth > MAX_DEPTH) throw notPlain('itself')
    if (value instanceof Date) this.#put(DATE, value.getTime())
    else if (Array.isArray(value) || value instanceof Uint8Array) {
      this.#put(Array.isArray(value) ? ARRAY : BYTES, value.length)
      for (const item of value) this.add(item, depth)
    } else if (isPlainObject(value)) {
      const keys = Object.keys(value)
      this.#put(OBJECT, this.#placeOf(keys))
      for (const key of keys) this.add(value[key], depth)
    } else throw notPlain(`an instance of ${value.constructor?.name || 'a class'}`)
  }

  #placeOf(keys: string[]): number {
    if (isSameList(keys, this.#keyLists[this.#lastPlace])) return this.#lastPlace
    const text = JSON.stringify(keys)
    if (!this.#places.has(text)) {
      this.#places.set(text, this.#keyLists.push(keys) - 1)
      this.#textLength += text.length
    }
    this.#lastPlace = this.#places.get(text) as number
    return this.#lastPlace
  }
}

/** `page` starts at the start of its buffer. */
export function readPage(page: Uint8Array): unknown[] {
  const count = new Float64Array(page.buffer, 0, 1)[0] as number
  const numbers = new Float64Array(page.buffer, NUMBER_BYTES, count)
  const tags = page.subarray((1 + count) * NUMBER_BYTES)
  const [keyLists, text] = JSON.parse(new TextDecoder().decode(tags.subarray(count))) as [string[][], string]
  let at = 0
  let textAt = 0

  function readText(length: number): string {
    textAt += length
    return text.slice(textAt - length, textAt)
  }

  function readObject(keys: string[]): object {
    if (keys.includes('__proto__')) return Object.fromEntries(keys.map((key) => [key, read()]))
    const object = {}
    for (const key of keys) setKey(object, key, read())
    return object
  }

  function read(): unknown {
    const tag = tags[at]
    const number = numbers[at++] as number
    if (tag === TEXT) return readText(number)
    if (tag === NUMBER) return number
    if (tag === OBJECT) return readObject(keyLists[number] as string[])
    if (tag === DATE) return new Date(number)
    if (tag === TRUE || tag === FALSE) return tag === TRUE
    if (tag === ARRAY) return Array.from({ length: number }, read)
    if (tag === BYTES) return Uint8Array.from({ length: number }, () => read() as number)
    if (tag === BIGINT) return BigInt(readText(number))
    return tag === NULL ? null : undefined
  }

  const values: unknown[] = []
  while (at < count) values.push(read())
  return values
}
