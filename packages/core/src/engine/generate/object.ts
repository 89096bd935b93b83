import type { TextInput } from '../../form/entries.js'
import type { Members } from '../../form/split.js'
import { type Code, commas, js, lines, type MaybeCode, variable } from '../../generated-code.js'
import { isGroup } from '../../plan/groups.js'
import type { Member, Mode, ObjectNode } from '../../plan/plan.js'
import { isWastefulKey, setKey } from '../../rules/set-key.js'
import { alwaysHasValue, objectSteps } from '../absent-members.js'
import { membersOf } from '../empty-text.js'
import { modeOf } from '../gathered.js'
import { isEmptyObject, readKey } from '../objects.js'
import { partsOf } from '../parts.js'
import type { Run } from '../run.js'
import { unknownHandler } from '../unknown-keys.js'
import { container, isData, type Progress } from './container.js'
import { linkedMembers } from './linked-members.js'
import { checkPart, isSorted, MAX_COMPARED_NAMES, type Part, partsIn, withOutcome } from './members.js'
import { presentMembers } from './present-members.js'
import { adoptAt, depthAt, type Piece, type Place, type Writer } from './writer.js'

/** Puts the value together: in one literal, as far as the keys are sure to be there. */
function assemble(parts: readonly Part[], output: Code): Code {
  const isSure = ({ member }: Part): boolean => alwaysHasValue(member.node) && !isWastefulKey(member.key)
  const count = parts.every(isSure) ? parts.length : parts.findIndex((part) => !isSure(part))
  const literal = parts.slice(0, count).map(({ member, place }) => js`${member.key}: ${place.output}`)
  const additions = parts.slice(count).map(({ member: { key }, place: { output: value } }) => {
    const add = isWastefulKey(key) ? js`${setKey}(${output}, ${key}, ${value});` : js`${output}[${key}] = ${value};`
    return js`if (${value} !== undefined) ${add}`
  })
  return lines(js`${output} = { ${commas(literal)} };`, ...additions)
}

function groups(node: ObjectNode, mode: Mode, data: Code, { output, slot }: Place): MaybeCode {
  const inputAt = (input: unknown, position: number): unknown =>
    isSorted(node, mode)
      ? (input as Members).inputs[position]
      : readKey(input as Record<string, unknown>, (node.members[position] as Member).name)
  const check = partsOf(node).groupsChecker?.(node, mode, inputAt)
  return check && js`issues = ${check}(${data}, ${output}, issues, run, ${slot});`
}

function unknownKeys(node: ObjectNode, mode: Mode, data: Code, place: Place, writer: Writer): MaybeCode {
  if (node.unknown === 'strip') return undefined
  const handle = js`found = ${unknownHandler(node, mode, writer.engine)}(${data}, ${place.output}, run, ${depthAt(place)});
    if (found !== undefined) ${adoptAt(place, js`found`)}`
  if (isSorted(node, mode) || node.members.length > MAX_COMPARED_NAMES) return handle
  const key = variable()
  const declared = node.members.map(({ name }) => js`if (${key} === ${name}) continue;`)
  return js`for (const ${key} in ${data}) { ${lines(...declared, handle)} break; }`
}

export const OBJECT: Piece<ObjectNode> = {
  fits(node, mode, { path }) {
    // Groups look through the object's issues, so these must be all that the function has.
    if (path.length > 0 && node.steps.some(isGroup)) return false
    return node.members.every((member) => modeOf(node, member, mode) !== undefined)
  },

  write(node, mode, place, writer) {
    const data = variable()
    const present = isSorted(node, mode) ? undefined : presentMembers(node, data, isData(data))
    const parts = partsIn(node, mode, data, place, present?.inputs)
    const split = (text: TextInput, run: Run, depth: number): Members | undefined =>
      isEmptyObject(node, text, run, depth, writer.engine) ? undefined : membersOf(node, text, run)
    const open = mode === 'text' && !node.gathered ? js`${split}(${place.input}, run, ${depthAt(place)})` : place.input

    function members({ stop }: Progress): Code {
      if (node.members.some((member) => member.node.readsSiblings))
        return lines(linkedMembers(node, mode, parts, place, writer), stop)
      const check = (part: Part): Code =>
        node.steps.some(isGroup) ? withOutcome(part, checkPart(part, writer)) : checkPart(part, writer)
      return lines(...parts.map((part) => lines(part.read, check(part), stop)))
    }

    function whole({ hasPassed }: Progress): Code {
      const value = assemble(parts, place.output)
      // These run whatever else has failed.
      const always = [groups(node, mode, data, place), unknownKeys(node, mode, data, place, writer)]
      return always.some(Boolean) ? lines(value, ...always) : js`if (${hasPassed}) { ${value} }`
    }

    return lines(
      js`const ${data} = ${open};`,
      present?.find,
      container(node, mode, place, writer, {
        isUsual: isSorted(node, mode) ? js`${data} !== undefined` : (present?.isFound ?? isData(data)),
        steps: objectSteps(node),
        parts: (progress) => lines(members(progress), whole(progress)),
      }),
    )
  },
}
