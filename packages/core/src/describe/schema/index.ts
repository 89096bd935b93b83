import type { Rules } from '../../fields/field.js'
import type { StandardConverter } from '../../fields/standard.js'
import { checkOptions, oneOfOption, planOptions } from '../../options.js'
import { buildPlan } from '../../plan/build.js'
import { withMembers } from '../../plan/groups.js'
import { coreOf, type Plan } from '../../plan/plan.js'
import type { JsonSchema } from '../../rules/rule.js'
import type { UnknownKeys } from '../../rules/settings.js'
import { Definitions } from './definitions.js'
import { DRAFT_07, toDraft07 } from './draft-07.js'
import { fieldSchema, type View } from './fold.js'
import { detached, intersect } from './keywords.js'
import { outputSchema } from './output.js'

/** The options of `jsonSchema`. */
export interface JsonSchemaOptions {
  /** As for `validate`: `'reject'` closes every object with `additionalProperties: false`. Default `'strip'`. */
  readonly unknown?: UnknownKeys
}

/** Fields from the path, the query, headers and cookies are no part of the JSON. */
function bodySchema({ root, placement }: Plan, view: View): JsonSchema {
  if (placement.whole === 'bytes') return {}
  const object = coreOf(root)
  if (object.is !== 'object' || !object.members.some(({ source }) => source)) return fieldSchema(root, view)
  const members = object.members.filter(({ source }) => !source)
  const wholes = object.members.filter(({ whole }) => whole === 'value').map(({ node }) => fieldSchema(node, view))
  if (wholes.length === 0) return fieldSchema(withMembers(object, members), view)
  const named = members.length > 0 ? fieldSchema({ ...object, members, steps: [], unknown: 'strip' }, view) : undefined
  return intersect(...wholes, named)
}

function documentOf(write: (view: View) => JsonSchema, target = 'draft-2020-12'): JsonSchema {
  if (target !== 'draft-2020-12' && target !== 'draft-07') {
    throw new TypeError(`There is no JSON Schema for the target "${target}"; there is for draft-2020-12 and draft-07`)
  }
  const { refer, schemas } = new Definitions('#/$defs/')
  const schema = write({ input: 'json', isOpenApi: false, refer })
  const whole = detached({ ...schema, $defs: schemas.size > 0 ? Object.fromEntries(schemas) : undefined })
  return target === 'draft-07'
    ? { $schema: DRAFT_07, ...toDraft07(whole) }
    : { $schema: 'https://json-schema.org/draft/2020-12/schema', ...whole }
}

/** A validator's Standard JSON Schema. It has one input, which also holds the fields that name a source. */
export function standardConverter({ root }: Plan): StandardConverter {
  return {
    input: (options) => documentOf((view) => fieldSchema(root, { ...view, top: coreOf(root) }), options?.target),
    output: (options) => documentOf((view) => outputSchema(root, view), options?.target),
  }
}

/**
 * The JSON Schema, draft 2020-12, of the JSON that these rules read. What JSON Schema cannot say, such as a `check`,
 * is left out, and text is described in its normal form: as it is after `trim()` and the other built-in transforms.
 */
export function jsonSchema(rules: Rules, options: JsonSchemaOptions = {}): JsonSchema {
  checkOptions(options, { unknown: oneOfOption('strip', 'reject', 'keep') })
  const plan = buildPlan(rules, planOptions(options))
  return documentOf((view) => bodySchema(plan, { ...view, top: coreOf(plan.root) }))
}
