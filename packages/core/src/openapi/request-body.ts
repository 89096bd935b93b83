import { fieldSchema, type View } from '../describe/schema/fold.js'
import { intersect } from '../describe/schema/keywords.js'
import { fileIn, mayBeMissing, mediaTypesOf, takesAnyInput, takesNull } from '../describe/schema/traits.js'
import { type FormatName, MEDIA_TYPES } from '../pipeline/body/content-type.js'
import type { FieldSources } from '../pipeline/route/field-sources.js'
import { childrenOf, coreOf, type Member, type Plan, type PlanNode, topMembers } from '../plan/plan.js'
import type { JsonSchema } from '../rules/rule.js'
import { bothBodies } from './stacked-bodies.js'
import { isJsonEncoded, styleOf } from './styles.js'
import type { MediaType, RequestBody } from './types.js'

const INPUTS: Readonly<Record<FormatName, View['input']>> = {
  json: 'json',
  form: 'text',
  multipart: 'multipart',
  text: 'text',
}

/** Whether no request passes without a file in this field. */
function needsFile(field: PlanNode, trail: readonly PlanNode[] = []): boolean {
  const node = coreOf(field)
  if (trail.includes(node) || mayBeMissing(field, false) || takesNull(field)) return false
  const needs = (child: PlanNode): boolean => needsFile(child, [...trail, node])
  if (node.is === 'variant') return [...node.branches.values()].every(needs)
  return node.is === 'file' || (node.is === 'union' ? node.options.every(needs) : childrenOf(node).some(needs))
}

/** At the top of a form, OpenAPI says in `encoding` that a part is JSON, and gives the schema of the JSON itself. */
function unwrapJsonParts(schema: JsonSchema): JsonSchema {
  const copy = { ...schema }
  for (const keyword of ['oneOf', 'anyOf']) {
    if (Array.isArray(copy[keyword])) copy[keyword] = copy[keyword].map(unwrapJsonParts)
  }
  if (!schema.properties) return copy
  const parts = Object.entries(schema.properties as Record<string, JsonSchema>).map(([name, part]) => {
    const { type, contentMediaType, contentSchema, ...notes } = part
    return [name, contentSchema ? { ...contentSchema, ...notes } : part]
  })
  return { ...copy, properties: Object.fromEntries(parts) }
}

function formOf(field: PlanNode, schema: JsonSchema, { input }: View): MediaType {
  const properties = (schema.properties ?? {}) as Record<string, JsonSchema | undefined>
  const members = takesAnyInput(field) ? [] : topMembers(field)
  const encodings = members.flatMap(({ name, node }): [string, object][] => {
    if (isJsonEncoded(node)) return [[name, { contentType: MEDIA_TYPES.json }]]
    const file = fileIn(node)
    if (file) {
      const contentType = mediaTypesOf(file).join(', ') || 'application/octet-stream'
      return input === 'multipart' ? [[name, { contentType }]] : []
    }
    const style = styleOf(node, properties[name]?.type)
    // A repeated key is the default.
    return style && !(style.style === 'form' && style.explode) ? [[name, style]] : []
  })
  return { schema: unwrapJsonParts(schema), encoding: encodings.length > 0 ? Object.fromEntries(encodings) : undefined }
}

/** Of the formats that are read, those in which a client can send this field. */
function usableFormats(field: PlanNode, formats: readonly FormatName[]): readonly FormatName[] {
  if (formats.includes('multipart') && needsFile(field)) return ['multipart']
  // OpenAPI has no way to spell a form that is a list.
  return coreOf(field).kind === 'list' && formats.includes('json') ? ['json'] : formats
}

function bodyOf(field: PlanNode, { formats }: FieldSources, view: View): RequestBody {
  const content = usableFormats(field, formats).map((format) => {
    const inFormat = { ...view, input: INPUTS[format] }
    const schema = fieldSchema(field, inFormat)
    return [
      MEDIA_TYPES[format],
      format === 'form' || format === 'multipart' ? formOf(field, schema, inFormat) : { schema },
    ]
  })
  return { required: !mayBeMissing(field, true), content: Object.fromEntries(content) }
}

function rawFileBody(field: PlanNode, view: View): RequestBody {
  const file = fileIn(field)
  const named = file ? mediaTypesOf(file) : []
  const { contentMediaType: _saidByTheKey, ...schema } = fieldSchema(field, { ...view, input: 'multipart' })
  const types = named.length > 0 ? named : ['application/octet-stream']
  return { required: !mayBeMissing(field, true), content: Object.fromEntries(types.map((type) => [type, { schema }])) }
}

/** The root, with only the members that the body gives by name. */
function namedPart(root: PlanNode, { body, gathered }: FieldSources): PlanNode | undefined {
  if (!body || !gathered) return body && root
  const inBody = body.positions.map((position) => gathered.members[position] as Member)
  const hasWhole = gathered.members.some(({ whole }) => whole === 'value')
  return { ...gathered, members: inBody, steps: [], unknown: hasWhole ? 'strip' : gathered.unknown }
}

/** Under `source: 'both'` the query may give any field but a file, so the body need not. */
function spareQueryFields({ content }: RequestBody, field: PlanNode): RequestBody {
  const needed = topMembers(field)
    .filter(({ node }) => needsFile(node))
    .map(({ name }) => name)
  const required = needed.length > 0 ? needed : undefined
  const spared = Object.entries(content).map(([type, media]) => [
    type,
    { ...media, schema: intersect({ ...media.schema, required, allOf: undefined }) },
  ])
  return { required: required !== undefined, content: Object.fromEntries(spared) }
}

/** What one declaration reads from the body, if it reads it. */
export function requestBodyOf({ root }: Plan, sources: FieldSources, view: View): RequestBody | undefined {
  if (sources.rawFile) return rawFileBody(sources.rawFile, view)
  if (sources.bodyNodes.length === 0) {
    const schema = { type: 'string', format: 'binary' }
    return sources.wantsBytes ? { required: false, content: { '*/*': { schema } } } : undefined
  }
  const wholes = sources.bodyNodes.slice(sources.body?.positions.length ?? 0)
  const bodies = wholes.map((field) => bodyOf(field, sources, view))
  const named = namedPart(root, sources)
  if (named) {
    const body = bodyOf(named, sources, view)
    bodies.push(sources.defaultSource === 'both' ? spareQueryFields(body, named) : body)
  }
  return bodies.reduce(bothBodies)
}
