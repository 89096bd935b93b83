import { type Field, fieldOf, mistaken } from '../fields/field.js'
import type { StandardSchema } from '../fields/standard.js'

/** A schema of zod, valibot, ArkType or any other Standard Schema library. It gets text as text. */
export function standardSchema<S extends StandardSchema>(
  schema: S,
): Field<NonNullable<S['~standard']['types']>['output'], false, NonNullable<S['~standard']['types']>['input']> {
  return typeof schema?.['~standard']?.validate === 'function'
    ? fieldOf({ is: 'standard', schema })
    : mistaken('standardSchema() needs a Standard Schema')
}
