import type { BroughtKind } from '../plan/builder.js'
import type { Mode, NodeOf, PlanNode, PlanOptions } from '../plan/plan.js'
import { spend } from '../rules/work.js'
import { defaultSteps } from './costs.js'
import { objectChecker } from './objects.js'
import { after, type Outcome } from './outcome.js'
import { type FieldKind, partsOf } from './parts.js'
import type { Checker, Checkers, TextReader } from './run.js'
import { scalarChecker } from './scalars.js'

function defaulting(check: Checker, makeDefault: () => unknown, declared: unknown): Checker {
  const steps = defaultSteps(declared)
  const orDefault = (known: Outcome): Outcome => {
    if (known !== undefined) return known
    spend(steps)
    return makeDefault()
  }
  return (input, run, depth, slot) => after(check(input, run, depth, slot), orDefault)
}

function checkerOfKind(node: PlanNode, mode: Mode, engine: Checkers): Checker {
  if (node.is === 'scalar') return scalarChecker(node, mode, engine)
  if (node.is === 'object') return objectChecker(node, mode, engine)
  return (partsOf(node)[node.is] as FieldKind<BroughtKind>).checker(node as NodeOf<BroughtKind>, mode, engine)
}

/** Makes each node's checker on first use, as a closure. */
export class Closures implements Checkers {
  readonly #checkers: Record<Mode, Map<PlanNode, Checker>> = { json: new Map(), text: new Map(), coerce: new Map() }

  constructor(
    readonly options: PlanOptions,
    readonly text: TextReader,
  ) {}

  checker(node: PlanNode, mode: Mode): Checker {
    let checker = this.#checkers[mode].get(node)
    if (!checker) {
      checker = this.make(node, mode)
      this.#checkers[mode].set(node, checker)
    }
    return checker
  }

  protected make(node: PlanNode, mode: Mode): Checker {
    const { makeDefault } = node
    const check = checkerOfKind(node, mode, this)
    const withDefault: Checker = makeDefault ? defaulting(check, makeDefault, node.declaredDefault) : check
    if (mode !== 'coerce') return withDefault
    return (input, run, depth, slot) =>
      (typeof input === 'string' ? this.checker(node, 'text') : withDefault)(input, run, depth, slot)
  }
}
