import type { Message, MessageInput, Params, Path } from './message.js'
import type { Settings } from './settings.js'

export type { Message, MessageInput, Params, Path }

/** What a field holds, as far as rules care. `other` is a value whose type is not declared. */
export type Kind =
  'string' | 'number' | 'bigint' | 'boolean' | 'date' | 'bytes' | 'file' | 'list' | 'object' | 'record' | 'other'

/** A type that was left out, so that `Rule<string>` both takes `email()` and fits `string(…)`. */
// biome-ignore lint/suspicious/noExplicitAny: no other type is assignable in both directions
export type Unstated = any

/** Where in a request a field is read from. */
export type Source = 'body' | 'query' | 'path' | 'header' | 'cookie'

/** A JSON Schema, draft 2020-12. */
export type JsonSchema = { [keyword: string]: unknown }

/** The last argument of every rule. */
export interface RuleOptions {
  /** Replaces the rule's message, in every language. */
  readonly message?: Message
}

/** One thing wrong with a value, for rules that say more than pass or fail. */
export interface Finding {
  /** Where it is, below the field. */
  readonly path?: Readonly<Path>
  /** Added to the rule's parameters. */
  readonly params?: Params
  /** Picks one of the rule's wordings. */
  readonly variant?: string
  /** Replaces the rule's message. */
  readonly message?: Message | undefined
}

/** English templates by variant. A variant that is not listed uses `default`. */
export type Wordings = { readonly default: string; readonly [variant: string]: string }

/** The language of an answer. */
export interface Language {
  readonly tag: string
  /** The catalogue's text under a key, or else the English one. */
  phrase(key: string, english: string): string
}

/** What tells whether a field is a secret. */
export interface Holder {
  readonly about: { readonly secret?: boolean | undefined }
  readonly kind: Kind
  readonly where: string
}

/** The part of a rule or a field type that becomes an issue. */
export interface Problem {
  /** It would name the values that a secret may have, so it says only what any check says. */
  readonly isConcealed?: boolean
  /** What it becomes on one field. */
  readonly '~on'?: <P extends Problem>(given: P, field: Holder) => P
  /** The code. */
  readonly name: string
  readonly params: Params
  /** The English template, or several by variant. */
  readonly message: string | Wordings
  /** Picks one of the wordings. Without it, the field's kind does. */
  readonly variant?: string | undefined
  /** Templates by language tag, for a rule that brings its own. */
  readonly translations?: Readonly<Record<string, string>> | undefined
  /** The message that the declaration gave. */
  readonly ownMessage?: Message | undefined
  /** Under `labels: 'words'`: a plainer wording and its values, in place of the variant that was found. */
  readonly inWords?: ((language: Language, variant: string | undefined) => Finding | undefined) | undefined
}

/** A fragment that is the same for every kind of field, or is made for each. */
export type Fragment<F> = F | ((kind: Kind) => F | undefined)

/** Native constraint attributes of an HTML input. */
export type HtmlAttributes = Record<string, string | number | boolean>

/** The other fields of the same object, by their names in the value. A failed or missing one is `undefined`. */
// biome-ignore lint/suspicious/noExplicitAny: a field cannot know the types of the fields declared beside it
export type Siblings = Readonly<Record<string, any>>

/** The second argument of a check or a conversion. */
export interface CheckContext {
  readonly siblings: Siblings
  /** `req`, `ctx` or Fastify's request; `undefined` outside HTTP. */
  // biome-ignore lint/suspicious/noExplicitAny: one declaration serves every framework
  readonly request: any
  /** What a standalone call passed as `context`. */
  // biome-ignore lint/suspicious/noExplicitAny: the caller decides what it is
  readonly context: any
  /** Aborts when the client leaves. */
  readonly signal: AbortSignal
}

/** What a rule asks of how many of an object's fields are sent. */
export interface Group {
  accepts(sent: number, of: number): boolean
  /** The same, given a schema for each field that may count, and for each that is sure to. */
  describe(maybe: JsonSchema[], surely: JsonSchema[]): JsonSchema[]
}

/** What every entry of a field's list has. The engine acts on the members that are there, never on a name. */
export interface StepBase<T, K extends Kind> extends Problem {
  /** Whether a value passes. A rule with `refs` also takes those siblings' values. */
  readonly test: (value: T, ...siblings: unknown[]) => boolean
  /** While `test` is this one, it gives only true or false. It is not part of the public interface. */
  readonly builtInTest?: unknown
  /** The kinds of field that it fits; all, if left out. */
  readonly kinds?: readonly Kind[] | undefined
  /** What is wrong with its arguments. Thrown when the declaration is compiled, where the field has a name. */
  readonly mistake?: string | undefined
  readonly jsonSchema?: Fragment<JsonSchema> | undefined
  readonly html?: Fragment<HtmlAttributes> | undefined
  /** The parts of the engine that it needs, which so come into a bundle only with it. */
  readonly '~brings'?: object | undefined
  /** For the type checker only. */
  readonly '~fits'?: (kind: K) => void
}

/** A rule for values of type `T`, in fields of the kinds `K`. */
export interface Rule<T, K extends Kind = Unstated> extends StepBase<T, K> {
  readonly role: 'test' | 'check' | 'convert' | 'when' | 'setting'
  /** Used in place of `test` where it is given: nothing for a pass, else what is wrong. */
  readonly find?: ((value: T, ...siblings: unknown[]) => Iterable<Finding> | undefined) | undefined
  /** The siblings that it compares with. */
  readonly refs?: readonly string[] | undefined
  /** For a rule on an object: the fields of it that the rule names, which `pick` and `omit` must then keep. */
  readonly members?: readonly string[] | undefined
  /** It counts which of its `members` were sent, or of all fields if it names none, whatever else has failed. */
  readonly group?: Group | undefined
  /** It also fails when just one of the field and its sibling is missing. */
  readonly paired?: boolean | undefined
  /** It needs only a container's length, so it runs before the items. */
  readonly early?: boolean | undefined
  readonly settings?: Settings | undefined
  /** A check's or a conversion's function. */
  readonly call?: ((value: T, context: CheckContext) => unknown) | undefined
  readonly isAsync?: boolean | undefined
  /** Where a check's error goes, below the field. */
  readonly path?: string | number | Readonly<Path> | undefined
  /** For `when`: whether its `steps` apply. */
  readonly condition?: ((siblings: Siblings) => boolean) | undefined
  readonly steps?: readonly AnyStep[] | undefined
  /** For a rule on a list: the rules that it applies to items. */
  readonly itemSteps?: readonly AnyStep[] | undefined
}

/** A step that replaces a value with another of the same type. */
export interface Transform<T, K extends Kind = Unstated> extends StepBase<T, K> {
  readonly role: 'transform'
  readonly apply: (value: T) => T
  /** The user's own function may count on the rules before it, so their failure ends the list. */
  readonly needsValidInput?: boolean
}

/** One entry of a field's list: a rule or a transform. */
export type Step<T, K extends Kind = Unstated> = Rule<T, K> | Transform<T, K>

/** Steps as the engine holds them, once the type checker has matched them to their field. */
export type AnyRule = Rule<unknown, never>
export type AnyStep = Step<unknown, never>
