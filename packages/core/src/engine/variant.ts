import type { TextInput } from '../form/entries.js'
import { splitMembers } from '../form/split.js'
import { type Mode, type NodeOf, problemAt } from '../plan/plan.js'
import { NOT_AN_OBJECT, objectPresence, PRESENT, readKey } from './objects.js'
import { adopt, after, Failure, failure, isValue } from './outcome.js'
import type { Checker, Checkers } from './run.js'
import { stepRunner } from './steps.js'

export function variantChecker(node: NodeOf<'variant'>, mode: Mode, engine: Checkers): Checker {
  const checkTag = engine.checker(node.tagNode, mode)
  const branches = new Map([...node.branches].map(([tag, branch]) => [tag, engine.checker(branch, mode)]))
  const presence = objectPresence(node, mode === 'text', engine)
  const wrongType = problemAt(NOT_AN_OBJECT, node)
  const runSteps = stepRunner(node, node.steps, engine.options)
  return (input, run, depth, slot) => {
    const state = presence(input, run, depth, slot)
    if (state !== PRESENT) return state
    const inputs =
      mode === 'text'
        ? splitMembers(input as TextInput, node.table, false)?.inputs
        : [readKey(input as Record<string, unknown>, node.tag)]
    if (!inputs) return failure(wrongType)
    const tag = checkTag(inputs[0], run, depth + 1)
    if (tag instanceof Failure) return new Failure(adopt(undefined, tag, [node.tag]))
    const outcome = (branches.get(tag as string) as Checker)(input, run, depth, slot)
    return node.steps.length > 0
      ? after(outcome, (value) => (isValue(value) ? runSteps(value, run, slot) : value))
      : outcome
  }
}
