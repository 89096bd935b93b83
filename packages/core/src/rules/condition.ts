import type { Siblings } from './rule.js'
import { isPlainObject, isSame } from './values.js'
import { spend } from './work.js'

type Expected = string | number | bigint | boolean | Date | null

/** A test of the siblings. It is a method's type, so that a user may annotate the ones that it reads. */
type SiblingTest = { holds(siblings: Siblings): boolean }['holds']

/** A function of the siblings, or the values that they must have: every key must hold, and an array means any of. */
export type Condition = SiblingTest | { readonly [sibling: string]: Expected | readonly Expected[] }

/** Siblings by name, each with the values of which it must have one. */
export type Case = readonly (readonly [sibling: string, values: readonly unknown[]])[]

/** A condition as it runs. It is sure to hold in each of its `cases`; a user's function has none. */
export type Predicate = ((siblings: Siblings) => boolean) & {
  readonly '~cases'?: readonly Case[]
  /** All the siblings that it reads, where that is known. */
  readonly '~reads'?: readonly string[] | undefined
}

export const casesOf = (predicate: Predicate | undefined): readonly Case[] => predicate?.['~cases'] ?? []

const isExpected = (value: unknown): boolean =>
  value === null || value instanceof Date || /^(string|number|bigint|boolean)$/.test(typeof value)

const caseOf = (condition: object): Case => Object.entries(condition).map(([name, given]) => [name, [given].flat()])

export function conditionMistake(condition: Condition): string | undefined {
  if (typeof condition === 'function') return undefined
  const entries = isPlainObject(condition) ? caseOf(condition) : []
  if (entries.length === 0) return "needs a function, or the siblings' values, such as { kind: 'firm' }"
  const wrong = entries.find(([, values]) => values.length === 0 || !values.every(isExpected))
  return wrong && `needs a string, a number, a boolean, a date, null or an array of them for "${wrong[0]}"`
}

function isAmong(found: unknown, values: readonly unknown[]): boolean {
  // Only these can equal an expected value without being it, as 5n equals 5.
  if (found instanceof Date || typeof found === 'number' || typeof found === 'bigint')
    return values.some((value) => isSame(found, value))
  spend(values.length)
  return values.includes(found)
}

export function predicateOf(condition: Condition): Predicate {
  if (typeof condition === 'function') return condition
  const expected = caseOf(condition ?? {})
  const holds = (siblings: Siblings): boolean => expected.every(([name, values]) => isAmong(siblings[name], values))
  return Object.assign(holds, { '~cases': [expected], '~reads': expected.map(([name]) => name) })
}

/** Holds when either does. A result that is not `false` is handed on as it is, to be judged by the engine. */
export function either(first: Predicate, second: Predicate): Predicate {
  const holds = (siblings: Siblings): boolean => first(siblings) || second(siblings)
  const reads = first['~reads'] && second['~reads']?.concat(first['~reads'])
  return Object.assign(holds, { '~cases': [...casesOf(first), ...casesOf(second)], '~reads': reads })
}
