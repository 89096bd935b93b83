import type { Scalar } from '../../fields/field.js'
import { allOf, type Code, commas, firstOf, js, lines, variable } from '../../generated-code.js'
import type { FieldStep, Mode, NodeOf } from '../../plan/plan.js'
import { ruleOf } from '../../plan/waves.js'
import type { AnyRule, Transform } from '../../rules/rule.js'
import { passes } from '../../rules/verdict.js'
import { CALL_STEPS, passesOver, TEXT_SHIFT, valueSteps } from '../costs.js'
import { addFound, type Findings, JUST_FAILED } from '../findings.js'
import { Failure } from '../outcome.js'
import { partsOf } from '../parts.js'
import { keepsEmptyString } from '../presence.js'
import { ask, canAsk } from './conditions.js'
import { readingFault } from './fixed-issues.js'
import { callCheck, takesOnlyValue } from './user-calls.js'
import { addIssue, adoptAt, ISSUE_COUNT, noIssuesSince, type Piece, type Place, type Writer } from './writer.js'

type ScalarNode = NodeOf<'scalar'>

/** Up to this many choices are compared in place, which is quicker than their reader's loop. */
const MAX_COMPARED_CHOICES = 8

/** Text that is one of the choices reads as that choice. */
function choosing({ choices = [] }: Scalar, input: Code, otherwise: Code): Code {
  const compared = choices.length <= MAX_COMPARED_CHOICES && choices.every((each) => each && typeof each === 'string')
  return compared
    ? choices.reduceRight((rest, each) => js`${input} === ${each} ? ${each} : ${rest}`, otherwise)
    : otherwise
}

/** Gives the value, or nothing for input that is absent or cannot be read. */
function reading({ scalar: { fromJson, fromText, isFreeText } }: ScalarNode, mode: Mode, input: Code): Code {
  const asJson = js`${fromJson}(${input})`
  if (mode === 'json') return asJson
  // Empty text has no value, whatever a reader would make of it.
  const asText = isFreeText ? js`${fromText}(${input})` : js`(${input} === '' ? undefined : ${fromText}(${input}))`
  return js`typeof ${input} === 'string' ? ${asText} : ${mode === 'text' ? undefined : asJson}`
}

/** Calls a rule by reference, so that it keeps its one definition. */
function failing({ find, test, builtInTest }: AnyRule, values: Code): Code {
  if (find) return js`(found = ${find}(${values})) !== undefined`
  return test === builtInTest ? js`!${test}(${values})` : js`(found = ${test}(${values})) !== true && !${passes}(found)`
}

function test(node: ScalarNode, cause: FieldStep, place: Place, writer: Writer): Code {
  const rule = ruleOf(cause)
  const others = (rule.refs ?? []).map((key) => place.siblings?.get(key))
  const fails = failing(rule, commas([place.output, ...others]))
  const describe = (value: unknown, findings: Findings): Failure =>
    new Failure(addFound(cause, value, findings, [], writer.options.maxErrors))
  const hasDetail = rule.find || (node.kind === 'other' && partsOf(node).addFindings)
  const report = hasDetail
    ? adoptAt(place, js`${describe}(${place.output}, ${rule.find ? js`found` : JUST_FAILED})`)
    : writer.issue(cause, place)
  const isUsable = (other: unknown): Code =>
    allOf(!rule.paired && js`${other} !== undefined && ${other} !== null`, js`!(${other} instanceof ${Failure})`)
  return lines(
    others.length > 0 && writer.count(CALL_STEPS),
    js`if (${allOf(...others.map(isUsable), fails)}) ${report}`,
  )
}

const isTransform = ({ problem }: FieldStep): boolean => problem.role === 'transform'

/** Whether empty text is left to the closure, since it may be no value. */
const doubtsEmpty = (node: ScalarNode, mode: Mode): boolean =>
  node.scalar.isFreeText === true && (!!node.presence.requiredIf || !keepsEmptyString(node, mode !== 'json'))

function steps(node: ScalarNode, mode: Mode, place: Place, writer: Writer): Code {
  const { output } = place
  const { bail } = writer.options
  const [block, mark] = [variable(), variable()]
  const transform = ({ apply, needsValidInput }: Transform<unknown, never>): Code =>
    lines(
      // A later transform can still empty a string, which then has no errors to report.
      (needsValidInput || (bail && !node.scalar.isFreeText)) && js`if (${ISSUE_COUNT} > ${mark}) break ${block};`,
      js`${output} = ${apply}(${output});`,
      doubtsEmpty(node, mode) &&
        js`if (${output} === '') {
          if (${mark} === 0) issues = undefined; else issues.length = ${mark};
          ${writer.unusual(node, mode, { ...place, input: js`''` })}
          break ${block};
        }`,
    )
  const judge = (cause: FieldStep): Code => {
    const { call } = ruleOf(cause)
    const code = (call ? callCheck : test)(node, cause, place, writer)
    return bail || call ? js`if (${noIssuesSince(mark)}) { ${code} }` : code
  }
  const step = (cause: FieldStep): Code => {
    const code = cause.problem.role === 'transform' ? transform(cause.problem) : judge(cause)
    if (cause.conditions.length === 0) return code
    const applies = allOf(...cause.conditions.map((condition) => ask(condition, place)))
    return lines(writer.count(CALL_STEPS * cause.conditions.length), js`if (${applies}) { ${code} }`)
  }
  const needsMark = bail || node.steps.some((cause) => isTransform(cause) || ruleOf(cause).call)
  return js`${block}: { ${lines(needsMark && js`const ${mark} = ${ISSUE_COUNT};`, ...node.steps.map(step))} }`
}

export const SCALAR: Piece<ScalarNode> = {
  fits(node, _mode, place) {
    // Whether text that a transform has emptied stays a value would depend on the condition.
    if (node.presence.requiredIf && node.steps.some(isTransform)) return false
    return node.steps.every((cause) => {
      const { call, refs } = ruleOf(cause)
      if ((call && !takesOnlyValue(call)) || (refs && !place.siblings)) return false
      return cause.conditions.every((condition) => canAsk(condition, place))
    })
  },

  write(node, mode, place, writer) {
    const { input, output } = place
    const hasValue = allOf(js`${output} !== undefined`, doubtsEmpty(node, mode) && js`${output} !== ''`)
    const checked = steps(node, mode, place, writer)
    const fix = node.presence.requiredIf ? undefined : writer.fixerAt(place)
    const fault = fix && readingFault(node, mode, fix)
    const textSteps = js`(typeof ${input} === 'string' ? (${input}.length >> ${TEXT_SHIFT}) * ${passesOver(node)} : 0)`
    return lines(
      writer.count(js`${1 + valueSteps(node)} + ${textSteps}`),
      js`${output} = ${choosing(node.scalar, input, reading(node, mode, input))};`,
      firstOf(
        [[hasValue, checked], fault && [js`(found = ${fault}(${input})) !== undefined`, addIssue(js`found`)]],
        writer.unusual(node, mode, place),
      ),
    )
  },
}
