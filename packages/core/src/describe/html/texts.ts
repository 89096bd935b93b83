import { scalarText } from '../../encode/scalars.js'
import { asEntries, type TextInput } from '../../form/entries.js'
import { readInstant } from './dates.js'
import { holdsItself } from './declared.js'
import type { Input } from './input.js'
import { writeJson } from './json-text.js'
import { type FieldAtPath, partOf, unwrap } from './places.js'
import type { Rows } from './rows.js'
import { holdsSecret } from './secrets.js'

/** A JSON key that makes its value a secret. Bounded, so that long text is scanned in linear time. */
const SECRET_JSON_KEY = /password[^"]{0,200}"\s{0,200}:/i

function typedTexts(input: Input): string[] {
  if (typeof input.data === 'string') return [input.data]
  const { keys, values, atRoot } = asEntries(input.data as TextInput)
  return values.filter((value, at): value is string => !atRoot && keys[at] === '' && typeof value === 'string')
}

function jsonTexts({ node, input }: FieldAtPath): string[] {
  if (holdsSecret(node) || input.data === undefined) return []
  const texts = input.as === 'text' ? typedTexts(input) : [writeJson(node, input)]
  return texts.filter((text) => !SECRET_JSON_KEY.test(text))
}

function ownTexts({ node, input }: FieldAtPath): string[] {
  if (input.as === 'text') return typedTexts(input)
  const { as, data } = input
  // Some databases give their dates as ISO text.
  const date = as === 'value' && node.kind === 'date' && typeof data === 'string' ? readInstant(data) : undefined
  const text = scalarText(node, date ?? data)
  return text === undefined ? [] : [text]
}

/** The texts that a field was sent: one for each item of a list, and for each time that a key was repeated. */
function textsAt(place: FieldAtPath, rows: Rows): string[] {
  switch (place.node.is) {
    case 'scalar':
    case 'anything':
    case 'standard':
      return ownTexts(place)
    case 'jsonEncoded':
      return jsonTexts(place)
    case 'list':
    case 'tuple':
      return itemTexts(place, rows)
    default:
      return []
  }
}

/** Of the places of one control, or of one item: if any is a secret, the others would give it away. */
const hidesText = (places: readonly FieldAtPath[]): boolean =>
  places.some(({ isSecret, node }) => isSecret || (node.kind === 'list' && holdsSecret(node)))

/** The texts of the first alternative that has any. */
export function firstTexts(places: readonly FieldAtPath[], rows: Rows): string[] {
  if (hidesText(places)) return []
  for (const place of places) {
    const texts = textsAt(place, rows)
    if (texts.length > 0) return texts
  }
  return []
}

/** What was typed into the one control of a list with a separator. It comes back whole, however many items it has. */
export function separatedText(places: readonly FieldAtPath[]): string | undefined {
  const [first] = places
  if (!first || hidesText(places)) return undefined
  return first.input.as === 'text' && typeof first.input.data === 'string' ? first.input.data : undefined
}

/** A list that holds itself leaves its inner lists to their own paths, or each level would read all below it. */
const isFlattened = ({ node, isSecret }: FieldAtPath): boolean =>
  isSecret || !(node.kind === 'list' && holdsItself(node))

function itemTexts(place: FieldAtPath, rows: Rows): string[] {
  const { node } = place
  const items = rows.itemsAt(place)
  const texts: string[] = []
  for (const index of rows.namesAt(place)) {
    const item = node.is === 'list' ? node.item : node.is === 'tuple' ? node.items[Number(index)] : undefined
    if (!item) continue
    const places = unwrap(partOf(place, item, index, items.get(index))).filter(isFlattened)
    for (const text of firstTexts(places, rows)) texts.push(text)
  }
  return texts
}
