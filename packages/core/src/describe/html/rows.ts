import { asEntries, isBlank, type TextInput } from '../../form/entries.js'
import { HAS_PARTS } from '../../form/keys.js'
import { childrenOf, type PlanNode } from '../../plan/plan.js'
import { remember } from './declared.js'
import type { ErrorIndex } from './errors.js'
import { type Input, type Parts, partsOf } from './input.js'
import { canBeEmpty, type Place } from './places.js'

/** What a form of the default size can hold: rows, and characters in their names. */
const SPARE_ROWS = 10_000
const SPARE_CHARACTERS = 1_048_576

/** A key that would end its own brackets. No control can be named after it, so only JSON can send it. */
const ENDS_BRACKETS = /\][.[]/

const maxLengthOf = /* @__PURE__ */ remember(({ early }: PlanNode): number => {
  const always = early.filter(({ conditions }) => conditions.length === 0)
  return Math.min(...always.map(({ complaint: { params } }) => Number(params.max ?? params.length ?? Infinity)))
})

const isLeftBlank = (part: Input | undefined): boolean =>
  part?.as === 'text' && asEntries(part.data as TextInput).values.every(isBlank)

/** The items up to the maximum, if more were filled in. Blank ones that the engine drops do not count. */
function upToMaxLength(node: PlanNode, items: Parts): Parts {
  const dropsBlanks = canBeEmpty(childrenOf(node).at(-1) as PlanNode)
  const kept = new Map<string, Input | undefined>()
  let room = maxLengthOf(node)
  let seen = 0
  for (const name of items.keys()) {
    const item = items.get(name)
    const isSkipped = isLeftBlank(item) && ++seen <= SPARE_ROWS
    if (room === 0 && !isSkipped) return kept
    if (room === 0) continue
    kept.set(name, item)
    if (!(dropsBlanks && isSkipped)) room--
  }
  return items
}

/**
 * Decides which rows a form shows again. A browser sends a key for each control, and each key spells out its row's
 * name. JSON, a separator and very deep keys can claim far more rows than that, which would all have to be rendered.
 */
export class Rows {
  readonly #errors: ErrorIndex
  /** What each list was given, so that it gets the same rows again. */
  readonly #given = new Map<Parts, string[]>()
  /** The most rows that any alternative was given under a key. */
  readonly #counted = new Map<string, number>()
  #rowsLeft = SPARE_ROWS
  #charactersLeft = SPARE_CHARACTERS
  /** A dotted path through a key with dots leads to other rows, which a recursive template renders over and over. */
  #countsRepeats = false

  constructor(errors: ErrorIndex) {
    this.#errors = errors
  }

  /** A container's items, less those past a `maxLength` that failed. */
  itemsAt({ node, input, key }: Place): Parts {
    const items = partsOf(node, input)
    if (input.as === 'value' || maxLengthOf(node) === Infinity || !this.#errors.at(key)) return items
    const kept = input.parts?.get(node.early) ?? upToMaxLength(node, items)
    input.parts?.set(node.early, kept)
    return kept
  }

  /** The indexes or keys of the rows to show. */
  namesAt(place: Place): readonly string[] {
    const { node, input, key } = place
    const items = this.itemsAt(place)
    if (input.data === undefined || input.as === 'value' || node.is === 'tuple') return [...items.keys()]
    const earlier = this.#given.get(items)
    if (earlier && !this.#countsRepeats) return earlier
    const counted = this.#counted.get(key)
    if (counted === undefined) this.#allowForKeys(place)
    const names = this.#take(place, earlier ?? items.keys(), counted ?? 0)
    this.#given.set(items, names)
    this.#counted.set(key, Math.max(names.length, counted ?? 0))
    return names
  }

  #allowForKeys({ input, name, isInRow }: Place): void {
    if (input.as !== 'text' || isInRow) return
    const { keys } = asEntries(input.data as TextInput)
    this.#rowsLeft += keys.length
    for (const key of keys) this.#charactersLeft += name.length + key.length
  }

  /** The first `paidFor` rows were counted when another alternative was given them. */
  #take(place: Place, sent: Iterable<string>, paidFor: number): string[] {
    const { node } = place
    const names: string[] = []
    for (const name of sent) {
      if (names.length >= paidFor || this.#countsRepeats) {
        const length = place.name.length + name.length
        if (this.#rowsLeft === 0 || length > this.#charactersLeft) break
        this.#rowsLeft--
        this.#charactersLeft -= length
      }
      if (node.is === 'record' && HAS_PARTS.test(name)) this.#countsRepeats ||= node.isRecursive
      if (place.input.as === 'text' || !ENDS_BRACKETS.test(name)) names.push(name)
    }
    return names
  }
}
