import { tooManyFields } from '../engine/refusal.js'
import { Entries } from './entries.js'
import { type FormShape, parseUrlencoded } from './urlencoded.js'

/** Urlencoded text, `URLSearchParams` or `FormData`. */
export type FormInput = string | URLSearchParams | FormData | Iterable<readonly [string, string | File]>

export function formEntries(input: FormInput, shape: FormShape): Entries {
  if (typeof input === 'string') {
    return parseUrlencoded(input.startsWith('?') || input.startsWith('\ufeff') ? input.slice(1) : input, shape)
  }
  if (typeof input?.[Symbol.iterator] !== 'function') {
    throw new TypeError('A form must be urlencoded text, URLSearchParams or FormData')
  }
  const entries = new Entries([], [], true)
  for (const [key, value] of input) {
    if (entries.keys.length === shape.maxFields) throw tooManyFields(shape.maxFields)
    const isUntouched = typeof value !== 'string' && value.name === '' && value.size === 0
    entries.add(key, isUntouched ? '' : value)
  }
  return entries
}
