// Rows as JSON. What JSON lacks is an array that starts with a tag; an object's tag is the number of its list of keys.
import { isPlainObject, setKey } from '@fieldgate/core/internal/nested'

type Packed = string | number | boolean | null | Packed[]

/** Only data that holds itself goes deeper. */
const MAX_DEPTH = 2000
/** What a value counts as toward a page's size, beside its text. */
const VALUE_SIZE = 8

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
  /** About how long its text will be. */
  size = 0
  readonly #values: Packed[] = []
  readonly #keyLists: string[][] = []
  readonly #tags = new Map<string, number>()
  #lastTag = 0

  add(value: unknown): void {
    this.#values.push(this.#pack(value, 0))
  }

  toText(): string {
    return JSON.stringify([this.#keyLists, this.#values])
  }

  #pack(value: unknown, depth: number): Packed {
    this.size += VALUE_SIZE
    if (typeof value === 'string') {
      this.size += value.length
      return value
    }
    if (typeof value === 'number')
      return Number.isFinite(value) && !Object.is(value, -0) ? value : ['n', value === 0 ? '-0' : `${value}`]
    if (typeof value === 'boolean' || value === null) return value
    if (typeof value === 'object') return this.#packObject(value, depth + 1)
    if (typeof value === 'bigint') return ['i', this.#pack(`${value}`, depth)]
    if (value === undefined) return ['u']
    throw notPlain(`a ${typeof value}`)
  }

  #packObject(value: object, depth: number): Packed {
    if (depth > MAX_DEPTH) throw notPlain('itself')
    if (value instanceof Date) return ['d', value.getTime()]
    if (Array.isArray(value)) return ['a', Array.from(value, (item) => this.#pack(item, depth))]
    if (value instanceof Uint8Array) {
      this.size += 4 * value.length
      return ['b', Array.from(value)]
    }
    if (!isPlainObject(value)) throw notPlain(`an instance of ${value.constructor?.name || 'a class'}`)
    const keys = Object.keys(value)
    const packed: Packed[] = [this.#tagOf(keys)]
    for (const key of keys) packed.push(this.#pack(value[key], depth))
    return packed
  }

  #tagOf(keys: string[]): number {
    if (isSameList(keys, this.#keyLists[this.#lastTag])) return this.#lastTag
    const text = JSON.stringify(keys)
    if (!this.#tags.has(text)) {
      this.#tags.set(text, this.#keyLists.push(keys) - 1)
      this.size += text.length
    }
    this.#lastTag = this.#tags.get(text) as number
    return this.#lastTag
  }
}

export function readPage(text: string): unknown[] {
  const [keyLists, values] = JSON.parse(text) as [string[][], Packed[]]

  function unpackObject(keys: string[], packed: Packed[]): object {
    const entry = (key: string, index: number): [string, unknown] => [key, unpack(packed[index + 1] as Packed)]
    if (keys.includes('__proto__')) return Object.fromEntries(keys.map(entry))
    const object = {}
    for (let index = 0; index < keys.length; index++)
      setKey(object, keys[index] as string, unpack(packed[index + 1] as Packed))
    return object
  }

  function unpack(packed: Packed): unknown {
    if (!Array.isArray(packed)) return packed
    const [tag, content] = packed
    if (typeof tag === 'number') return unpackObject(keyLists[tag] as string[], packed)
    if (tag === 'd') return new Date((content as number | null) ?? Number.NaN)
    if (tag === 'a') return (content as Packed[]).map(unpack)
    if (tag === 'b') return Uint8Array.from(content as number[])
    if (tag === 'i') return BigInt(content as string)
    return tag === 'n' ? Number(content) : undefined
  }

  return values.map(unpack)
}
