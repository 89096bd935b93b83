// Most checks and conversions take only the value. They need no context, and so can be called in place.
import { type Code, js, lines, variable } from '../../generated-code.js'
import type { FieldStep, NodeOf, PlanNode } from '../../plan/plan.js'
import { ruleOf } from '../../plan/waves.js'
import { CALL_STEPS } from '../costs.js'
import { checkJudge, conversionJudge } from '../linked-steps.js'
import { Failure } from '../outcome.js'
import { stepRunner } from '../steps.js'
import { adoptAt, ISSUE_COUNT, noIssuesSince, type Piece, type Place, take, type Writer } from './writer.js'

/** No parameter, one name, or one plain destructuring. */
const ONE_PARAMETER = '\\(\\s*(?:[\\w$]*|\\{[\\w$\\s,]*\\})\\s*\\)'
const ARROW = new RegExp(`^(?:[\\w$]+|${ONE_PARAMETER})\\s*=>`)
const FUNCTION = new RegExp(`^function[\\w$\\s]*${ONE_PARAMETER}`)
/** The ways to more than its parameter: these words, one spelt with escapes, or being bound or a proxy. */
const MAY_READ_MORE = /arguments|eval|this|\\u|native code/

/** Whether a function surely ignores its context. `length` cannot tell, as it skips default and rest parameters. */
export function takesOnlyValue(call: unknown): boolean {
  const source = Function.prototype.toString.call(call)
  return ARROW.test(source) || (FUNCTION.test(source) && !MAY_READ_MORE.test(source))
}

/** Whether a step always calls a function of the user's, which takes only the value. */
export function isLoneCall(cause: FieldStep): boolean {
  const { call } = ruleOf(cause)
  return call !== undefined && cause.conditions.length === 0 && takesOnlyValue(call)
}

/** Calls a check that takes only the value. */
export function callCheck(node: PlanNode, cause: FieldStep, place: Place, writer: Writer): Code {
  const judge = checkJudge(node, writer.options)
  return lines(
    writer.count(CALL_STEPS),
    js`if ((found = ${ruleOf(cause).call}(${place.output})) !== true)
      ${adoptAt(place, js`new ${Failure}(${judge}(${cause}, found))`)}`,
  )
}

export const CONVERT: Piece<NodeOf<'convert'>> = {
  // A sibling that the inner field asks for must not see this one unconverted, which only the closure prevents.
  fits: ({ inner, steps: [conversion] }, _mode, { siblings }) =>
    isLoneCall(conversion as FieldStep) && (siblings !== undefined || !inner.readsSiblings),

  write(node, mode, place, writer) {
    const { output, slot } = place
    const [conversion, ...rules] = node.steps as [FieldStep, ...FieldStep[]]
    const mark = variable()
    const converted = lines(
      writer.count(CALL_STEPS),
      take(place, js`${conversionJudge(node)}(${conversion}, ${ruleOf(conversion).call}(${output}))`),
      rules.length > 0 &&
        js`if (${noIssuesSince(mark)}) {
          ${take(place, js`${stepRunner(node, rules, writer.options)}(${output}, run, ${slot})`)}
        }`,
    )
    return lines(
      js`const ${mark} = ${ISSUE_COUNT};`,
      js`{ ${writer.field(node.inner, mode, place)} }`,
      js`if (${noIssuesSince(mark)} && ${output} !== undefined && ${output} !== null) { ${converted} }`,
      node.makeDefault &&
        js`if (${noIssuesSince(mark)} && ${output} === undefined) { ${writer.setDefault(node, place)} }`,
    )
  },
}
