// The order in which the members of an object are checked, where they read each other or wait.
import type { Member, ObjectNode } from '../plan/plan.js'
import { metered, spend } from '../rules/work.js'
import { SIBLING_STEPS } from './costs.js'
import { after, Failure, type Outcome, Pending, settled } from './outcome.js'
import type { Run, Slot } from './run.js'
import { isPending, type MemberSlot, NOBODY, needsSlot, SiblingScope, type Slots } from './sibling-scope.js'

/** What a member was shown of a sibling that was not finished. */
interface EarlyRead {
  readonly reader: number
  readonly position: number
  readonly shown: Outcome
}

/** The outcome of a member whose turn has not come. */
export const UNCHECKED: unique symbol = /* @__PURE__ */ Symbol()

/**
 * Checks an object whose members read each other or wait. A member is checked when its wave comes, or earlier
 * if a sibling asks for it, so that each sees the others' final values in any declaration order.
 */
class MemberSlots implements Slots {
  readonly slots: (MemberSlot | undefined)[]
  readonly #outcomes: Outcome[]
  readonly #check: (position: number, slot?: Slot) => Outcome
  /** What a member threw. The check that asked for that member may catch it, which must not let the member pass. */
  #thrown: { readonly error: unknown } | undefined
  /** The innermost member that is running. */
  #current = NOBODY
  #earlyReads: Map<number, EarlyRead> | undefined

  constructor(
    readonly node: ObjectNode,
    readonly run: Run,
    check: (position: number, slot?: Slot) => Outcome,
    outcomes: Outcome[],
  ) {
    spend(SIBLING_STEPS + (node.members.length >> 1))
    // An async check can ask for a sibling at any time.
    this.#check = node.waits ? metered(check) : check
    const common = new SiblingScope(this)
    this.#outcomes = outcomes
    this.slots = new Array(node.members.length)
    for (let position = 0; position < node.members.length; position++) {
      const member = node.members[position] as Member
      if (!needsSlot(member)) continue
      spend(SIBLING_STEPS)
      const scope = member.isGradual ? new SiblingScope(this, position) : common
      const state = outcomes[position] === UNCHECKED ? 'waiting' : 'done'
      this.slots[position] = { member, scope, soFar: undefined, unconverted: 0, state }
    }
  }

  /** Every member's outcome, by position. */
  checkAll(firstWave = 0): Outcome {
    const { waves = [], waits } = this.node
    for (let wave = firstWave; wave < waves.length; wave++) {
      for (const position of waves[wave] as number[]) this.start(position)
      if (this.#thrown) throw this.#thrown.error
      if (waits && this.slots.some(isPending)) return this.#checkLater(wave + 1)
    }
    const misled = this.#earlyReads && this.#misled([...this.#earlyReads.values()])
    return misled?.size ? this.#confirm(misled) : this.#outcomes
  }

  /** The members that passed on a sibling's unfinished value, such as a list that was not there yet. */
  #misled(reads: readonly EarlyRead[]): Set<number> {
    const outcomes = this.#outcomes
    const hasPassed = (position: number): boolean => !(outcomes[position] instanceof Failure)
    const isMisled = ({ reader, position, shown }: EarlyRead): boolean =>
      hasPassed(reader) && hasPassed(position) && outcomes[position] !== shown
    return new Set(reads.filter(isMisled).map(({ reader }) => reader))
  }

  /** Checks each member again, beside the others' final values. Only a failure counts, since they have seen its value. */
  #confirm(positions: ReadonlySet<number>): Outcome {
    const confirmed = [...this.#outcomes]
    const checkAgain = (position: number): Outcome => {
      const known = this.#outcomes.map((outcome, at) => (at === position ? UNCHECKED : outcome))
      return after(checkMembers(this.node, this.run, this.#check, known), (again) => {
        const outcome = (again as Outcome[])[position]
        if (outcome instanceof Failure) confirmed[position] = outcome
        return confirmed
      })
    }
    let last: Outcome
    for (const position of positions) last = after(last, () => checkAgain(position))
    return last
  }

  show(position: number, { soFar }: MemberSlot): Outcome {
    const reader = this.#current
    // To check a recursive member twice would double the work at each level.
    if (reader === NOBODY || reader === position || this.node.members[reader]?.node.isRecursive) return soFar
    // The sibling stands still while the reader runs, so one note serves for all of a list's items.
    const pair = reader * this.slots.length + position
    this.#earlyReads ??= new Map()
    if (!this.#earlyReads.has(pair)) this.#earlyReads.set(pair, { reader, position, shown: soFar })
    return soFar
  }

  #checkLater(wave: number): Outcome {
    return after(new Pending(this.#finishStarted()), () => this.checkAll(wave))
  }

  /** A member that is waited for can start another, so this waits until none is left. */
  async #finishStarted(): Promise<void> {
    while (this.slots.some(isPending)) await Promise.all(this.#outcomes.map(settled))
  }

  isDone(position: number): boolean {
    const slot = this.slots[position]
    return slot ? slot.state === 'done' : this.#outcomes[position] !== UNCHECKED
  }

  start(position: number): Outcome {
    const outcomes = this.#outcomes
    if (outcomes[position] !== UNCHECKED) return outcomes[position]
    const slot = this.slots[position]
    const asker = this.#current
    outcomes[position] = undefined
    this.#current = position
    try {
      outcomes[position] = slot ? this.#checkIn(slot, position) : this.#check(position)
    } catch (error) {
      this.#thrown ??= { error }
      throw error
    } finally {
      this.#current = asker
    }
    return outcomes[position]
  }

  #checkIn(slot: MemberSlot, position: number): Outcome {
    slot.state = 'running'
    const outcome = this.#check(position, slot)
    if (outcome instanceof Pending) return this.#finishLater(slot, position, outcome)
    slot.state = 'done'
    return outcome
  }

  #finishLater(slot: MemberSlot, position: number, outcome: Pending): Outcome {
    slot.state = 'pending'
    return after(outcome, (known) => {
      slot.state = 'done'
      this.#outcomes[position] = known
      return known
    })
  }
}

/** Every member's outcome, by position. Some may be `known` already. */
export function checkMembers(
  node: ObjectNode,
  run: Run,
  check: (position: number, slot?: Slot) => Outcome,
  known: Outcome[] = node.members.map(() => UNCHECKED),
): Outcome {
  return new MemberSlots(node, run, check, known).checkAll()
}
