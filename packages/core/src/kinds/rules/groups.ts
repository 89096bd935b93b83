import { groupsChecker } from '../../engine/groups.js'
import { nameFields } from '../../engine/named-fields.js'
import type { Parts } from '../../engine/parts.js'
import { checkPlan } from '../../plan/mistakes.js'
import { defineRule } from '../../rules/define.js'
import type { Group, JsonSchema, Rule, RuleOptions, Wordings } from '../../rules/rule.js'
import { isEmptyValue, isPlainObject, isSame } from '../../rules/values.js'

type GroupRule = Rule<object, 'object'>

const GROUPS: Parts = { checkPlan, groupsChecker, nameFields }

const someOf = (schemas: JsonSchema[]): JsonSchema[] => (schemas.length > 0 ? [{ anyOf: schemas }] : [])
const noTwoOf = (schemas: JsonSchema[]): JsonSchema[] =>
  schemas.length > 1 ? [{ oneOf: [...schemas, { not: { anyOf: schemas } }] }] : []

const areNames = (names: unknown): boolean =>
  Array.isArray(names) &&
  names.length > 0 &&
  names.every((name) => typeof name === 'string') &&
  new Set(names).size === names.length

/** With no names, it counts every field. */
function groupRule(
  name: string,
  message: string | Wordings,
  names: readonly string[] | undefined,
  group: Group,
  options: RuleOptions | undefined,
): GroupRule {
  const members = Object.freeze(Array.isArray(names) ? [...names] : [])
  const test = (value: object): boolean => {
    const values = Object.entries(value).flatMap(([key, part]) => (!names || members.includes(key) ? [part] : []))
    return group.accepts(values.filter((part) => !isEmptyValue(part)).length, members.length)
  }
  const isBare = names === undefined && typeof message !== 'string'
  const mistake = !isBare && !areNames(names) && 'needs an array of names, each of them once'
  const variant = isBare ? 'any' : undefined
  const definition = { name, message, variant, kinds: ['object'], params: { fields: members }, members } as const
  return { ...defineRule<object, 'object'>({ ...definition, mistake, test }, options), group, '~brings': GROUPS }
}

/** At least one of these fields of an object is sent. With no names, any field counts, and the error is the object's. */
export function atLeastOne(names?: readonly string[], options?: RuleOptions): GroupRule
export function atLeastOne(options: RuleOptions): GroupRule
export function atLeastOne(first?: readonly string[] | RuleOptions, options?: RuleOptions): GroupRule {
  if (isPlainObject(first)) return atLeastOne(undefined, first)
  const message = { default: 'At least one of {fields} is required', any: '{field} must have at least one value' }
  const group: Group = { accepts: (sent) => sent > 0, describe: someOf }
  return groupRule('atLeastOne', message, first as readonly string[] | undefined, group, options)
}

/** One of these fields of an object is sent, and no other of them. */
export function exactlyOne(names: readonly string[], options?: RuleOptions): GroupRule {
  const group: Group = {
    accepts: (sent) => sent === 1,
    describe: (maybe, surely) => (isSame(maybe, surely) ? [{ oneOf: maybe }] : [...someOf(maybe), ...noTwoOf(surely)]),
  }
  return groupRule('exactlyOne', 'Exactly one of {fields} is required', names, group, options)
}

/** No two of these fields of an object are sent. */
export function atMostOne(names: readonly string[], options?: RuleOptions): GroupRule {
  const group: Group = { accepts: (sent) => sent <= 1, describe: (_maybe, surely) => noTwoOf(surely) }
  return groupRule('atMostOne', 'Only one of {fields} may be given', names, group, options)
}

/** These fields of an object are sent together or not at all. */
export function allOrNone(names: readonly string[], options?: RuleOptions): GroupRule {
  const group: Group = {
    accepts: (sent, of) => sent === 0 || sent === of,
    describe: (maybe, surely) => someOf(surely).map((some) => ({ anyOf: [{ not: some }, { allOf: maybe }] })),
  }
  return groupRule('allOrNone', 'Either all or none of {fields} must be given', names, group, options)
}
