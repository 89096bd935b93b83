import { paramsOf, type RawIssue } from '../engine/outcome.js'
import { partsOf } from '../engine/parts.js'
import type { Member, PlanNode } from '../plan/plan.js'
import type { AnyRule, Message, Params, Path } from '../rules/rule.js'
import { keyOf } from './keys.js'
import { fillTemplate, Grammar } from './template.js'
import { nameInWords } from './words.js'

/** Templates by `'path.code'`, `'lines.*.sku.code'` or `'code'`. */
export type Messages = Readonly<Record<string, Message>>

/** One language's templates by `code` or `code:variant`, and its names for fields by `label:name`. */
export type Catalogue = Readonly<Record<string, Message>>

/** The options that say how issues are worded. */
export interface WordingOptions {
  /** Templates by `'path.code'`, `'lines.*.sku.code'` or `'code'`. A rule's own message wins. */
  readonly messages?: Messages
  /** Catalogues by language tag, such as `{ de, fr }` from `@fieldgate/core/locales`. */
  readonly locales?: Readonly<Record<string, Catalogue>>
  /** `'words'` calls `lines.0.unitPrice` "Unit price" if it has no `label`, and `image/png` "a PNG image". Default `'keys'`. */
  readonly labels?: 'keys' | 'words'
}

/** What a cause keeps: its message, as one translator worded it under one key. */
export interface LastMessage {
  readonly key: string
  readonly translator: Translator
  readonly text: string
  /** The text round the key, if it is the same for every key; `null` if it is not. */
  pieces?: string[] | null
}

const ROOT_NAME = 'the input'

function matchesPattern(pattern: string, path: Readonly<Path>, code: string): boolean {
  let rest = pattern
  for (const name of path) {
    const prefix = rest.startsWith('*.') ? '*.' : `${name}.`
    if (!rest.startsWith(prefix)) return false
    rest = rest.slice(prefix.length)
  }
  return rest === code
}

const countWildcards = (pattern: string): number => pattern.split('*').length

/** Words issues in one language. */
export class Translator {
  readonly #grammar: Grammar
  readonly messages: Map<string, Message>
  readonly #patterns: [string, Message][]
  readonly catalogue: Map<string, Message>
  readonly isInWords: boolean

  constructor(
    readonly tag: string,
    { messages = {}, locales, labels }: WordingOptions = {},
  ) {
    this.isInWords = labels === 'words'
    this.#grammar = new Grammar(tag)
    this.messages = new Map(Object.entries(messages))
    this.#patterns = [...this.messages]
      .filter(([key]) => key.includes('*'))
      .sort(([a], [b]) => countWildcards(a) - countWildcards(b))
    this.catalogue = new Map(Object.entries(locales?.[tag] ?? {}))
  }

  /** The text of a message that belongs to no field. */
  phrase(code: string, english: string): string {
    const translated = this.catalogue.get(code)
    return typeof translated === 'string' ? translated : english
  }

  say(issue: RawIssue, key: string, params: Params): string {
    const { cause, detail, path } = issue
    if (detail?.text !== undefined) return detail.text
    const { problem } = cause
    const code = problem.name
    const plain = this.isInWords ? problem.inWords?.(this, detail?.variant) : undefined
    const own = detail?.message ?? problem.ownMessage ?? this.#declared(key, path, code)
    const closer = own === undefined && detail?.closer?.(issue)
    if (closer) return this.say(closer, keyOf(closer.path as Path), paramsOf(closer))
    const message = own ?? this.#standard(issue, plain?.variant ?? detail?.variant)
    const node = detail?.at === undefined ? cause.node : detail.at
    const isRoot = node?.about.label === undefined && path.length === 0
    const field = isRoot
      ? this.phrase('label:$', ROOT_NAME)
      : (detail?.nameField?.(this) ?? this.nameOf(node, key, path))
    const shown = node?.is === 'scalar' ? node.scalar.showParams?.(code, params) : undefined
    const nameOf = (member: Member): string => this.nameOf(member.node, member.name)
    const names = cause.node && partsOf(cause.node).nameFields?.(cause, params, nameOf)
    const values = { ...params, ...shown, ...plain?.params, ...names, field }
    const isTemplate = typeof message === 'string'
    let text = isTemplate
      ? fillTemplate(message, values, this.#grammar)
      : String(message({ ...values, code, path, params, locale: this.tag }))
    // Names keep their spelling, but "the input" is prose, which opens a sentence with a capital.
    if (isRoot && text.startsWith(field)) text = text.charAt(0).toLocaleUpperCase(this.tag) + text.slice(1)
    if (isTemplate && detail === undefined) cause.memo = { key, translator: this, text } satisfies LastMessage
    return text
  }

  /** What the person at the form calls a field. A key that no field declares keeps its spelling. */
  nameOf(node: PlanNode | null | undefined, key: string, path: Readonly<Path> = [key]): string {
    const translated = (name: string, english = name) => (name === '$' ? name : this.phrase(`label:${name}`, english))
    const label = node?.about.label
    const last = path.findLast((name) => typeof name === 'string')
    if (label !== undefined || !this.isInWords || !node || last === undefined) return translated(label ?? key)
    return translated(key, translated(last, translated(nameInWords(last))))
  }

  #declared(key: string, path: Readonly<Path>, code: string): Message | undefined {
    return (
      this.messages.get(`${key}.${code}`) ??
      this.#patterns.find(([pattern]) => matchesPattern(pattern, path, code))?.[1] ??
      this.messages.get(code)
    )
  }

  #standard({ cause: { problem, node } }: RawIssue, found: string | undefined): Message {
    const { name, message, translations } = problem
    if (problem.isConcealed) return this.catalogue.get('check') ?? (message as string)
    const wordings = typeof message === 'string' ? { default: message } : message
    const variant = [found, problem.variant, node?.kind].find((each) => each && Object.hasOwn(wordings, each))
    return (
      translations?.[this.tag] ??
      translations?.[this.tag.replace(/-.*/, '')] ??
      this.catalogue.get(`${name}:${variant}`) ??
      this.catalogue.get(name) ??
      // A check under a code of the user's own says what any check says.
      ((problem as AnyRule).role === 'check' ? this.catalogue.get('check') : undefined) ??
      (wordings as Record<string, string>)[variant ?? 'default'] ??
      name
    )
  }
}

/** One translator for each language of a validator, made on first use. */
export class Translators {
  readonly tags: readonly string[]
  readonly #options: WordingOptions
  readonly #made = new Map<string, Translator>()
  readonly english: Translator

  constructor(options: WordingOptions) {
    this.#options = options
    this.tags = [...new Set(['en', ...Object.keys(options.locales ?? {})])]
    this.english = new Translator('en', options)
  }

  /** The closest language to a tag: `de` for `de-AT`. Nothing if there is none. */
  match(wanted: string): string | undefined {
    const lower = wanted.toLowerCase().replaceAll('_', '-')
    const language = lower.replace(/-.*/s, '')
    return (
      this.tags.find((tag) => tag.toLowerCase() === lower) ??
      this.tags.find((tag) => tag.toLowerCase() === language) ??
      this.tags.find((tag) => tag.toLowerCase().startsWith(`${language}-`))
    )
  }

  for(wanted: string | undefined): Translator {
    const tag = typeof wanted === 'string' ? this.match(wanted) : undefined
    if (tag === undefined || tag === 'en') return this.english
    const translator = this.#made.get(tag) ?? new Translator(tag, this.#options)
    this.#made.set(tag, translator)
    return translator
  }
}

/** Throws for a fixed `locale` that has no catalogue, which would otherwise be English in silence. */
export function checkLocale(translators: Translators, locale: unknown): void {
  if (typeof locale === 'string' && translators.match(locale) === undefined) {
    throw new TypeError(`The option "locale" is '${locale}', but "locales" has no catalogue for it`)
  }
}
