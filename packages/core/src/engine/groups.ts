import { Entries } from '../form/entries.js'
import { countedBy, isGroup } from '../plan/groups.js'
import { coreOf, type Member, type Mode, type ObjectNode, type PlanNode } from '../plan/plan.js'
import type { AnyRule, Group } from '../rules/rule.js'
import { isEmptyValue } from '../rules/values.js'
import { spend } from '../rules/work.js'
import { applies } from './conditions.js'
import { CLOSURE_STEPS } from './costs.js'
import { isEmptyText } from './empty-text.js'
import { modeOf } from './gathered.js'
import { pathOf } from './objects.js'
import { issueAt } from './outcome.js'
import type { GroupsChecker } from './parts.js'
import type { Run } from './run.js'

/** Whether a field's input is missing, `null`, empty or unticked. */
function holdsNothing(field: PlanNode, input: unknown, isText: boolean, run: Run): boolean {
  spend(CLOSURE_STEPS)
  if (input instanceof Entries) return input.values.every((value) => holdsNothing(field, value, true, run))
  if (isEmptyValue(input)) return true
  const node = coreOf(field)
  const scalar = node.is === 'scalar' ? node.scalar : undefined
  if (typeof input !== 'string') return input === scalar?.unchecked
  if (scalar?.unchecked !== undefined && isText && scalar.fromText(input) === scalar.unchecked) return true
  return (isText || scalar?.isFreeText === true) && isEmptyText(node, input, run, 0)
}

/** A transform or a conversion can still leave nothing of what was sent. */
const isNothing = (value: unknown): boolean => value === null || value === ''

/** Runs an object's rules on how many of its fields were sent. A field that has failed was sent, and a default was not. */
export function groupsChecker(
  node: ObjectNode,
  mode: Mode,
  inputAt: (input: unknown, position: number) => unknown,
): GroupsChecker | undefined {
  const groups = node.steps.filter(isGroup).map((cause) => {
    const rule = cause.problem as AnyRule
    const counted = countedBy(rule, node)
    const atEach = counted.map((member) => issueAt(cause, { at: member.node }, pathOf(node, member)))
    return {
      cause,
      group: rule.group as Group,
      positions: counted.map((member) => node.members.indexOf(member)),
      issues: rule.members?.length ? atEach : [issueAt(cause)],
    }
  })
  if (groups.length === 0) return undefined
  return (input, value, issues, run, slot) => {
    const wasSent = (position: number): boolean => {
      const member = node.members[position] as Member
      spend(1 + (issues?.length ?? 0))
      const [name] = pathOf(node, member)
      const hasOutcome = Object.hasOwn(value, member.key)
        ? !isNothing(value[member.key])
        : issues?.some(({ path }) => name === undefined || path[0] === name)
      const isText = (modeOf(node, member, mode) ?? mode) !== 'json'
      return hasOutcome === true && !holdsNothing(member.node, inputAt(input, position), isText, run)
    }
    const broken = groups.filter(
      ({ cause, group, positions }) =>
        applies(cause, slot) && !group.accepts(positions.filter(wasSent).length, positions.length),
    )
    return broken.length > 0 ? [...(issues ?? []), ...broken.flatMap((each) => each.issues)] : issues
  }
}
