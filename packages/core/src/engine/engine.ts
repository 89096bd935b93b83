import { canGenerateCode } from '../generated-code.js'
import type { Mode, PlanNode, PlanOptions } from '../plan/plan.js'
import { listChecker, recordChecker, tupleChecker } from './collections.js'
import { generate, isGeneratable } from './generate.js'
import { anythingChecker, fileChecker, scalarChecker, standardChecker } from './leaves.js'
import { objectChecker } from './objects.js'
import { after } from './outcome.js'
import type { Checker, Checkers } from './run.js'
import { unionChecker } from './union.js'
import { variantChecker } from './variant.js'
import { convertChecker, fallbackChecker, jsonEncodedChecker, lazyChecker, preprocessChecker } from './wrappers.js'

/** Makes each node's checker on first use: generated code where that is allowed and possible, else closures. */
export class Engine implements Checkers {
  readonly #checkers: Record<Mode, Map<PlanNode, Checker>> = { json: new Map(), text: new Map(), coerce: new Map() }
  readonly closures: Engine

  constructor(
    readonly options: PlanOptions,
    readonly jit: boolean,
  ) {
    this.closures = jit ? new Engine(options, false) : this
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
    const withDefault: Checker = makeDefault
      ? (input, run, depth, slot) =>
          after(check(input, run, depth, slot), (known) => (known === undefined ? makeDefault() : known))
      : check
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
