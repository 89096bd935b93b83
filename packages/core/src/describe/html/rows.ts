import { asEntries, isBlank, type TextInput } from '../../form/entries.js'
import { HAS_PARTS } from '../../form/keys.js'
import { childrenOf, type PlanNode } from '../../plan/plan.js'
import { Allowance } from './allowance.js'
import { remember } from './declared.js'
import type { ErrorIndex } from './errors.js'
import { type Input, type Parts, partsOf } from './input.js'
import { canBeEmpty, type FieldAtPath } from './places.js'
import { choicesIn, sizeOf } from './row-size.js'

/** No form of the default size has more blank items. */
const MAX_BLANKS = 10_000

/** A key that would end its own brackets. No control can be named after it, so only JSON can send it. */
const ENDS_BRACKETS = /\][.[]/

const maxLengthOf = /* @__PURE__ */ remember(({ early }: PlanNode): number => {
  const always = early.filter(({ conditions }) => conditions.length === 0)
  return Math.min(...always.map(({ problem: { params } }) => Number(params.max ?? params.length ?? Infinity)))
})

const itemOf = (container: PlanNode): PlanNode => childrenOf(container).at(-1) ?? container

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
    const isSkipped = isLeftBlank(item) && ++seen <= MAX_BLANKS
    if (room === 0 && !isSkipped) return kept
    if (room === 0) continue
    kept.set(name, item)
    if (!(dropsBlanks && isSkipped)) room--
  }
  return items
}

/** No page has over twice the rows that fit. Checking so many took long, so they get a tenth of a page. */
function cutShort(fitting: string[], { input }: FieldAtPath, items: Parts, paidFor: number): string[] {
  const isFarTooLong = input.as === 'text' && fitting.length > 0 && [...items.keys()].length > 2 * fitting.length
  return isFarTooLong ? fitting.slice(0, Math.max(paidFor, Math.ceil(fitting.length / 10))) : fitting
}

/** Decides which rows a form shows again. A request can claim far more than any page had, and each would be rendered. */
export class Rows {
  readonly #errors: ErrorIndex
  readonly #allowance: Allowance
  /** What each list was given, so that it gets the same rows again. */
  readonly #given = new Map<Parts, string[]>()
  /** The most rows that any alternative was given under a key. */
  readonly #counted = new Map<string, number>()
  /** The rows of single values that were given as keys, and so with a select for each. */
  readonly #withChoices = new Map<readonly string[], readonly string[]>()
  /** A dotted path through a key with dots leads to other rows, which a recursive template renders over and over. */
  #countsRepeats = false

  constructor(errors: ErrorIndex, workLeft: number) {
    this.#allowance = new Allowance(workLeft)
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
    const names = this.#take(place, items, earlier ?? items.keys(), counted ?? 0)
    this.#given.set(items, names)
    this.#counted.set(key, Math.max(names.length, counted ?? 0))
    return names
  }

  /** The same, for a template that gives each row its own controls, where one group of boxes could have held all. */
  keysAt(place: FieldAtPath): readonly string[] {
    const { node, input } = place
    const names = this.namesAt(place)
    const size = { controls: 0, choices: choicesIn(itemOf(node)) }
    if (size.choices === 0 || input.as === 'value' || node.is === 'tuple') return names
    const kept =
      this.#withChoices.get(names) ??
      names.filter((name) => this.#allowance.take(size, place.name.length + name.length, input.as === 'text'))
    this.#withChoices.set(names, kept)
    return kept
  }

  #allowForKeys({ input, name, isInRow }: FieldAtPath): void {
    if (input.as === 'text' && !isInRow) this.#allowance.allowFor(asEntries(input.data as TextInput).keys, name)
  }

  #payFor(place: FieldAtPath, items: Parts, name: string): boolean {
    const item = itemOf(place.node)
    const isFromForm = place.input.as === 'text'
    const { controls, choices } = sizeOf(item, isFromForm ? items.get(name) : undefined)
    const size = { controls: Math.max(controls, 1), choices: choicesIn(item) > 0 ? 0 : choices }
    return this.#allowance.take(size, place.name.length + name.length, isFromForm)
  }

  /** The first `paidFor` rows were counted when another alternative was given them. */
  #take(place: FieldAtPath, items: Parts, sent: Iterable<string>, paidFor: number): string[] {
    const { node } = place
    const names: string[] = []
    for (const name of sent) {
      const isPaid = names.length < paidFor && !this.#countsRepeats
      if (!isPaid && !this.#payFor(place, items, name)) return cutShort(names, place, items, paidFor)
      if (node.is === 'record' && HAS_PARTS.test(name)) this.#countsRepeats ||= node.isRecursive === true
      if (place.input.as === 'text' || !ENDS_BRACKETS.test(name)) names.push(name)
    }
    return names
  }
}
