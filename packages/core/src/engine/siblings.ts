import type { Member, ObjectNode } from '../plan/plan.js'
import type { CheckContext, Siblings } from '../rules/rule.js'
import { setKey } from '../rules/set-key.js'
import { metered, spend } from '../rules/work.js'
import { GETTER_STEPS, SIBLING_STEPS } from './costs.js'
import { after, Failure, type Outcome, Pending, settled } from './outcome.js'
import { contextOf, type Run, type Scope, type Slot } from './run.js'

interface MemberSlot extends Slot {
  state: 'waiting' | 'running' | 'pending' | 'done'
  outcome: Outcome
}

const SCOPE = Symbol()
const getters: PropertyDescriptor[] = []

/** Shared by all objects: with a getter of its own, each would get a hidden class that outlives it. */
function getterAt(position: number): PropertyDescriptor {
  getters[position] ??= {
    enumerable: true,
    get(this: { [SCOPE]: MemberScope }) {
      return this[SCOPE].valueAt(position)
    },
  }
  return getters[position]
}

/**
 * Checks an object whose members read each other or wait. A member is checked when its wave comes, or earlier
 * if a sibling asks for it, so that each sees the others' final values in any declaration order.
 */
class MemberScope implements Scope {
  readonly #node: ObjectNode
  readonly #run: Run
  readonly #check: (position: number, slot: Slot) => Outcome
  readonly #slots: MemberSlot[]
  #context: CheckContext | undefined
  #siblings: Siblings | undefined

  constructor(node: ObjectNode, run: Run, check: (position: number, slot: Slot) => Outcome) {
    this.#node = node
    this.#run = run
    spend(node.members.length * SIBLING_STEPS)
    // An async check can ask for a sibling at any time.
    this.#check = node.waits ? metered(check) : check
    this.#slots = node.members.map(() => ({ scope: this, soFar: undefined, state: 'waiting', outcome: undefined }))
  }

  get context(): CheckContext {
    if (!this.#context) spend(2 * GETTER_STEPS)
    this.#context ??= contextOf(this.#run, this)
    return this.#context
  }

  outcomeOf(key: string): Outcome {
    const position = this.#node.members.findIndex((member) => member.key === key)
    const slot = this.#start(position)
    const canWait = slot.state === 'pending' && !(this.#node.members[position] as Member).isInCycle
    return slot.state === 'done' || canWait ? slot.outcome : slot.soFar
  }

  /** Every member's outcome, by position. */
  checkAll(firstWave = 0): Outcome {
    const { waves, waits } = this.#node
    for (let wave = firstWave; wave < waves.length; wave++) {
      for (const position of waves[wave] as number[]) this.#start(position)
      if (waits && this.#slots.some((slot) => slot.state === 'pending')) {
        return after(new Pending(this.#finishStarted()), () => this.checkAll(wave + 1))
      }
    }
    return this.#slots.map((slot) => slot.outcome)
  }

  /** A member that is waited for can start another, so this waits until none is left. */
  async #finishStarted(): Promise<void> {
    while (this.#slots.some((slot) => slot.state === 'pending')) {
      await Promise.all(this.#slots.map((slot) => settled(slot.outcome)))
    }
  }

  #start(position: number): MemberSlot {
    const slot = this.#slots[position] as MemberSlot
    if (slot.state !== 'waiting') return slot
    slot.state = 'running'
    const outcome = this.#check(position, slot)
    if (!(outcome instanceof Pending)) {
      slot.state = 'done'
      slot.outcome = outcome
      return slot
    }
    slot.state = 'pending'
    slot.outcome = after(outcome, (known) => {
      slot.state = 'done'
      slot.outcome = known
      return known
    })
    return slot
  }

  valueAt(position: number): unknown {
    const slot = this.#start(position)
    const outcome = slot.state === 'done' ? slot.outcome : slot.soFar
    return outcome instanceof Failure ? undefined : outcome
  }

  get siblings(): Siblings {
    if (this.#siblings) return this.#siblings
    const siblings: Record<string, unknown> = Object.defineProperty({}, SCOPE, { value: this })
    this.#node.members.forEach(({ key }, position) => {
      if (this.#slots[position]?.state === 'done') setKey(siblings, key, this.valueAt(position))
      else {
        spend(GETTER_STEPS)
        Object.defineProperty(siblings, key, getterAt(position))
      }
    })
    this.#siblings = siblings
    return siblings
  }
}

export function checkMembers(node: ObjectNode, run: Run, check: (position: number, slot: Slot) => Outcome): Outcome {
  return new MemberScope(node, run, check).checkAll()
}
