import type { RuleOptions } from '../rule.js'
import { escapeRegex } from './regex-source.js'
import { type TextRule, textRule } from './text-rule.js'

interface Search {
  readonly name: string
  readonly message: string
  readonly test: (text: string) => boolean
  readonly anchor?: 'start' | 'end'
}

function substringRule(part: string, { anchor, ...search }: Search, options: RuleOptions | undefined): TextRule {
  const isUsable = typeof part === 'string' && part !== '' && !/\p{Cs}/u.test(part)
  const literal = isUsable ? escapeRegex(part) : ''
  return textRule(
    {
      ...search,
      params: { text: part },
      jsonSchema: { pattern: `${anchor === 'start' ? '^' : ''}${literal}${anchor === 'end' ? '$' : ''}` },
      html: { pattern: `${anchor === 'start' ? '' : '[\\s\\S]*'}${literal}${anchor === 'end' ? '' : '[\\s\\S]*'}` },
      mistake: !isUsable && 'needs text of one or more whole characters',
    },
    options,
  )
}

/** Text that has `part` in it, in the same letter case. */
export function contains(part: string, options?: RuleOptions): TextRule {
  const test = (text: string): boolean => text.includes(part)
  return substringRule(part, { name: 'contains', message: '{field} must contain "{text}"', test }, options)
}

/** Text that starts with `prefix`, in the same letter case. */
export function startsWith(prefix: string, options?: RuleOptions): TextRule {
  const test = (text: string): boolean => text.startsWith(prefix)
  const message = '{field} must start with "{text}"'
  return substringRule(prefix, { name: 'startsWith', message, test, anchor: 'start' }, options)
}

/** Text that ends with `suffix`, in the same letter case. */
export function endsWith(suffix: string, options?: RuleOptions): TextRule {
  const test = (text: string): boolean => text.endsWith(suffix)
  const message = '{field} must end with "{text}"'
  return substringRule(suffix, { name: 'endsWith', message, test, anchor: 'end' }, options)
}
