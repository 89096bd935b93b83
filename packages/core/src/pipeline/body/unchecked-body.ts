import { Entries } from '../../form/entries.js'
import type { Validation } from '../validation.js'

/** Whether the parsed data may lose a key on its way to the unchecked body. An escape can hide a letter. */
export const mayReachPrototypes = (text: string): boolean =>
  text.includes('proto') || (text.includes('\\') && /\\u00[5-7]/.test(text))

const isContainer = (data: unknown): data is Record<string, unknown> => typeof data === 'object' && data !== null

/**
 * Removes what secure-json-parse removes, whose scan of arrays costs more than a request may. It works in place,
 * since a checked value shares no object that has either key with its input.
 */
function removeWaysToPrototypes(data: unknown): void {
  // A stack in place of recursion, since keys that no field follows may nest without limit.
  const pending = isContainer(data) ? [data] : []
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (Object.hasOwn(part, '__proto__')) Reflect.deleteProperty(part, '__proto__')
    if (isContainer(part.constructor) && Object.hasOwn(part.constructor, 'prototype'))
      Reflect.deleteProperty(part, 'constructor')
    for (const inner of Array.isArray(part) ? part : Object.values(part)) if (isContainer(inner)) pending.push(inner)
  }
}

/** A form's text as a simple parser gives it: flat, with an array for a repeated key. */
function flatForm({ keys, values }: Entries): Record<string, string | string[]> {
  const form: Record<string, string | string[]> = {}
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as string
    const value = values[index]
    if (typeof value !== 'string' || key === '__proto__') continue
    const earlier = Object.hasOwn(form, key) ? form[key] : undefined
    if (Array.isArray(earlier)) earlier.push(value)
    else form[key] = earlier === undefined ? value : [earlier, value]
  }
  return form
}

/** The body for code that expects a body parser to have run; nothing unless this validator took the parser's place. */
export function uncheckedBody({ body, hasReadStream, request }: Validation): unknown {
  const { wantsUnchecked } = request
  if (!body || !hasReadStream || wantsUnchecked === 'none') return undefined
  const { input, jsonText, bytes, file } = body
  if (jsonText !== undefined) {
    if (mayReachPrototypes(jsonText)) removeWaysToPrototypes(input)
    return input
  }
  if (!(input instanceof Entries)) return input ?? (bytes?.length ? bytes : {})
  if (wantsUnchecked === 'allButForms') return undefined
  return file === undefined ? flatForm(input) : {}
}
