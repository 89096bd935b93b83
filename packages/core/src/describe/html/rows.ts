import { asEntries, isBlank, type TextInput } from '../../form/entries.js'
import { HAS_PARTS } from '../../form/keys.js'
import { childrenOf, type PlanNode } from '../../plan/plan.js'
import { descendantsOf, remember } from './declared.js'
import type { ErrorIndex } from './errors.js'
import { type Input, type Parts, partsOf } from './input.js'
import { canBeEmpty, type FieldAtPath } from './places.js'

/** What a form of the default size can hold: controls, and characters in their names. */
const SPARE_CONTROLS = 10_000
const SPARE_CHARACTERS = 1_048_576

/** A key that would end its own brackets. No control can be named after it, so only JSON can send it. */
const ENDS_BRACKETS = /\][.[]/

const maxLengthOf = /* @__PURE__ */ remember(({ early }: PlanNode): number => {
  const always = early.filter(({ conditions }) => conditions.length === 0)
  return Math.min(...always.map(({ problem: { params } }) => Number(params.max ?? params.length ?? Infinity)))
})

const itemOf = (container: PlanNode): PlanNode => childrenOf(container).at(-1) ?? container

/** How much one row has to render: a control for each field that it declares, and a section for each branch. */
const controlsInRow = /* @__PURE__ */ remember((container: PlanNode): number => {
  let controls = 0
  for (const node of descendantsOf(itemOf(container))) {
    if (node.is === 'variant') controls += node.branches.size
    else if (childrenOf(node).length === 0) controls++
  }
  return Math.max(controls, 1)
})

const isLeftBlank = (part: Input | undefined): boolean =>
  part?.as === 'text' && asEntries(part.data as TextInput).values.every(isBlank)

/** The items up to the maximum, if more were filled in. Blank ones that the engine drops do not count. */
function upToMaxLength(node: PlanNode, items: Parts): Parts {
  const dropsBlanks = canBeEmpty(itemOf(node))
  const kept = new Map<string, Input | undefined>()
  let room = maxLengthOf(node)
  let seen = 0
  for (const name of items.keys()) {
    const item = items.get(name)
    const isSkipped = isLeftBlank(item) && ++seen <= SPARE_CONTROLS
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
  /** Each key that was sent pays for one row, however large. Other rows use up the spare controls. */
  #keysLeft = 0
  #controlsLeft = SPARE_CONTROLS
  #charactersLeft = SPARE_CHARACTERS
  /** A dotted path through a key with dots leads to other rows, which a recursive template renders over and over. */
  #countsRepeats = false

  constructor(errors: ErrorIndex) {
    this.#errors = errors
  }

  /** A container's items, less those past a `maxLength` that failed. */
  itemsAt({ node, input, key }: FieldAtPath): Parts {
    const items = partsOf(node, input)
    if (input.as === 'value' || maxLengthOf(node) === Infinity || !this.#errors.at(key)) return items
    const kept = input.parts?.get(node.early) ?? upToMaxLength(node, items)
    input.parts?.set(node.early, kept)
    return kept
  }

  /** The indexes or keys of the rows to show. */
  namesAt(place: FieldAtPath): readonly string[] {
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

  #allowForKeys({ input, name, isInRow }: FieldAtPath): void {
    if (input.as !== 'text' || isInRow) return
    const { keys } = asEntries(input.data as TextInput)
    this.#keysLeft += keys.length
    for (const key of keys) this.#charactersLeft += name.length + key.length
  }

  #payFor(place: FieldAtPath, name: string): boolean {
    const characters = place.name.length + name.length
    const controls = this.#keysLeft > 0 ? 0 : controlsInRow(place.node)
    if (controls > this.#controlsLeft || characters > this.#charactersLeft) return false
    if (controls === 0) this.#keysLeft--
    this.#controlsLeft -= controls
    this.#charactersLeft -= characters
    return true
  }

  /** The first `paidFor` rows were counted when another alternative was given them. */
  #take(place: FieldAtPath, sent: Iterable<string>, paidFor: number): string[] {
    const { node } = place
    const names: string[] = []
    for (const name of sent) {
      const isPaid = names.length < paidFor && !this.#countsRepeats
      if (!isPaid && !this.#payFor(place, name)) break
      if (node.is === 'record' && HAS_PARTS.test(name)) this.#countsRepeats ||= node.isRecursive === true
      if (place.input.as === 'text' || !ENDS_BRACKETS.test(name)) names.push(name)
    }
    return names
  }
}
