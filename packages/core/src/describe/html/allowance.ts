import type { Size } from './row-size.js'

/** What a page of workable size holds, when it sends up to this many keys. */
const PAGE = { keys: 10_000, controls: 20_000, choices: 100_000, characters: 1_048_576 }
/** Only what a name has beyond this length counts against the characters. */
const USUAL_NAME_LENGTH = 64

/** How much more of a refused request a template may be given to render. */
export class Allowance {
  /** The share of a page that there is time for. */
  readonly #share: number
  #keys = 0
  #characters = PAGE.characters
  #controls = 0
  #choices = 0

  /** `workLeft` is the share of the limit on work that checking left over. Real forms leave well over half. */
  constructor(workLeft: number) {
    this.#share = Math.min(1, 2 * workLeft)
  }

  /** More keys than usual come only under a raised limit, from a larger page. */
  allowFor(keys: readonly string[], prefix: string): void {
    this.#keys += keys.length
    for (const key of keys) this.#characters += prefix.length + key.length
  }

  /** Takes one row's size, if that much is left. Each of its controls and choices spells out the row's name. */
  take({ controls, choices }: Size, nameLength: number, isFromForm: boolean): boolean {
    // No page sent JSON, and it takes longer to read.
    const pages = this.#share * (isFromForm ? Math.max(1, this.#keys / PAGE.keys) : 0.5)
    const characters = (controls + choices) * Math.max(0, nameLength - USUAL_NAME_LENGTH)
    const fits =
      this.#controls + controls <= pages * PAGE.controls &&
      this.#choices + choices <= pages * PAGE.choices &&
      characters <= this.#characters
    if (!fits) return false
    this.#controls += controls
    this.#choices += choices
    this.#characters -= characters
    return true
  }
}
