// A caller's input as the text of a query, a form, a path or a header. Text says less than JSON, so more is refused.
import { splitHeaderList } from '../form/header-list.js'
import { coreOf, layersOf, type PlanNode } from '../plan/plan.js'
import { isSame } from '../rules/values.js'
import { givenItems, givenParts, hasPositions, itemFields, readersOf, untypedAmong } from './alternatives.js'
import { formKey, topNames } from './form-key.js'
import { inputJson, singleJson } from './input-json.js'
import { deeper, Misfit, within } from './misfit.js'
import { hasKeys } from './untyped.js'

/** The names from a field down to one of its values, and that value. A `null` is sent as empty text. */
type Leaf = [path: (string | number)[], value: string | Blob | null]

const changedByText = (): Misfit => new Misfit('would be read as another value when it is sent as text')

const isJsonEncoded = (field: PlanNode): boolean => layersOf(field).some(({ is }) => is === 'jsonEncoded')

function jsonText(field: PlanNode, input: unknown): string {
  const { data, files } = inputJson([field], input)
  if (files.length > 0) throw new Misfit('holds a file, which JSON cannot')
  return JSON.stringify(data)
}

function singleText(readers: readonly PlanNode[], input: unknown): string {
  const json = singleJson(readers, input)
  const text = String(json)
  const scalars = readers.filter((node) => node.is === 'scalar')
  const meant = scalars.find(({ scalar }) => scalar.fromJson(json) !== undefined)
  // An earlier alternative with no rules is sure to take whatever text it can read.
  const taking = scalars.find(
    (node) => node === meant || (!node.steps.length && node.scalar.fromText(text) !== undefined),
  )
  if (meant && !isSame(taking?.scalar.fromText(text), meant.scalar.fromJson(json))) throw changedByText()
  const isUntyped = !meant && untypedAmong(readers).length > 0
  if (isUntyped && (typeof input !== 'string' || input.includes('\r\n'))) throw changedByText()
  if (/\p{Surrogate}/u.test(text)) throw changedByText()
  return text
}

/** Items as one text, or under one repeated key, where that reads back. Else they keep their indexes. */
function withoutIndexes([list, ...others]: readonly PlanNode[], leaves: Leaf[]): Leaf[] {
  const texts = leaves.map(([, value]) => value)
  const isFlat = leaves.every(([path], at) => path.length === 1 && path[0] === at)
  if (!isFlat || others.length > 0 || list?.kind !== 'list' || leaves.length === 0) return leaves
  const { separator } = list.settings
  if (separator === undefined) return texts.map((text) => [[], text])
  const joined = texts.join(separator)
  return isSame(joined.split(separator), texts) ? [[[], joined]] : leaves
}

function partLeaves(fields: readonly PlanNode[], part: unknown, name: string | number, depth: number): Leaf[] {
  const leaves = within(name, () => leavesOf(fields, part, deeper(depth)))
  return leaves.map(([path, value]) => [[name, ...path], value])
}

function listLeaves(readers: readonly PlanNode[], input: readonly unknown[], depth: number): Leaf[] {
  const leaves = givenItems(readers, input).flatMap((item, at) => {
    const own = partLeaves(itemFields(readers, at), item, at, depth)
    if (own.length === 0 && !hasPositions(readers)) throw new Misfit('has an empty item, which text would leave out')
    return own
  })
  // A list that is the whole input has no name to repeat.
  return depth === 0 ? leaves : withoutIndexes(readers, leaves)
}

/** Only a required object has a value of its own where all of its text is empty. */
const survivesEmpty = ({ is, presence }: PlanNode): boolean => is === 'object' && !Object.values(presence).some(Boolean)

function leavesOf(fields: readonly PlanNode[], input: unknown, depth: number): Leaf[] {
  if (input === undefined) return []
  const encoded = fields.find(isJsonEncoded)
  if (encoded) return [[[], jsonText(encoded, input)]]
  if (input instanceof Blob) return [[[], input]]
  const readers = readersOf(fields, input)
  const keepsEmpty = readers.some(({ settings }) => settings.allowEmpty)
  if (input === null) {
    const readsNull = readers.some(({ is, presence }) => presence.nullable && is !== 'anything')
    if (keepsEmpty || !readsNull) throw changedByText()
    return [[[], null]]
  }
  if (!Array.isArray(input) && !hasKeys(input)) {
    const text = singleText(readers, input)
    return text === '' && !keepsEmpty ? [] : [[[], text]]
  }
  const leaves = Array.isArray(input)
    ? listLeaves(readers, input, depth)
    : givenParts(readers, input).flatMap(([name, part, partFields]) => partLeaves(partFields, part, name, depth))
  const isAllNull = leaves.length > 0 && leaves.every(([, value]) => value === null)
  if (isAllNull && depth > 0 && !readers.every(survivesEmpty)) throw changedByText()
  return leaves
}

/** The pairs of a query or a form. Empty text and an empty list are left out. Throws a `Misfit`. */
export function inputPairs(fields: readonly PlanNode[], input: unknown): [key: string, value: string | Blob][] {
  const names = topNames(fields)
  return leavesOf(fields, input, 0).map(([path, value]) => [formKey(path, names), value ?? ''])
}

function oneText(field: PlanNode, input: unknown): string {
  const [leaf, ...others] = leavesOf([field], input, 1)
  if (!leaf) throw new Misfit('is missing or empty')
  const [path, value] = leaf
  if (others.length > 0 || path.length > 0 || value instanceof Blob) throw new Misfit('cannot be written as one text')
  return value ?? ''
}

/** A path and a header have no key to repeat, so a list is always joined there, and must `split` into its items. */
function joinedText(field: PlanNode, input: unknown, split: (text: string, separator: string) => unknown): string {
  const node = coreOf(field)
  const isList = node.is === 'list' && !isJsonEncoded(field) && Array.isArray(input) && input.length > 0
  if (!isList) return oneText(field, input)
  const items = Array.from(input, (item) => oneText(node.item, item))
  const separator = node.settings.separator ?? ','
  const text = items.join(separator)
  if (!isSame(split(text, separator), items)) throw changedByText()
  return text
}

/** A path parameter, not yet escaped. Throws a `Misfit`. */
export const pathValue = (field: PlanNode, input: unknown): string =>
  joinedText(field, input, (text, separator) => text.split(separator))

/** A header's value. HTTP trims it, and carries no line break and nothing beyond Latin-1. Throws a `Misfit`. */
export function headerValue(field: PlanNode, input: unknown): string {
  const text = joinedText(field, input, (list, separator) => splitHeaderList(list, separator).inputs)
  if (/^[ \t]|[ \t]$|[^\t\x20-\x7e\x80-\xff]/.test(text)) throw new Misfit('has text that a header cannot carry')
  return text
}
