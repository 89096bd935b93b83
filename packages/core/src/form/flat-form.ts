import type { Entries } from './entries.js'

/** A form's text as a simple parser gives it: flat, with an array for a repeated key. */
export type FlatForm = Record<string, string | string[]>

export function addToForm(form: FlatForm, key: string, value: string): void {
  if (key === '__proto__') return
  const earlier = Object.hasOwn(form, key) ? form[key] : undefined
  if (Array.isArray(earlier)) earlier.push(value)
  else form[key] = earlier === undefined ? value : [earlier, value]
}

export function flatForm({ keys, values, reading }: Entries): FlatForm {
  if (reading?.form) return reading.form
  const form: FlatForm = {}
  for (let index = 0; index < keys.length; index++) {
    const value = values[index]
    if (typeof value === 'string') addToForm(form, keys[index] as string, value)
  }
  return form
}
