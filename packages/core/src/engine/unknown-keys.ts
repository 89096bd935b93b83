import type { NameTable } from '../form/keys.js'
import { type Mode, type ObjectNode, problemAt } from '../plan/plan.js'
import { NO_PARAMS } from '../rules/define.js'
import type { Problem } from '../rules/rule.js'
import { setKey } from '../rules/set-key.js'
import { keysOf } from '../rules/values.js'
import { spend } from '../rules/work.js'
import { KEY_STEPS } from './costs.js'
import { Failure, issueAt, type RawIssue } from './outcome.js'
import type { Checkers, Run, UnknownKey } from './run.js'

const UNKNOWN_KEY: Problem = { name: 'unknown', params: NO_PARAMS, message: '{field} is not allowed' }

export function unknownInData(data: Record<string, unknown>, declared: NameTable): UnknownKey[] {
  const unknown: UnknownKey[] = []
  for (const name of keysOf(data)) {
    if (!declared.positions.has(name) && data[name] !== undefined) unknown.push([name, data[name]])
  }
  spend(4 * unknown.length)
  return unknown
}

/** Rejects or keeps an object's unknown keys. `input` is what its members were read from. */
export function unknownHandler(node: ObjectNode, mode: Mode, { text, options: { maxDepth, maxErrors } }: Checkers) {
  const rejected = problemAt({ ...UNKNOWN_KEY, ownMessage: node.settings.unknownMessage }, node)
  const valueKeys = new Set(node.members.map((member) => member.key))
  return (input: unknown, value: Record<string, unknown>, run: Run, depth: number): Failure | undefined => {
    const issues: RawIssue[] = []
    for (const key of text.unknownIn(node, mode, input, run, depth)) {
      const [name, sent, source] = key
      if (issues.length > maxErrors) break
      if (node.unknown !== 'keep') issues.push(issueAt(rejected, { source, at: null }, [name]))
      // What is kept is unchecked, so it must never stand where a checked value would.
      else if (name !== '__proto__' && !valueKeys.has(name)) {
        spend(KEY_STEPS)
        const kept = text.keep(sent, depth + 1, maxDepth, key, node, issues)
        if (kept !== undefined) setKey(value, name, kept)
      }
    }
    return issues.length > 0 ? new Failure(issues) : undefined
  }
}
