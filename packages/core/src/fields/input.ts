import type { AnyField, Field, Fields, Flat, InferFields, IsOptional } from './field.js'
import type { FillsIn, MarksOf, TakesAnything } from './marks.js'

/** What a caller may send for a field, when it sends something. */
export type InputOf<F extends AnyField> = MarksOf<F> extends TakesAnything ? unknown : NonNullable<F['~types']>['input']

/** Whether a caller may leave a field out. */
export type MayOmit<F extends AnyField> = true extends IsOptional<F> ? true : MarksOf<F> extends FillsIn ? true : false

/** A field's key in the input. The mark is a method, so that of several names the outermost wins, as it does at run time. */
export type WireName<F extends AnyField, Key> = MarksOf<F> extends { name(): infer Name extends string } ? Name : Key

export type InputFields<F extends Fields> = Flat<
  { -readonly [K in keyof F as true extends MayOmit<F[K]> ? never : WireName<F[K], K>]: InputOf<F[K]> } & {
    -readonly [K in keyof F as true extends MayOmit<F[K]> ? WireName<F[K], K> : never]?: InputOf<F[K]> | undefined
  }
>

/** Input in which text may stand for any single value, and empty text for none. */
type Coerced<T> = T extends string
  ? T | ''
  : T extends number | bigint | boolean | null
    ? T | string
    : T extends Date | Blob | Uint8Array
      ? T
      : T extends object
        ? { [K in keyof T]: Coerced<T[K]> }
        : T

/**
 * What a caller may send: `InferInput<typeof rules>`. Keys are the names on the wire, and a field with a default may
 * be left out. `InferInput<typeof rules, { coerce: true }>` also takes text, as a form's inputs hold it.
 */
export type InferInput<R, Options = unknown> = Options extends { readonly coerce: true }
  ? Coerced<InferInput<R>>
  : R extends AnyField
    ? InputOf<R> | (true extends MayOmit<R> ? undefined : never)
    : R extends Fields
      ? InputFields<R>
      : never

/** What `object` gives: a field that remembers its members, for `pick`, `omit`, `extend` and `partial`. */
export interface ObjectField<F extends Fields> extends Field<InferFields<F>, false, InputFields<F>, { fields: F }> {}
