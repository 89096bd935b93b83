import type { Engine } from './engine/engine.js'
import { Failure, type Outcome, settled } from './engine/outcome.js'
import { linksOf, partsOf } from './engine/parts.js'
import type { Checker, Run } from './engine/run.js'
import { type Report, reportRefusal, type wordReport } from './messages/report.js'
import { type Translator, Translators } from './messages/translator.js'
import { CHECKING_OPTIONS, type CheckingOptions, checkOptions, FLAG } from './options.js'
import type { Mode, Plan } from './plan/plan.js'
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

export function runFor(call: CallOptions | undefined, canWait: boolean, files?: Run['files'], owner?: unknown): Run {
  const signal = call?.signal
  return { canWait, context: call?.context, makeSignal: signal && (() => signal), files, owner }
}

export function checkCompileOptions(options: CompileOptions): void {
  checkOptions(options, {
    ...CHECKING_OPTIONS,
    skipRules: FLAG,
    locale: [(value) => typeof value === 'string' || typeof value === 'function', 'a language tag or a function'],
  })
}

export type StandaloneEngine = Pick<Engine, 'options' | 'jit' | 'standaloneChecker'>

/** Rules made ready for use outside HTTP: what `compile` and `toStandardSchema` share. */
export class Standalone<T> {
  /** How parsed data is read. */
  readonly dataMode: Mode
  readonly #engine: StandaloneEngine
  readonly #report: typeof wordReport
  readonly #translators: Translators
  readonly #locale: CompileOptions['locale']

  constructor(
    readonly plan: Plan,
    options: CompileOptions,
    engine: StandaloneEngine,
    report: typeof wordReport,
  ) {
    this.dataMode = options.coerce ? 'coerce' : 'json'
    this.#engine = engine
    this.#report = report
    this.#translators = new Translators(options)
    this.#translators.checkChoice(options.locale)
    this.#locale = options.locale
  }

  checkerFor(mode: Mode): Checker {
    const { root } = this.plan
    const check = this.#engine.standaloneChecker(root, mode)
    return root.readsSiblings ? (input, run) => check(input, run, 0, linksOf(root).rootSlot(run)) : check
  }

  toResult(outcome: Outcome, call?: CallOptions): Result<T> {
    if (!(outcome instanceof Failure)) return { ok: true, value: outcome as T }
    const { maxErrors, bail } = this.plan.options
    return this.#report(outcome.issues, this.#translatorFor(call), 'body', maxErrors, bail)
  }

  /** The report for input that could not be read at all. Any other error is thrown again. */
  refuse(error: unknown, call?: CallOptions): Report {
    const refusal = asRefusal(error, this.plan.options.maxDepth)
    if (refusal) return reportRefusal(refusal, this.#translatorFor(call), 'body')
    throw error
  }

  async validateLater(
    mode: Mode,
    read: () => unknown,
    call?: CallOptions,
    readFiles = partsOf(this.plan.root).readFiles,
  ): Promise<Result<T>> {
    try {
      const input = read()
      const owner = { engine: this.#engine, translator: () => this.#translatorFor(call) }
      const run = runFor(call, true, await readFiles?.(this.plan, input), owner)
      return this.toResult(await settled(this.checkerFor(mode)(input, run, 0)), call)
    } catch (error) {
      return this.refuse(error, call)
    }
  }

  #translatorFor(call: CallOptions | undefined): Translator {
    const locale = this.#locale
    return this.#translators.for(call?.locale ?? (typeof locale === 'function' ? locale(call?.context) : locale))
  }
}
