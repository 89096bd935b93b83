import { AnswerRoom } from '../engine/answer-room.js'
import { issueAt, paramsOf, type RawIssue } from '../engine/outcome.js'
import { problemAt } from '../plan/plan.js'
import type { Refusal } from '../rules/refusal.js'
import type { Source } from '../rules/rule.js'
import { repeatReportFor } from './generate-report.js'
import type { Errors, Issue, Report } from './issue.js'
import { keyOf } from './keys.js'
import { sayAgain } from './say-again.js'
import type { Translator } from './translator.js'

export type { Errors, Issue, Report }

/** Adds a message under any key, including those that every object inherits. */
export function addError(errors: Errors, key: string, message: string): void {
  if (Object.hasOwn(errors, key)) errors[key]?.push(message)
  else if (key !== '__proto__') errors[key] = [message]
  else Object.defineProperty(errors, key, { value: [message], enumerable: true, writable: true, configurable: true })
}

function stoppedAt(limit: number): RawIssue {
  const message = 'Checking stopped at the limit of {limit, plural, one {# error} other {# errors}}; there are more'
  return issueAt(problemAt({ name: 'errorsLimit', message, params: { limit } }))
}

export function report(
  found: RawIssue[],
  translator: Translator,
  source: Source,
  maxErrors: number,
  bail: boolean,
): Report {
  const repeat = found.length <= maxErrors ? repeatReportFor(found[0]) : undefined
  return (
    repeat?.(found, translator, source, bail) ??
    wordReport(found, translator, source, maxErrors, bail, new AnswerRoom(maxErrors), sayAgain)
  )
}

/** The same report, with no generated code. */
export function wordReport(
  found: RawIssue[],
  translator: Translator,
  source: Source,
  maxErrors: number,
  bail: boolean,
  room?: AnswerRoom,
  say?: typeof sayAgain,
): Report {
  const errors: Errors = {}
  const issues: Issue[] = []
  for (let index = 0, isCut = false; index < found.length && !isCut; index++) {
    isCut = index === maxErrors || room?.isFull === true
    const { cause, detail, among, path: fullPath } = isCut ? stoppedAt(index) : (found[index] as RawIssue)
    const path = fullPath.slice()
    const key = keyOf(path)
    room?.takeKey(path, key)
    if (bail && !isCut && Object.hasOwn(errors, key)) continue
    const issue = { path, cause, detail, among }
    const params = paramsOf(issue)
    const message = say?.(translator, issue, key, params) ?? translator.say(issue, key, params)
    // One template of the user's can stand for several wordings of a rule.
    if (detail?.variant !== undefined && Object.hasOwn(errors, key) && errors[key]?.includes(message)) continue
    addError(errors, key, message)
    if (detail?.text === undefined) room?.takeMessage(message, key)
    const from = detail?.source ?? detail?.at?.source ?? cause.node?.source ?? source
    issues.push({ path, code: cause.problem.name, message, params, source: from })
  }
  return { ok: false, errors, issues }
}

export function reportRefusal(refusal: Refusal, translator: Translator, source: Source): Report {
  return wordReport([issueAt(problemAt(refusal.problem))], translator, source, 1, false)
}
