// JSON Schema compiles a pattern with the `u` flag and HTML with `v`. A user's regex is passed on only where
// it is sure to mean the same there.

/** An escape, a class, the opening of a group, a count, or any one character. */
const TOKEN = /\\(?:u\w{4}|x\w\w|c\w|.)|\[(?:\\.|[^\]\\])*\]|\(\?(?:<?[=!]|<[^>]*>|:)|\{[\d,]+\}|./gs
const ATOM = /^(?:\\[^bBk1-9]|[^\\^$|()*+?{])/
const UNICODE_ONLY_SYNTAX = /\\[pP]|\\u\{|\\u[dD][89a-fA-F]|[\ud800-\udfff]/

const tokensOf = (source: string): string[] => source.match(TOKEN) ?? []

function compiles(source: string, flags: string): boolean {
  try {
    return Boolean(new RegExp(source, flags))
  } catch {
    return false
  }
}

function hasTopLevelChoice(tokens: readonly string[]): boolean {
  let depth = 0
  return tokens.some((token) => {
    if (token.startsWith('(')) depth++
    if (token === ')') depth--
    return token === '|' && depth === 0
  })
}

const startsAnchored = (tokens: readonly string[]): boolean => tokens[0] === '^' && !hasTopLevelChoice(tokens)
const matchesHalves = (token: string): boolean => ATOM.test(token) && new RegExp(token).test('\ud800')
const matchesPairs = (token: string): boolean => ATOM.test(token) && new RegExp(token, 'u').test('\u{10000}')

/** Whether the atom at `index` repeats freely up to a place that cannot lie inside a surrogate pair. */
function isWholeRun(tokens: readonly string[], index: number): boolean {
  const [repeat, next, nextRepeat = ''] = tokens.slice(index + 1, index + 4)
  if (repeat !== '+' && repeat !== '*') return false
  if (next === undefined || next === '$') return true
  return ATOM.test(next) && !matchesHalves(next) && !/^(?:[*?]|\{0)/.test(nextRepeat)
}

/** Without `u`, an emoji is two characters: `/^.{2}$/` takes one, and a match can start in the middle of it. */
function meansTheSameWithU(source: string): boolean {
  if (UNICODE_ONLY_SYNTAX.test(source) || !compiles(source, 'u')) return false
  const tokens = tokensOf(source)
  const looksAround = tokens.some((token) => /^(?:\\B|\(\?<?[=!])/.test(token))
  if (looksAround && !startsAnchored(tokens)) return false
  const refersBack = tokens.some((token) => /^\\[k1-9]/.test(token))
  return tokens.every((token, index) =>
    matchesHalves(token) ? matchesPairs(token) && !refersBack && isWholeRun(tokens, index) : !matchesPairs(token),
  )
}

/** The regex as a JSON Schema `pattern`, if it can be one. */
export function schemaPattern({ source, flags, unicode }: RegExp): string | undefined {
  return !/[imsvy]/.test(flags) && (unicode || meansTheSameWithU(source)) ? source : undefined
}

/** The regex as an HTML `pattern`, which must match the whole value, if it can be one. */
export function htmlPattern(regex: RegExp): string | undefined {
  const source = schemaPattern(regex)
  if (source === undefined || !compiles(source, 'v')) return undefined
  const tokens = tokensOf(source)
  const hasSetOperator = tokens.some((token) => token.startsWith('[') && /&&|--/.test(token))
  if (hasSetOperator) return undefined
  return startsAnchored(tokens) && tokens.at(-1) === '$' ? source : `[\\s\\S]*(?:${source})[\\s\\S]*`
}
