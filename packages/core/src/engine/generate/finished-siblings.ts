// The slot of a member whose siblings generated code has already checked. It needs no getters.
import type { CheckContext, Siblings } from '../../rules/rule.js'
import { contextOf } from '../context.js'
import { type Outcome, valueIn } from '../outcome.js'
import type { Run, Scope, Slot } from '../run.js'

export class FinishedSiblings implements Slot, Scope {
  readonly scope: Scope = this
  unconverted = 0
  #soFar: Outcome
  #context: CheckContext | undefined
  #siblings: Record<string, unknown> | undefined

  constructor(
    readonly run: Run,
    /** The member's own key. */
    readonly key: string,
    readonly outcomes: Record<string, Outcome>,
    /** If not, the outcomes are the values. */
    readonly mayHaveFailed: boolean,
    /** The outcomes that its refs stand for, apart from those that a function of the user's could change. */
    readonly compared: Record<string, Outcome> | undefined,
  ) {}

  get soFar(): Outcome {
    return this.#soFar
  }

  /** Updates siblings that have been handed out, since they may have been kept. They may be frozen, too. */
  set soFar(outcome: Outcome) {
    if (outcome === this.#soFar) return
    this.#soFar = outcome
    if (this.#siblings && !Reflect.set(this.#siblings, this.key, valueIn(outcome)))
      this.#siblings = { ...this.#siblings, [this.key]: valueIn(outcome) }
  }

  get context(): CheckContext {
    this.#context ??= contextOf(this.run, this)
    return this.#context
  }

  get siblings(): Siblings {
    if (this.#siblings) return this.#siblings
    this.#siblings = this.mayHaveFailed
      ? Object.fromEntries(Object.entries(this.outcomes).map(([key, each]) => [key, valueIn(each)]))
      : this.outcomes
    this.#siblings[this.key] = valueIn(this.#soFar)
    return this.#siblings
  }

  outcomeOf(key: string): Outcome {
    return this.compared?.[key]
  }
}
