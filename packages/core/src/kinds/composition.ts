import {
  type AnyField,
  type Field,
  type Fields,
  type Flat,
  fieldOf,
  type InferFields,
  isField,
  type Rules,
  specOf,
  type ValueOf,
} from '../fields/field.js'
import type { InputFields, InputOf, ObjectField } from '../fields/input.js'
import type { Elsewhere, MarksOf } from '../fields/marks.js'
import { casesOf } from '../rules/condition.js'
import type { AnyRule, AnyStep } from '../rules/rule.js'

/** A map of fields, or an `object`. */
type Composable = Fields | Field<unknown, false, unknown, { fields: Fields }>

type FieldsOf<R> = R extends AnyField ? (MarksOf<R> extends { fields: infer F extends Fields } ? F : never) : R

/** The fields as a map or as an `object`, whichever `R` is. */
type Like<R, F> = R extends AnyField ? (F extends Fields ? ObjectField<F> : never) : F

type PartialFields<F extends Fields> = {
  [K in keyof F]: F[K] extends Elsewhere ? F[K] : Field<ValueOf<F[K]>, true, InputOf<F[K]>, MarksOf<F[K]>>
}

type DeepPartialFields<F extends Fields> = {
  [K in keyof F]: F[K] extends Elsewhere ? F[K] : DeepPartialField<F[K]>
}

/** An alias of its own: TypeScript 5 takes these arguments for circular where they stand in the conditional type. */
type DeepPartialObject<F extends AnyField, Members> = Members extends Fields
  ? Field<
      InferFields<Members> | Extract<ValueOf<F>, null>,
      true,
      InputFields<Members> | Extract<InputOf<F>, null>,
      Omit<MarksOf<F>, 'fields'> & { fields: Members }
    >
  : never

type DeepPartialField<F extends AnyField> =
  MarksOf<F> extends { fields: infer Members extends Fields }
    ? DeepPartialObject<F, DeepPartialFields<Members>>
    : Field<unknown extends InputOf<F> ? Loosened<ValueOf<F>> : ValueOf<F>, true, InputOf<F>, MarksOf<F>>

/** A field that is annotated as `Field<T>` does not say whether it is an `object`, so any object in `T` may be one. */
type Loosened<T> = T extends readonly unknown[] | Date | Blob | Uint8Array
  ? T
  : T extends object
    ? { [K in keyof T]?: Loosened<T[K]> }
    : T

function fieldsOf(caller: string, rules: Rules): Fields {
  if (!isField(rules)) {
    if (typeof rules === 'object' && rules !== null && !Array.isArray(rules) && !('~standard' in rules)) return rules
  } else {
    const spec = specOf(rules)
    if (spec.is === 'object') return spec.fields
    if (spec.is === 'mistake') throw new TypeError(`${caller}() was given a mistake: ${spec.mistake}`)
  }
  throw new TypeError(`${caller}() takes a map of fields, or an object() with no wrapper around it`)
}

/** A name or an example is true of one set of fields, and so of no object that is made from it. */
function outlastsChange(step: AnyStep): boolean {
  const { schemaName, example } = (step as AnyRule | undefined)?.settings ?? {}
  return schemaName === undefined && example === undefined
}

function withFields(rules: Rules, fields: Fields): Rules {
  const spec = isField(rules) ? specOf(rules) : undefined
  return spec?.is === 'object' ? fieldOf({ ...spec, fields, steps: spec.steps.filter(outlastsChange) }) : fields
}

/** Why one of an object's own rules would not work on these fields, if it would not. */
function obstacleIn(step: AnyStep, fields: Fields): string | undefined {
  const { role, name, members, condition, steps = [] } = (step ?? {}) as AnyRule
  if (role === undefined || role === 'setting') return undefined
  if (role === 'when' && casesOf(condition).length > 0)
    return steps.map((each) => obstacleIn(each, fields)).find(Boolean)
  if (!members) return `${name}() has a function that may count on every field`
  const lost = members.find((member) => !Object.hasOwn(fields, member))
  return lost && `${name}() names "${lost}"`
}

/** As `withFields`, where the value can now lack something that it had. */
function narrowed(caller: string, rules: Rules, fields: Fields): Rules {
  const spec = isField(rules) ? specOf(rules) : undefined
  const obstacle = spec?.is === 'object' && spec.steps.map((step) => obstacleIn(step, fields)).find(Boolean)
  if (!obstacle) return withFields(rules, fields)
  throw new TypeError(
    `${caller}() cannot keep the object's rules: ${obstacle}. Use it on the map of fields, and give the result its rules`,
  )
}

function select(caller: 'pick' | 'omit', rules: Rules, names: readonly string[]): Rules {
  const fields = fieldsOf(caller, rules)
  if (!Array.isArray(names)) throw new TypeError(`${caller}() needs an array of names`)
  const unknown = names.findIndex((name) => !Object.hasOwn(fields, name))
  if (unknown !== -1) throw new TypeError(`${caller}() names "${names[unknown]}", which is not declared`)
  const named = new Set(names.map(String))
  const kept = Object.entries(fields).filter(([key]) => named.has(key) === (caller === 'pick'))
  return narrowed(caller, rules, Object.fromEntries(kept))
}

/** A map or an `object` with only these fields. */
export function pick<R extends Composable, const Names extends readonly (keyof FieldsOf<R>)[]>(
  rules: R,
  names: Names,
): Like<R, Flat<Pick<FieldsOf<R>, Names[number]>>>
export function pick(rules: Rules, names: readonly string[]): Rules {
  return select('pick', rules, names)
}

/** A map or an `object` without these fields. */
export function omit<R extends Composable, const Names extends readonly (keyof FieldsOf<R>)[]>(
  rules: R,
  names: Names,
): Like<R, Flat<Omit<FieldsOf<R>, Names[number]>>>
export function omit(rules: Rules, names: readonly string[]): Rules {
  return select('omit', rules, names)
}

/** A map or an `object` with more fields, which replace those of the same name. An object keeps its rules. */
export function extend<R extends Composable, More extends Composable>(
  rules: R,
  more: More,
): Like<R, Flat<Omit<FieldsOf<R>, keyof FieldsOf<More>> & FieldsOf<More>>>
export function extend(rules: Rules, more: Rules): Rules {
  const fields = { ...fieldsOf('extend', rules), ...fieldsOf('extend', more) }
  const added = isField(more) ? specOf(more) : undefined
  if (added?.is === 'object' && added.steps.some(outlastsChange)) {
    throw new TypeError('extend() would lose the rules of its second object; put that object first')
  }
  return withFields(rules, fields)
}

const hasSource = (field: AnyField): boolean => {
  const spec = specOf(field)
  return (spec.is === 'placed' && spec.source !== undefined) || ('inner' in spec && hasSource(spec.inner))
}

/** A conversion's function counts on the whole value, so what it wraps stays as it is. */
function deepened(field: AnyField): AnyField {
  const spec = specOf(field)
  if (spec.is === 'object') return loosened(field, true) as AnyField
  return 'inner' in spec && spec.is !== 'convert' ? fieldOf({ ...spec, inner: deepened(spec.inner) }) : field
}

function loosened(rules: Rules, isDeep: boolean): Rules {
  const members = Object.entries(fieldsOf('partial', rules)).map(([key, field]) => [
    key,
    hasSource(field)
      ? field
      : fieldOf({ is: 'presence', amend: () => ({ partial: true }), inner: isDeep ? deepened(field) : field }),
  ])
  return narrowed('partial', rules, Object.fromEntries(members))
}

/**
 * For PATCH: any field of a map or an `object` may be missing, and then stays missing.
 * `deep` does the same to nested objects, but not to those in lists.
 */
export function partial<F extends Fields>(fields: F, options?: { readonly deep?: false }): PartialFields<F>
export function partial<R extends Composable>(
  rules: R,
  options?: { readonly deep?: false },
): Like<R, PartialFields<FieldsOf<R>>>
export function partial<R extends Composable>(
  rules: R,
  options: { readonly deep?: boolean },
): Like<R, DeepPartialFields<FieldsOf<R>>>
export function partial(rules: Rules, options: { readonly deep?: boolean } = {}): Rules {
  const { deep = false, ...others } = options
  const [unknown] = Object.keys(others)
  if (unknown !== undefined) throw new TypeError(`partial() has no option "${unknown}"`)
  if (typeof deep !== 'boolean') throw new TypeError('partial() needs true or false as deep')
  return loosened(rules, deep)
}
