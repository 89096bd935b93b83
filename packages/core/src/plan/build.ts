import type { Rules } from '../fields/field.js'
import { analyse } from './analyse.js'
import { layOut, type PlanParts } from './builder.js'
import type { Plan, PlanOptions } from './plan.js'

/** Lays a declaration out with all that the describers read, and throws for any mistake in it. */
export function buildPlan(rules: Rules, options: PlanOptions, parts?: PlanParts): Plan {
  return layOut(rules, options, { analyse, ...parts })
}
