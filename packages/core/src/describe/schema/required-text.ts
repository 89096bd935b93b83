import type { NodeOf } from '../../plan/plan.js'
import type { JsonSchema } from '../../rules/rule.js'
import { intersect } from './keywords.js'
import { certainSteps } from './traits.js'

const NOT_BLANK = '\\S'

const refusesEmpty = ({ scalar, settings, presence }: NodeOf<'scalar'>): boolean =>
  scalar.isFreeText === true && !settings.allowEmpty && !presence.nullable

/** Empty text is no value, so a required string has a length. */
export function lengthWhenRequired(node: NodeOf<'scalar'>): JsonSchema | undefined {
  return refusesEmpty(node) ? { minLength: 1 } : undefined
}

/** A required string's schema, which also refuses blanks if the field trims them away. */
export function notBlank(node: NodeOf<'scalar'>, schema: JsonSchema): JsonSchema {
  if (!refusesEmpty(node)) return schema
  const trims = certainSteps(node.steps).some((step) => step.role === 'transform' && step.apply(' \t\n') === '')
  const saysSo = schema.format !== undefined || schema.enum !== undefined || schema.const !== undefined
  return trims && !saysSo ? intersect(schema, { pattern: NOT_BLANK }) : schema
}
