import type { MeasureImage, UploadedFile } from '../files/source.js'
import type {
  AnyStep,
  Finding,
  HtmlAttributes,
  JsonSchema,
  Kind,
  Params,
  Problem,
  Siblings,
  Source,
} from '../rules/rule.js'
import type { Settings } from '../rules/settings.js'
import { isPlainObject } from '../rules/values.js'
import type { StandardSchema } from './standard.js'

/**
 * A type with its rules. `T` is the checked value, `Optional` says whether that can be missing, and `Input` is what
 * a caller may send. `Marks` is what else the type checker knows, such as the field's source.
 */
export interface Field<T = unknown, Optional extends boolean = false, Input = unknown, Marks = unknown> {
  readonly '~field': Spec
  /** For the type checker only. */
  readonly '~types'?: { readonly value: T; readonly optional: Optional; readonly input: Input; readonly marks: Marks }
}

/** Any field, whatever its value and presence. */
export type AnyField = Field<unknown, boolean>

/** A map of names to fields. */
export type Fields = { readonly [name: string]: AnyField }

/** What `validate` and `compile` take: a map of names to fields, or any one field. */
export type Rules = Fields | AnyField

/** The value of a field that has one. */
export type ValueOf<F extends AnyField> = NonNullable<F['~types']>['value']

/** Whether a field can be missing. */
export type IsOptional<F extends AnyField> = NonNullable<F['~types']>['optional']

/** Merges an intersection into one object type, so that it reads cleanly on hover. */
export type Flat<T> = { [K in keyof T]: T[K] } & {}

export type InferFields<F extends Fields> = Flat<
  { -readonly [K in keyof F as true extends IsOptional<F[K]> ? never : K]: ValueOf<F[K]> } & {
    -readonly [K in keyof F as true extends IsOptional<F[K]> ? K : never]?: ValueOf<F[K]>
  }
>

/** The type of the value that rules give: `Infer<typeof rules>`. */
export type Infer<R> = R extends AnyField
  ? ValueOf<R> | (true extends IsOptional<R> ? undefined : never)
  : R extends Fields
    ? InferFields<R>
    : never

/** How a single value is read. Each reader gives `undefined` for input that it does not understand. */
export interface Scalar {
  readonly fromJson: (input: unknown) => unknown
  readonly fromText: (text: string) => unknown
  /** Reads a repeated key, which is otherwise a type error. */
  readonly fromRepeated?: (texts: string[]) => unknown
  /** The type error. */
  readonly problem: Problem
  /** A closer cause for one unreadable input, if there is one. */
  readonly explain?: (input: unknown) => Finding | undefined
  /** How the parameters of a rule's message are shown, where this type writes them its own way. */
  readonly showParams?: (code: string, params: Params) => Params
  /** Free text: blanks are a value, and so can JSON's `""` be. Text with no carriage return reads as itself. */
  readonly isFreeText?: boolean
  /** The value of a required field that got none. */
  readonly unchecked?: boolean
  /** All the values that it takes, if it lists them. */
  readonly choices?: readonly (string | number | boolean)[]
  /** What is wrong with the field's settings. */
  readonly mistake?: string | false | undefined
  readonly jsonSchema: JsonSchema
  readonly html?: HtmlAttributes
}

/** Turns a `File` or a bare `Blob` that did not come through the request pipeline into an upload. */
export interface FileAdopter {
  /** By what the file claims, for the calls that cannot wait for its content. */
  readonly byClaim: (file: Blob) => UploadedFile
  readonly byContent: (file: Blob, measure: MeasureImage | undefined) => Promise<UploadedFile>
}

export interface Presence {
  readonly optional: boolean
  readonly nullable: boolean
  readonly partial: boolean
  /** Overrules `optional`. */
  readonly requiredIf: ((siblings: Siblings) => boolean) | undefined
}

type Steps = { readonly steps: readonly AnyStep[] }
type Inner = { readonly inner: AnyField }

/** A field as data. Any kind but a single value, an object and the simplest wrappers brings its own plan and checker. */
export type Spec = SpecData & { readonly brings?: object }

export type SpecOf<Is extends Spec['is']> = Extract<Spec, { readonly is: Is }>

type SpecData =
  | ({ readonly is: 'scalar'; readonly kind: Kind; readonly scalar: (settings: Settings) => Scalar } & Steps)
  | ({ readonly is: 'file'; readonly adopter: FileAdopter; readonly defaultSize: AnyStep } & Steps)
  | ({ readonly is: 'object'; readonly fields: Fields } & Steps)
  | ({ readonly is: 'list'; readonly item: AnyField } & Steps)
  | ({ readonly is: 'tuple'; readonly items: readonly AnyField[] } & Steps)
  | ({ readonly is: 'record'; readonly key: AnyField; readonly value: AnyField } & Steps)
  | ({
      readonly is: 'variant'
      readonly tag: string
      readonly tagField: AnyField
      readonly branches: ReadonlyMap<string, AnyField>
    } & Steps)
  | ({ readonly is: 'union'; readonly options: readonly AnyField[] } & Steps)
  | ({ readonly is: 'anything' } & Steps)
  | { readonly is: 'standard'; readonly schema: StandardSchema }
  | { readonly is: 'lazy'; readonly get: () => AnyField }
  | ({ readonly is: 'jsonEncoded' } & Inner)
  | ({ readonly is: 'preprocess'; readonly prepare: (input: unknown) => unknown } & Inner)
  | ({ readonly is: 'convert' } & Inner & Steps)
  | ({ readonly is: 'fallback'; readonly value: unknown } & Inner)
  | ({
      readonly is: 'presence'
      readonly amend: (outer: Presence) => Partial<Presence>
      readonly default?: unknown
    } & Inner)
  | ({
      readonly is: 'placed'
      readonly unplace: (whole: AnyField, where: string) => [AnyField, Placement]
    } & Placement &
      Inner)
  | { readonly is: 'mistake'; readonly mistake: string }

/** Where a member of an object is found, if not under its own name in the default source. */
export interface Placement {
  readonly name?: string | undefined
  readonly source?: Source | undefined
  /** It takes the entire body: as a value, or as bytes. */
  readonly whole?: 'value' | 'bytes' | undefined
}

/** A class, so that a field can be told from a map that it was spread into. */
class DeclaredField {
  declare readonly '~field': Spec

  constructor(spec: Spec) {
    this['~field'] = spec
  }
}

/** The result fits any type of field: the signature of the function that declares it says which it is. */
export function fieldOf(spec: Spec): Field<never, never, never, never> {
  return new DeclaredField(spec)
}

/** A field that throws when it is compiled, where its name is known. */
export function mistaken(mistake: string): Field<never, never, never, never> {
  return fieldOf({ is: 'mistake', mistake })
}

export function isField(value: unknown): value is AnyField {
  return typeof (value as Partial<AnyField> | null | undefined)?.['~field']?.is === 'string'
}

function notAField(given: unknown): string {
  if (typeof given === 'function') return 'it is a function; call it, as in string()'
  if (typeof given !== 'object' || given === null) return 'it is not a field'
  if ('role' in given && 'test' in given) return 'it is a rule; put it in a field, as in string(email())'
  return '~standard' in given
    ? 'wrap an outside schema in standardSchema()'
    : 'it is not a field; wrap a map in object()'
}

const SPREAD = 'a field was spread into a map, which would lose the other fields; use extend(object, { … })'

/** Nothing for what is not a field, which includes a map that one was spread into. */
export function specIn(field: AnyField): Spec | undefined {
  return isField(field) && !isPlainObject(field as unknown) ? field['~field'] : undefined
}

/** What was declared where a field belongs. Anything else than a field is a mistake. */
export function specOf(field: AnyField): Spec {
  return specIn(field) ?? { is: 'mistake', mistake: isField(field) ? SPREAD : notAField(field) }
}

/** Forgets the steps' value type, which the field's signature has checked. */
export function erased(steps: readonly { readonly role: string }[]): readonly AnyStep[] {
  return steps as readonly AnyStep[]
}

export function scalarField(
  kind: Kind,
  scalar: (settings: Settings) => Scalar,
  steps: readonly { readonly role: string }[],
  brings?: object,
): Field<never, never, never, never> {
  return fieldOf({ is: 'scalar', kind, scalar, steps: erased(steps), brings })
}

/** A type error. `others` are wordings for closer causes, by variant. */
export function typeProblem(
  expected: string,
  message: string,
  params?: Params,
  others?: Readonly<Record<string, string>>,
): Problem {
  return {
    name: 'type',
    params: Object.freeze({ expected, ...params }),
    variant: expected,
    message: { default: message, [expected]: message, ...others },
  }
}
