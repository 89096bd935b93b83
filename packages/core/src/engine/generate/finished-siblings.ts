// The slot of a member whose siblings generated code has already checked. It needs none of siblings.ts's getters.
import type { CheckContext, Siblings } from '../../rules/rule.js'
import { contextOf } from '../context.js'
import { Failure, type Outcome } from '../outcome.js'
import type { Run, Scope, Slot } from '../run.js'

const valueIn = (outcome: Outcome): unknown => (outcome instanceof Failure ? undefined : outcome)

export class FinishedSiblings implements Slot, Scope {
  readonly scope: Scope = this
  soFar: Outcome
  unconverted = 0
  #context: CheckContext | undefined
  #siblings: Record<string, unknown> | undefined

  constructor(
    readonly run: Run,
    /** The member's own key. */
    readonly key: string,
    readonly outcomes: Record<string, Outcome>,
    /** If not, the outcomes are the values. */
    mayHaveFailed: boolean,
  ) {
    if (!mayHaveFailed) this.#siblings = outcomes
  }

  get context(): CheckContext {
    this.#context ??= contextOf(this.run, this)
    return this.#context
  }

  get siblings(): Siblings {
    this.#siblings ??= Object.fromEntries(Object.entries(this.outcomes).map(([key, each]) => [key, valueIn(each)]))
    this.#siblings[this.key] = valueIn(this.soFar)
    return this.#siblings
  }

  outcomeOf(key: string): Outcome {
    return this.outcomes[key]
  }
}
