import { asEntries, type TextInput } from '../../form/entries.js'
import { coreOf, type PlanNode } from '../../plan/plan.js'
import { isPlainObject } from '../../rules/values.js'
import { readInstant, writeDate } from './dates.js'
import { type Input, partsOf } from './input.js'
import { itemsOf, type Place } from './places.js'
import { holdsSecret } from './secrets.js'

/** A JSON key that makes its value a secret. Bounded, so that long text is scanned in linear time. */
const SECRET_JSON_KEY = /password[^"]{0,200}"\s{0,200}:/i

const isSortKey = (item: unknown): item is { field: string; direction: string } =>
  isPlainObject(item) && typeof item.field === 'string' && typeof item.direction === 'string'

/** No field reads a year of more than four digits. */
const hasPlainYear = (date: Date): boolean => date.getUTCFullYear() >= 0 && date.getUTCFullYear() <= 9999

function writeObject(node: PlanNode, value: object): string | undefined {
  if (value instanceof Date) return hasPlainYear(value) ? writeDate(value, node.settings, isDayField(node)) : undefined
  if (value instanceof Uint8Array) return btoa(Array.from(value, (byte) => String.fromCharCode(byte)).join(''))
  if (Array.isArray(value)) {
    if (!value.every(isSortKey)) return undefined
    return value.map(({ field, direction }) => (direction === 'desc' ? `-${field}` : field)).join(',')
  }
  // A database's decimals and ids are classes that print themselves.
  const printsItself = !isPlainObject(value) && value.toString !== Object.prototype.toString
  return printsItself ? String(value) : undefined
}

const isDayField = (node: PlanNode): boolean => node.is === 'scalar' && node.scalar.complaint.params.expected === 'date'

/** One value as the text that its field reads back; nothing if it has none. */
export function writeValue(node: PlanNode, value: unknown): string | undefined {
  if (typeof value === 'object') return value === null ? undefined : writeObject(node, value)
  return /^(string|number|bigint|boolean)$/.test(typeof value) ? String(value) : undefined
}

/** A value as the JSON that its field reads back. */
function writeJson(field: PlanNode, input: Input): unknown {
  const node = coreOf(field)
  const { data } = input
  if (typeof data !== 'object' && typeof data !== 'bigint') return data
  if (data === null) return data
  const parts = (childOf: (name: string) => PlanNode | undefined): [string, unknown][] =>
    [...partsOf(node, input)].map(([name, part]) => [name, writeJson(childOf(name) ?? node, part)])
  switch (node.is) {
    case 'scalar':
      return writeValue(node, data)
    case 'object':
      return Object.fromEntries(parts((name) => node.members.find((member) => member.name === name)?.node))
    case 'record':
      return Object.fromEntries(parts(() => node.value))
    case 'list':
      return parts(() => node.item).map(([, item]) => item)
    case 'tuple':
      return parts((index) => node.items[Number(index)]).map(([, item]) => item)
    case 'variant': {
      const branch = node.branches.get(String(partsOf(node, input).get(node.tag)?.data))
      return branch && writeJson(branch, input)
    }
    default:
      return data
  }
}

function typedTexts(input: Input): string[] {
  const { keys, values, atRoot } = asEntries(input.data as TextInput)
  return values.filter((value, at): value is string => !atRoot && keys[at] === '' && typeof value === 'string')
}

function jsonTexts({ node, input }: Place): string[] {
  if (holdsSecret(node) || input.data === undefined) return []
  const bigintAsText = (_key: string, value: unknown): unknown => (typeof value === 'bigint' ? String(value) : value)
  const texts = input.as === 'text' ? typedTexts(input) : [JSON.stringify(writeJson(node, input), bigintAsText) ?? '']
  return texts.filter((text) => !SECRET_JSON_KEY.test(text))
}

function ownTexts({ node, input }: Place): string[] {
  if (input.as === 'text') return typedTexts(input)
  const { as, data } = input
  // Some databases give their dates as ISO text.
  const date = as === 'value' && node.kind === 'date' && typeof data === 'string' ? readInstant(data) : undefined
  const text = writeValue(node, date ?? data)
  return text === undefined ? [] : [text]
}

/** The texts that a field was sent: one for each item of a list, and for each time that a key was repeated. */
function textsAt(place: Place): string[] {
  if (place.isSecret) return []
  switch (place.node.is) {
    case 'scalar':
    case 'anything':
    case 'standard':
      return ownTexts(place)
    case 'jsonEncoded':
      return jsonTexts(place)
    case 'list':
    case 'tuple':
      return itemTexts(place)
    default:
      return []
  }
}

/** The places of one control, or of one item: if any is a secret, the others would give it away. */
export function firstTexts(places: readonly Place[]): string[] {
  if (places.some(({ isSecret, node }) => isSecret || (node.kind === 'list' && holdsSecret(node)))) return []
  return places.map(textsAt).find((texts) => texts.length > 0) ?? []
}

function itemTexts(place: Place): string[] {
  const byItem = new Map<string, Place[]>()
  for (const item of itemsOf(place)) byItem.set(item.key, [...(byItem.get(item.key) ?? []), item])
  return [...byItem.values()].flatMap(firstTexts)
}
