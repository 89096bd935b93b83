import { typeProblem } from '../fields/field.js'
import type { StandardResult } from '../fields/standard.js'
import type { UploadedFile } from '../files/source.js'
import { Entries, type FormValue, isBlank, isDiscarded, ownValues, type TextInput } from '../form/entries.js'
import { type Mode, type NodeOf, type PlanNode, type PlanOptions, problemAt } from '../plan/plan.js'
import { NO_PARAMS } from '../rules/define.js'
import type { Problem } from '../rules/rule.js'
import { refusePromise } from '../rules/verdict.js'
import { spend } from '../rules/work.js'
import { CALL_STEPS, CLOSURE_STEPS } from './costs.js'
import { after, Failure, failure, issueAt, type Outcome } from './outcome.js'
import { absenceIn, filePresenceOf, presenceOf } from './presence.js'
import { attempt, type Checker, type Checkers, type Run } from './run.js'
import { stepRunner } from './steps.js'
import { cleanData, decodeUntyped, UNREADABLE, UNTYPED_PROBLEM } from './untyped.js'

const NOT_A_FILE = /* @__PURE__ */ typeProblem('file', '{field} must be a file', undefined, {
  oneFile: '{field} must be one file',
})
const OUTSIDE_ISSUE: Problem = { name: 'standardSchema', params: NO_PARAMS, message: '{field} is not valid' }
/** An outside schema may quote the value, and an error answer must stay small. */
const MAX_OUTSIDE_MESSAGE = 500

export function fileChecker(node: NodeOf<'file'>, mode: Mode, { options }: Checkers): Checker {
  const isText = mode === 'text'
  const wrongType = problemAt(NOT_A_FILE, node)
  const tooLarge = problemAt(node.sizeRule, node)
  const absent = filePresenceOf(node)
  const runSteps = stepRunner(node, node.steps, options)

  function asUpload(file: Blob, run: Run): UploadedFile {
    const upload = run.files?.get(file) ?? ('moveTo' in file ? (file as UploadedFile) : undefined)
    if (upload) return upload
    if (node.settings.measure && !options.skipRules) {
      throw new TypeError(
        `The rules for "${node.where}" read the file's content; use validateAsync or validateFormAsync`,
      )
    }
    return node.adopter.byClaim(file)
  }

  return (input, run, _depth, slot) => {
    spend(CLOSURE_STEPS + node.steps.length)
    const absence = isText && isBlank(input) ? 'empty' : absenceIn(input)
    if (absence) return absent(absence, slot)
    // An untouched file input may stand beside a chosen one of the same name.
    const files = input instanceof Entries ? ownValues(input)?.filter((value) => !isBlank(value)) : [input]
    if (files?.length === 0) return absent('empty', slot)
    if (!files || files.length > 1) return failure(wrongType, files && { variant: 'oneFile' })
    const [file] = files
    if (file instanceof Blob) return runSteps(asUpload(file, run), run, slot)
    if (!(input instanceof Entries) || !isDiscarded(file as FormValue)) return failure(wrongType)
    const { discarded, limit } = file as Exclude<FormValue, string | File>
    if (discarded === 'tooLarge' && limit >= node.maxBytes) return failure(tooLarge)
    // Its list is too long, and says so itself.
    if (discarded === 'surplus') return new Failure([])
    throw new TypeError(
      `The file "${node.where}" was discarded by an earlier validator of this request. ` +
        'Declare it, with its full maxSize, in the first validator that reads the body.',
    )
  }
}

/** Reads input with no declared shape, and hands it to `check` unless it is absent or unreadable. */
function untypedChecker(node: PlanNode, isText: boolean, { maxDepth }: PlanOptions, check: Checker): Checker {
  const unreadable = problemAt(UNTYPED_PROBLEM, node)
  const absent = presenceOf(node)
  return (input, run, depth, slot) => {
    spend(CLOSURE_STEPS + node.steps.length)
    const absence = isText && isBlank(input) ? 'empty' : absenceIn(input)
    if (absence) return absent(absence, slot)
    const value = isText ? decodeUntyped(input as TextInput, depth, maxDepth) : cleanData(input, depth, maxDepth)
    return value === UNREADABLE ? failure(unreadable) : check(value, run, depth, slot)
  }
}

export function anythingChecker(node: PlanNode, mode: Mode, { options }: Checkers): Checker {
  const isText = mode === 'text'
  const runSteps = stepRunner(node, node.steps, options)
  return untypedChecker(node, isText, options, (value, run, _depth, slot) => runSteps(value, run, slot))
}

export function standardChecker(node: NodeOf<'standard'>, mode: Mode, { options }: Checkers): Checker {
  const isText = mode === 'text'
  const cause = problemAt(OUTSIDE_ISSUE, node)
  const toOutcome = (known: unknown): Outcome => {
    const result = known as StandardResult<unknown>
    if (!result.issues) return result.value
    const issues = result.issues.slice(0, options.maxErrors + 1).map(({ message, path = [] }) => {
      const keys = Array.from(path, (part) => (typeof part === 'object' ? part.key : part))
      const names = keys.map((key) => (typeof key === 'number' ? key : String(key)))
      return issueAt(cause, { text: message.slice(0, MAX_OUTSIDE_MESSAGE) }, names)
    })
    return issues.length > 0 ? new Failure(issues) : failure(cause)
  }
  const check = untypedChecker(node, isText, options, (value, run) => {
    const validate = (): unknown => node.schema['~standard'].validate(value)
    spend(CALL_STEPS)
    if (run.canWait) return after(attempt(run, validate), toOutcome)
    return toOutcome(refusePromise(validate(), `The schema of "${node.where || '$'}"`, 'use the Async call'))
  })
  if (!isText || node.presence.optional) return check
  // An empty query or body is a form with no fields, and the schema says which of them it needs.
  return (input, run, depth, slot) =>
    check(depth === 0 && input === undefined ? new Entries([], [], true) : input, run, depth, slot)
}
