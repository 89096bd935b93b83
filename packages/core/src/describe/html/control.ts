import type { HtmlAttributes } from '../../rules/rule.js'
import type { ErrorIndex } from './errors.js'
import { filling, selection } from './filling.js'
import { canBeLarge } from './input.js'
import { escapeHtml, writeAttributes } from './markup.js'
import type { FieldAtPath } from './places.js'
import type { Limits } from './range-limits.js'
import type { Rows } from './rows.js'
import { firstTexts, separatedText } from './texts.js'
import { type Traits, traitsOf } from './traits.js'

/** What a form knows about one path. Each thing is worked out once, when it is first asked for. */
export class Control {
  readonly traits: Traits
  #texts: string[] | undefined
  #text: string | undefined
  #isSelected: ((option: string) => boolean) | undefined
  #optionStart: string | undefined
  #errors: readonly string[] | undefined

  constructor(
    readonly path: string,
    readonly places: readonly FieldAtPath[],
    readonly rows: Rows,
    readonly errorIndex: ErrorIndex,
  ) {
    this.traits = traitsOf(places)
  }

  /** Whether it has read input that can be large. */
  get isWorthKeeping(): boolean {
    return this.#texts !== undefined && this.places.some(({ input }) => canBeLarge(input))
  }

  get texts(): readonly string[] {
    this.#texts ??= firstTexts(this.places, this.rows)
    return this.#texts
  }

  get text(): string {
    this.#text ??= this.#readText()
    return this.#text
  }

  get errors(): readonly string[] {
    this.#errors ??= this.#findErrors()
    return this.#errors
  }

  keys(): string[] {
    if (this.places.some(({ isSecret }) => isSecret)) return []
    const containers = this.places.filter(({ node }) => node.kind === 'list' || node.kind === 'record')
    const all = containers.map((place) => this.rows.keysAt(place))
    const [first = []] = all
    return all.every((names) => names === first) ? first.slice() : [...new Set(all.flat())]
  }

  isSelected(option: string): boolean {
    this.#isSelected ??= selection(this.traits, this.texts)
    return this.#isSelected(option)
  }

  attributes(option: string | undefined): HtmlAttributes {
    const fixed = option === undefined ? this.traits.control : this.traits.option
    const all = Object.entries<Limits[string]>({ name: this.#name, ...fixed.attributes, ...this.#state(option) })
    return Object.fromEntries(all.filter(([, value]) => value !== undefined && value !== false)) as HtmlAttributes
  }

  html(option: string | undefined): string {
    if (option !== undefined) return this.#optionHtml(option)
    const state = this.#state(option)
    if (state.step) return writeAttributes(this.attributes(option)).slice(1)
    return `name="${escapeHtml(this.#name)}"${this.traits.control.html}${writeAttributes(state)}`
  }

  /** A page can have 100,000 of these, so what they share is written once. */
  #optionHtml(option: string): string {
    this.#optionStart ??= `name="${escapeHtml(this.#name)}"${this.traits.option.html}`
    const value = this.traits.choiceHtml.get(option) ?? writeAttributes({ value: option })
    const html = this.#optionStart + (this.isSelected(option) ? `${value} checked` : value)
    return this.errors.length > 0 ? `${html} aria-invalid="true"` : html
  }

  get #name(): string {
    return this.places[0]?.name ?? this.path
  }

  /** The attributes that depend on what was sent. */
  #state(option: string | undefined): Limits {
    const state: Limits =
      option === undefined ? filling(this.traits, this.text) : { value: option, checked: this.isSelected(option) }
    if (this.errors.length > 0) state['aria-invalid'] = 'true'
    return state
  }

  #readText(): string {
    const node = this.places[0]?.node
    const separator = node?.settings.separator
    if (separator !== undefined) return separatedText(this.places) ?? this.texts.join(separator)
    const { texts } = this
    if (node?.is !== 'scalar' || !node.scalar.fromRepeated) return texts[0] ?? ''
    // A hidden input and a ticked box send the same name.
    return texts.find((text) => node.scalar.fromText(text) === true) ?? texts[0] ?? ''
  }

  #findErrors(): readonly string[] {
    const { path, errorIndex } = this
    const key = this.places[0]?.key ?? path.replace(/\[([^[\]]*)\]/g, '.$1').replace(/^\.|\.$/g, '')
    const own = (this.traits.ownsParts ? errorIndex.within(key) : errorIndex.at(key)) ?? []
    // A handler may have named its error as the template does.
    const asSpelt = errorIndex.at(path)
    return asSpelt && path !== key ? own.concat(asSpelt) : own
  }
}
