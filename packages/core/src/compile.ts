import { Engine } from './engine/engine.js'
import { Failure, type Outcome, Pending, settled } from './engine/outcome.js'
import { readFiles } from './engine/read-files.js'
import { type Checker, type Run, rootSlot } from './engine/run.js'
import type { Infer, Rules } from './fields/field.js'
import type { StandardResult, StandardSchema } from './fields/standard.js'
import { type FormInput, formEntries } from './form/form-data.js'
import { formShape } from './form/urlencoded.js'
import { type Report, report, reportRefusal } from './messages/report.js'
import { Speakers } from './messages/speaker.js'
import { CHECKING_OPTIONS, type CheckingOptions, checkOptions, FLAG, maxFieldsOf, planOptions } from './options.js'
import { buildPlan } from './plan/build.js'
import { hasFiles, type Mode } from './plan/plan.js'
import { asRefusal } from './rules/refusal.js'
import { ValidationError } from './validation-error.js'

/** The options of `compile`. */
export interface CompileOptions extends CheckingOptions {
  /** The language of the messages: a tag among `locales`, or a function of the call's `context`. */
  // biome-ignore lint/suspicious/noExplicitAny: the caller decides what the context is
  readonly locale?: string | ((context: any) => string | undefined)
  /** Checks types and presence and runs transforms, but no other rule. */
  readonly skipRules?: boolean
}

/** The options of one call. */
export interface CallOptions {
  /** Given to checks and conversions as `context`. */
  readonly context?: unknown
  /** Given to checks as `signal`. Once it aborts, no more async checks start. */
  readonly signal?: AbortSignal
  /** The language of this call's messages. */
  readonly locale?: string
}

/** The value, or everything that is wrong with the input. */
export type Result<T> = { ok: true; value: T } | Report

/** Compiled rules. It is also a Standard Schema. */
export interface Validator<T> extends StandardSchema<T> {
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
}

/** Rules that keep nothing in their run can all share this one. */
const PLAIN_RUN: Run = { canWait: false }

function valueOrThrow<T>(result: Result<T>): T {
  if (result.ok) return result.value
  throw new ValidationError(result.errors, { issues: result.issues })
}

/** Makes a validator for use outside HTTP. A mistake in the rules or the options throws here. */
export function compile<R extends Rules>(rules: R, options: CompileOptions = {}): Validator<Infer<R>> {
  type T = Infer<R>
  checkOptions(options, {
    ...CHECKING_OPTIONS,
    skipRules: FLAG,
    locale: [(value) => typeof value === 'string' || typeof value === 'function', 'a language tag or a function'],
  })
  const plan = buildPlan(rules, planOptions(options))
  const { root } = plan
  const { maxErrors, bail } = plan.options
  const engine = new Engine(plan.options, options.jit !== false)
  const speakers = new Speakers(options.messages, options.locales)
  speakers.checkChoice(options.locale)
  const shape = formShape(maxFieldsOf(options), root.is === 'object' ? root.table : undefined, engine.jit)
  const dataMode: Mode = options.coerce ? 'coerce' : 'json'
  const isPlain = plan.nodes.every((node) => !node.readsSiblings && !node.isRecursive)
  const mustWait = root.isAsync || hasFiles(plan)
  let checkData: Checker | undefined
  let checkText: Checker | undefined

  function checkerFor(mode: Mode): Checker {
    const check = engine.checker(root, mode)
    return root.readsSiblings ? (input, run) => check(input, run, 0, rootSlot(run)) : check
  }

  function runFor(call: CallOptions | undefined, canWait: boolean, files?: Run['files']): Run {
    const signal = call?.signal
    return { canWait, context: call?.context, makeSignal: signal && (() => signal), files }
  }

  function syncRun(call: CallOptions | undefined): Run {
    if (root.isAsync) throw new TypeError('These rules are async; use validateAsync, validateFormAsync or assertAsync')
    return runFor(call, false)
  }

  function speakerFor(call: CallOptions | undefined) {
    const { locale } = options
    return speakers.for(call?.locale ?? (typeof locale === 'function' ? locale(call?.context) : locale))
  }

  function toResult(outcome: Outcome, call: CallOptions | undefined): Result<T> {
    return outcome instanceof Failure
      ? report(outcome.issues, speakerFor(call), 'body', maxErrors, bail)
      : { ok: true, value: outcome as T }
  }

  function refuse(error: unknown, call: CallOptions | undefined): Report {
    const refusal = asRefusal(error, plan.options.maxDepth)
    if (refusal) return reportRefusal(refusal, speakerFor(call), 'body')
    throw error
  }

  function validate(data: unknown, call?: CallOptions): Result<T> {
    checkData ??= checkerFor(dataMode)
    try {
      return toResult(checkData(data, isPlain ? PLAIN_RUN : syncRun(call), 0), call)
    } catch (error) {
      return refuse(error, call)
    }
  }

  function validateForm(input: FormInput, call?: CallOptions): Result<T> {
    checkText ??= checkerFor('text')
    try {
      return toResult(checkText(formEntries(input, shape), isPlain ? PLAIN_RUN : syncRun(call), 0), call)
    } catch (error) {
      return refuse(error, call)
    }
  }

  async function validateLater(mode: Mode, read: () => unknown, call: CallOptions | undefined): Promise<Result<T>> {
    try {
      const input = read()
      const run = runFor(call, true, await readFiles(plan, input))
      return toResult(await settled(checkerFor(mode)(input, run, 0)), call)
    } catch (error) {
      return refuse(error, call)
    }
  }

  const validateAsync = (data: unknown, call?: CallOptions) => validateLater(dataMode, () => data, call)

  /** Answers at once unless something has to wait, as the standard asks. */
  function validateStandard(data: unknown): StandardResult<T> | Promise<StandardResult<T>> {
    const toStandard = (result: Result<T>): StandardResult<T> =>
      result.ok ? { value: result.value } : { issues: result.issues }
    if (mustWait) return validateAsync(data).then(toStandard)
    try {
      const outcome = checkerFor(dataMode)(data, runFor(undefined, true), 0)
      if (!(outcome instanceof Pending)) return toStandard(toResult(outcome, undefined))
      return outcome.promise
        .then(
          (known) => toResult(known, undefined),
          (error) => refuse(error, undefined),
        )
        .then(toStandard)
    } catch (error) {
      return toStandard(refuse(error, undefined))
    }
  }

  return {
    validate,
    validateAsync,
    validateForm,
    validateFormAsync: (input, call) => validateLater('text', () => formEntries(input, shape), call),
    assert: (data, call) => valueOrThrow(validate(data, call)),
    assertAsync: (data, call) => validateAsync(data, call).then(valueOrThrow),
    '~standard': { version: 1, vendor: 'fieldgate', validate: validateStandard },
  }
}
