// The members of an object of which some read their siblings. Those are checked after the others, as in siblings.ts.
import { type Code, commas, js, lines, variable } from '../../generated-code.js'
import { layersOf, type Member, type Mode, type ObjectNode } from '../../plan/plan.js'
import { ruleOf, sameScope } from '../../plan/waves.js'
import type { Predicate } from '../../rules/condition.js'
import { memberChecker, pathOf } from '../objects.js'
import type { Outcome, RawIssue } from '../outcome.js'
import type { Checker, Run } from '../run.js'
import { checkMembers, slotBeside, UNCHECKED } from '../siblings.js'
import { stepRunner } from '../steps.js'
import { checkPart, type Part, withOutcome } from './members.js'
import { depthAt, ISSUE_COUNT, noIssuesSince, type Place, take, type Writer } from './writer.js'

/** The keys of the siblings that a member reads. Nothing if a function of the user's could read any. */
function siblingsReadBy({ node: field, paired }: Member): string[] | undefined {
  // What stands in for a missing value changes how it is compared.
  if (paired && layersOf(field).some((layer) => layer.makeDefault || layer.is === 'fallback')) return undefined
  const nodes = [...sameScope(field)]
  const steps = nodes.flatMap((node) => node.steps)
  const conditions: Predicate[] = [
    ...nodes.flatMap((node) => node.presence.requiredIf ?? []),
    ...steps.flatMap((cause) => cause.conditions),
  ]
  if (steps.some((cause) => ruleOf(cause).call) || conditions.some((condition) => !condition['~reads']))
    return undefined
  return [...steps.flatMap((cause) => ruleOf(cause).refs ?? []), ...conditions.flatMap((each) => each['~reads'] ?? [])]
}

/** Checks a member whose siblings are all in variables by now. */
function checkBeside(part: Part, siblings: Map<string, Code>, writer: Writer): Code {
  const { member } = part
  const known = commas([...siblings].map(([key, outcome]) => js`${key}: ${outcome}`))
  const place = { ...part.place, siblings, slot: js`${slotBeside}({ ${known} })` }
  const check = checkPart({ ...part, place }, writer)
  if (!member.paired) return check
  const { output } = place
  const mark = variable()
  const runPaired = stepRunner(member.node, member.paired, writer.options)
  return js`const ${mark} = ${ISSUE_COUNT};
    ${check}
    if (${noIssuesSince(mark)} && (${output} === undefined || ${output} === null)) {
      ${take(place, js`${runPaired}(${output}, run, ${place.slot})`)}
    }`
}

/** The code for each reader. Nothing unless each reads only siblings that are known to be checked before it. */
function readersInTurn(others: Part[], readers: Part[], writer: Writer): Code[] | undefined {
  const finished = new Map(others.map(({ member, place }) => [member.key, place.output]))
  const writes: (() => Code)[] = []
  for (const part of readers) {
    const keys = siblingsReadBy(part.member)
    if (!keys?.every((key) => finished.has(key))) return undefined
    const siblings = new Map(keys.map((key) => [key, finished.get(key) as Code]))
    writes.push(() => checkBeside(part, siblings, writer))
    finished.set(part.member.key, part.place.output)
  }
  return writes.map((write) => write())
}

/** The code for each reader, of which the first has siblings.ts check them all. */
function readersOnDemand(node: ObjectNode, mode: Mode, parts: Part[], place: Place, writer: Writer): Code[] {
  const reads = ({ member }: Part): boolean => member.node.readsSiblings === true
  const checks = parts.map((part) => reads(part) && memberChecker(node, part.member, mode, writer.engine))
  const levels = node.members.map((member) => pathOf(node, member).length)
  const checkReaders = (inputs: unknown[], known: Outcome[], run: Run, depth: number): Outcome =>
    checkMembers(
      node,
      run,
      (at, slot) => (checks[at] as Checker)(inputs[at], run, depth + (levels[at] as number), slot),
      known,
    )
  const inputs = commas(parts.map((part) => part.place.input))
  const known = commas(parts.map((part) => (reads(part) ? UNCHECKED : part.place.output)))
  const outcomes = variable()
  const checkAll = js`const ${outcomes} = ${checkReaders}([${inputs}], [${known}], run, ${depthAt(place)});`
  return parts
    .filter(reads)
    .map((part, index) => lines(index === 0 && checkAll, take(part.place, js`${outcomes}[${parts.indexOf(part)}]`)))
}

/** `starts` has where each member's issues start, in the order of checking, and `turns` each member's place in it. */
function sortByMember(issues: RawIssue[], starts: readonly number[], turns: readonly number[]): void {
  const sorted = turns.flatMap((turn) => issues.slice(starts[turn], starts[turn + 1]))
  sorted.forEach((issue, index) => {
    issues[(starts[0] as number) + index] = issue
  })
}

export function linkedMembers(node: ObjectNode, mode: Mode, parts: Part[], place: Place, writer: Writer): Code {
  const others = parts.filter(({ member }) => !member.node.readsSiblings)
  const readers = parts.filter(({ member }) => member.node.readsSiblings)
  const checks = [
    ...others.map((part) => checkPart(part, writer)),
    ...(readersInTurn(others, readers, writer) ?? readersOnDemand(node, mode, parts, place, writer)),
  ]
  const inTurn = [...others, ...readers]
  const starts = inTurn.map(variable)
  const turns = parts.map((part) => inTurn.indexOf(part))
  return lines(
    ...parts.map((part) => part.read),
    ...inTurn.map((part, turn) => withOutcome(part, checks[turn] as Code, starts[turn])),
    turns.some((turn, position) => turn !== position) &&
      js`if (${ISSUE_COUNT} > ${starts[0]} + 1) ${sortByMember}(issues, [${commas(starts)}], ${turns});`,
  )
}
