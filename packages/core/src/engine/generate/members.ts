import { type Code, js, lines, variable } from '../../generated-code.js'
import type { Member, Mode, ObjectNode } from '../../plan/plan.js'
import { modeOf } from '../gathered.js'
import { isInherited, pathOf } from '../objects.js'
import { FAILED } from '../steps.js'
import { ISSUE_COUNT, type Place, partOf, readPart, type Writer } from './writer.js'

/** One member of an object that is being written. */
export interface Part {
  readonly member: Member
  readonly mode: Mode
  readonly place: Place
  /** Declares its variables, and reads its input. */
  readonly read: Code
}

/** Up to this many declared names, comparing each key with them is quick. */
export const MAX_COMPARED_NAMES = 32

export function readName(data: Code, name: string): Code {
  const read = js`${data}[${name}]`
  return isInherited(name) ? js`Object.hasOwn(${data}, ${name}) ? ${read} : undefined` : read
}

/** Whether an object's input is sorted by member, and is not the data itself. */
export const isSorted = (node: ObjectNode, mode: Mode): boolean => node.gathered !== undefined || mode === 'text'

/** `inputs` are the variables that hold the members' inputs, if those have been read. */
export function partsIn(node: ObjectNode, mode: Mode, data: Code, around: Place, inputs?: readonly Code[]): Part[] {
  return node.members.map((member, position) => {
    const place = partOf(around, pathOf(node, member))
    const sent = isSorted(node, mode)
      ? js`${data}.inputs[${position}]`
      : (inputs?.[position] ?? readName(data, member.name))
    return { member, mode: modeOf(node, member, mode) as Mode, place, read: readPart(place, sent) }
  })
}

export const checkPart = ({ member, mode, place }: Part, writer: Writer): Code => writer.field(member.node, mode, place)

/** Checks a member, and leaves a `Failure` in its output if it fails, for whatever looks at it later. */
export function withOutcome({ place }: Part, check: Code, mark = variable()): Code {
  return lines(
    js`const ${mark} = ${ISSUE_COUNT};`,
    check,
    js`if (${ISSUE_COUNT} > ${mark}) ${place.output} = ${FAILED};`,
  )
}
