import type { Step } from '../rules/rule.js'
import { literal, oneOf } from './choices.js'
import {
  type AnyField,
  erased,
  type Field,
  type Fields,
  type Flat,
  fieldOf,
  type Infer,
  type IsOptional,
  isField,
  mistaken,
  type ValueOf,
} from './field.js'

type Branches = { readonly [tag: string]: Fields | Field<object> }

type InferVariant<Tag extends string, B extends Branches> = {
  [K in keyof B]: Flat<{ [T in Tag]: K extends number ? `${K}` : K } & Infer<B[K]>>
}[keyof B]

/** One of several objects, picked by the value of the field `tag`. */
export function variant<Tag extends string, B extends Branches>(
  tag: Tag,
  branches: B,
  ...rules: Step<NoInfer<InferVariant<Tag, B>>, 'object'>[]
): Field<InferVariant<Tag, B>> {
  const names = Object.keys(branches ?? {})
  if (typeof tag !== 'string' || names.length === 0) return mistaken('variant() needs a tag and at least one branch')
  const tagged = new Map<string, AnyField>()
  for (const [name, branch] of Object.entries(branches)) {
    const spec = isField(branch) ? branch['~field'] : ({ is: 'object', fields: branch, steps: [] } as const)
    if (spec.is !== 'object' || !spec.fields) return mistaken(`variant() needs a map of fields for "${name}"`)
    if (Object.hasOwn(spec.fields, tag)) return mistaken(`variant() declares "${tag}" itself; take it out of "${name}"`)
    tagged.set(name, fieldOf({ ...spec, fields: { [tag]: literal(name), ...spec.fields } }))
  }
  return fieldOf({ is: 'variant', tag, tagField: oneOf(names), branches: tagged, steps: erased(rules) })
}

/** The first of these fields that passes. If none does, there is one error. */
export function union<const F extends readonly AnyField[]>(
  options: F,
  ...rules: Step<NoInfer<NonNullable<ValueOf<F[number]>>>>[]
): Field<ValueOf<F[number]>, true extends IsOptional<F[number]> ? true : false> {
  if (!Array.isArray(options) || options.length === 0) return mistaken('union() needs an array of fields')
  return fieldOf({ is: 'union', options, steps: erased(rules) })
}

/** A field that is declared later, so that a declaration can hold itself. */
export function lazy<T, Optional extends boolean = false>(get: () => Field<T, Optional>): Field<T, Optional> {
  return typeof get === 'function' ? fieldOf({ is: 'lazy', get }) : mistaken('lazy() needs a function')
}

/** Any value but `null`, unchecked. From text: strings, in the lists and objects that the keys spell. */
export function anything(...rules: Step<unknown, 'other'>[]): Field<unknown> {
  return fieldOf({ is: 'anything', steps: erased(rules) })
}
