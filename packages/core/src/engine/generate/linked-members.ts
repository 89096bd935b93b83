// The members of an object of which some read their siblings. Those are checked after the others, as in siblings.ts.
import { type Code, commas, js, lines, variable } from '../../generated-code.js'
import { layersOf, type Member, type Mode, type ObjectNode } from '../../plan/plan.js'
import { callsOf, conditionsOf, namedSiblings, refsOf } from '../../plan/waves.js'
import { isWastefulKey } from '../../rules/set-key.js'
import { MAX_FAST_KEYS } from '../absent-members.js'
import { SIBLING_STEPS } from '../costs.js'
import { memberChecker, pathOf } from '../objects.js'
import type { Outcome, RawIssue } from '../outcome.js'
import type { Checker, Run } from '../run.js'
import { checkMembers, UNCHECKED } from '../siblings.js'
import { stepRunner } from '../steps.js'
import { FinishedSiblings } from './finished-siblings.js'
import { checkPart, type Part, withOutcome } from './members.js'
import { takesOnlyValue } from './user-calls.js'
import { depthAt, ISSUE_COUNT, noIssuesSince, type Place, take, type Writer } from './writer.js'

const isReader = ({ member }: Part): boolean => member.node.readsSiblings === true

/** The keys of the siblings that a member reads. Nothing if a function of the user's could read any. */
function siblingsReadBy({ node }: Member): string[] | undefined {
  const isKnown = callsOf(node).every(takesOnlyValue) && conditionsOf(node).every((condition) => condition['~reads'])
  return isKnown ? namedSiblings(node) : undefined
}

/** What stands in for a missing value changes how it is compared. */
const comparesStandIn = ({ node, paired }: Member): boolean =>
  paired !== undefined && layersOf(node).some((layer) => layer.makeDefault || layer.is === 'fallback')

/** Checks a member whose siblings are in variables by now. */
function checkBeside(part: Part, seen: readonly Part[], writer: Writer): Code {
  const { member } = part
  const siblings = new Map(seen.map((each) => [each.member.key, each.place.output]))
  const outcomesOf = (keys: readonly string[]): Code =>
    js`{ ${commas(keys.map((key) => js`${key}: ${siblings.get(key)}`))} }`
  const refs = refsOf(member.node)
  const [outcomes, compared] = [outcomesOf([...siblings.keys()]), refs.length > 0 ? outcomesOf(refs) : undefined]
  const [slot, mark] = [variable(), variable()]
  const makeSlot = js`new ${FinishedSiblings}(run, ${member.key}, ${outcomes}, issues !== undefined, ${compared})`
  const place = { ...part.place, siblings, slot: js`(${slot} ??= ${makeSlot})` }
  const { output } = place
  return lines(
    js`let ${slot}; const ${mark} = ${ISSUE_COUNT};`,
    writer.count(SIBLING_STEPS + (seen.length >> (seen.length > MAX_FAST_KEYS ? 0 : 1))),
    checkPart({ ...part, place }, writer),
    member.paired &&
      js`if (${noIssuesSince(mark)} && (${output} === undefined || ${output} === null)) {
        ${take(place, js`${stepRunner(member.node, member.paired, writer.options)}(${output}, run, ${place.slot})`)}
      }`,
    js`if (${slot} !== undefined) ${slot}.soFar = ${noIssuesSince(mark)} ? ${output} : undefined;`,
  )
}

/** In the order in which siblings.ts starts them. */
const readersIn = ({ waves = [] }: ObjectNode, parts: readonly Part[]): Part[] =>
  waves.flatMap((wave) => wave.map((position) => parts[position] as Part)).filter(isReader)

/** A reader, with the members that it sees. */
type Turn = readonly [reader: Part, seen: readonly Part[]]

/** Nothing unless each reader finds what it reads finished when its turn comes, as the last one always does. */
function turnsOf(parts: readonly Part[], readers: readonly Part[]): Turn[] | undefined {
  if (parts.some(({ member }) => comparesStandIn(member) || isWastefulKey(member.key))) return undefined
  const waiting = new Set(readers)
  const turns: Turn[] = []
  for (const reader of waiting) {
    const keys = siblingsReadBy(reader.member)
    const seen = keys ? parts.filter(({ member }) => keys.includes(member.key)) : parts
    waiting.delete(reader)
    if (seen.some((part) => waiting.has(part))) return undefined
    turns.push([reader, seen])
  }
  return turns
}

/** The code for each reader, of which the first has siblings.ts check them all. */
function readersOnDemand(node: ObjectNode, mode: Mode, parts: Part[], place: Place, writer: Writer): Code[] {
  const checks = parts.map((part) => isReader(part) && memberChecker(node, part.member, mode, writer.engine))
  const levels = node.members.map((member) => pathOf(node, member).length)
  const checkReaders = (inputs: unknown[], known: Outcome[], run: Run, depth: number): Outcome =>
    checkMembers(
      node,
      run,
      (at, slot) => (checks[at] as Checker)(inputs[at], run, depth + (levels[at] as number), slot),
      known,
    )
  const inputs = commas(parts.map((part) => part.place.input))
  const known = commas(parts.map((part) => (isReader(part) ? UNCHECKED : part.place.output)))
  const outcomes = variable()
  const checkAll = js`const ${outcomes} = ${checkReaders}([${inputs}], [${known}], run, ${depthAt(place)});`
  return readersIn(node, parts).map((part, index) =>
    lines(index === 0 && checkAll, take(part.place, js`${outcomes}[${parts.indexOf(part)}]`)),
  )
}

/** `starts` has where each member's issues start, in the order of checking, and `turns` each member's place in it. */
function sortByMember(issues: RawIssue[], starts: readonly number[], turns: readonly number[]): void {
  const sorted = turns.flatMap((turn) => issues.slice(starts[turn], starts[turn + 1]))
  sorted.forEach((issue, index) => {
    issues[(starts[0] as number) + index] = issue
  })
}

export function linkedMembers(node: ObjectNode, mode: Mode, parts: Part[], place: Place, writer: Writer): Code {
  const others = parts.filter((part) => !isReader(part))
  const readers = readersIn(node, parts)
  const checks = [
    ...others.map((part) => checkPart(part, writer)),
    ...(turnsOf(parts, readers)?.map((turn) => checkBeside(...turn, writer)) ??
      readersOnDemand(node, mode, parts, place, writer)),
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
