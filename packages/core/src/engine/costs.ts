import type { PlanNode } from '../plan/plan.js'
import type { Kind } from '../rules/rule.js'
import { isPlainObject } from '../rules/values.js'
import { spend } from '../rules/work.js'

// What the engine's work counts as, in the steps of rules/work.ts. `node bench/run.js cost` shows how well they fit.

/** Calling a closure, where generated code does not cover a node. */
export const CLOSURE_STEPS = 2
/** Making an object or an array that lasts. */
export const CONTAINER_STEPS = 4
/** Setting a key that the input chose. */
export const KEY_STEPS = 8
/** Giving a record a key that none had before, for which V8 makes a hidden class. */
export const NEW_SHAPE_STEPS = 56
/** Giving a member that reads its siblings, or waits, a place among them. */
export const SIBLING_STEPS = 4
/** Defining a getter, for a sibling that is unfinished or for a check's context. */
export const GETTER_STEPS = 8
/** Calling the user's check or conversion. */
export const CALL_STEPS = 6
/** Going one level further into a recursive field. Deep values take the garbage collector longer. */
export const recursionSteps = (input: unknown, depth: number): number =>
  typeof input === 'object' && input !== null ? Math.min(depth, 14) : 1
/** Waiting for a promise. */
export const WAIT_STEPS = 16
/** Text takes a step for each 2 ** this many characters, for each rule that reads it. */
export const TEXT_SHIFT = 3

const READING_STEPS: Partial<Record<Kind, number>> = { date: 20, bytes: 20, bigint: 6, other: 2 }

/** Reading a single value that is there, and running its rules. */
export function valueSteps({ kind, settings, steps }: PlanNode): number {
  const reading = (READING_STEPS[kind] ?? 0) * (settings.timeZone ? 2 : 1)
  return reading + steps.length * (kind === 'string' ? 3 : 1)
}

/** How often a single value's text is gone through. */
export const passesOver = (node: PlanNode): number => 1 + (node.steps.length >> 1)

/** Finding issues that are then thrown away. Those that are kept are bounded by the limit on errors. */
export function discardSteps(issues: readonly { readonly path: readonly unknown[] }[]): number {
  let steps = 0
  for (const { path } of issues) steps += 3 + path.length * (4 + (path.length >> 3))
  return steps
}

/** Making a default, which is a copy of the declared one or else the call of a function. */
export function defaultSteps(declared: unknown): number {
  if (typeof declared === 'function') return CALL_STEPS
  if (typeof declared !== 'object' || declared === null) return 1
  const parts = Array.isArray(declared) || isPlainObject(declared) ? Object.values(declared) : []
  return parts.reduce<number>((sum, part) => sum + KEY_STEPS + defaultSteps(part), 3 * CONTAINER_STEPS)
}

/** Parsing JSON text. Its characters cost little beside the objects, keys and arrays that they may make. */
export function parseSteps(text: string): number {
  let steps = 2 * KEY_STEPS + (text.length >> 2)
  for (let at = 0; at < text.length; at++) {
    const mark = text[at]
    if (mark === '{') steps += 2 * KEY_STEPS
    else if (mark === '[' || mark === ':') steps += CONTAINER_STEPS
  }
  return steps
}

/** Counts the checking of a single value by its closure. */
function valueMeter(node: PlanNode): (input: unknown) => void {
  const [steps, passes] = [valueSteps(node), passesOver(node)]
  return (input) => {
    const textSteps = typeof input === 'string' ? (input.length >> TEXT_SHIFT) * passes : 0
    spend(CLOSURE_STEPS + (input === undefined ? 0 : steps + textSteps))
  }
}

/** The costs that depend on a field, which are worked out only where work is limited. */
export const COSTS = { valueMeter, defaultSteps }
