import type { Mode, PlanNode, PlanOptions } from '../plan/plan.js'
import { Closures } from './checkers.js'
import { COSTS } from './costs.js'
import { FORM_TEXT } from './form-text.js'
import { generate } from './generate/generate.js'
import type { GeneratedCheckers } from './generate/writer.js'
import { limitWork } from './guards.js'
import { plainTestRunner } from './plain-tests.js'
import type { Checker, Checkers } from './run.js'

/** Closures with all that makes them quicker, or lets them take a request. */
class FullClosures extends Closures {
  readonly plainTestRunner: Checkers['plainTestRunner']

  constructor(options: PlanOptions) {
    super(options, FORM_TEXT, COSTS)
    this.plainTestRunner = options.bail ? undefined : plainTestRunner
  }
}

/** Generated code where that is allowed and possible, else closures. */
class Generated extends FullClosures implements GeneratedCheckers {
  constructor(
    readonly closures: Checkers,
    readonly countsSteps: boolean,
  ) {
    super(closures.options)
  }

  protected override make(node: PlanNode, mode: Mode): Checker {
    return generate(node, mode, this) ?? super.make(node, mode)
  }
}

/** Checks whole inputs, data or forms, each within the limit on work. */
export class Engine {
  readonly #counted: Checkers
  readonly #uncounted: Checkers
  readonly #checkers: Record<Mode, Map<PlanNode, Checker>> = { json: new Map(), text: new Map(), coerce: new Map() }

  constructor(
    readonly options: PlanOptions,
    readonly jit: boolean,
  ) {
    const closures = new FullClosures(options)
    this.#counted = jit ? new Generated(closures, true) : closures
    this.#uncounted = jit ? new Generated(closures, false) : closures
  }

  checker(node: PlanNode, mode: Mode): Checker {
    let checker = this.#checkers[mode].get(node)
    if (!checker) {
      let inRequest: Checker | undefined
      let alone: Checker | undefined
      checker = (input, run, depth, slot) => {
        if (run.request === undefined) {
          alone ??= this.standaloneChecker(node, mode)
          return alone(input, run, depth, slot)
        }
        inRequest ??= this.#limited(node, mode)
        return inRequest(input, run, depth, slot)
      }
      this.#checkers[mode].set(node, checker)
    }
    return checker
  }

  /** Outside a request the data may be trusted and of any size, so there the limit has to be asked for. */
  standaloneChecker(node: PlanNode, mode: Mode): Checker {
    return this.options.bodyLimit === undefined ? this.#uncounted.checker(node, mode) : this.#limited(node, mode)
  }

  #limited(node: PlanNode, mode: Mode): Checker {
    return limitWork(this.#counted.checker(node, mode), this.options)
  }
}
