import { shared } from '../rules/shared.js'

/** A file part that was not stored: it was too large, no field declared it, or its field was full already. */
export interface DiscardedFile {
  readonly discarded: 'tooLarge' | 'undeclared' | 'surplus'
  /** The size that it was seen to exceed. */
  readonly limit: number
}

export type FormValue = string | File | DiscardedFile

/**
 * The pairs of a form that belong to one field. Each key is what is left after the field's own name:
 * `''`, `'[0][sku]'` or `'.city'`. Keys are split only as far as the declared shape asks.
 */
export const Entries = /* @__PURE__ */ shared(
  'Entries',
  class Entries {
    constructor(
      readonly keys: string[] = [],
      readonly values: FormValue[] = [],
      /** The keys are whole, so their first name has no dot or bracket before it. */
      readonly atRoot = false,
    ) {}

    add(key: string, value: FormValue): this {
      this.keys.push(key)
      this.values.push(value)
      return this
    }
  },
)
export type Entries = InstanceType<typeof Entries>

/** What a field gets from text input. A string is the common case: one value, with no keys below it. */
export type TextInput = undefined | string | Entries

export function withEntry(input: TextInput, key: string, value: FormValue): string | Entries {
  if (input === undefined) return key === '' && typeof value === 'string' ? value : new Entries([key], [value])
  return typeof input === 'string' ? new Entries(['', key], [input, value]) : input.add(key, value)
}

export function asEntries(input: TextInput): Entries {
  if (input === undefined) return new Entries()
  return typeof input === 'string' ? new Entries([''], [input]) : input
}

export function isBlank(value: unknown): boolean {
  if (typeof value !== 'string') return false
  // Most text starts with a visible ASCII character, which settles it.
  return value === '' || ((value.charCodeAt(0) - 33) >>> 0 > 93 && value.trim() === '')
}

export function isDiscarded(value: FormValue): value is DiscardedFile {
  return typeof value === 'object' && 'discarded' in value
}

export function normalizeLineBreaks(text: string): string {
  return text.includes('\r') ? text.replaceAll('\r\n', '\n') : text
}

/** The values sent under a field's own key; nothing if there are keys below it. */
export function ownValues(input: Entries): FormValue[] | undefined {
  return !input.atRoot && input.keys.every((key) => key === '') ? input.values : undefined
}
