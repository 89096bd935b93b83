import type { Source } from '../rules/rule.js'
import type { AnyField, Fields } from './field.js'

/** The marks that a field has collected, such as its source and its name on the wire. Wrappers hand them on. */
export type MarksOf<F extends AnyField> = NonNullable<F['~types']>['marks']

/** Adds marks to a field's type, as in `F & Marked<{ source: 'path' }>`. */
export interface Marked<Marks> {
  readonly '~types'?: { readonly marks: Marks }
}

/** A field that another source than the body gives, which `partial` leaves alone. */
export type Elsewhere = Marked<{ source: Source }>

/** The mark of a field that has a value even if none is sent. */
export type FillsIn = { fillsIn: true }

/** The mark of a field whose input is not known to the type checker. */
export type TakesAnything = { takesAnything: true }

/** The marks of a field whose members, if it has any, are out of the reach of a deep `partial`. */
export type Sealed<Marks> = Marks extends { fields: Fields } ? Omit<Marks, 'fields'> : Marks
