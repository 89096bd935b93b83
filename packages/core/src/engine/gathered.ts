import { Entries } from '../form/entries.js'
import type { Member, Mode, ObjectNode } from '../plan/plan.js'
import type { Checker, Checkers, UnknownKey } from './run.js'

/** The input of a request's root when it is read from several sources. */
export interface Gathered {
  readonly inputs: unknown[]
  readonly unknown: readonly UnknownKey[]
}

/** The mode that a member is read in; nothing if that depends on the request. */
export function modeOf({ gathered }: ObjectNode, { source, whole }: Member, mode: Mode): Mode | undefined {
  if (!gathered) return mode
  if (whole === 'bytes') return 'json'
  if (source) return source === 'body' ? mode : 'text'
  return gathered === 'bodyOrQuery' && mode !== 'text' ? undefined : mode
}

/** Checks a member of a request's root in the mode of its source. */
export function gatheredChecker(node: ObjectNode, member: Member, mode: Mode, engine: Checkers): Checker {
  const fixedMode = modeOf(node, member, mode)
  const inMode = engine.checker(member.node, fixedMode ?? mode)
  if (fixedMode) return inMode
  const asText = engine.checker(member.node, 'text')
  return (input, run, depth, slot) => (input instanceof Entries ? asText : inMode)(input, run, depth, slot)
}
