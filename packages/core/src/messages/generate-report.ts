import { sizeOfName, USUAL_KEY_SIZE, USUAL_MESSAGE_SIZE } from '../engine/answer-room.js'
import type { RawIssue } from '../engine/outcome.js'
import { type Code, canGenerateCode, commas, generateFunction, js, lines, variable } from '../generated-code.js'
import type { Source } from '../rules/rule.js'
import type { Report } from './issue.js'
import { keyOf } from './keys.js'
import type { Translator } from './translator.js'

/** V8 does not optimise a function that is much longer than this many issues make it. */
const MAX_FIXED_ISSUES = 200

/** Gives nothing unless each issue is a fixed one whose last message was this translator's, and of the usual size. */
export type RepeatReport = (
  found: RawIssue[],
  translator: Translator,
  source: Source,
  bail: boolean,
) => Report | undefined

/**
 * Writes out the report of a checker's fixed issues, in the order in which it finds them.
 * Code that names its keys and paths takes a third of the time of a loop.
 */
function generateReport(fixed: readonly RawIssue[]): RepeatReport {
  const lists = new Map<string, Code>()
  const steps = fixed.map((issue) => {
    const { problem, node } = issue.cause
    const path = issue.path.slice()
    const key = keyOf(path)
    if (key === '__proto__' || sizeOfName(key) >= USUAL_KEY_SIZE) return undefined
    const list = lists.get(key) ?? variable()
    lists.set(key, list)
    return js`if (next === ${issue}) {
      last = ${issue.cause}.memo;
      if (last === undefined || last.translator !== translator || last.key !== ${key}) return;
      if (last.text.length > ${key.length + USUAL_MESSAGE_SIZE}) return;
      if (${list} === undefined) errors[${key}] = ${list} = [last.text];
      else if (bail) return;
      else ${list}.push(last.text);
      issues[count] = {
        path: [${commas(path)}],
        code: ${problem.name},
        message: last.text,
        params: ${problem.params},
        source: ${node?.source ?? js`source`},
      };
      if (++count === length) break all;
      next = found[count];
    }`
  })
  return generateFunction(js`function report(found, translator, source, bail) {
    const { length } = found, errors = {}, issues = new Array(length);
    let ${commas([js`count = 0, next = found[0], last`, ...lists.values()])};
    all: { ${lines(...steps)} return; }
    return { ok: false, errors, issues };
  }`)
}

/** The generated report that may fit a failure, going by its first issue. None is made before that has been worded once. */
export function repeatReportFor(first: RawIssue | undefined): RepeatReport | undefined {
  const among = first?.among
  if (among !== undefined && among.memo === undefined && first?.cause.memo && among.all.length <= MAX_FIXED_ISSUES)
    among.memo = canGenerateCode() ? generateReport(among.all) : undefined
  return among?.memo as RepeatReport | undefined
}
