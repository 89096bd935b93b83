import { childrenOf, coreOf, layersOf, type NodeOf, type ObjectNode, type PlanNode } from '../../plan/plan.js'
import type { JsonSchema } from '../../rules/rule.js'
import { conditionalSchemas } from './conditions.js'
import type { Refer } from './definitions.js'
import { fragmentsOf } from './fragments.js'
import { intersect, orNull } from './keywords.js'
import { notesOn } from './notes.js'
import { outsideSchema } from './outside.js'
import { lengthWhenRequired, notBlank } from './required-text.js'
import { fileIn, isSecret, mayBeMissing, mediaTypesOf, reachedFrom, takesNull } from './traits.js'
import { defaultOnWire } from './wire-value.js'

/** What a schema is written for. */
export interface View {
  /** How the input is sent. Text has no `null`, and only multipart has files. */
  readonly input: 'json' | 'text' | 'multipart'
  readonly isOpenApi: boolean
  readonly refer: Refer
  /** The field that the whole document is about, which is written in place whatever its name. */
  readonly top?: PlanNode
}

function scalarSchema(node: NodeOf<'scalar'>): JsonSchema {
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
  const isNeeded = (node: PlanNode): boolean => !mayBeMissing(node, view.input !== 'json')
  const takesOnlyFiles = (node: PlanNode): boolean =>
    fileIn(node) !== undefined && !(view.input === 'json' && takesNull(node))
  // API tools would put such a file into their example, where it can only fail.
  const isOutOfReach = (node: PlanNode): boolean =>
    view.isOpenApi && view.input !== 'multipart' && takesOnlyFiles(node) && !isNeeded(node)
  const listed = members.filter(({ node }) => !isOutOfReach(node))
  const required = listed.filter(({ node }) => isNeeded(node)).map(({ name }) => name)
  const conditional = conditionalSchemas(listed, view.input !== 'json')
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

function lazySchema({ inner }: NodeOf<'lazy'>, view: View): JsonSchema {
  if (nameOf(inner, view) || !reachedFrom(childrenOf(inner)).includes(inner)) return valueSchema(inner, view)
  const { label, description } = inner.about
  const write = (refer: Refer): JsonSchema =>
    intersect({ title: label, description }, valueSchema(inner, { ...view, refer }))
  return { $ref: view.refer({ subject: inner, aspect: view.input, name: label ?? '', write }) }
}

function shapeSchema(node: PlanNode, view: View): JsonSchema {
  switch (node.is) {
    case 'scalar':
      return scalarSchema(node)
    case 'file':
      return view.input === 'multipart' ? fileSchema(node) : { not: {} }
    case 'object':
      return objectSchema(node, view)
    case 'list':
      return { type: 'array', items: fieldSchema(node.item, view) }
    case 'tuple':
      return tupleSchema(node, view)
    case 'record':
      return recordSchema(node, view)
    case 'variant':
      return {
        type: 'object',
        oneOf: [...node.branches.values()].map((branch) => fieldSchema(branch, view)),
        discriminator: view.isOpenApi ? { propertyName: node.tag } : undefined,
      }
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

/** The name under which a node is written once. Tools need to see the fields of a form or a query in place. */
function nameOf({ settings }: PlanNode, { input, top }: View): string | undefined {
  return input === 'json' && settings !== top?.settings ? settings.schemaName : undefined
}

/** The input that gives a node a value: its shape and its rules, without `null` or annotations. */
export function valueSchema(node: PlanNode, view: View): JsonSchema {
  const name = nameOf(node, view)
  if (name === undefined) return inlineSchema(node, view)
  // Whether it may be missing or null is said where it is used.
  const required = { ...node, presence: { optional: false, nullable: false, partial: false, requiredIf: undefined } }
  const write = (refer: Refer): JsonSchema => intersect(inlineSchema(required, { ...view, refer }), notesOn(node))
  return { $ref: view.refer({ subject: node, aspect: view.input, name, isNamed: true, write }) }
}

function inlineSchema(node: PlanNode, view: View): JsonSchema {
  const shape = shapeSchema(node, view)
  if ('inner' in node) return shape
  const schema = intersect(shape, ...fragmentsOf(node))
  return node.is === 'scalar' && !node.presence.optional && !node.presence.requiredIf ? notBlank(node, schema) : schema
}

/** A named field's notes stand in its definition. */
const notesBeside = (field: PlanNode, view: View): JsonSchema => (nameOf(coreOf(field), view) ? {} : notesOn(field))

/** All that can be said of a field's input, apart from whether it may be missing. */
export function fieldSchema(field: PlanNode, view: View): JsonSchema {
  let schema = valueSchema(field, view)
  const isHidden = isSecret(field)
  if (isHidden && schema.type === 'string') schema = { format: 'password', ...schema }
  if (view.input === 'json' && takesNull(field)) schema = orNull(schema)
  const standIn = defaultOnWire(field)
  const notes = intersect(notesBeside(field, view), {
    default: standIn === null && view.input !== 'json' ? undefined : standIn,
    writeOnly: isHidden || undefined,
  })
  return { ...(schema.type !== undefined && { type: schema.type }), ...schema, ...notes }
}
