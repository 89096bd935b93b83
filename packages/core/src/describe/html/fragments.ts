import type { NodeOf, PlanNode } from '../../plan/plan.js'
import type { AnyStep, Fragment, HtmlAttributes, JsonSchema, Kind } from '../../rules/rule.js'

/** What transforms have done to the typed text by the time that a rule sees it. */
export interface Drift {
  readonly isTrimmed: boolean
  readonly isLowered: boolean
}

/** What one rule, or the field's type, says about the text that is typed. */
export interface Claim extends Drift {
  readonly html: HtmlAttributes
  /** It says what HTML has no attribute for, such as an exclusive bound. */
  readonly schema: JsonSchema
}

/** Text that every built-in transform changes in a way of its own. */
const SAMPLE = ' ab Cd\u0001e\u0301 '
const UNTOUCHED: Drift = { isTrimmed: false, isLowered: false }

function resolve<F extends object>(fragment: Fragment<F> | undefined, kind: Kind): F | undefined {
  return typeof fragment === 'function' ? fragment(kind) : fragment
}

/** Nothing once the text may have changed in any way. A user's own function is never tried. */
function driftAfter(drift: Drift | undefined, step: AnyStep): Drift | undefined {
  if (!drift || step.role !== 'transform') return drift
  const result = step.needsValidInput ? undefined : step.apply(SAMPLE)
  if (result === SAMPLE.trim()) return { ...drift, isTrimmed: true }
  return result === SAMPLE.toLowerCase() ? { ...drift, isLowered: true } : undefined
}

const canEmptyText = (step: AnyStep): boolean =>
  step.role === 'transform' && !step.needsValidInput && [' ', '\u0001'].some((text) => step.apply(text) === '')

/** The claims of a field's type, and of the rules that always apply to what was typed. */
export function claimsOf(node: NodeOf<'scalar' | 'file'>, mayBeEmpty: boolean): Claim[] {
  const { html = {}, jsonSchema = {} } = node.is === 'scalar' ? node.scalar : { html: { type: 'file' } }
  const claims: Claim[] = [{ ...UNTOUCHED, html, schema: jsonSchema }]
  const steps = node.steps.map((cause) => cause.problem)
  // Text that a later transform empties has no value, and the errors before that no longer count.
  let drift = (mayBeEmpty ? steps.filter(canEmptyText) : []).reduce<Drift | undefined>(driftAfter, UNTOUCHED)
  for (const { problem: step, conditions } of node.steps) {
    drift = driftAfter(drift, step)
    if (!drift) break
    if (conditions.length > 0) continue
    claims.push({
      ...drift,
      html: resolve(step.html, node.kind) ?? {},
      schema: resolve(step.jsonSchema, node.kind) ?? {},
    })
  }
  return claims
}

/** The values that a field is limited to, as text; none if it is not limited to a few. */
export function choicesOf(node: PlanNode): string[] {
  if (node.is !== 'scalar') return []
  if (node.kind === 'boolean' && !('const' in node.scalar.jsonSchema)) return ['true', 'false']
  const [first = [], ...others] = claimsOf(node, false).flatMap(({ schema }) => {
    const values: unknown = 'const' in schema ? [schema.const] : schema.enum
    return Array.isArray(values) ? [values.map(String)] : []
  })
  return first.filter((value) => others.every((values) => values.includes(value)))
}

/** The numbers that claims give for an attribute or a keyword. */
export function numbersIn(claims: readonly Claim[], part: 'html' | 'schema', name: string): number[] {
  return claims.map((claim) => claim[part][name]).filter((value): value is number => typeof value === 'number')
}
