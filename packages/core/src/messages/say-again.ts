// A cause mostly has the same message as last time, or in a list the same but for its key.
import type { RawIssue } from '../engine/outcome.js'
import type { Params } from '../rules/rule.js'
import type { LastMessage, Translator } from './translator.js'

/** Stands for the key in a message that is to be cut round it. */
const ANY_KEY = '\0any key\0'

const namedKeys = /* @__PURE__ */ new WeakMap<Translator, string[]>()

/** Whether some key has a message of its own for this code, or a name of its own. */
function tellsKeysApart(translator: Translator, code: string): boolean {
  const names = namedKeys.get(translator) ?? [
    ...[...translator.messages.keys()].filter((name) => name.includes('.')),
    ...[...translator.catalogue.keys()].filter((name) => name.startsWith('label:') && name !== 'label:$'),
  ]
  namedKeys.set(translator, names)
  return translator.isInWords || names.some((name) => name.startsWith('label:') || name.endsWith(`.${code}`))
}

function piecesOf(translator: Translator, issue: RawIssue, params: Params): string[] | null {
  const { cause } = issue
  if (tellsKeysApart(translator, cause.problem.name)) return null
  const { memo } = cause
  const pieces = translator.say(issue, ANY_KEY, params).split(ANY_KEY)
  cause.memo = memo
  return pieces
}

/** What `translator.say` gives, without filling a template that has been filled before. */
export function sayAgain(translator: Translator, issue: RawIssue, key: string, params: Params): string {
  const last = issue.cause.memo as LastMessage | undefined
  if (last?.translator !== translator || issue.detail !== undefined) return translator.say(issue, key, params)
  if (last.key === key) return last.text
  // The generated report needs a fixed issue's last message to be under its own key.
  if (issue.among !== undefined || issue.path.length === 0) return translator.say(issue, key, params)
  if (last.pieces === undefined) last.pieces = piecesOf(translator, issue, params)
  if (last.pieces === null) return translator.say(issue, key, params)
  return last.pieces.length === 2 ? last.pieces[0] + key + last.pieces[1] : last.pieces.join(key)
}
