import { type Branch, firstOf, js, lines } from '../../generated-code.js'
import type { NodeOf } from '../../plan/plan.js'
import { CLOSURE_STEPS } from '../costs.js'
import { Failure } from '../outcome.js'
import { alternativesOf, remembersFailures } from '../union.js'
import { ownRules } from './container.js'
import { callAt, depthAt, type Piece, take } from './writer.js'

/** Tries the first alternative that the input may fit. The closure tries the rest. */
export const UNION: Piece<NodeOf<'union'>> = {
  fits: (node, mode) => mode === 'json' && !node.makeDefault && !remembersFailures(node),

  write(node, mode, place, writer) {
    const { input, output, slot } = place
    const { misfits, retry } = alternativesOf(node, mode, writer.engine)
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
      return [js`!${misfits[position]}(${input})`, attempt]
    })
    return firstOf(attempts, writer.unusual(node, mode, place))
  },
}
