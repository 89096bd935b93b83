import { guards } from '../engine/guards.js'
import { LINKS } from '../engine/links.js'
import type { Parts } from '../engine/parts.js'
import { convertChecker, jsonEncodedChecker, preprocessChecker } from '../engine/wrappers.js'
import { type AnyField, erased, type Field, fieldOf, type IsOptional, mistaken, type ValueOf } from '../fields/field.js'
import type { InputOf } from '../fields/input.js'
import type { Marked, MarksOf, Sealed, TakesAnything } from '../fields/marks.js'
import { defineRule } from '../rules/define.js'
import { INVALID, type Invalid } from '../rules/invalid.js'
import type { AnyStep, CheckContext, Step } from '../rules/rule.js'

/** `null` and a missing value pass a conversion by. */
type Converted<F extends AnyField, T> = Field<
  Exclude<T, Invalid> | (unknown extends ValueOf<F> ? never : Extract<ValueOf<F>, null>),
  IsOptional<F>,
  InputOf<F>,
  Sealed<MarksOf<F>>
> & {}

/** The type checker matches a conversion's rules once before it has read an inline function's result. */
// biome-ignore lint/suspicious/noExplicitAny: no other type lets every rule through that first round
type Unsettled = any

type Present<F extends AnyField> = Exclude<ValueOf<F>, null>

const CONVERT: Parts = {
  convert: {
    kind: 'other',
    shape: ({ inner }, { builder, context }) => ({ is: 'convert', inner: builder.build(inner, context) }),
    checker: convertChecker,
  },
}

const PREPROCESS: Parts = {
  guards,
  preprocess: {
    kind: 'other',
    shape: ({ inner, prepare }, { builder, context }) => ({
      is: 'preprocess',
      inner: builder.build(inner, { ...context, isRoot: false }),
      prepare,
    }),
    checker: preprocessChecker,
  },
}

const JSON_ENCODED: Parts = {
  guards,
  jsonEncoded: {
    kind: 'other',
    shape: ({ inner }, { builder, context }) => ({
      is: 'jsonEncoded',
      inner: builder.build(inner, { ...context, isRoot: false }),
    }),
    checker: jsonEncodedChecker,
  },
}

function conversion(inner: AnyField, call: unknown, isAsync: boolean, rules: readonly AnyStep[]): AnyField {
  if (typeof call !== 'function') return mistaken('a conversion needs a function')
  const rule = defineRule({ name: 'convert', test: () => true, message: '{field} is not valid' })
  const step = { ...rule, role: 'convert', call, isAsync, '~brings': LINKS } as AnyStep
  return fieldOf({ is: 'convert', inner, steps: [step, ...rules], brings: CONVERT })
}

/** What a conversion returns to fail its field. The message is used as it is, never as a template. */
export function invalid(message?: string): Invalid {
  return { [INVALID]: true, message }
}

/** Changes a checked value into another type, which `rules` then check. */
export function convert<F extends AnyField, T = Unsettled>(
  field: F,
  change: (value: Present<F>, context: CheckContext) => T,
  ...rules: Step<NoInfer<Exclude<T, Invalid>>>[]
): Converted<F, T>
export function convert(field: AnyField, change: unknown, ...rules: { readonly role: string }[]): AnyField {
  return conversion(field, change, false, erased(rules))
}

/** As `convert`, with a function that can wait, such as one that loads a record. */
export function convertAsync<F extends AnyField, T = Unsettled>(
  field: F,
  change: (value: Present<F>, context: CheckContext) => T,
  ...rules: Step<NoInfer<Exclude<Awaited<T>, Invalid>>>[]
): Converted<F, Awaited<T>>
export function convertAsync(field: AnyField, change: unknown, ...rules: { readonly role: string }[]): AnyField {
  return conversion(field, change, true, erased(rules))
}

/** Changes the input before its type is checked. It is not called for a missing value. */
export function preprocess<F extends AnyField>(
  prepare: (input: unknown) => unknown,
  field: F,
): F & Marked<TakesAnything> {
  return (
    typeof prepare === 'function'
      ? fieldOf({ is: 'preprocess', prepare, inner: field, brings: PREPROCESS })
      : mistaken('preprocess() takes the function first, then the field')
  ) as never
}

/** Text or a multipart part that holds JSON. In a JSON body: the value itself. */
export function jsonEncoded<F extends AnyField>(field: F): F {
  return fieldOf({ is: 'jsonEncoded', inner: field, brings: JSON_ENCODED }) as never
}
