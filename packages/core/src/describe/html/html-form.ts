import { buildPlan } from '../../engine/build.js'
import type { Plan } from '../../engine/plan.js'
import type { Rules } from '../../fields/field.js'
import { type FormInput, formEntries } from '../../form/form-data.js'
import type { Errors } from '../../messages/report.js'
import { planOptions } from '../../options.js'
import { createForm, type HtmlForm } from './form.js'
import type { Input } from './input.js'

/** A page is rendered many times from one declaration. */
const plans = /* @__PURE__ */ new WeakMap<Rules, Plan>()

function inputOf(values: unknown): Input {
  const isText =
    typeof values === 'string' ||
    (typeof values === 'object' && values !== null && 'getAll' in values && Symbol.iterator in values)
  return isText
    ? { as: 'text', data: formEntries(values as FormInput, Number.POSITIVE_INFINITY) }
    : { as: 'value', data: values }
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
  return createForm([{ root: plan.root, input: inputOf(values) }], errors)
}
