import type { Member, ObjectNode } from '../plan/plan.js'
import type { CheckContext, Siblings } from '../rules/rule.js'
import { setKey } from '../rules/set-key.js'
import { metered, spend } from '../rules/work.js'
import { GETTER_STEPS, SIBLING_STEPS } from './costs.js'
import { after, Failure, isValue, type Outcome, Pending, settled } from './outcome.js'
import { contextOf, type Run, type Scope, type Slot } from './run.js'

interface MemberSlot extends Slot {
  readonly member: Member
  state: 'waiting' | 'running' | 'pending' | 'done'
  outcome: Outcome
}

/** Whether what a member has so far is not yet its value: it is still to be converted, or put together. */
function isUnfinished({ member, state, soFar, unconverted }: MemberSlot): boolean {
  if (state === 'done') return false
  if (soFar === undefined) return state === 'pending' && !member.paired
  return unconverted > 0 && isValue(soFar)
}

function tooEarly({ member }: MemberSlot): TypeError {
  return new TypeError(
    `"${member.node.where}" was read as a sibling before it was converted or complete. A conversion may read those ` +
      'declared before it, if it names its second parameter; or compare them in a check() on their object',
  )
}

/**
 * Checks an object whose members read each other or wait. A member is checked when its wave comes, or earlier
 * if a sibling asks for it, so that each sees the others' final values in any declaration order.
 */
class MemberSlots {
  readonly all: MemberSlot[]
  readonly #check: (position: number, slot: Slot) => Outcome

  constructor(
    readonly node: ObjectNode,
    readonly run: Run,
    check: (position: number, slot: Slot) => Outcome,
  ) {
    spend(node.members.length * SIBLING_STEPS)
    // An async check can ask for a sibling at any time.
    this.#check = node.waits ? metered(check) : check
    const common = new SiblingScope(this)
    this.all = node.members.map((member, position) => ({
      member,
      scope: member.isGradual ? new SiblingScope(this, position) : common,
      soFar: undefined,
      unconverted: 0,
      state: 'waiting',
      outcome: undefined,
    }))
  }

  /** Every member's outcome, by position. */
  checkAll(firstWave = 0): Outcome {
    const { waves = [], waits } = this.node
    for (let wave = firstWave; wave < waves.length; wave++) {
      for (const position of waves[wave] as number[]) this.start(position)
      if (waits && this.all.some((slot) => slot.state === 'pending')) {
        return after(new Pending(this.#finishStarted()), () => this.checkAll(wave + 1))
      }
    }
    return this.all.map((slot) => slot.outcome)
  }

  /** A member that is waited for can start another, so this waits until none is left. */
  async #finishStarted(): Promise<void> {
    while (this.all.some((slot) => slot.state === 'pending')) {
      await Promise.all(this.all.map((slot) => settled(slot.outcome)))
    }
  }

  start(position: number): MemberSlot {
    const slot = this.all[position] as MemberSlot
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
}

const SCOPE = /* @__PURE__ */ Symbol()
const getters: PropertyDescriptor[] = []

/** Shared by all objects: with a getter of its own, each would get a hidden class that outlives it. */
function getterAt(position: number): PropertyDescriptor {
  getters[position] ??= {
    enumerable: true,
    get(this: { [SCOPE]: SiblingScope }) {
      return this[SCOPE].valueAt(position)
    },
  }
  return getters[position]
}

/** What members see of each other. One that can be unfinished has a scope of its own, in which it may see itself. */
class SiblingScope implements Scope {
  readonly #slots: MemberSlots
  readonly #reader: number
  #context: CheckContext | undefined
  #siblings: Siblings | undefined

  constructor(slots: MemberSlots, reader = -1) {
    this.#slots = slots
    this.#reader = reader
  }

  get context(): CheckContext {
    if (!this.#context) spend(2 * GETTER_STEPS)
    this.#context ??= contextOf(this.#slots.run, this)
    return this.#context
  }

  outcomeOf(key: string): Outcome {
    const slot = this.#slots.start(this.#slots.node.members.findIndex((member) => member.key === key))
    const isPending = slot.state === 'pending'
    if (slot.state === 'done' || (isPending && !slot.member.isInCycle)) return slot.outcome
    if (!isUnfinished(slot)) return slot.soFar
    // Within a circle, only a finished member may wait for an unfinished one: so the waits never close it.
    const reader = this.#reader === -1 ? undefined : this.#slots.all[this.#reader]
    const isReaderFinished = !reader || (reader.unconverted === 0 && reader.soFar !== undefined)
    if (isPending && isReaderFinished) return slot.outcome
    throw tooEarly(slot)
  }

  valueAt(position: number): unknown {
    const slot = this.#slots.start(position)
    if (position !== this.#reader && isUnfinished(slot)) throw tooEarly(slot)
    const outcome = slot.state === 'done' ? slot.outcome : slot.soFar
    return outcome instanceof Failure ? undefined : outcome
  }

  get siblings(): Siblings {
    if (this.#siblings) return this.#siblings
    const siblings: Record<string, unknown> = Object.defineProperty({}, SCOPE, { value: this })
    if (this.#reader !== -1) spend(this.#slots.all.length)
    this.#slots.all.forEach(({ member: { key }, state }, position) => {
      if (state === 'done') setKey(siblings, key, this.valueAt(position))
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
  return new MemberSlots(node, run, check).checkAll()
}
