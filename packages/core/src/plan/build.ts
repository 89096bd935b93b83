import type { Rules } from '../fields/field.js'
import { analyse } from './analyse.js'
import { layOut, type PlanParts } from './builder.js'
import { checkPlan, INSPECTOR } from './mistakes.js'
import type { Plan, PlanOptions } from './plan.js'

/** Lays a declaration out with all that the describers read, and throws for any mistake in it. */
export function buildPlan(rules: Rules, options: PlanOptions, parts?: PlanParts): Plan {
  if (typeof rules === 'object' && rules !== null && '~standard' in rules) INSPECTOR.field(rules as never, '')
  // A mistake in a rule that is skipped is still a mistake.
  if (options.skipRules) buildPlan(rules, { ...options, skipRules: false }, parts)
  return layOut(rules, options, { analyse, checkPlan, inspector: INSPECTOR, ...parts })
}
