import { childrenOf, type Member, type ObjectNode, type PlanNode } from '../plan/plan.js'
import { isWastefulKey } from '../rules/set-key.js'
import { spend } from '../rules/work.js'
import { CONTAINER_STEPS } from './costs.js'
import type { Checker } from './run.js'

// Rows are often wide and mostly absent, so what an absent member gives is worked out once where it can be.

/** V8 keeps an object with more keys than this in a hash table, which is large and slow to copy. */
export const MAX_FAST_KEYS = 128
const PLAIN_KINDS = ['scalar', 'object', 'list', 'tuple', 'record']

export function alwaysHasValue(node: PlanNode): boolean {
  if (node.makeDefault && typeof node.declaredDefault !== 'function') return true
  if (node.is === 'convert' || node.is === 'fallback' || node.is === 'standard') return false
  // These hand their presence down.
  if ('inner' in node || node.is === 'union') return childrenOf(node).every(alwaysHasValue)
  const { optional, partial, requiredIf } = node.presence
  return !optional && !partial && !requiredIf
}

/** Whether a field that was not sent always gives the same: nothing, or a default that needs no copy. */
export function hasFixedAbsence(node: PlanNode): boolean {
  const { optional, requiredIf } = node.presence
  const isConstant = Object(node.declaredDefault) !== node.declaredDefault
  return PLAIN_KINDS.includes(node.is) && optional && !requiredIf && !node.readsSiblings && isConstant
}

const hasFixedDefault = ({ node }: Member): boolean => hasFixedAbsence(node) && node.makeDefault !== undefined

/** Going through an object's members, and setting its fixed defaults. The first `fastKeys` cost little. */
export function objectSteps({ members }: ObjectNode, fastKeys = MAX_FAST_KEYS): number {
  const stepsOf = (member: Member, position: number): number => {
    if (!hasFixedDefault(member)) return 0
    const { declaredDefault } = member.node
    // V8 gives each object its own copy of a number that is not a small integer.
    const isBoxed = typeof declaredDefault === 'number' && declaredDefault !== (declaredDefault << 1) >> 1
    return position >= fastKeys ? 5 : isBoxed ? 3 : 1 / 3
  }
  return Math.ceil(members.reduce((sum, member, at) => sum + stepsOf(member, at), CONTAINER_STEPS + members.length / 2))
}

/** The first keys, which every value has. An object that gets many keys one by one turns into a hash table. */
function leadingKeys({ members }: ObjectNode): string[] {
  const end = members.findIndex(
    (member) => isWastefulKey(member.key) || !(hasFixedDefault(member) || alwaysHasValue(member.node)),
  )
  const leading = members.slice(0, Math.min(end === -1 ? members.length : end, MAX_FAST_KEYS))
  return leading.some(hasFixedDefault) ? leading.map(({ key }) => key) : []
}

export interface ObjectShortcuts {
  readonly checks: readonly Checker[]
  /** Counts the work on one object, and makes what its members are put into. */
  start(): Record<string, unknown>
}

/** `checks` are those of the members. */
export function objectShortcuts(node: ObjectNode, checks: readonly Checker[]): ObjectShortcuts {
  const keys = leadingKeys(node)
  const steps = objectSteps(node, keys.length)
  const blank = Object.fromEntries(keys.map((key) => [key, undefined]))
  const shorten = (check: Checker, position: number): Checker => {
    const field = (node.members[position] as Member).node
    if (node.gathered || !hasFixedAbsence(field)) return check
    const absent = field.makeDefault?.()
    return (input, run, depth, slot) => (input === undefined ? absent : check(input, run, depth, slot))
  }
  return {
    checks: checks.map(shorten),
    start() {
      spend(steps)
      return keys.length > 0 ? { ...blank } : {}
    },
  }
}
