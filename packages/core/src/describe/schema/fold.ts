import { typeNameOf } from '../../encode/scalars.js'
import { childrenOf, coreOf, layersOf, type NodeOf, type ObjectNode, type PlanNode } from '../../plan/plan.js'
import type { JsonSchema } from '../../rules/rule.js'
import { conditionalSchemas } from './conditions.js'
import type { Definition, Refer } from './definitions.js'
import { fragmentsOf } from './fragments.js'
import { groupSchema } from './groups.js'
import { intersect, orNull } from './keywords.js'
import { notesOn } from './notes.js'
import { outsideSchema } from './outside.js'
import { lengthWhenRequired, notBlank } from './required-text.js'
import {
  fileIn,
  isAlwaysThere,
  isSecret,
  mayBeMissing,
  mediaTypesOf,
  reachedFrom,
  standInsOf,
  takesNull,
} from './traits.js'
import { defaultOnWire } from './wire-value.js'

/** What a schema is written for. */
export interface View {
  /** How the input is sent. Text has no `null`, and only multipart has files. */
  readonly input: 'json' | 'text' | 'multipart'
  /** It is JSON that the server writes, where a value has one spelling and a default has been filled in. */
  readonly isResponse?: boolean
  readonly isOpenApi: boolean
  readonly refer: Refer
  /** A field that is written in place, whatever its name. */
  readonly top?: PlanNode | undefined
  /** Says more of a field than its own notes do. */
  readonly annotate?: (field: PlanNode, notes: JsonSchema, view: View) => JsonSchema
}

/** `dateFormat` and `timeZone` only say how a request is read. */
const WRITTEN: Readonly<Record<string, JsonSchema>> = {
  date: { type: 'string', format: 'date' },
  dateTime: { type: 'string', format: 'date-time' },
  bigint: { type: 'string', pattern: '^-?[0-9]+$' },
}

function writtenSchema(node: NodeOf<'scalar'>): JsonSchema {
  const { jsonSchema } = node.scalar
  const type = typeNameOf(node)
  // An empty order is written as empty text.
  return type === 'sortBy' ? { ...jsonSchema, pattern: `^$|${jsonSchema.pattern}` } : (WRITTEN[type] ?? jsonSchema)
}

function scalarSchema(node: NodeOf<'scalar'>, view: View): JsonSchema {
  if (view.isResponse) return writtenSchema(node)
  const { optional, requiredIf } = node.presence
  return optional || requiredIf ? node.scalar.jsonSchema : { ...node.scalar.jsonSchema, ...lengthWhenRequired(node) }
}

function fileSchema(node: NodeOf<'file'>): JsonSchema {
  const [type, ...others] = mediaTypesOf(node)
  const isOneType = type !== undefined && others.length === 0 && !type.includes('*')
  // Tools from before OpenAPI 3.1 know a file only by its format.
  return { type: 'string', format: 'binary', contentMediaType: isOneType ? type : 'application/octet-stream' }
}

function objectSchema({ members, unknown }: ObjectNode, view: View): JsonSchema {
  const isNeeded = (node: PlanNode): boolean =>
    view.isResponse ? isAlwaysThere(node) : !mayBeMissing(node, view.input !== 'json')
  const takesOnlyFiles = (node: PlanNode): boolean =>
    fileIn(node) !== undefined && !(view.input === 'json' && takesNull(node))
  // API tools would put such a file into their example, where it can only fail.
  const isOutOfReach = (node: PlanNode): boolean =>
    view.isOpenApi && view.input !== 'multipart' && takesOnlyFiles(node) && !isNeeded(node)
  const listed = members.filter(({ node }) => !isOutOfReach(node))
  const required = listed.filter(({ node }) => isNeeded(node)).map(({ name }) => name)
  const conditional = view.isResponse ? [] : conditionalSchemas(listed, view.input !== 'json')
  return {
    type: 'object',
    properties: Object.fromEntries(listed.map(({ name, node }) => [name, fieldSchema(node, view)])),
    required: required.length > 0 ? required : undefined,
    additionalProperties: unknown === 'reject' ? false : undefined,
    allOf: conditional.length > 0 ? conditional : undefined,
  }
}

function tupleSchema({ items }: NodeOf<'tuple'>, view: View): JsonSchema {
  const minItems = items.findLastIndex((item) => !mayBeMissing(item, view.input !== 'json')) + 1
  return {
    type: 'array',
    prefixItems: items.length > 0 ? items.map((item) => fieldSchema(item, view)) : undefined,
    minItems: minItems || undefined,
    maxItems: items.length,
  }
}

function recordSchema({ key, value, settings }: NodeOf<'record'>, view: View): JsonSchema {
  const keys = valueSchema(key, view)
  const choices = ((keys.const === undefined ? keys.enum : [keys.const]) as unknown[] | undefined)?.map(String)
  const values = fieldSchema(value, view)
  if ((settings.unknownKeys ?? 'reject') !== 'reject') {
    // The value of a key that fails is not checked, so only keys that are sure to pass can be described.
    const isSure = choices && layersOf(key).every(({ steps }) => steps.length === 0)
    return {
      type: 'object',
      properties: isSure ? Object.fromEntries(choices.map((name) => [name, values])) : undefined,
    }
  }
  // A key is text even in JSON, so what a number's keywords say cannot be said of it.
  const propertyNames = keys.type === 'string' ? keys : choices && { enum: choices }
  return { type: 'object', propertyNames, additionalProperties: values }
}

/** A discriminator picks among components, by text. */
function variantSchema(node: NodeOf<'variant'>, view: View): JsonSchema {
  const { tag, tagNode, branches, settings, where } = node
  const hasTextTags = tagNode.is === 'scalar' && tagNode.scalar.choices?.every((choice) => typeof choice === 'string')
  if (!view.isOpenApi || !hasTextTags || !mayRefer(node, view)) {
    return { type: 'object', oneOf: [...branches.values()].map((branch) => fieldSchema(branch, view)) }
  }
  const stem = settings.schemaName ?? where.match(/[A-Za-z][^.]*/g)?.at(-1) ?? tag
  const mapping = [...branches].map(([value, branch]) => [
    value,
    view.refer(definitionOf(branch, view, `${stem} ${value}`)),
  ])
  return {
    type: 'object',
    oneOf: mapping.map(([, $ref]) => ({ $ref })),
    discriminator: { propertyName: tag, mapping: Object.fromEntries(mapping) },
  }
}

function lazySchema({ inner }: NodeOf<'lazy'>, view: View): JsonSchema {
  if (nameOf(inner, view) || !reachedFrom(childrenOf(inner)).includes(inner)) return valueSchema(inner, view)
  const { label, description } = inner.about
  const write = (refer: Refer): JsonSchema =>
    intersect({ title: label, description }, valueSchema(inner, { ...view, refer }))
  return { $ref: view.refer({ subject: inner, aspect: aspectOf(view), name: label ?? '', write }) }
}

function shapeSchema(node: PlanNode, view: View): JsonSchema {
  switch (node.is) {
    case 'scalar':
      return scalarSchema(node, view)
    case 'file':
      return view.input === 'multipart' ? fileSchema(node) : { not: {} }
    case 'object':
      return intersect(objectSchema(node, view), groupSchema(node, view.input !== 'json'))
    case 'list':
      return { type: 'array', items: fieldSchema(node.item, view) }
    case 'tuple':
      return tupleSchema(node, view)
    case 'record':
      return recordSchema(node, view)
    case 'variant':
      return variantSchema(node, view)
    case 'union':
      return { anyOf: node.options.map((option) => intersect(notesBeside(option, view), valueSchema(option, view))) }
    case 'anything':
      return view.input === 'json' && !node.presence.nullable ? { not: { type: 'null' } } : {}
    case 'standard':
      return outsideSchema(node.schema, view.refer)
    case 'lazy':
      return lazySchema(node, view)
    case 'convert':
      return valueSchema(node.inner, view)
    case 'jsonEncoded': {
      if (view.input === 'json') return valueSchema(node.inner, view)
      const contentSchema = fieldSchema(node.inner, { ...view, input: 'json' })
      return { type: 'string', contentMediaType: 'application/json', contentSchema }
    }
    case 'fallback':
    case 'preprocess':
      // Any input may pass. A file is still shown as one, or no tool would offer to send it.
      return view.input === 'multipart' && fileIn(node) ? valueSchema(node.inner, view) : {}
  }
}

/** Tools need to see the fields of a form or a query in place. */
const mayRefer = ({ settings }: PlanNode, { input, top }: View): boolean =>
  input === 'json' && settings !== top?.settings

const nameOf = (node: PlanNode, view: View): string | undefined =>
  mayRefer(node, view) ? node.settings.schemaName : undefined

const aspectOf = ({ input, isResponse }: View): string => (isResponse ? 'response' : input)

/** A node as a schema by itself. Whether it may be missing or null is said where it is used. */
function definitionOf(node: PlanNode, view: View, wish = ''): Definition {
  const { schemaName } = node.settings
  // As optional, so that it refuses no empty text that one of its uses takes.
  const anyUse = { ...node, presence: { optional: true, nullable: false, partial: false, requiredIf: undefined } }
  const write = (refer: Refer): JsonSchema => intersect(inlineSchema(anyUse, { ...view, refer }), allNotes(node, view))
  return { subject: node, aspect: aspectOf(view), name: schemaName ?? wish, isNamed: schemaName !== undefined, write }
}

/** The input that gives a node a value: its shape and its rules, without `null` or annotations. */
export function valueSchema(node: PlanNode, view: View): JsonSchema {
  return nameOf(node, view) ? { $ref: view.refer(definitionOf(node, view)) } : inlineSchema(node, view)
}

function inlineSchema(node: PlanNode, view: View): JsonSchema {
  const shape = shapeSchema(node, view)
  if ('inner' in node) return shape
  const schema = intersect(shape, ...fragmentsOf(node))
  const isNeeded = !view.isResponse && !node.presence.optional && !node.presence.requiredIf
  return node.is === 'scalar' && isNeeded ? notBlank(node, schema) : schema
}

function allNotes(field: PlanNode, view: View): JsonSchema {
  const notes = notesOn(field, view.isResponse)
  return view.annotate?.(field, notes, view) ?? notes
}

/** A named field's notes stand in its definition. */
const notesBeside = (field: PlanNode, view: View): JsonSchema =>
  nameOf(coreOf(field), view) ? {} : allNotes(field, view)

/** All that can be said of a field's input, apart from whether it may be missing. */
export function fieldSchema(field: PlanNode, view: View): JsonSchema {
  let schema = valueSchema(field, view)
  const isHidden = !view.isResponse && isSecret(field)
  if (isHidden && schema.type === 'string') schema = { format: 'password', ...schema }
  const isNullable = takesNull(field) || (view.isResponse && standInsOf(field).includes(null))
  if (view.input === 'json' && isNullable) schema = orNull(schema)
  const standIn = view.isResponse ? undefined : defaultOnWire(field)
  const notes = intersect(notesBeside(field, view), {
    default: standIn === null && view.input !== 'json' ? undefined : standIn,
    writeOnly: isHidden || undefined,
  })
  return { ...(schema.type !== undefined && { type: schema.type }), ...schema, ...notes }
}
