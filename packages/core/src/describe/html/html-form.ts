import type { Rules } from '../../fields/field.js'
import { type FormInput, formEntries } from '../../form/form-data.js'
import type { Errors } from '../../messages/report.js'
import { planOptions } from '../../options.js'
import { buildPlan } from '../../plan/build.js'
import { keyLookup } from '../../plan/destination.js'
import type { Plan } from '../../plan/plan.js'
import { createForm, type HtmlForm } from './form.js'
import type { Input } from './input.js'

/** A page is rendered many times from one declaration. */
const plans = /* @__PURE__ */ new WeakMap<Rules, Plan>()

function inputOf(plan: Plan, values: object | string | null | undefined): Input {
  // Showing a form refuses nothing, so text is read as leniently as a browser reads it.
  const given = typeof values === 'string' ? new URLSearchParams(values) : values
  const isText = typeof given === 'object' && given !== null && 'getAll' in given && Symbol.iterator in given
  return isText
    ? { as: 'text', data: formEntries(given as FormInput, { maxFields: Infinity, lookUpKeys: () => keyLookup(plan) }) }
    : { as: 'value', data: given }
}

/**
 * Describes rules as the controls of an HTML form.
 *
 * @param values What the controls start with: a checked value or a database record, or text as it was typed
 * (`FormData`, `URLSearchParams` or urlencoded text).
 * @param errors The `errors` of a standalone call, to show beside the controls.
 */
export function htmlForm(rules: Rules, values?: object | string | null, errors: Errors = {}): HtmlForm {
  const plan = plans.get(rules) ?? buildPlan(rules, planOptions())
  plans.set(rules, plan)
  return createForm([{ root: plan.root, input: inputOf(plan, values) }], errors)
}
