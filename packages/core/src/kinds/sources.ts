import { type AnyField, type Field, fieldOf, mistaken, type Placement, specIn } from '../fields/field.js'
import type { Marked, TakesAnything } from '../fields/marks.js'
import { declarationError } from '../plan/plan.js'
import type { Step } from '../rules/rule.js'
import { bytes } from './bytes.js'

/** A name that is only known at run time could be any key of the input. */
type NameMark<Name extends string> = [Name] extends [never]
  ? unknown
  : string extends Name
    ? { name(): string } & TakesAnything
    : { name(): Name }

/** Takes the name and the source out of a field, wherever they stand among its wrappers. */
function unplace(field: AnyField, where: string): [AnyField, Placement] {
  const spec = specIn(field)
  if (!spec || !('inner' in spec)) return [field, {}]
  const [inner, placement] = unplace(spec.inner, where)
  if (spec.is !== 'placed') return [fieldOf({ ...spec, inner }), placement]
  if (spec.source && placement.source) throw declarationError(where, 'it names two sources')
  const { name = placement.name, source = placement.source, whole = placement.whole } = spec
  return [inner, { name, source, whole }]
}

function placed<F>(inner: AnyField, placement: Placement): F {
  const { name } = placement
  const isName = name === undefined || (typeof name === 'string' && name !== '')
  return (isName ? fieldOf({ is: 'placed', inner, unplace, ...placement }) : mistaken('needs text as its name')) as F
}

/** Reads another key than the one in the value. Errors use that key too. */
export function named<F extends AnyField, Name extends string = string>(
  field: F,
  name: Name,
): F & Marked<NameMark<Name>> {
  return placed(field, { name: name ?? '' })
}

/** Reads a parameter of the route's path. */
export function fromPath<F extends AnyField, Name extends string = never>(
  field: F,
  name?: Name,
): F & Marked<{ source: 'path' } & NameMark<NoInfer<Name>>> {
  return placed(field, { source: 'path', name })
}

/** Reads the query, whatever the method. */
export function fromQuery<F extends AnyField, Name extends string = never>(
  field: F,
  name?: Name,
): F & Marked<{ source: 'query' } & NameMark<NoInfer<Name>>> {
  return placed(field, { source: 'query', name })
}

/** Reads a header, in any letter case. */
export function fromHeader<F extends AnyField, Name extends string = never>(
  field: F,
  name?: Name,
): F & Marked<{ source: 'header' } & NameMark<NoInfer<Name>>> {
  return placed(field, { source: 'header', name })
}

/** Reads a cookie. */
export function fromCookie<F extends AnyField, Name extends string = never>(
  field: F,
  name?: Name,
): F & Marked<{ source: 'cookie' } & NameMark<NoInfer<Name>>> {
  return placed(field, { source: 'cookie', name })
}

/** Takes the entire body: JSON or a form, `text/plain` for a string, any content for a file. */
export function wholeBody<F extends AnyField>(field: F): F & Marked<{ source: 'body'; whole: 'value' }> {
  return placed(field, { source: 'body', whole: 'value' })
}

/** The body's bytes after decompression, for checking a signature. */
export function rawBody(
  ...rules: Step<Uint8Array, 'bytes'>[]
): Field<Uint8Array, false, Uint8Array | string, { source: 'body'; whole: 'bytes' }> {
  return placed(bytes(...rules), { source: 'body', whole: 'bytes' })
}
