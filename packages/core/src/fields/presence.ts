import type { Condition } from '../rules/rule.js'
import {
  type AnyField,
  type Field,
  type Fields,
  fieldOf,
  type IsOptional,
  isField,
  mistaken,
  type ValueOf,
} from './field.js'

/** A field that another source than the body gives, which `partial` leaves alone. */
export type Elsewhere = { readonly '~elsewhere'?: true }

/** A wrapper's result keeps the mark of the field that it wraps. */
export type Keeping<F, Wrapped> = '~elsewhere' extends keyof F ? Wrapped & Elsewhere : Wrapped

/** A default or a fallback: the value, which is copied and so may be read-only, or a function that makes it. */
type Given<T> = T | Readonly<T> | (() => T)

/** A field whose value can also be a default or a fallback, which may add `null`. */
type Replaced<F extends AnyField, Value, Optional extends boolean> = Keeping<
  F,
  Field<ValueOf<F> | (null extends Value ? null : never), Optional>
>

type PartialFields<F extends Fields> = {
  [K in keyof F]: '~elsewhere' extends keyof F[K] ? F[K] : Field<ValueOf<F[K]>, true>
}

/** A field that may be missing or empty. Its key is then left out, or it takes the default. */
export function optional<F extends AnyField>(field: F): Keeping<F, Field<ValueOf<F>, true>>
export function optional<F extends AnyField, const Default extends Given<ValueOf<F>>>(
  field: F,
  defaultValue: Default,
): Keeping<F, Field<ValueOf<F>>>
export function optional<F extends AnyField, const Default extends Given<ValueOf<F>> | null | undefined>(
  field: F,
  defaultValue: Default,
): Replaced<F, Default, undefined extends Default ? true : false>
export function optional(field: AnyField, defaultValue?: unknown): AnyField {
  return fieldOf({ is: 'optional', inner: field, default: defaultValue })
}

/** A field that may be `null`, which empty text also becomes. */
export function nullable<F extends AnyField>(field: F): Keeping<F, Field<ValueOf<F> | null, IsOptional<F>>>
export function nullable(field: AnyField): AnyField {
  return fieldOf({ is: 'nullable', inner: field })
}

/** A field that is optional unless the condition holds. */
export function requiredIf<F extends AnyField>(field: F, condition: Condition): Keeping<F, Field<ValueOf<F>, true>>
export function requiredIf(field: AnyField, condition: Condition): AnyField {
  if (typeof condition !== 'function') return mistaken('requiredIf() needs a function')
  return fieldOf({ is: 'requiredIf', inner: field, condition })
}

/** Gives `value` instead of any error. */
export function fallback<F extends AnyField, const Value extends Given<ValueOf<F>>>(field: F, value: Value): F
export function fallback<F extends AnyField, const Value extends Given<ValueOf<F>> | null | undefined>(
  field: F,
  value: Value,
): Replaced<F, Value, undefined extends Value ? true : IsOptional<F>>
export function fallback(field: AnyField, value: unknown): AnyField {
  return fieldOf({ is: 'fallback', inner: field, value })
}

/** For PATCH: any of these fields may be missing, and then stays missing. */
export function partial<F extends Fields>(fields: F): PartialFields<F>
export function partial(fields: Fields): Fields {
  if (isField(fields)) throw new TypeError('partial() takes a map of fields: write object(partial(fields))')
  return Object.fromEntries(Object.entries(fields).map(([key, inner]) => [key, fieldOf({ is: 'partial', inner })]))
}
