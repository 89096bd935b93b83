import type { NodeOf, ObjectNode, PlanNode } from '../../plan/plan.js'
import type { JsonSchema } from '../../rules/rule.js'
import type { Refer } from './definitions.js'
import { type View, valueSchema } from './fold.js'
import { isRespelt } from './fragments.js'
import { intersect, orNull } from './keywords.js'
import { notesOn } from './notes.js'
import { outsideSchema } from './outside.js'
import { changesFreely, isAlwaysThere, standInsOf, takesNull } from './traits.js'

function objectOutput({ members, unknown }: ObjectNode, view: View): JsonSchema {
  const required = members.filter(({ node }) => isAlwaysThere(node)).map(({ key }) => key)
  return {
    type: 'object',
    properties: Object.fromEntries(members.map(({ key, node }) => [key, outputSchema(node, view)])),
    required: required.length > 0 ? required : undefined,
    additionalProperties: unknown === 'keep' ? undefined : false,
  }
}

function lazyOutput({ inner }: NodeOf<'lazy'>, view: View): JsonSchema {
  const write = (refer: Refer): JsonSchema => shapeOutput(inner, { ...view, refer }, true)
  return { $ref: view.refer({ subject: inner, aspect: 'output', name: inner.about.label ?? '', write }) }
}

/** `isChecked` says that the value has passed the field's rules, which a default has not. */
function shapeOutput(node: PlanNode, view: View, isChecked: boolean): JsonSchema {
  if (
    node.is === 'convert' ||
    node.is === 'file' ||
    (isRespelt(node) && !(node.is === 'scalar' && node.scalar.choices))
  ) {
    throw new TypeError(`JSON Schema cannot describe the value of "${node.where || '$'}", which need not be JSON`)
  }
  switch (node.is) {
    case 'scalar': {
      // A transform can undo what the rules before it have checked.
      const last = node.steps.findLastIndex(({ problem }) => problem.role === 'transform')
      const isFree = node.steps.some(({ problem }) => changesFreely(problem))
      if (!isChecked || isFree) return node.scalar.jsonSchema
      return valueSchema({ ...node, steps: node.steps.slice(last + 1) }, { ...view, top: node })
    }
    case 'object':
      return objectOutput(node, view)
    case 'list':
      return { type: 'array', items: outputSchema(node.item, view) }
    case 'tuple': {
      const items = node.items.map((item) => outputSchema(item, view))
      return { type: 'array', prefixItems: items.length > 0 ? items : undefined, maxItems: items.length }
    }
    case 'record': {
      const isKept = node.settings.unknownKeys === 'keep'
      return { type: 'object', additionalProperties: isKept ? undefined : outputSchema(node.value, view) }
    }
    case 'variant':
      return { type: 'object', oneOf: [...node.branches.values()].map((branch) => outputSchema(branch, view)) }
    case 'union':
      return { anyOf: node.options.map((option) => outputSchema(option, view)) }
    case 'anything':
      return {}
    case 'standard':
      return outsideSchema(node.schema, view.refer, 'output')
    case 'lazy':
      return lazyOutput(node, view)
    default:
      return shapeOutput(node.inner, view, isChecked)
  }
}

/** The value that a field gives, under its own keys. Throws if that can be something that JSON lacks, such as a date. */
export function outputSchema(field: PlanNode, view: View): JsonSchema {
  const standIns = standInsOf(field)
  const shape = shapeOutput(field, view, standIns.length === 0)
  return intersect(takesNull(field) || standIns.includes(null) ? orNull(shape) : shape, {
    ...notesOn(field),
    examples: undefined,
  })
}
