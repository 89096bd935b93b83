/** Many small tables, so that growing one never holds the event loop. */
const TABLES = 256
/** Three words of a key's hash, and its row. */
const SLOT = 4
const FIRST_SLOTS = 8

function keyText(values: readonly unknown[]): string {
  const [only] = values
  if (values.length === 1 && typeof only === 'string') return `"${only}`
  if (values.length === 1 && typeof only === 'number') return `${only}`
  return JSON.stringify(values, (_, value) => (typeof value === 'bigint' ? `${value}n` : value))
}

function mix(word: number, code: number, factor: number): number {
  const product = Math.imul(word ^ code, factor)
  return product ^ (product >>> 15)
}

/** The slot that has this hash, or else the free one where it belongs. */
function slotOf(table: Int32Array, a: number, b: number, c: number): number {
  const mask = table.length - 1
  let at = (b * SLOT) & mask
  while (table[at + 3] !== 0 && (table[at] !== a || table[at + 1] !== b || table[at + 2] !== c)) at = (at + SLOT) & mask
  return at
}

function doubled(table: Int32Array): Int32Array {
  const larger = new Int32Array(table.length * 2)
  for (let from = 0; from < table.length; from += SLOT) {
    if (table[from + 3] === 0) continue
    const to = slotOf(larger, table[from] as number, table[from + 1] as number, table[from + 2] as number)
    for (let word = 0; word < SLOT; word++) larger[to + word] = table[from + word] as number
  }
  return larger
}

/**
 * The row in which each key first came. It keeps a hash of 96 bits, with a random seed, in place of the key, since a
 * million keys would take more memory than all the rest. A repeat is never missed.
 */
export class SeenKeys {
  readonly #tables: Int32Array[] = []
  readonly #counts = new Uint32Array(TABLES)
  readonly #seeds = crypto.getRandomValues(new Int32Array(3))

  constructor(private readonly names: readonly string[]) {}

  /** Notes a row's key, and gives the row that had it before. A row with no value in any of the fields has no key. */
  earlierRow(row: unknown, number: number): number | undefined {
    const values = this.names.map((name) =>
      row && Object.hasOwn(row, name) ? (row as Record<string, unknown>)[name] : undefined,
    )
    if (values.every((value) => value === undefined || value === null)) return undefined
    const text = keyText(values)
    let a = this.#seeds[0] as number
    let b = this.#seeds[1] as number
    let c = this.#seeds[2] as number
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at)
      a = mix(a + c, code, 0x9e3779b1)
      b = mix(b + a, code, 0x85ebca6b)
      c = mix(c + b, code, 0xc2b2ae35)
    }
    return this.#note(a, b, c, number)
  }

  #note(a: number, b: number, c: number, number: number): number | undefined {
    const index = c >>> 24
    const table = this.#tables[index] ?? new Int32Array(FIRST_SLOTS * SLOT)
    const at = slotOf(table, a, b, c)
    if (table[at + 3] !== 0) return table[at + 3]
    table[at] = a
    table[at + 1] = b
    table[at + 2] = c
    table[at + 3] = number
    const count = (this.#counts[index] as number) + 1
    this.#counts[index] = count
    this.#tables[index] = count * SLOT > table.length * 0.75 ? doubled(table) : table
    return undefined
  }
}
