import { Failure, failure, type Outcome, Pending } from './engine/outcome.js'
import { linksOf, partsOf } from './engine/parts.js'
import type { Checker, Run } from './engine/run.js'
import type { Report, report } from './messages/report.js'
import { type Translator, Translators } from './messages/translator.js'
import type { CheckingOptions } from './options.js'
import { type Mode, type Plan, type PlanNode, type PlanOptions, problemAt } from './plan/plan.js'
import { asRefusal } from './rules/refusal.js'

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

/** Where `compile` and `toStandardSchema` differ. */
export interface Means {
  /** Lent to nested checks, which keep what they prepare under it. */
  readonly engine: { readonly options: PlanOptions; readonly jit: boolean }
  /** A run that can wait. */
  run(call: CallOptions | undefined, files: Run['files'], owner: unknown): Run
  checker(root: PlanNode, mode: Mode): Checker
  readonly report: typeof report
}

/** Rules made ready for use outside HTTP: what `compile` and `toStandardSchema` share. */
export class Standalone<T> {
  /** How parsed data is read. */
  readonly dataMode: Mode
  readonly #means: Means
  readonly #translators: Translators
  readonly #locale: CompileOptions['locale']

  constructor(
    readonly plan: Plan,
    options: CompileOptions,
    means: Means,
  ) {
    this.dataMode = plan.options.coerce ? 'coerce' : 'json'
    this.#means = means
    this.#translators = new Translators(options)
    this.#locale = options.locale
  }

  checkerFor(mode: Mode): Checker {
    const { root } = this.plan
    const check = this.#means.checker(root, mode)
    return root.readsSiblings ? (input, run) => check(input, run, 0, linksOf(root).rootSlot(run)) : check
  }

  toResult(outcome: Outcome, call?: CallOptions): Result<T> {
    if (!(outcome instanceof Failure)) return { ok: true, value: outcome as T }
    const { maxErrors, bail } = this.plan.options
    return this.#means.report(outcome.issues, this.#translatorFor(call), 'body', maxErrors, bail)
  }

  /** The report for input that could not be read at all. Any other error is thrown again. */
  refuse(error: unknown, call?: CallOptions): Result<T> {
    const refusal = asRefusal(error, this.plan.options.maxDepth)
    if (refusal) return this.toResult(failure(problemAt(refusal.problem)), call)
    throw error
  }

  /** Answers at once, unless something has to wait. */
  validate(mode: Mode, input: unknown, call?: CallOptions, files?: Run['files']): Result<T> | Promise<Result<T>> {
    const finish = (known: Outcome): Result<T> => this.toResult(known, call)
    const refuse = (error: unknown): Result<T> => this.refuse(error, call)
    const owner = {
      engine: this.#means.engine,
      translator: () => this.#translatorFor(call),
    }
    try {
      const outcome = this.checkerFor(mode)(input, this.#means.run(call, files, owner), 0)
      return outcome instanceof Pending ? outcome.promise.then(finish, refuse) : finish(outcome)
    } catch (error) {
      return refuse(error)
    }
  }

  /** Checks parsed data, after a look at the content of its files. */
  async validateLater(data: unknown, call?: CallOptions): Promise<Result<T>> {
    return this.validate(this.dataMode, data, call, await partsOf(this.plan.root).readFiles?.(this.plan, data))
  }

  #translatorFor(call: CallOptions | undefined): Translator {
    const locale = this.#locale
    return this.#translators.for(call?.locale ?? (typeof locale === 'function' ? locale(call?.context) : locale))
  }
}
