import { formatByteSize } from '../rules/byte-size.js'
import type { Params } from '../rules/rule.js'

/** `{name}`, `{name, bytes}` or `{name, plural, one {# item} other {# items}}`. */
const PLACEHOLDER = /\{(\w+)(?:, *(bytes)|, *plural,((?: *=?\w+ *\{[^{}]*\})+) *)?\}/g
const PLURAL_FORM = /(=?\w+) *\{([^{}]*)\}/g

/** How one language writes numbers and sizes, and picks plurals. */
export class Grammar {
  #numbers: Intl.NumberFormat | undefined
  #plurals: Intl.PluralRules | undefined
  readonly #isEnglish: boolean

  constructor(readonly tag: string) {
    this.#isEnglish = /^en(-|$)/i.test(tag)
  }

  number(value: number): string {
    // English shows a bound as it has to be typed: "10,000" is not a number that a field takes.
    if (this.#isEnglish) return String(value)
    this.#numbers ??= new Intl.NumberFormat(this.tag, { useGrouping: 'min2', maximumSignificantDigits: 21 })
    return this.#numbers.format(value)
  }

  bytes(count: number): string {
    return formatByteSize(count, this.#isEnglish ? undefined : this.tag)
  }

  plural(forms: string, count: number): string {
    const byCategory = new Map(Array.from(forms.matchAll(PLURAL_FORM), ([, category, text]) => [category, text]))
    this.#plurals ??= new Intl.PluralRules(this.tag)
    const form = byCategory.get(`=${count}`) ?? byCategory.get(this.#plurals.select(count)) ?? byCategory.get('other')
    return (form ?? '#').replaceAll('#', this.number(count))
  }
}

/** Fills a template in one pass, so that nothing put into it is read as a template. */
export function fillTemplate(template: string, values: Params, grammar: Grammar): string {
  return template.replace(PLACEHOLDER, (whole, name: string, bytes?: string, forms?: string) => {
    if (!Object.hasOwn(values, name)) return whole
    const value = values[name]
    // A list holds values to be sent as they are, so its numbers are not restyled.
    if (typeof value !== 'number') return Array.isArray(value) ? value.join(', ') : String(value)
    if (bytes) return grammar.bytes(value)
    return forms ? grammar.plural(forms, value) : grammar.number(value)
  })
}
