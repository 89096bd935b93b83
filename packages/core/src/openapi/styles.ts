// How lists and objects are spelt as text, in the styles that OpenAPI defines and the server reads.
import { fileIn } from '../describe/schema/traits.js'
import { coreOf, layersOf, type Member, type ObjectNode, type PlanNode } from '../plan/plan.js'
import type { JsonSchema } from '../rules/rule.js'
import type { Parameter, Style } from './types.js'
import { withSentences } from './views.js'

/** One key of a query or a form, a header, a cookie or a path parameter. */
export interface TextKey {
  readonly name: string
  readonly schema: JsonSchema
  readonly style?: Style | undefined
  /** The field can do without this key. */
  readonly isSpare?: boolean
  /** What the key sends of the field's example. */
  readonly example?: unknown
}

const STYLE_BY_SEPARATOR = new Map([
  [',', 'form'],
  [' ', 'spaceDelimited'],
  ['|', 'pipeDelimited'],
])

/** A list that needs more items than this is not spelt out in full. */
const MAX_INDEXES = 20

export const isJsonEncoded = (field: PlanNode): boolean => layersOf(field).some(({ is }) => is === 'jsonEncoded')

/** Whether a field is sent as keys below its name. */
function hasKeys(field: PlanNode): boolean {
  const node = coreOf(field)
  if (isJsonEncoded(field)) return false
  return node.is === 'union' ? node.options.every(hasKeys) : node.kind === 'object' || node.kind === 'record'
}

const isList = (field: PlanNode): boolean => coreOf(field).kind === 'list' && !isJsonEncoded(field)

const hasParts = (field: PlanNode): boolean => hasKeys(field) || isList(field)

export const partOf = (example: unknown, key: string | number): unknown =>
  Object.hasOwn(Object(example), key) ? (example as Record<string, unknown>)[key] : undefined

/** `deepObject` is defined for one level of text, so the fields of any other object are keys of their own. */
function memberKeys(name: string, { members }: ObjectNode, schema: JsonSchema, example: unknown): TextKey[] {
  const required = (schema.required ?? []) as string[]
  return Object.entries(schema.properties as Record<string, JsonSchema>).flatMap(([key, below]) => {
    const { node } = members.find((member) => member.name === key) as Member
    const keys = formKeys(`${name}[${key}]`, node, below, partOf(example, key))
    return required.includes(key) ? keys : keys.map(spare)
  })
}

const spare = (key: TextKey): TextKey => ({ ...key, isSpare: true })

/** No style spells a list of objects or of lists, so its first items are keys of their own: `lines[0]`. */
function indexedKeys(name: string, items: readonly PlanNode[], schema: JsonSchema, example: unknown): TextKey[] {
  const {
    prefixItems,
    items: each,
    minItems = 0,
  } = schema as { prefixItems?: JsonSchema[]; items: JsonSchema; minItems?: number }
  const schemas = prefixItems ?? Array<JsonSchema>(Math.min(Math.max(minItems, 1), MAX_INDEXES)).fill(each)
  const more = prefixItems ? [] : [`Further items are ${name}[${schemas.length}] and so on.`]
  return schemas.flatMap((item, index) => {
    const description = withSentences(item.description ?? schema.description, more)
    const field = items[index] ?? (items[0] as PlanNode)
    const keys = formKeys(`${name}[${index}]`, field, { ...item, description }, partOf(example, index))
    return prefixItems && index >= minItems ? keys.map(spare) : keys
  })
}

/** The keys that send a field in a query or a form. */
export function formKeys(name: string, field: PlanNode, schema: JsonSchema, example?: unknown): TextKey[] {
  const node = coreOf(field)
  if (isJsonEncoded(field)) return [{ name, schema, example }]
  const isDeep = node.is === 'object' && node.members.some((member) => hasParts(member.node) || fileIn(member.node))
  if (isDeep && schema.properties) return memberKeys(name, node, schema, example)
  if (schema.type === 'object' || hasKeys(field))
    return [{ name, schema, example, style: { style: 'deepObject', explode: true } }]
  const items = node.is === 'list' ? [node.item] : node.is === 'tuple' ? node.items : undefined
  if (!items || schema.type !== 'array') return [{ name, schema, example }]
  if (items.some(hasParts)) return indexedKeys(name, items, schema, example)
  // OpenAPI has no style for any other separator, but a repeated key is always read too.
  const style = STYLE_BY_SEPARATOR.get(node.settings.separator ?? '')
  return [{ name, schema, example, style: { style: style ?? 'form', explode: style === undefined } }]
}

/** In a path, a header or a cookie, OpenAPI spells a list with commas. Any other list is described as its text. */
export function singleKey(
  name: string,
  field: PlanNode,
  schema: JsonSchema,
  place: Parameter['in'],
  example: unknown,
): TextKey {
  if (schema.type !== 'array') return { name, schema, example }
  const { separator = place === 'cookie' ? undefined : ',' } = coreOf(field).settings
  if (separator === ',')
    return { name, schema, example, style: place === 'cookie' ? { style: 'form', explode: false } : undefined }
  const how = separator === undefined ? 'repeat the cookie for each item' : `put "${separator}" between the items`
  const text = separator === undefined && schema.items ? (schema.items as JsonSchema) : { type: 'string' }
  const items = Array.isArray(example) ? example : undefined
  return {
    name,
    schema: { ...text, description: withSentences(schema.description, [`A list: ${how}.`]) },
    example: separator === undefined ? items?.[0] : items?.join(separator),
  }
}
