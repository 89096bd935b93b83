import { LINKS } from '../engine/links.js'
import type { Parts } from '../engine/parts.js'
import { fallbackChecker } from '../engine/wrappers.js'
import {
  type AnyField,
  type Field,
  fieldOf,
  type IsOptional,
  mistaken,
  type Presence,
  type ValueOf,
} from '../fields/field.js'
import type { InputOf } from '../fields/input.js'
import type { FillsIn, Marked, MarksOf } from '../fields/marks.js'
import { defaultMaker } from '../plan/defaults.js'
import { type Condition, conditionMistake, either, predicateOf } from '../rules/condition.js'

/** A default or a fallback: the value, which is copied and so may be read-only, or a function that makes it. */
type Given<T> = T | Readonly<T> | (() => T)

/** The `null` that a default or a fallback may add to a field's value. */
type NullIn<Value> = null extends Value ? null : never

const FALLBACK: Parts = {
  fallback: {
    kind: 'other',
    shape: ({ inner, value }, { builder, context }) => ({
      is: 'fallback',
      makeValue: defaultMaker(value, context.where),
      inner: builder.build(inner, context),
    }),
    checker: fallbackChecker,
  },
}

/** A field that may be missing or empty. Its key is then left out, or it takes the default. */
export function optional<F extends AnyField>(field: F): Field<ValueOf<F>, true, InputOf<F>, MarksOf<F>>
export function optional<F extends AnyField, const Default extends Given<ValueOf<F>>>(
  field: F,
  defaultValue: Default,
): Field<ValueOf<F>, false, InputOf<F>, MarksOf<F> & FillsIn>
export function optional<F extends AnyField, const Default extends Given<ValueOf<F>> | null | undefined>(
  field: F,
  defaultValue: Default,
): Field<ValueOf<F> | NullIn<Default>, undefined extends Default ? true : false, InputOf<F>, MarksOf<F> & FillsIn>
export function optional(field: AnyField, defaultValue?: unknown): AnyField {
  return fieldOf({ is: 'presence', inner: field, amend: () => ({ optional: true }), default: defaultValue })
}

/** A field that may be `null`, which empty text also becomes. */
export function nullable<F extends AnyField>(
  field: F,
): Field<ValueOf<F> | null, IsOptional<F>, InputOf<F> | null, MarksOf<F>> {
  return fieldOf({ is: 'presence', inner: field, amend: () => ({ nullable: true }) })
}

/** A field that may be missing or `null`: `optional(nullable(field))`. */
export function nullish<F extends AnyField>(field: F): Field<ValueOf<F> | null, true, InputOf<F> | null, MarksOf<F>> {
  return optional(nullable(field))
}

/** A field that is optional unless the condition holds: a function of the siblings, or values such as `{ kind: 'firm' }`. */
export function requiredIf<F extends AnyField>(
  field: F,
  condition: Condition,
): Field<ValueOf<F>, true, InputOf<F>, MarksOf<F>> {
  const mistake = conditionMistake(condition)
  if (mistake) return mistaken(`requiredIf() ${mistake}`)
  const own = predicateOf(condition)
  const amend = ({ requiredIf: outer, optional }: Presence): Partial<Presence> => {
    if (outer) return { requiredIf: either(outer, own) }
    // An `optional` around it overrules it.
    return optional ? {} : { requiredIf: own }
  }
  return fieldOf({ is: 'presence', inner: field, amend, brings: LINKS })
}

/** Gives `value` instead of any error. */
export function fallback<F extends AnyField, const Value extends Given<ValueOf<F>>>(
  field: F,
  value: Value,
): F & Marked<FillsIn>
export function fallback<F extends AnyField, const Value extends Given<ValueOf<F>> | null | undefined>(
  field: F,
  value: Value,
): Field<ValueOf<F> | NullIn<Value>, undefined extends Value ? true : IsOptional<F>, InputOf<F>, MarksOf<F> & FillsIn>
export function fallback(field: AnyField, value: unknown): AnyField {
  return fieldOf({ is: 'fallback', inner: field, value, brings: FALLBACK })
}
