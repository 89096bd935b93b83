import { fileIn, mayBeMissing, mediaTypesOf, takesAnyInput } from '../describe/schema/traits.js'
import { MEDIA_TYPES } from '../pipeline/body/content-type.js'
import { type PlanNode, topMembers } from '../plan/plan.js'
import type { JsonSchema } from '../rules/rule.js'
import { formKeys, isJsonEncoded, type TextKey } from './styles.js'
import type { Encoding, MediaType } from './types.js'

type Part = Omit<TextKey, 'style'> & { readonly style?: Encoding | undefined }

function partsOf(name: string, schema: JsonSchema, field: PlanNode | undefined, isMultipart: boolean): Part[] {
  if (!field) return [{ name, schema }]
  const file = fileIn(field)
  if (file) {
    const contentType = mediaTypesOf(file).join(', ') || 'application/octet-stream'
    // Given a type alone, Swagger UI sends an empty file for an input that was left alone.
    const explode = mayBeMissing(field, true) || undefined
    return [{ name, schema, style: isMultipart ? { contentType, explode } : undefined }]
  }
  if (!isJsonEncoded(field)) return formKeys(name, field, schema)
  // At the top of a form, OpenAPI says in `encoding` that a part is JSON, and gives the schema of the JSON itself.
  const { type, contentMediaType, contentSchema, ...notes } = schema
  const json = contentSchema ? { ...contentSchema, ...notes } : schema
  return [{ name, schema: json, style: { contentType: MEDIA_TYPES.json } }]
}

/** A field's schema with the keys that a form sends, and how each of them is spelt. */
export function formOf(field: PlanNode, whole: JsonSchema, isMultipart: boolean): MediaType {
  const members = takesAnyInput(field) ? [] : topMembers(field)
  const encoding = new Map<string, Encoding>()

  function respelt(schema: JsonSchema): JsonSchema {
    const copy = { ...schema }
    for (const keyword of ['oneOf', 'anyOf'])
      if (Array.isArray(copy[keyword])) copy[keyword] = copy[keyword].map(respelt)
    if (!schema.properties) return copy
    const properties = new Map<string, JsonSchema>()
    const required: string[] = []
    for (const [name, property] of Object.entries(schema.properties as Record<string, JsonSchema>)) {
      const member = members.find((each) => each.name === name)
      for (const part of partsOf(name, property, member?.node, isMultipart)) {
        properties.set(part.name, part.schema)
        if (part.style) encoding.set(part.name, part.style)
        if (!part.isSpare && (schema.required as string[] | undefined)?.includes(name)) required.push(part.name)
      }
    }
    return { ...copy, properties: Object.fromEntries(properties), required: required.length > 0 ? required : undefined }
  }

  const schema = respelt(whole)
  return { schema, encoding: encoding.size > 0 ? Object.fromEntries(encoding) : undefined }
}
