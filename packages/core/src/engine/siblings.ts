import type { Member, ObjectNode } from '../plan/plan.js'
import type { CheckContext, Siblings } from '../rules/rule.js'
import { setKey } from '../rules/set-key.js'
import { metered, spend } from '../rules/work.js'
import { MAX_FAST_KEYS } from './absent-members.js'
import { contextOf } from './context.js'
import { GETTER_STEPS, SIBLING_STEPS } from './costs.js'
import { after, Failure, isValue, type Outcome, Pending, settled } from './outcome.js'
import type { Run, Scope, Slot } from './run.js'

interface MemberSlot extends Slot {
  readonly member: Member
  state: 'waiting' | 'running' | 'pending' | 'done'
}

const isPending = (slot: MemberSlot | undefined): boolean => slot?.state === 'pending'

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

/** The others can neither see their siblings nor be seen unfinished, so their outcome is all there is to keep. */
const needsSlot = ({ node, isGradual, paired }: Member): unknown =>
  node.readsSiblings || node.waits || isGradual || paired

/** The outcome of a member whose turn has not come. */
export const UNCHECKED: unique symbol = /* @__PURE__ */ Symbol()

/**
 * Checks an object whose members read each other or wait. A member is checked when its wave comes, or earlier
 * if a sibling asks for it, so that each sees the others' final values in any declaration order.
 */
class MemberSlots {
  /** By position, for the members that need one. */
  readonly slots: (MemberSlot | undefined)[]
  readonly #outcomes: Outcome[]
  readonly #check: (position: number, slot?: Slot) => Outcome
  /** What a member threw. The check that asked for that member may catch it, which must not let the member pass. */
  #thrown: { readonly error: unknown } | undefined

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
      this.slots[position] = { member, scope, soFar: undefined, unconverted: 0, state: 'waiting' }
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
    return this.#outcomes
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

  /** Gives the member's outcome, which means nothing while the member is running. */
  start(position: number): Outcome {
    const outcomes = this.#outcomes
    if (outcomes[position] !== UNCHECKED) return outcomes[position]
    const slot = this.slots[position]
    outcomes[position] = undefined
    try {
      outcomes[position] = slot ? this.#checkIn(slot, position) : this.#check(position)
    } catch (error) {
      this.#thrown ??= { error }
      throw error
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

const models = /* @__PURE__ */ new WeakMap<ObjectNode, object>()

/** V8 turns an object that is assigned many keys into a hash table, unless a living one has had them defined. */
function keepModel(node: ObjectNode): void {
  if (models.has(node)) return
  const model = Object.defineProperty({}, SCOPE, { value: node })
  const plain = { value: undefined, enumerable: true, writable: true, configurable: true }
  node.members.forEach((member, position) => {
    Object.defineProperty(model, member.key, needsSlot(member) ? getterAt(position) : plain)
  })
  models.set(node, model)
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
    if (!this.#context) spend(GETTER_STEPS)
    this.#context ??= contextOf(this.#slots.run, this)
    return this.#context
  }

  outcomeOf(key: string): Outcome {
    const position = this.#slots.node.members.findIndex((member) => member.key === key)
    const outcome = this.#slots.start(position)
    const slot = this.#slots.slots[position]
    if (!slot) return outcome
    if (slot.state === 'done' || (isPending(slot) && !slot.member.isInCycle)) return outcome
    if (!isUnfinished(slot)) return slot.soFar
    // Within a circle, only a finished member may wait for an unfinished one: so the waits never close it.
    const reader = this.#reader === -1 ? undefined : this.#slots.slots[this.#reader]
    const isReaderFinished = !reader || (reader.unconverted === 0 && reader.soFar !== undefined)
    if (isPending(slot) && isReaderFinished) return outcome
    throw tooEarly(slot)
  }

  valueAt(position: number): unknown {
    const started = this.#slots.start(position)
    const slot = this.#slots.slots[position]
    if (slot && position !== this.#reader && isUnfinished(slot)) throw tooEarly(slot)
    const outcome = !slot || slot.state === 'done' ? started : slot.soFar
    return outcome instanceof Failure ? undefined : outcome
  }

  get siblings(): Siblings {
    if (this.#siblings) return this.#siblings
    const { node } = this.#slots
    keepModel(node)
    const siblings: Record<string, unknown> = Object.defineProperty({}, SCOPE, { value: this })
    spend(node.members.length * (node.members.length > MAX_FAST_KEYS ? 4 : 1))
    node.members.forEach(({ key }, position) => {
      if (this.#slots.isDone(position)) setKey(siblings, key, this.valueAt(position))
      else {
        spend(GETTER_STEPS)
        Object.defineProperty(siblings, key, getterAt(position))
      }
    })
    this.#siblings = siblings
    return siblings
  }
}

/** Every member's outcome, by position. Of the members that read no sibling, some may be `known` already. */
export function checkMembers(
  node: ObjectNode,
  run: Run,
  check: (position: number, slot?: Slot) => Outcome,
  known: Outcome[] = node.members.map(() => UNCHECKED),
): Outcome {
  return new MemberSlots(node, run, check, known).checkAll()
}
