import { firstOf, js, lines, variable } from '../../generated-code.js'
import type { NodeOf } from '../../plan/plan.js'
import { CLOSURE_STEPS } from '../costs.js'
import { isData, ownRules } from './container.js'
import { readName } from './members.js'
import { callAt, ISSUE_COUNT, noIssuesSince, type Piece, partOf, readPart, take } from './writer.js'

export const VARIANT: Piece<NodeOf<'variant'>> = {
  fits: (_node, mode) => mode !== 'text',

  write(node, mode, place, writer) {
    const tag = partOf(place, [node.tag])
    const mark = variable()
    const hasPassed = noIssuesSince(mark)
    // Each branch is a function of its own, since V8 optimises a long one less well.
    const cases = [...node.branches].map(
      ([name, branch]) => js`case ${name}: ${take(place, callAt(place, writer.engine.checker(branch, mode)))} break;`,
    )
    const checked = lines(
      js`const ${mark} = ${ISSUE_COUNT};`,
      writer.count(CLOSURE_STEPS + (cases.length >> 3)),
      readPart(tag, readName(place.input, node.tag)),
      writer.field(node.tagNode, mode, tag),
      js`if (${hasPassed}) switch (${tag.output}) { ${lines(...cases)} }`,
      // A branch's transform can give `null`, which no rule applies to.
      ownRules(node, place, writer, js`${hasPassed} && ${place.output} !== null`),
    )
    return firstOf([[isData(place.input), checked]], writer.unusual(node, mode, place))
  },
}
