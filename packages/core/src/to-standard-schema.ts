import { Closures } from './engine/checkers.js'
import { LONE_TEXT } from './engine/lone-text.js'
import { Pending } from './engine/outcome.js'
import { partsOf } from './engine/parts.js'
import type { Infer, Rules } from './fields/field.js'
import type { InferInput } from './fields/input.js'
import type { StandardResult, StandardSchema } from './fields/standard.js'
import { wordReport } from './messages/report.js'
import { planOptions } from './options.js'
import { layOut } from './plan/builder.js'
import { hasFiles, type PlanOptions } from './plan/plan.js'
import {
  type CompileOptions,
  checkCompileOptions,
  type Result,
  runFor,
  Standalone,
  type StandaloneEngine,
} from './standalone.js'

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

/** The engine less what only forms, requests and generated code need. */
function engineForData(options: PlanOptions): StandaloneEngine {
  const closures = new Closures(options, LONE_TEXT)
  return {
    options,
    jit: false,
    standaloneChecker(root, mode) {
      const check = closures.checker(root, mode)
      return (options.maxBytes !== undefined && partsOf(root).limitWork?.(check, options)) || check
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
  checkCompileOptions(options)
  const plan = layOut(rules, planOptions(options))
  return { '~standard': standardMembers(new Standalone(plan, options, engineForData(plan.options), wordReport)) }
}
