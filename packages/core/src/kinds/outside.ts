import { guards } from '../engine/guards.js'
import { standardChecker } from '../engine/leaves.js'
import { LINKS } from '../engine/links.js'
import type { FieldKind } from '../engine/parts.js'
import { type Field, fieldOf, mistaken } from '../fields/field.js'
import type { StandardSchema } from '../fields/standard.js'

const STANDARD: FieldKind<'standard'> = {
  kind: 'other',
  shape: ({ schema }) => ({ is: 'standard', schema }),
  checker: standardChecker,
}

/** A schema of zod, valibot, ArkType or any other Standard Schema library. It gets text as text. */
export function standardSchema<S extends StandardSchema>(
  schema: S,
): Field<NonNullable<S['~standard']['types']>['output'], false, NonNullable<S['~standard']['types']>['input']> {
  return typeof schema?.['~standard']?.validate === 'function'
    ? fieldOf({ is: 'standard', schema, brings: { ...LINKS, guards, standard: STANDARD } })
    : mistaken('standardSchema() needs a Standard Schema')
}
