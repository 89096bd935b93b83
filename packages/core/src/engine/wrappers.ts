import { typeProblem } from '../fields/field.js'
import { asEntries, isBlank, isDiscarded, type TextInput } from '../form/entries.js'
import { findJsonFault } from '../form/json-fault.js'
import { type Mode, type NodeOf, problemAt } from '../plan/plan.js'
import { isSame } from '../rules/values.js'
import { refusePromise } from '../rules/verdict.js'
import { spend } from '../rules/work.js'
import { CALL_STEPS, CLOSURE_STEPS, discardSteps, KEY_STEPS, parseSteps, recursionSteps } from './costs.js'
import { isEmptyObject } from './objects.js'
import { after, Failure, failure, isValue, type Outcome } from './outcome.js'
import { EMPTY_TEXT } from './presence.js'
import type { Checker, Checkers, Run, Slot } from './run.js'
import { stepRunner } from './steps.js'
import { cleanData, decodeUntyped, UNREADABLE, UNTYPED_PROBLEM } from './untyped.js'

const NOT_JSON = /* @__PURE__ */ typeProblem('jsonEncoded', '{field} must be valid JSON')

export function lazyChecker(node: NodeOf<'lazy'>, mode: Mode, engine: Checkers): Checker {
  let check: Checker | undefined
  return (input, run, depth, slot) => {
    spend(recursionSteps(input, depth))
    check ??= engine.checker(node.inner, mode)
    return check(input, run, depth, slot)
  }
}

export function convertChecker(node: NodeOf<'convert'>, mode: Mode, engine: Checkers): Checker {
  const check = engine.checker(node.inner, mode)
  const runSteps = stepRunner(node, node.steps, engine.options)
  return (input, run, depth, given) => {
    const slot = given as Slot
    // The conversion's own step counts it off again.
    slot.unconverted++
    return after(check(input, run, depth, slot), (outcome) => {
      if (isValue(outcome)) return runSteps(outcome, run, slot)
      slot.unconverted--
      return outcome
    })
  }
}

export function fallbackChecker(node: NodeOf<'fallback'>, mode: Mode, engine: Checkers): Checker {
  const check = engine.checker(node.inner, mode)
  const orFallback = (outcome: Outcome): Outcome => {
    if (!(outcome instanceof Failure)) return outcome
    const value = node.makeValue()
    spend(discardSteps(outcome.issues) + (typeof value === 'object' ? 4 * KEY_STEPS : CLOSURE_STEPS))
    return value
  }
  return (input, run, depth, slot) => after(check(input, run, depth, slot), orFallback)
}

export function preprocessChecker(node: NodeOf<'preprocess'>, mode: Mode, engine: Checkers): Checker {
  const { maxDepth } = engine.options
  const check = engine.checker(node.inner, mode)
  // The function may give back text, or data of the field's own type.
  const checkPrepared = mode === 'text' ? engine.checker(node.inner, 'coerce') : check
  const unreadable = problemAt(UNTYPED_PROBLEM, node)
  const { optional, nullable } = node.presence
  const prepare = (data: unknown): unknown => refusePromise(node.prepare(data), 'preprocess()', 'use convertAsync()')
  /** A recursive union knows its input by identity, which a new copy for each of its alternatives would defeat. */
  const prepareOnce = (data: unknown, run: Run): unknown => {
    spend(KEY_STEPS)
    run.prepared ??= new Map()
    const byInput = run.prepared.get(node) ?? new Map<unknown, unknown>()
    run.prepared.set(node, byInput)
    if (!byInput.has(data)) byInput.set(data, prepare(data))
    return byInput.get(data)
  }
  /** Whether the `optional` or `nullable` around it has already settled what this input means. */
  const isSettled = (input: unknown, run: Run, depth: number): boolean =>
    mode === 'text'
      ? (optional || nullable) && isEmptyObject(node, input as TextInput, run, depth, engine)
      : nullable && input === null
  return (input, run, depth, slot) => {
    spend(CALL_STEPS)
    if (node.isRecursive) run.cleaned ??= new Map()
    const hasLostFile = mode === 'text' && asEntries(input as TextInput).values.some(isDiscarded)
    if (input === undefined || input === EMPTY_TEXT || hasLostFile || isSettled(input, run, depth))
      return check(input, run, depth, slot)
    const cleaned = node.isRecursive ? run.cleaned : undefined
    const data =
      mode === 'text' ? decodeUntyped(input as TextInput, depth, maxDepth) : cleanData(input, depth, maxDepth, cleaned)
    if (data === UNREADABLE) return failure(unreadable)
    const prepared = node.isRecursive && typeof data === 'object' ? prepareOnce(data, run) : prepare(data)
    // Text that comes back as it was is still read by its declared shape. The function may have edited it in place.
    const isUntouched =
      mode === 'text' && prepared === data && isSame(data, decodeUntyped(input as TextInput, depth, maxDepth))
    return isUntouched ? check(input, run, depth, slot) : checkPrepared(prepared, run, depth, slot)
  }
}

/** From this length on, an exception costs less than looking for the fault first. */
const LONG_JSON = 1000

/** Gives nothing for text that is not JSON. */
function readJson(text: string): unknown {
  spend(parseSteps(text) + (text.length < LONG_JSON ? text.length : 0))
  if (text.length < LONG_JSON && findJsonFault(text) !== -1) return undefined
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

export function jsonEncodedChecker(node: NodeOf<'jsonEncoded'>, mode: Mode, engine: Checkers): Checker {
  if (mode !== 'text') return engine.checker(node.inner, mode)
  const check = engine.checker(node.inner, engine.options.coerce ? 'coerce' : 'json')
  const notJson = problemAt(NOT_JSON, node)
  return (input, run, depth, slot) => {
    if (input === undefined) return check(input, run, depth, slot)
    const { keys, values } = asEntries(input as TextInput)
    const [text] = values
    if (keys.length !== 1 || keys[0] !== '' || typeof text !== 'string') return failure(notJson)
    const data = isBlank(text) ? EMPTY_TEXT : readJson(text.replace(/^\ufeff/, ''))
    return data === undefined ? failure(notJson) : check(data, run, depth, slot)
  }
}
