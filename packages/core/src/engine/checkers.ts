import type { BroughtKind } from '../plan/builder.js'
import type { Mode, NodeOf, PlanNode, PlanOptions } from '../plan/plan.js'
import { spend } from '../rules/work.js'
import { objectChecker } from './objects.js'
import type { Outcome } from './outcome.js'
import { type FieldKind, partsOf } from './parts.js'
import type { Checker, Checkers, TextReader } from './run.js'
import { scalarChecker } from './scalars.js'

function defaulting(check: Checker, node: PlanNode, steps = 0): Checker {
  const orDefault = (known: Outcome): Outcome => {
    if (known !== undefined) return known
    spend(steps)
    return node.makeDefault?.()
  }
  const { links } = partsOf(node)
  return (input, run, depth, slot) => {
    const outcome = check(input, run, depth, slot)
    return links ? links.after(outcome, orDefault) : orDefault(outcome)
  }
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
    readonly costs: Checkers['costs'],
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
    const check = checkerOfKind(node, mode, this)
    const withDefault: Checker = node.makeDefault
      ? defaulting(check, node, this.costs?.defaultSteps(node.declaredDefault))
      : check
    if (mode !== 'coerce') return withDefault
    return (input, run, depth, slot) =>
      (typeof input === 'string' ? this.checker(node, 'text') : withDefault)(input, run, depth, slot)
  }
}
