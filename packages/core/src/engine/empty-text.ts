import { asEntries, type Entries, isBlank, type TextInput } from '../form/entries.js'
import { type Items, type Members, splitByKey, splitList, splitMembers } from '../form/split.js'
import { coreOf, type NodeOf, type ObjectNode, type PlanNode } from '../plan/plan.js'
import { spend } from '../rules/work.js'
import { CLOSURE_STEPS, KEY_STEPS, TEXT_SHIFT } from './costs.js'
import type { BlankText, Run } from './run.js'

function recall(node: PlanNode, input: TextInput, run: Run): BlankText | undefined {
  const known = run.blanks?.get(input)
  return known?.node === node ? known : undefined
}

/** The parts that the search for a value has made, if there was one. They are then no longer kept. */
function takeParts(node: PlanNode, input: TextInput, run: Run): unknown {
  const known = recall(node, input, run)
  if (known) run.blanks?.delete(input)
  return known?.parts
}

export function membersOf(node: ObjectNode, input: TextInput, run: Run): Members | undefined {
  return (takeParts(node, input, run) as Members) ?? splitMembers(input, node.table, node.unknown !== 'strip')
}

export function itemsOf(node: PlanNode, input: TextInput, run: Run): Items | undefined {
  return (takeParts(node, input, run) as Items) ?? splitList(input, undefined)
}

export function groupsOf(node: PlanNode, input: TextInput, run: Run): Map<string, TextInput> | undefined {
  return (takeParts(node, input, run) as Map<string, TextInput>) ?? splitByKey(asEntries(input))
}

function isEmptyString(node: NodeOf<'scalar'>, blank: string): boolean {
  if (node.settings.allowEmpty) return false
  let text: unknown = blank
  for (const { problem: step, conditions } of node.steps) {
    if (text !== '' && step.role === 'transform' && !step.needsValidInput && conditions.length === 0)
      text = step.apply(text)
  }
  return text === ''
}

function isBlankValue(value: unknown): boolean {
  if (!isBlank(value)) return false
  spend(1 + ((value as string).length >> TEXT_SHIFT))
  return true
}

function searchParts(node: PlanNode, input: Entries, run: Run, depthLeft: number): BlankText {
  const isEmpty = (child: PlanNode, part: unknown): boolean => isEmptyText(child, part as TextInput, run, depthLeft - 1)
  switch (node.is) {
    case 'object': {
      const parts = membersOf(node, input, run)
      return { node, parts, isEmpty: node.members.every((member, at) => isEmpty(member.node, parts?.inputs[at])) }
    }
    case 'list': {
      const parts = itemsOf(node, input, run)
      return { node, parts, isEmpty: parts?.inputs.every((item) => isEmpty(node.item, item)) ?? false }
    }
    case 'record': {
      const parts = groupsOf(node, input, run)
      return { node, parts, isEmpty: !!parts && [...parts.values()].every((part) => isEmpty(node.value, part)) }
    }
    case 'scalar':
      return { node, parts: undefined, isEmpty: node.scalar.fromRepeated !== undefined }
    default:
      return { node, parts: undefined, isEmpty: node.is === 'tuple' || node.is === 'variant' }
  }
}

/** Whether text input holds no value for a field: it is blank, and so is every key below it. */
export function isEmptyText(field: PlanNode, input: TextInput, run: Run, depthLeft: number): boolean {
  if (input === undefined) return true
  if (!(typeof input === 'string' ? isBlankValue(input) : input.values.every(isBlankValue)) || depthLeft < 0)
    return false
  spend(CLOSURE_STEPS)
  const node = coreOf(field)
  // Recursive alternatives that share a field would each search it again, which takes exponential time.
  if (node.is === 'union' && node.isRecursive && typeof input !== 'string') return true
  if (node.is === 'union') return node.options.every((option) => isEmptyText(option, input, run, depthLeft))
  if (typeof input === 'string') return node.is !== 'scalar' || !node.scalar.isFreeText || isEmptyString(node, input)
  const known = recall(node, input, run)
  if (known) return known.isEmpty
  const found = searchParts(node, input, run, depthLeft)
  // Each level of a recursive field asks again, and would search all the levels below it.
  if (node.isRecursive && !found.isEmpty) {
    spend(20 * KEY_STEPS)
    run.blanks ??= new Map()
    run.blanks.set(input, found)
  }
  return found.isEmpty
}
