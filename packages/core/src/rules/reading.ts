import { defineSetting } from './define.js'
import type { Rule, RuleOptions } from './rule.js'
import type { UnknownKeys } from './settings.js'

/** Makes empty text a value like any other. */
export function allowEmpty(options?: RuleOptions): Rule<string, 'string'> {
  return defineSetting({ name: 'allowEmpty', kinds: ['string'], settings: { allowEmpty: true } }, options)
}

/** Keeps CRLF as it was sent. */
export function keepCrlf(options?: RuleOptions): Rule<string, 'string'> {
  return defineSetting({ name: 'keepCrlf', kinds: ['string'], settings: { keepCrlf: true } }, options)
}

/** Splits text into a list's items, as in `ids=1,2,3`. */
export function separator(text: string, options?: RuleOptions): Rule<readonly unknown[], 'list'> {
  return defineSetting(
    {
      name: 'separator',
      kinds: ['list'],
      params: { separator: text },
      mistake: (typeof text !== 'string' || text === '') && 'needs text to split at',
      settings: { separator: text },
    },
    options,
  )
}

/** What to do with keys that this one object does not declare, or that a record's key field refuses. */
export function unknownKeys(policy: UnknownKeys, options?: RuleOptions): Rule<object, 'object' | 'record'> {
  return defineSetting(
    {
      name: 'unknownKeys',
      kinds: ['object', 'record'],
      params: { policy },
      mistake: !['strip', 'reject', 'keep'].includes(policy) && "needs 'strip', 'reject' or 'keep'",
      settings: { unknownKeys: policy, unknownMessage: options?.message },
    },
    options,
  )
}
