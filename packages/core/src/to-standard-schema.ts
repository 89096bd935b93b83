import { Closures } from './engine/checkers.js'
import { LONE_TEXT } from './engine/lone-text.js'
import { partsOf } from './engine/parts.js'
import type { Infer, Rules } from './fields/field.js'
import type { InferInput } from './fields/input.js'
import type { StandardResult, StandardSchema } from './fields/standard.js'
import { wordReport } from './messages/report.js'
import { planOptions } from './options.js'
import { layOut } from './plan/builder.js'
import { type CompileOptions, type Means, type Result, Standalone } from './standalone.js'
import { checkedPlan } from './standard-plan.js'

const toStandard = <T>(result: Result<T>): StandardResult<T> =>
  result.ok ? { value: result.value } : { issues: result.issues }

/** The members of `~standard`. It answers at once unless something has to wait, as the standard asks. */
export function standardMembers<T>(rules: Standalone<T>): StandardSchema<T>['~standard'] {
  const mustWait = rules.plan.root.isAsync || partsOf(rules.plan.root).readFiles
  return {
    version: 1,
    vendor: 'fieldgate',
    validate(data) {
      const result = mustWait ? rules.validateLater(data) : rules.validate(rules.dataMode, data)
      return result instanceof Promise ? result.then(toStandard) : toStandard(result)
    },
  }
}

/** Only a Standard Schema, for small bundles: the results of `compile`, with no generated code and no JSON Schema. */
export function toStandardSchema<R extends Rules>(
  rules: R,
  options: CompileOptions & { readonly coerce: true },
): StandardSchema<Infer<R>, InferInput<R, { coerce: true }>>
export function toStandardSchema<R extends Rules>(
  rules: R,
  options?: CompileOptions,
): StandardSchema<Infer<R>, InferInput<R>>
export function toStandardSchema(rules: Rules, options: CompileOptions = {}): StandardSchema {
  const plan = checkedPlan?.(rules, options) ?? layOut(rules, planOptions(options))
  const { guards } = partsOf(plan.root)
  const closures = new Closures(plan.options, LONE_TEXT, guards?.costs)
  const means: Means = {
    engine: { options: plan.options, jit: false },
    run: (_call, files, owner) => ({ canWait: true, files, owner }),
    checker(root, mode) {
      const check = closures.checker(root, mode)
      return guards?.limitIfAsked(check, plan.options) ?? check
    },
    report: (found, translator, source, maxErrors, bail) =>
      wordReport(found, translator, source, maxErrors, bail, guards && new guards.AnswerRoom(maxErrors)),
  }
  return { '~standard': standardMembers(new Standalone(plan, options, means)) }
}
