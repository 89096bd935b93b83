import type { Member, ObjectNode } from '../plan/plan.js'
import type { CheckContext, Siblings } from '../rules/rule.js'
import { setKey } from '../rules/set-key.js'
import { spend } from '../rules/work.js'
import { MAX_FAST_KEYS } from './absent-members.js'
import { contextOf } from './context.js'
import { GETTER_STEPS } from './costs.js'
import { isValue, type Outcome, valueIn } from './outcome.js'
import type { Run, Scope, Slot } from './run.js'

export interface MemberSlot extends Slot {
  readonly member: Member
  state: 'waiting' | 'running' | 'pending' | 'done'
}

/** The members of one object, while they are being checked. */
export interface Slots {
  readonly node: ObjectNode
  readonly run: Run
  /** By position, for the members that need one. */
  readonly slots: readonly (MemberSlot | undefined)[]
  isDone(position: number): boolean
  /** Gives the member's outcome, which means nothing while the member is running. */
  start(position: number): Outcome
  /** Gives what a member that is not done has so far, and notes who saw it. */
  show(position: number, slot: MemberSlot): Outcome
}

/** In place of a member's position. */
export const NOBODY = -1

export const isPending = (slot: MemberSlot | undefined): boolean => slot?.state === 'pending'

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
export const needsSlot = ({ node, isGradual, paired }: Member): unknown =>
  node.readsSiblings || node.waits || isGradual || paired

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
export class SiblingScope implements Scope {
  readonly #slots: Slots
  readonly #reader: number
  #context: CheckContext | undefined
  #siblings: Siblings | undefined

  constructor(slots: Slots, reader = NOBODY) {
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
    if (!isUnfinished(slot)) return this.#slots.show(position, slot)
    // Within a circle, only a finished member may wait for an unfinished one: so the waits never close it.
    const reader = this.#reader === NOBODY ? undefined : this.#slots.slots[this.#reader]
    const isReaderFinished = !reader || (reader.unconverted === 0 && reader.soFar !== undefined)
    if (isPending(slot) && isReaderFinished) return outcome
    throw tooEarly(slot)
  }

  valueAt(position: number): unknown {
    const started = this.#slots.start(position)
    const slot = this.#slots.slots[position]
    if (slot && position !== this.#reader && isUnfinished(slot)) throw tooEarly(slot)
    return valueIn(!slot || slot.state === 'done' ? started : this.#slots.show(position, slot))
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
