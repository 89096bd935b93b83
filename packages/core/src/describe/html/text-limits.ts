import type { Settings } from '../../rules/settings.js'
import { type Claim, numbersIn } from './fragments.js'
import type { Limits } from './range-limits.js'

/** Group numbers and names would clash in a joined pattern. */
const REFERS_BACK = /\\[1-9k]|\(\?<[^=!]/

const withoutEscapes = (pattern: string, keep = /^$/): string =>
  pattern.replace(/\\./gs, (pair) => (keep.test(pair) ? pair : '_'))

/** The pattern for text that is trimmed before it is matched; nothing if it looks at the ends of the text. */
function withPadding(pattern: string, mayBeEmpty: boolean): string | undefined {
  const inner = pattern.slice(pattern.startsWith('^') ? 1 : 0, withoutEscapes(pattern).endsWith('$') ? -1 : undefined)
  const looksAtEnds = /(?<!\[)\^|\$|\(\?<?[=!]/.test(withoutEscapes(inner))
  return looksAtEnds ? undefined : `\\s*(?:${inner})${mayBeEmpty ? '?' : ''}\\s*`
}

function joinPatterns(patterns: readonly string[]): string | undefined {
  const [first, ...others] = new Set(patterns)
  const ahead = others.filter((pattern) => !REFERS_BACK.test(pattern)).map((pattern) => `(?=(?:${pattern})$)`)
  if (first === undefined || ahead.length === 0 || REFERS_BACK.test(first)) return first
  return `${ahead.join('')}(?:${first})`
}

/** Whether a claim leaves no room for a character that takes two UTF-16 units. */
function isSingleUnit({ html: { type, pattern } }: Claim): boolean {
  if (typeof pattern !== 'string') return type === 'email'
  return !/[^ -~]|\[\^|\\|\./.test(withoutEscapes(pattern, /[DPSWpu]/))
}

/** `minlength`, `maxlength` and `pattern`, for the text as it is typed. */
export function textLimits(claims: readonly Claim[], settings: Settings, mayBeEmpty: boolean): Limits {
  const sameCase = claims.filter(({ isLowered }) => !isLowered)
  const untouched = sameCase.filter(({ isTrimmed }) => !isTrimmed)
  // Blanks are too short for the browser, yet no value for the server; and only the server counts a kept CR.
  const least = settings.keepCrlf ? [] : numbersIn(mayBeEmpty ? untouched : sameCase, 'html', 'minlength')
  const most = numbersIn(untouched, 'html', 'maxlength')
  if (most.length > 0 && sameCase.some(isSingleUnit)) most.push(...numbersIn(untouched, 'schema', 'maxLength'))
  const patterns = sameCase.flatMap(({ html: { pattern }, isTrimmed }) => {
    if (typeof pattern !== 'string') return []
    return (isTrimmed ? withPadding(pattern, mayBeEmpty) : pattern) ?? []
  })
  return {
    minlength: least.length > 0 ? Math.max(...least) : undefined,
    maxlength: most.length > 0 ? Math.min(...most) : undefined,
    pattern: joinPatterns(patterns),
  }
}
