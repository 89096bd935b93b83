import { tooManyFields } from '../rules/refusal.js'
import { Entries } from './entries.js'
import { type FormRules, parseUrlencoded } from './urlencoded.js'

/** Urlencoded text, `URLSearchParams` or `FormData`. */
export type FormInput = string | URLSearchParams | FormData | Iterable<readonly [string, string | File]>

const QUESTION_MARK = 0x3f
const BYTE_ORDER_MARK = 0xfeff

export function formEntries(input: FormInput, rules: FormRules): Entries {
  if (typeof input === 'string') {
    const first = input === '' ? 0 : input.charCodeAt(0)
    return parseUrlencoded(first === QUESTION_MARK || first === BYTE_ORDER_MARK ? input.slice(1) : input, rules)
  }
  if (typeof input?.[Symbol.iterator] !== 'function') {
    throw new TypeError('A form must be urlencoded text, URLSearchParams or FormData')
  }
  const entries = new Entries([], [], true)
  for (const [key, value] of input) {
    if (entries.keys.length === rules.maxFields) throw tooManyFields(rules.maxFields)
    const isUntouched = typeof value !== 'string' && value.name === '' && value.size === 0
    entries.add(key, isUntouched ? '' : value)
  }
  return entries
}
