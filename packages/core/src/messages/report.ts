import { issueAt, type RawIssue } from '../engine/outcome.js'
import { siteOf } from '../engine/plan.js'
import type { Refusal } from '../engine/refusal.js'
import type { Params, Path, Source } from '../rules/rule.js'
import type { Speaker } from './speaker.js'

/** One thing that is wrong with the input. It never holds a submitted value. */
export interface Issue {
  /** Names on the wire and list indexes; empty for the whole input. */
  path: Path
  /** The rule's name, or `required`, `type` or `unknown`. */
  code: string
  message: string
  params: Params
  source: Source
}

/** Messages by dotted path, with `$` for the whole input. */
export type Errors = Record<string, string[]>

/** Everything that is wrong with one input. */
export interface Report {
  ok: false
  errors: Errors
  issues: Issue[]
}

const MAX_NAME_LENGTH = 200
/** Deep input could otherwise repeat many long names in each of its errors. */
const MAX_PATH_LENGTH = 1000
const SHORT_NAME_LENGTH = 16
/** The room for keys, for each error that the limit allows. Longer keys end the list sooner. */
const KEY_ALLOWANCE = 256

function shorten(name: string, length: number): string {
  return name.length <= length ? name : `${name.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`
}

/** Shortens the long names of a path in place, and gives its key. */
function keyOf(path: Path): string {
  let key = '$'
  for (let index = 0; index < path.length; index++) {
    let name = path[index] as string | number
    if (typeof name === 'string' && name.length > SHORT_NAME_LENGTH) {
      name = shorten(name, key.length < MAX_PATH_LENGTH ? MAX_NAME_LENGTH : SHORT_NAME_LENGTH)
      path[index] = name
    }
    key = index === 0 ? `${name}` : `${key}.${name}`
  }
  return key
}

/** Adds a message under any key, including those that every object inherits. */
export function addError(errors: Errors, key: string, message: string): void {
  if (Object.hasOwn(errors, key)) errors[key]?.push(message)
  else if (key !== '__proto__') errors[key] = [message]
  else Object.defineProperty(errors, key, { value: [message], enumerable: true, writable: true, configurable: true })
}

function stoppedAt(limit: number): RawIssue {
  const message = 'Checking stopped at the limit of {limit, plural, one {# error} other {# errors}}; there are more'
  return issueAt(siteOf({ name: 'errorsLimit', message, params: { limit } }))
}

/** Comparing each key with the earlier ones is quicker than looking it up, for this many. */
const FEW_ISSUES = 8

/** The common report: a few top-level fields with one error each, all worded before. Gives nothing for any other. */
function repeatReport(found: RawIssue[], speaker: Speaker, source: Source): Report | undefined {
  const errors: Errors = {}
  const issues: Issue[] = new Array(found.length)
  for (let index = 0; index < found.length; index++) {
    const { path, site, detail } = found[index] as RawIssue
    const last = site.lastMessage
    if (last === undefined || last.speaker !== speaker || detail !== undefined) return undefined
    const { key, text } = last
    if (path.length !== 1 || path[0] !== key || key === '__proto__') return undefined
    for (let other = 0; other < index; other++) if ((issues[other] as Issue).path[0] === key) return undefined
    errors[key] = [text]
    issues[index] = { path, code: last.code, message: text, params: last.params, source: last.source ?? source }
  }
  return { ok: false, errors, issues }
}

export function report(found: RawIssue[], speaker: Speaker, source: Source, maxErrors: number, bail: boolean): Report {
  const isFew = found.length <= FEW_ISSUES && found.length <= maxErrors
  return (isFew && repeatReport(found, speaker, source)) || wordReport(found, speaker, source, maxErrors, bail)
}

function wordReport(found: RawIssue[], speaker: Speaker, source: Source, maxErrors: number, bail: boolean): Report {
  const errors: Errors = {}
  const issues: Issue[] = []
  let keysLeft = MAX_PATH_LENGTH + maxErrors * KEY_ALLOWANCE
  for (let index = 0, isCut = false; index < found.length && !isCut; index++) {
    isCut = index === maxErrors || keysLeft < 0
    const issue = isCut ? stoppedAt(index) : (found[index] as RawIssue)
    const { path, site, detail } = issue
    const key = keyOf(path)
    // An escape makes a control character six times as long in the answer.
    keysLeft -= key.length > SHORT_NAME_LENGTH ? JSON.stringify(key).length : key.length
    if (bail && !isCut && Object.hasOwn(errors, key)) continue
    const { complaint } = site
    const params = detail?.params ? { ...complaint.params, ...detail.params } : complaint.params
    const message = speaker.say(issue, key, params)
    // One template of the user's can stand for several wordings of a rule.
    if (detail?.variant !== undefined && Object.hasOwn(errors, key) && errors[key]?.includes(message)) continue
    addError(errors, key, message)
    const from = detail?.source ?? detail?.at?.source ?? site.node?.source ?? source
    issues.push({ path, code: complaint.name, message, params, source: from })
  }
  return { ok: false, errors, issues }
}

export function reportRefusal(refusal: Refusal, speaker: Speaker, source: Source): Report {
  return report([issueAt(siteOf(refusal.complaint))], speaker, refusal.source ?? source, 1, false)
}
