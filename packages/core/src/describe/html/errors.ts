import type { Errors } from '../../messages/report.js'
import { MAX_DEPTH } from './input.js'

/** Finds a control's messages without a search through all of them. */
export class ErrorIndex {
  readonly #own: Map<string, readonly string[]>
  /** Most keys differ in length from all that have errors, which saves reading them. */
  readonly #lengths: Set<number>
  #withParts: Map<string, string[]> | undefined

  constructor(errors: Errors) {
    this.#own = new Map(Object.entries(errors).map(([key, messages]) => [key, [messages].flat()]))
    this.#lengths = new Set(Object.keys(errors).map((key) => key.length))
  }

  all(): string[] {
    return [...this.#own.values()].flat()
  }

  at(key: string): readonly string[] | undefined {
    return this.#lengths.has(key.length) ? this.#own.get(key) : undefined
  }

  /** The messages at a key and below it. */
  within(key: string): readonly string[] | undefined {
    this.#withParts ??= this.#gather()
    return this.#withParts.get(key)
  }

  #gather(): Map<string, string[]> {
    const gathered = new Map<string, string[]>()
    for (const [key, messages] of this.#own) {
      // A control's key has no more dots than its path has levels, however many a record's key holds.
      const names = key.split('.', MAX_DEPTH)
      let end = -1
      for (const name of names) {
        end += name.length + 1
        const known = gathered.get(key.slice(0, end)) ?? []
        gathered.set(key.slice(0, end), known)
        known.push(...messages)
      }
    }
    return gathered
  }
}
