import { allOf, type Branch, type Code, firstOf, js, lines } from '../../generated-code.js'
import type { Mode, NodeOf, ObjectNode } from '../../plan/plan.js'
import { CLOSURE_STEPS } from '../costs.js'
import { hasManyObjects, type Misfit, memberMisfits } from '../misfit.js'
import { Failure } from '../outcome.js'
import { alternativesOf, remembersFailures } from '../union.js'
import { isData, ownRules } from './container.js'
import { readName } from './members.js'
import { callAt, depthAt, type Piece, take } from './writer.js'

/** A union with more members in its objects would make a function that V8 optimises less well. */
const MAX_READ_MEMBERS = 64

const memberCount = ({ options }: NodeOf<'union'>): number =>
  options.reduce((sum, option) => sum + (option.is === 'object' ? option.members.length : 0), 0)

/** As the object's `Misfit`, negated, with each name read in place. */
function mayFitObject(option: ObjectNode, mode: Mode, input: Code, misfit: Misfit): Code {
  const members = memberMisfits(option, mode).map(([name, misfits]) => js`!${misfits}(${readName(input, name)})`)
  return js`(${isData(input)} ? ${allOf(js`true`, ...members)} : !${misfit}(${input}))`
}

/** Tries the first alternative that the input may fit. The closure tries the rest. */
export const UNION: Piece<NodeOf<'union'>> = {
  fits: (node, mode) => mode === 'json' && !node.makeDefault && !remembersFailures(node),

  write(node, mode, place, writer) {
    const { input, output, slot } = place
    const { misfits, retry } = alternativesOf(node, mode, writer.engine)
    const readsMembers = hasManyObjects(node) && memberCount(node) <= MAX_READ_MEMBERS
    const attempts = node.options.map((option, position): Branch => {
      const retried = js`${retry}(${position}, ${output}, ${input}, run, ${depthAt(place)}, ${slot})`
      const attempt = lines(
        writer.count(CLOSURE_STEPS + position),
        js`${output} = ${callAt(place, writer.engine.checker(option, mode))};`,
        firstOf(
          [[js`${output} instanceof ${Failure}`, take(place, retried)]],
          lines(ownRules(node, place, writer, js`${output} !== undefined && ${output} !== null`)),
        ),
      )
      const misfit = misfits[position] as Misfit
      const isRead = readsMembers && option.is === 'object'
      return [isRead ? mayFitObject(option, mode, input, misfit) : js`!${misfit}(${input})`, attempt]
    })
    return lines(
      readsMembers && writer.count(memberCount(node) >> 1),
      firstOf(attempts, writer.unusual(node, mode, place)),
    )
  },
}
