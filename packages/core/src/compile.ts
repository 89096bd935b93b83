import { checkedPlan } from './checked-plan.js'
import { standardConverter } from './describe/schema/index.js'
import { Engine } from './engine/engine.js'
import { readFormFiles } from './engine/read-files.js'
import type { Checker, Run } from './engine/run.js'
import type { Infer, Rules } from './fields/field.js'
import type { InferInput } from './fields/input.js'
import type { StandardConverter, StandardSchema } from './fields/standard.js'
import { type FormInput, formEntries } from './form/form-data.js'
import type { FormRules } from './form/urlencoded.js'
import { report } from './messages/report.js'
import { maxFieldsOf } from './options.js'
import { keyLookup } from './plan/destination.js'
import { type CallOptions, type CompileOptions, type Means, type Result, Standalone } from './standalone.js'
import { standardMembers } from './to-standard-schema.js'
import { ValidationError } from './validation-error.js'

/** Compiled rules. It is also a Standard Schema, with Standard JSON Schema. */
export interface Validator<T, Input = unknown> extends StandardSchema<T, Input> {
  readonly '~standard': StandardSchema<T, Input>['~standard'] & { readonly jsonSchema: StandardConverter }
  /** Checks parsed data by the JSON rules. Throws if the rules are async. */
  validate(data: unknown, options?: CallOptions): Result<T>
  validateAsync(data: unknown, options?: CallOptions): Promise<Result<T>>
  /** Checks urlencoded text, `URLSearchParams` or `FormData` by the text rules. Throws if the rules are async. */
  validateForm(input: FormInput, options?: CallOptions): Result<T>
  /** As `validateForm`; it also judges files by their content. */
  validateFormAsync(input: FormInput, options?: CallOptions): Promise<Result<T>>
  /** Gives the value, or throws a `ValidationError`. */
  assert(data: unknown, options?: CallOptions): T
  assertAsync(data: unknown, options?: CallOptions): Promise<T>
  /** The same as `assertAsync`, under the name that tRPC looks for. */
  parseAsync(data: unknown, options?: CallOptions): Promise<T>
}

/** Rules that keep nothing in their run can all share this one. */
const PLAIN_RUN: Run = { canWait: false }

function runFor(call: CallOptions | undefined, canWait: boolean, files?: Run['files'], owner?: unknown): Run {
  const signal = call?.signal
  return { canWait, context: call?.context, makeSignal: signal && (() => signal), files, owner }
}

function valueOrThrow<T>(result: Result<T>): T {
  if (result.ok) return result.value
  throw new ValidationError(result.errors, { issues: result.issues })
}

/** Makes a validator for use outside HTTP. A mistake in the rules or the options throws here. */
export function compile<R extends Rules>(
  rules: R,
  options: CompileOptions & { readonly coerce: true },
): Validator<Infer<R>, InferInput<R, { coerce: true }>>
export function compile<R extends Rules>(rules: R, options?: CompileOptions): Validator<Infer<R>, InferInput<R>>
export function compile(rules: Rules, options: CompileOptions = {}): Validator<unknown> {
  const plan = checkedPlan(rules, options)
  const engine = new Engine(plan.options, options.jit !== false)
  const checker: Means['checker'] = (node, mode) => engine.standaloneChecker(node, mode)
  const run: Means['run'] = (call, files, owner) => runFor(call, true, files, owner)
  const ready = new Standalone(plan, options, { engine, run, checker, report })
  const { dataMode } = ready
  const { root } = plan
  const formRules: FormRules = { maxFields: maxFieldsOf(options), lookUpKeys: () => keyLookup(plan) }
  const isPlain = plan.nodes.every((node) => !node.readsSiblings && !node.isRecursive)
  let checkData: Checker | undefined
  let checkText: Checker | undefined

  function syncRun(call: CallOptions | undefined): Run {
    if (root.isAsync) throw new TypeError('These rules are async; use validateAsync, validateFormAsync or assertAsync')
    return runFor(call, false)
  }

  function validate(data: unknown, call?: CallOptions): Result<unknown> {
    checkData ??= ready.checkerFor(dataMode)
    try {
      return ready.toResult(checkData(data, isPlain ? PLAIN_RUN : syncRun(call), 0), call)
    } catch (error) {
      return ready.refuse(error, call)
    }
  }

  function validateForm(input: FormInput, call?: CallOptions): Result<unknown> {
    checkText ??= ready.checkerFor('text')
    try {
      return ready.toResult(checkText(formEntries(input, formRules), isPlain ? PLAIN_RUN : syncRun(call), 0), call)
    } catch (error) {
      return ready.refuse(error, call)
    }
  }

  async function validateFormAsync(input: FormInput, call?: CallOptions): Promise<Result<unknown>> {
    try {
      const entries = formEntries(input, formRules)
      return ready.validate('text', entries, call, await readFormFiles(plan, entries))
    } catch (error) {
      return ready.refuse(error, call)
    }
  }

  const validateAsync = (data: unknown, call?: CallOptions) => ready.validateLater(data, call)
  const assertAsync = (data: unknown, call?: CallOptions) => validateAsync(data, call).then(valueOrThrow)

  return {
    validate,
    validateAsync,
    validateForm,
    validateFormAsync,
    assert: (data, call) => valueOrThrow(validate(data, call)),
    assertAsync,
    parseAsync: assertAsync,
    '~standard': { ...standardMembers(ready), jsonSchema: standardConverter(plan) },
  }
}
