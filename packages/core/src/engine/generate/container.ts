import { allOf, type Code, firstOf, js, lines, type MaybeCode, variable } from '../../generated-code.js'
import { isGroup } from '../../plan/groups.js'
import type { Mode, PlanNode } from '../../plan/plan.js'
import { CONTAINER_STEPS } from '../costs.js'
import { containerFinisher } from '../items.js'
import { isDataObject } from '../objects.js'
import { callCheck, isLoneCall } from './user-calls.js'
import { ISSUE_COUNT, noIssuesSince, type Place, take, type Writer } from './writer.js'

/** Read in place, the constructor has type feedback of its own, and costs nothing beside the reads that follow. */
export const isData = (input: Code): Code => js`(${input}?.constructor === ${Object} || ${isDataObject}(${input}))`

/** What the code for a container's parts can ask of it. */
export interface Progress {
  /** Leaves the container if it has too many errors. */
  readonly stop: Code
  readonly hasPassed: Code
}

export interface Container {
  readonly isUsual: Code
  readonly steps?: number
  /** The keys that a list's items were sent under. */
  readonly keys?: Code | undefined
  /** Checks the parts, and puts the value together. */
  parts(progress: Progress): Code
}

/** Runs a container's own rules on its value. */
export function ownRules(node: PlanNode, place: Place, writer: Writer, hasPassed: Code, keys?: Code): MaybeCode {
  const steps = node.steps.filter((cause) => !isGroup(cause))
  if (steps.length === 0) return undefined
  if (!keys && steps.every(isLoneCall)) {
    const mark = variable()
    const checks = steps.map((cause) => js`if (${noIssuesSince(mark)}) { ${callCheck(node, cause, place, writer)} }`)
    return js`if (${hasPassed}) { const ${mark} = ${ISSUE_COUNT}; ${lines(...checks)} }`
  }
  const finish = containerFinisher(node, writer.options)
  return js`if (${hasPassed}) { ${take(place, js`${finish}(${place.output}, run, ${place.slot}, ${keys})`)} }`
}

/** What objects, lists, tuples and records share: the limits on depth and errors, the parts, then their own rules. */
export function container(node: PlanNode, mode: Mode, place: Place, writer: Writer, shape: Container): Code {
  const { maxDepth, maxErrors } = writer.options
  const [block, mark] = [variable(), variable()]
  const hasPassed = noIssuesSince(mark)
  const stop = js`if (issues !== undefined && issues.length - ${mark} > ${maxErrors}) break ${block};`
  const checked = lines(
    js`const ${mark} = ${ISSUE_COUNT};`,
    writer.count(shape.steps ?? CONTAINER_STEPS),
    shape.parts({ stop, hasPassed }),
    ownRules(node, place, writer, hasPassed, shape.keys),
  )
  return firstOf(
    [[allOf(js`depth < ${maxDepth - place.level}`, shape.isUsual), js`${block}: { ${checked} }`]],
    writer.unusual(node, mode, place),
  )
}
