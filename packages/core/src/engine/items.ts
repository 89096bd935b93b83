import type { Items } from '../form/split.js'
import { isGroup } from '../plan/groups.js'
import { childrenOf, type PlanNode, type PlanOptions } from '../plan/plan.js'
import { tooDeep } from '../rules/refusal.js'
import { metered, spend } from '../rules/work.js'
import { CONTAINER_STEPS } from './costs.js'
import { adopt, after, Failure, issueAt, type Outcome, Pending, type RawIssue, settled } from './outcome.js'
import { MAX_CONCURRENT_CHECKS } from './queue.js'
import { itemSlot, type Run, type Slot } from './run.js'
import { stepRunner } from './steps.js'

/** Checks the item at one position. */
type Visit = (position: number) => Outcome

/** The outcomes of the items in turn, up to the one that takes the errors past the limit. */
function visitAll(count: number, visit: Visit, maxErrors: number): Outcome {
  // Made at its full size, since an array that grows takes room for 17 items at once.
  const outcomes: Outcome[] = new Array(count)
  let errors = 0
  let visited = 0
  while (visited < count && errors <= maxErrors) {
    const outcome = visit(visited)
    outcomes[visited++] = outcome
    if (outcome instanceof Failure) errors += outcome.issues.length
    else if (outcome instanceof Pending)
      return new Pending(visitRest(outcomes.slice(0, visited), count, metered(visit), maxErrors - errors))
  }
  return visited < count ? outcomes.slice(0, visited) : outcomes
}

/** Goes on from a pending item with a few at a time, so that a long list neither fills memory nor outruns the limit. */
async function visitRest(outcomes: Outcome[], count: number, visit: Visit, errorsLeft: number): Promise<Outcome[]> {
  let left = errorsLeft
  const finish = async (position: number): Promise<void> => {
    const outcome = await settled(outcomes[position])
    outcomes[position] = outcome
    if (outcome instanceof Failure) left -= outcome.issues.length
  }
  const work = async (first?: number): Promise<void> => {
    try {
      if (first !== undefined) await finish(first)
      while (outcomes.length < count && left >= 0) await finish(outcomes.push(visit(outcomes.length)) - 1)
    } catch (error) {
      left = -1
      throw error
    }
  }
  const helpers = Math.min(MAX_CONCURRENT_CHECKS - 1, count - outcomes.length)
  const first = work(outcomes.length - 1)
  await Promise.all([first, ...Array.from({ length: helpers }, () => work())])
  return outcomes
}

/** Runs a container's own rules. Their errors at an item of a list move to the index that it was sent under. */
export function containerFinisher(node: PlanNode, options: PlanOptions) {
  const steps = node.steps.filter((cause) => !isGroup(cause))
  const runSteps = stepRunner(node, steps, options)
  return (value: unknown, run: Run, slot: Slot | undefined, keys: Items['keys'], issues?: RawIssue[]): Outcome => {
    spend(node.steps.length)
    const outcome = runSteps(value, run, slot, issues)
    if (!keys || node.is !== 'list') return outcome
    const asSent = ({ cause, detail, path }: RawIssue): RawIssue =>
      issueAt(cause, detail, typeof path[0] === 'number' ? [keys[path[0]] ?? path[0], ...path.slice(1)] : path)
    return after(outcome, (known) => (known instanceof Failure ? new Failure(known.issues.map(asSent)) : known))
  }
}

/** What lists, tuples and records differ in. */
export interface Collection {
  check(items: Items, position: number, run: Run, depth: number, slot: Slot | undefined): Outcome
  /** The value, and the keys of the items that are in it. */
  assemble(values: unknown[], keys: Items['keys']): [value: unknown, keys?: Items['keys']] | Failure
}

const sizeOf = (value: unknown): number => (Array.isArray(value) ? value : Object.keys(value as object)).length

/** How many of a container's items its failed length rules leave room for. */
function allowedCount(issues: readonly RawIssue[], count: number): number {
  const bounds = issues.map(({ cause }) => cause.problem.params.max ?? cause.problem.params.length)
  return Math.min(count, ...bounds.filter((bound) => typeof bound === 'number'))
}

/** What they share: length rules first, then the items, then the other rules if the items passed. */
export function itemsChecker(node: PlanNode, options: PlanOptions, { check, assemble }: Collection) {
  const { bail, maxDepth, maxErrors } = options
  const finish = containerFinisher(node, options)
  const hasAsyncItems = childrenOf(node).some((child) => child.isAsync)
  const checkLength = (sized: unknown): RawIssue[] | undefined => {
    let issues: RawIssue[] | undefined
    for (const cause of node.early) {
      if (!(bail && issues) && !cause.problem.test(sized)) issues = [...(issues ?? []), issueAt(cause)]
    }
    return issues
  }
  return (items: Items, run: Run, depth: number, slot: Slot | undefined): Outcome => {
    const { inputs, keys } = items
    let issues = checkLength(inputs)
    // A list that is too long is refused anyway: it costs no lookup, and the items past its length are not checked.
    const count = issues ? allowedCount(issues, inputs.length) : inputs.length
    if (issues && hasAsyncItems && count < inputs.length) return new Failure(issues)
    spend(2 * CONTAINER_STEPS + count)
    if (depth >= maxDepth) throw tooDeep(maxDepth)
    const inner = itemSlot(slot)
    const visit: Visit = (position) => check(items, position, run, depth + 1, inner)
    return after(visitAll(count, visit, maxErrors - (issues?.length ?? 0)), (known) => {
      const outcomes = known as Outcome[]
      const lengthErrors = issues?.length
      for (let position = 0; position < outcomes.length; position++) {
        const outcome = outcomes[position]
        if (outcome instanceof Failure) issues = adopt(issues, outcome, [keys?.[position] ?? position])
      }
      if (issues && (issues.length !== lengthErrors || outcomes.length < inputs.length)) return new Failure(issues)
      const assembled = assemble(outcomes, keys)
      if (assembled instanceof Failure) return new Failure(adopt(issues, assembled, []))
      const [value, keptKeys] = assembled
      // Items that were left out can make it too short after all.
      if (!issues && node.early.length > 0 && sizeOf(value) < inputs.length) issues = checkLength(value)
      return finish(value, run, slot, keptKeys, issues)
    })
  }
}
