import { listChecker, recordChecker, tupleChecker } from '../engine/collections.js'
import { addFindings } from '../engine/findings.js'
import { guards } from '../engine/guards.js'
import type { Parts } from '../engine/parts.js'
import {
  type AnyField,
  erased,
  type Field,
  type Fields,
  fieldOf,
  type Infer,
  type InferFields,
  mistaken,
  type ValueOf,
} from '../fields/field.js'
import type { InferInput, InputOf, ObjectField } from '../fields/input.js'
import { inside } from '../plan/builder.js'
import { locate } from '../plan/locate.js'
import { checkPlan } from '../plan/mistakes.js'
import type { Step } from '../rules/rule.js'

type InferTuple<F extends readonly AnyField[]> = { -readonly [I in keyof F]: Infer<F[I]> }
type InputTuple<F extends readonly AnyField[]> = { -readonly [I in keyof F]: InferInput<F[I]> }

type InferRecord<K, V> = string extends K
  ? Record<string, V>
  : number extends K
    ? Record<number, V>
    : { [Key in K & (string | number)]?: V }

const LIST: Parts = {
  checkPlan,
  guards,
  locate,
  addFindings,
  list: {
    kind: 'list',
    shape: ({ item }, { builder, context }) => ({ is: 'list', item: builder.build(item, inside(context, '*')) }),
    checker: listChecker,
  },
}

const TUPLE: Parts = {
  locate,
  addFindings,
  tuple: {
    kind: 'list',
    shape: ({ items }, { builder, context }) => ({
      is: 'tuple',
      items: items.map((item, position) => builder.build(item, inside(context, position))),
    }),
    checker: tupleChecker,
  },
}

const RECORD: Parts = {
  checkPlan,
  guards,
  record: {
    kind: 'record',
    shape: ({ key, value }, { builder, context }) => ({
      is: 'record',
      key: builder.build(key, inside(context, '(key)')),
      value: builder.build(value, inside(context, '*')),
    }),
    checker: recordChecker,
  },
}

/** An object with these fields. From text: `a[b]=1` or `a.b=1`. */
export function object<F extends Fields>(
  fields: F,
  ...rules: Step<NoInfer<InferFields<F>>, 'object'>[]
): ObjectField<F> {
  return fieldOf({ is: 'object', fields, steps: erased(rules) })
}

/** An array. From text: `a=1&a=2`, `a[]=1`, `a[0]=1` or `a.0=1`. */
export function list<F extends AnyField>(
  item: F,
  ...rules: Step<NoInfer<ValueOf<F>[]>, 'list'>[]
): Field<ValueOf<F>[], false, InputOf<F>[]> {
  return fieldOf({ is: 'list', item, steps: erased(rules), brings: LIST })
}

/** An array whose every position has its own field. */
export function tuple<const F extends readonly AnyField[]>(
  items: F,
  ...rules: Step<NoInfer<InferTuple<F>>, 'list'>[]
): Field<InferTuple<F>, false, InputTuple<F>> {
  if (!Array.isArray(items)) return mistaken('tuple() needs an array of fields')
  return fieldOf({ is: 'tuple', items, steps: erased(rules), brings: TUPLE })
}

/** A map whose keys the client chooses. From text: `a[any key]=1`. */
export function record<K extends Field<string | number>, V extends AnyField>(
  key: K,
  value: V,
  ...rules: Step<NoInfer<InferRecord<ValueOf<K>, ValueOf<V>>>, 'record'>[]
): Field<
  InferRecord<ValueOf<K>, ValueOf<V>>,
  false,
  InferRecord<unknown extends InputOf<K> ? string : InputOf<K>, InputOf<V>>
> {
  return fieldOf({ is: 'record', key, value, steps: erased(rules), brings: RECORD })
}
