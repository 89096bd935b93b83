import type { RuleOptions } from '../rule.js'
import { withCodeTable } from './code-table.js'
import { isRegex, matcher } from './matcher.js'
import { htmlPattern, schemaPattern } from './portable-pattern.js'
import { type TextRule, textRule } from './text-rule.js'

/** A repeated group can run out of regex stack on megabytes of text. That is the input's fault, not a server error. */
function refusingOnOverflow(matches: (text: string) => boolean): (text: string) => boolean {
  return (text) => {
    try {
      return matches(text)
    } catch {
      return false
    }
  }
}

function asPattern(pattern: string | undefined): { pattern: string } | undefined {
  return pattern === undefined ? undefined : { pattern }
}

/** Text that the regex matches somewhere; anchor it with `^` and `$` to match the whole. */
export function pattern(regex: RegExp, options?: RuleOptions): TextRule {
  const usable = isRegex(regex) ? regex : /$^/
  return textRule(
    {
      name: 'pattern',
      params: { pattern: usable.source },
      message: '{field} must match the pattern {pattern}',
      test: withCodeTable(usable, refusingOnOverflow(matcher(usable))),
      jsonSchema: asPattern(schemaPattern(usable)),
      html: asPattern(htmlPattern(usable)),
      mistake: usable !== regex && 'needs a regular expression',
    },
    options,
  )
}
