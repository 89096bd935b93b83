import { addFindings } from '../engine/findings.js'
import { guards } from '../engine/guards.js'
import { anythingChecker } from '../engine/leaves.js'
import type { Parts } from '../engine/parts.js'
import { unionChecker } from '../engine/union.js'
import { lazyChecker } from '../engine/wrappers.js'
import { type AnyField, erased, type Field, fieldOf, type IsOptional, mistaken, type ValueOf } from '../fields/field.js'
import type { InputOf, MayOmit } from '../fields/input.js'
import type { FillsIn, Sealed } from '../fields/marks.js'
import { analyse } from '../plan/analyse.js'
import { resolveLazyNodes } from '../plan/lazy.js'
import { locate } from '../plan/locate.js'
import { INSPECTOR } from '../plan/mistakes.js'
import type { Step } from '../rules/rule.js'

const UNION: Parts = {
  guards,
  locate,
  addFindings,
  union: {
    kind: 'other',
    shape: ({ options }, { builder, context }) => ({
      is: 'union',
      options: options.map((option) => builder.build(option, { ...context, isRoot: false, about: {} })),
    }),
    checker: unionChecker,
  },
}

const LAZY: Parts = {
  guards,
  analyse,
  lazy: {
    kind: 'other',
    // Its target is filled in once the fields that it may lead back to exist.
    shape: ({ get }, { context }) => ({ is: 'lazy', inner: undefined as never, get, context }),
    complete: resolveLazyNodes,
    checker: lazyChecker,
  },
}

const ANYTHING: Parts = {
  // Alone among the fields of no one kind, it refuses rules that are for some kinds only.
  inspector: INSPECTOR,
  guards,
  anything: { kind: 'other', shape: () => ({ is: 'anything' }), checker: anythingChecker },
}

/** The first of these fields that passes. If none does, there is one error. */
export function union<const F extends readonly AnyField[]>(
  options: F,
  ...rules: Step<NoInfer<NonNullable<ValueOf<F[number]>>>>[]
): Field<
  ValueOf<F[number]>,
  true extends IsOptional<F[number]> ? true : false,
  InputOf<F[number]>,
  true extends MayOmit<F[number]> ? FillsIn : unknown
> {
  if (!Array.isArray(options) || options.length === 0) return mistaken('union() needs an array of fields')
  return fieldOf({ is: 'union', options, steps: erased(rules), brings: UNION })
}

/** A field that is declared later, so that a declaration can hold itself. */
export function lazy<T, Optional extends boolean = false, Input = unknown, Marks = unknown>(
  get: () => Field<T, Optional, Input, Marks>,
): Field<T, Optional, Input, Sealed<Marks>> {
  return typeof get === 'function' ? fieldOf({ is: 'lazy', get, brings: LAZY }) : mistaken('lazy() needs a function')
}

/** Any value but `null`, unchecked. From text: strings, in the lists and objects that the keys spell. */
export function anything(...rules: Step<unknown, 'other'>[]): Field<unknown> {
  return fieldOf({ is: 'anything', steps: erased(rules), brings: ANYTHING })
}
