import { fieldSchema, type View } from '../describe/schema/fold.js'
import { intersect } from '../describe/schema/keywords.js'
import { fileIn, mayBeMissing, mediaTypesOf, takesNull } from '../describe/schema/traits.js'
import { type FormatName, MEDIA_TYPES } from '../pipeline/body/content-type.js'
import type { FieldSources } from '../pipeline/route/field-sources.js'
import { withMembers } from '../plan/groups.js'
import { childrenOf, coreOf, type Member, type Plan, type PlanNode, topMembers } from '../plan/plan.js'
import { formOf } from './form-body.js'
import { bothBodies } from './stacked-bodies.js'
import type { RequestBody } from './types.js'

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

/** Of the formats that are read, those in which a client can send this field. */
function usableFormats(field: PlanNode, formats: readonly FormatName[]): readonly FormatName[] {
  if (formats.includes('multipart') && needsFile(field)) return ['multipart']
  // OpenAPI has no way to spell a form that is a list.
  return coreOf(field).kind === 'list' && formats.includes('json') ? ['json'] : formats
}

function bodyOf(field: PlanNode, { formats }: FieldSources, view: View, isMerged: boolean): RequestBody {
  const content = usableFormats(field, formats).map((format) => {
    const inFormat = { ...view, input: INPUTS[format], top: isMerged ? coreOf(field) : undefined }
    const schema = fieldSchema(field, inFormat)
    return [
      MEDIA_TYPES[format],
      format === 'form' || format === 'multipart' ? formOf(field, schema, format === 'multipart') : { schema },
    ]
  })
  return { required: !mayBeMissing(field, true), content: Object.fromEntries(content) }
}

function rawFileBody(field: PlanNode, view: View): RequestBody {
  const file = fileIn(field)
  const named = file ? mediaTypesOf(file) : []
  const {
    contentMediaType: _saidByTheKey,
    examples: _none,
    ...schema
  } = fieldSchema(field, { ...view, input: 'multipart' })
  const types = named.length > 0 ? named : ['application/octet-stream']
  return { required: !mayBeMissing(field, true), content: Object.fromEntries(types.map((type) => [type, { schema }])) }
}

/** The root, with only the members that the body gives by name. */
function namedPart(root: PlanNode, { body, gathered }: FieldSources): PlanNode | undefined {
  if (!body || !gathered) return body && root
  const inBody = body.positions.map((position) => gathered.members[position] as Member)
  const hasWhole = gathered.members.some(({ whole }) => whole === 'value')
  return { ...withMembers(gathered, inBody), unknown: hasWhole ? 'strip' : gathered.unknown }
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

/** What one declaration reads from the body, if it reads it. `isStacked` says that another reads it too. */
export function requestBodyOf(
  { root }: Plan,
  sources: FieldSources,
  view: View,
  isStacked: boolean,
): RequestBody | undefined {
  if (sources.rawFile) return rawFileBody(sources.rawFile, view)
  if (sources.bodyNodes.length === 0) {
    const schema = { type: 'string', format: 'binary' }
    return sources.wantsBytes ? { required: false, content: { '*/*': { schema } } } : undefined
  }
  const wholes = sources.bodyNodes.slice(sources.body?.positions.length ?? 0)
  const named = namedPart(root, sources)
  // A schema that is to be merged or changed cannot be a reference.
  const isMerged = isStacked || sources.defaultSource === 'both' || wholes.length > (named ? 0 : 1)
  const bodies = wholes.map((field) => bodyOf(field, sources, view, isMerged))
  if (named) {
    const body = bodyOf(named, sources, view, isMerged)
    bodies.push(sources.defaultSource === 'both' ? spareQueryFields(body, named) : body)
  }
  return bodies.reduce(bothBodies)
}
