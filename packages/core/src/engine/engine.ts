import { canGenerateCode } from '../generated-code.js'
import type { Mode, PlanNode, PlanOptions } from '../plan/plan.js'
import { Budget, metered, spend } from '../rules/work.js'
import { listChecker, recordChecker, tupleChecker } from './collections.js'
import { defaultSteps } from './costs.js'
import { generate, isGeneratable } from './generate.js'
import { anythingChecker, fileChecker, scalarChecker, standardChecker } from './leaves.js'
import { objectChecker } from './objects.js'
import { after, type Outcome } from './outcome.js'
import type { Checker, Checkers } from './run.js'
import { unionChecker } from './union.js'
import { variantChecker } from './variant.js'
import { convertChecker, fallbackChecker, jsonEncodedChecker, lazyChecker, preprocessChecker } from './wrappers.js'

/** A lower body limit leaves the limit on work as it is, since wide rules take many steps for few bytes. */
const LEAST_BUDGET_BYTES = 1_048_576

function defaulting(check: Checker, makeDefault: () => unknown, declared: unknown): Checker {
  const steps = defaultSteps(declared)
  const orDefault = (known: Outcome): Outcome => {
    if (known !== undefined) return known
    spend(steps)
    return makeDefault()
  }
  return (input, run, depth, slot) => after(check(input, run, depth, slot), orDefault)
}

/** Makes each node's checker on first use: generated code where that is allowed and possible, else closures. */
class CheckerCache implements Checkers {
  readonly #checkers: Record<Mode, Map<PlanNode, Checker>> = { json: new Map(), text: new Map(), coerce: new Map() }
  readonly closures: Checkers

  constructor(
    readonly options: PlanOptions,
    readonly jit: boolean,
    readonly countsSteps = false,
  ) {
    this.closures = jit ? new CheckerCache(options, false) : this
  }

  checker(node: PlanNode, mode: Mode): Checker {
    let checker = this.#checkers[mode].get(node)
    if (!checker) {
      const generates = this.jit && isGeneratable(node, mode) && canGenerateCode()
      checker = generates ? generate(node, mode, this) : this.#closure(node, mode)
      this.#checkers[mode].set(node, checker)
    }
    return checker
  }

  #closure(node: PlanNode, mode: Mode): Checker {
    const { makeDefault } = node
    const check = this.#byShape(node, mode)
    const withDefault: Checker = makeDefault ? defaulting(check, makeDefault, node.declaredDefault) : check
    if (mode !== 'coerce') return withDefault
    return (input, run, depth, slot) =>
      (typeof input === 'string' ? this.checker(node, 'text') : withDefault)(input, run, depth, slot)
  }

  #byShape(node: PlanNode, mode: Mode): Checker {
    switch (node.is) {
      case 'scalar':
        return scalarChecker(node, mode === 'text', this.options)
      case 'file':
        return fileChecker(node, mode === 'text', this.options)
      case 'anything':
        return anythingChecker(node, mode === 'text', this.options)
      case 'standard':
        return standardChecker(node, mode === 'text', this.options)
      case 'object':
        return objectChecker(node, mode, this)
      case 'variant':
        return variantChecker(node, mode, this)
      case 'list':
        return listChecker(node, mode, this)
      case 'tuple':
        return tupleChecker(node, mode, this)
      case 'record':
        return recordChecker(node, mode, this)
      case 'union':
        return unionChecker(node, mode, this)
      case 'lazy':
        return lazyChecker(node, mode, this)
      case 'convert':
        return convertChecker(node, mode, this)
      case 'fallback':
        return fallbackChecker(node, mode, this)
      case 'preprocess':
        return preprocessChecker(node, mode, this)
      case 'jsonEncoded':
        return jsonEncodedChecker(node, mode, this)
    }
  }
}

/** Checks whole inputs, each within the limit on work. */
export class Engine {
  readonly #counted: Checkers
  readonly #uncounted: Checkers
  readonly #checkers: Record<Mode, Map<PlanNode, Checker>> = { json: new Map(), text: new Map(), coerce: new Map() }

  constructor(
    readonly options: PlanOptions,
    readonly jit: boolean,
  ) {
    this.#counted = new CheckerCache(options, jit, true)
    this.#uncounted = new CheckerCache(options, jit)
  }

  checker(node: PlanNode, mode: Mode): Checker {
    let checker = this.#checkers[mode].get(node)
    if (!checker) {
      checker = this.#limited(node, mode)
      this.#checkers[mode].set(node, checker)
    }
    return checker
  }

  /** Outside a request the data may be trusted and of any size, so there the limit has to be asked for. */
  #limited(node: PlanNode, mode: Mode): Checker {
    const { maxBytes } = this.options
    const bytes = Math.max(maxBytes ?? 0, LEAST_BUDGET_BYTES)
    let counted: Checker | undefined
    let uncounted: Checker | undefined
    const checkWithinLimit: Checker = (input, run, depth, slot) => {
      counted ??= this.#counted.checker(node, mode)
      return metered(counted, new Budget(bytes, run.isWithinBodyLimit ? undefined : input))(input, run, depth, slot)
    }
    if (maxBytes !== undefined) return checkWithinLimit
    return (input, run, depth, slot) => {
      if (run.request !== undefined) return checkWithinLimit(input, run, depth, slot)
      uncounted ??= this.#uncounted.checker(node, mode)
      return uncounted(input, run, depth, slot)
    }
  }
}
