import { Pending } from './engine/outcome.js'
import type { Infer, Rules } from './fields/field.js'
import type { InferInput } from './fields/input.js'
import type { StandardResult, StandardSchema } from './fields/standard.js'
import { hasFiles } from './plan/plan.js'
import { type CompileOptions, type Result, runFor, Standalone } from './standalone.js'

const toStandard = <T>(result: Result<T>): StandardResult<T> =>
  result.ok ? { value: result.value } : { issues: result.issues }

/** The members of `~standard`. It answers at once unless something has to wait, as the standard asks. */
export function standardMembers<T>(rules: Standalone<T>): StandardSchema<T>['~standard'] {
  const mustWait = rules.plan.root.isAsync || hasFiles(rules.plan)
  function validate(data: unknown): Result<T> | Promise<Result<T>> {
    if (mustWait) return rules.validateLater(rules.dataMode, () => data)
    try {
      const outcome = rules.checkerFor(rules.dataMode)(data, runFor(undefined, true), 0)
      if (!(outcome instanceof Pending)) return rules.toResult(outcome)
      return outcome.promise.then(
        (known) => rules.toResult(known),
        (error) => rules.refuse(error),
      )
    } catch (error) {
      return rules.refuse(error)
    }
  }
  return {
    version: 1,
    vendor: 'fieldgate',
    validate(data) {
      const result = validate(data)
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
  return { '~standard': standardMembers(new Standalone(rules, options, false)) }
}
