import secureJson from 'secure-json-parse'
import { Entries } from '../../form/entries.js'
import type { Validation } from '../validation.js'

/** Quicker than the library's own search, which it saves along with a second parse. An escape can hide a letter. */
const mayReachPrototypes = (text: string): boolean =>
  text.includes('proto') || (text.includes('\\') && /\\u00[5-7]/.test(text))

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
  if (!body || !hasReadStream) return undefined
  const { input, jsonText, bytes, file } = body
  if (jsonText !== undefined) {
    if (!mayReachPrototypes(jsonText)) return input
    return secureJson.parse(jsonText, { protoAction: 'remove', constructorAction: 'remove' })
  }
  if (!(input instanceof Entries)) return input ?? (bytes?.length ? bytes : {})
  if (!request.wantsUncheckedForm) return undefined
  return file === undefined ? flatForm(input) : {}
}
