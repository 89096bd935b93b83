import { typeProblem } from '../fields/field.js'
import type { TextInput } from '../form/entries.js'
import type { Members } from '../form/split.js'
import { isGroup } from '../plan/groups.js'
import { type Member, type Mode, type ObjectNode, type PlanNode, problemAt } from '../plan/plan.js'
import { tooDeep } from '../rules/refusal.js'
import { setKey } from '../rules/set-key.js'
import { spend } from '../rules/work.js'
import { CLOSURE_STEPS } from './costs.js'
import { adopt, Failure, failure, type Outcome, type RawIssue } from './outcome.js'
import { linksOf, partsOf } from './parts.js'
import { absenceIn, isRequired, presenceOf } from './presence.js'
import type { Checker, Checkers, Run, Slot } from './run.js'
import { stepRunner } from './steps.js'
import { unknownHandler } from './unknown-keys.js'

export const NOT_AN_OBJECT = /* @__PURE__ */ typeProblem('object', '{field} must be an object')

/** An object that holds data, unlike an array, a date, a map or a file. */
export function isDataObject(input: unknown): input is Record<string, unknown> {
  return (
    typeof input === 'object' &&
    input !== null &&
    (input.constructor === Object || Object.prototype.toString.call(input) === '[object Object]')
  )
}

/** Whether every object inherits this name, so that only an own key counts. */
export const isInherited = (name: string): boolean => name in Object.prototype

export function readKey(data: Record<string, unknown>, name: string): unknown {
  return isInherited(name) && !Object.hasOwn(data, name) ? undefined : data[name]
}

/** The errors of a member that takes the whole body are keyed from the body's root. */
export function pathOf({ gathered }: ObjectNode, { name, whole }: Member): string[] {
  return gathered && whole ? [] : [name]
}

/** A whole form that was sent is never empty, even if each of its inputs is. */
export function isEmptyObject(
  node: PlanNode,
  input: TextInput,
  run: Run,
  depth: number,
  { text, options }: Checkers,
): boolean {
  return depth === 0 ? input === undefined : text.isEmpty(node, input, run, options.maxDepth - depth)
}

/** Says that an object is there to be read. */
export const PRESENT: unique symbol = Symbol()

/** The outcome of an object or a variant that is absent or of the wrong type, else `PRESENT`. */
export function objectPresence(node: PlanNode, isText: boolean, engine: Checkers) {
  const absent = presenceOf(node)
  const wrongType = problemAt(NOT_AN_OBJECT, node)
  const { partial, nullable } = node.presence
  return (input: unknown, run: Run, depth: number, slot: Slot | undefined): Outcome => {
    spend(CLOSURE_STEPS)
    if (!isText) {
      const absence = absenceIn(input)
      if (absence) return absent(absence, slot)
      return isDataObject(input) ? PRESENT : failure(wrongType)
    }
    if (!isEmptyObject(node, input as TextInput, run, depth, engine)) return PRESENT
    // A form has no input for the object itself, so a required one reports its fields.
    // One that ends its own recursion with `null` cannot: the search for its fields would not end.
    const isItself = nullable && (input !== undefined || (node.isRecursive && depth > 0))
    const reportsFields = !partial && !isItself && isRequired(node, slot)
    return reportsFields ? PRESENT : absent(input === undefined ? 'missing' : 'empty', slot)
  }
}

export function memberChecker(node: ObjectNode, member: Member, mode: Mode, engine: Checkers): Checker {
  const check =
    (node.gathered && engine.text.gatheredChecker?.(node, member, mode, engine)) || engine.checker(member.node, mode)
  return member.paired ? linksOf(node).pairedChecker(member, check, engine.options) : check
}

export function objectChecker(node: ObjectNode, mode: Mode, engine: Checkers): Checker {
  const { options } = engine
  const { maxDepth, maxErrors } = options
  const { members, gathered } = node
  const isSorted = gathered !== undefined || mode === 'text'
  const plain = members.map((member) => memberChecker(node, member, mode, engine))
  const shortcuts = partsOf(node).guards?.objectShortcuts(node, plain)
  const checks = shortcuts?.checks ?? plain
  const paths = members.map((member) => pathOf(node, member))
  const inherited = members.map((member) => isInherited(member.name))
  const presence = objectPresence(node, mode === 'text', engine)
  const wrongType = problemAt(NOT_AN_OBJECT, node)
  const handleUnknown = node.unknown === 'strip' ? undefined : unknownHandler(node, mode, engine)
  const checkGroups = partsOf(node).groupsChecker?.(node, mode, inputAt)
  const steps = node.steps.filter((cause) => !isGroup(cause))
  const runSteps = stepRunner(node, steps, options)
  const isScoped = node.waits || members.some((member) => member.node.readsSiblings)

  function inputAt(parts: unknown, position: number): unknown {
    if (isSorted) return (parts as Members).inputs[position]
    const { name } = members[position] as Member
    return inherited[position] && !Object.hasOwn(parts as object, name)
      ? undefined
      : (parts as Record<string, unknown>)[name]
  }

  function checkMember(parts: unknown, position: number, run: Run, depth: number, slot?: Slot): Outcome {
    return (checks[position] as Checker)(
      inputAt(parts, position),
      run,
      depth + (paths[position] as string[]).length,
      slot,
    )
  }

  /** Puts the value together, from outcomes that are known or by checking each member in turn. */
  function assemble(
    parts: unknown,
    known: Outcome[] | undefined,
    run: Run,
    depth: number,
    slot: Slot | undefined,
  ): Outcome {
    const value: Record<string, unknown> = shortcuts?.start() ?? {}
    let issues: RawIssue[] | undefined
    for (let position = 0; position < members.length; position++) {
      const outcome = known ? known[position] : checkMember(parts, position, run, depth)
      if (outcome instanceof Failure) {
        issues = adopt(issues, outcome, paths[position] as string[])
        if (issues.length > maxErrors) return new Failure(issues)
      } else if (outcome !== undefined) setKey(value, (members[position] as Member).key, outcome)
    }
    if (checkGroups) issues = checkGroups(parts, value, issues, run, slot)
    const unknown = handleUnknown?.(parts, value, run, depth)
    if (unknown) issues = adopt(issues, unknown, [])
    if (issues) return new Failure(issues)
    return steps.length > 0 ? runSteps(value, run, slot) : value
  }

  return (input, run, depth, slot) => {
    const state = gathered ? PRESENT : presence(input, run, depth, slot)
    if (state !== PRESENT) return state
    const parts = mode === 'text' && !gathered ? engine.text.membersOf(node, input as TextInput, run) : input
    if (parts === undefined) return failure(wrongType)
    if (depth >= maxDepth) throw tooDeep(maxDepth)
    if (!isScoped) return assemble(parts, undefined, run, depth, slot)
    const links = linksOf(node)
    const outcomes = links.checkMembers(node, run, (at, own) => checkMember(parts, at, run, depth, own))
    return links.after(outcomes, (known) => assemble(parts, known as Outcome[], run, depth, slot))
  }
}
