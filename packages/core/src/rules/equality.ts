import { defineRule } from './define.js'
import { isRef, type Ref, withRefs } from './ref.js'
import type { JsonSchema, Kind, Rule, RuleOptions } from './rule.js'
import { namingValues } from './secrecy.js'
import { fingerprint, isSame, shown } from './values.js'

type Plain = string | number | bigint | boolean | Date

/** The values that can be compared with `V`. */
type Like<V> = V extends string
  ? string
  : V extends number | bigint
    ? number | bigint
    : V extends boolean
      ? boolean
      : Date

type Comparable<V> = V extends Ref ? unknown : Like<V>

function kindsOf(values: readonly unknown[]): Kind[] {
  return values.flatMap((value): Kind[] => {
    if (typeof value === 'number' || typeof value === 'bigint') return ['number', 'bigint']
    if (typeof value === 'string' || typeof value === 'boolean') return [typeof value as Kind]
    return value instanceof Date ? ['date'] : []
  })
}

/** A date or a bigint has several spellings in JSON, so no list of values describes it. */
function whereSpeltOnce(keywords: JsonSchema): (kind: Kind) => JsonSchema | undefined {
  return (kind) => (kind === 'date' || kind === 'bigint' ? undefined : keywords)
}

function equality(
  name: string,
  message: string,
  wanted: boolean,
  other: unknown,
  options?: RuleOptions,
): Rule<unknown> {
  const params = { value: shown(other) }
  if (isRef(other)) {
    const test = (value: unknown, sibling: unknown): boolean => isSame(value, sibling) === wanted
    return withRefs(defineRule({ name, message, params, test }, options), [other])
  }
  const kinds = kindsOf([other])
  const rule = defineRule<unknown>(
    {
      name,
      message,
      params,
      kinds,
      mistake: kinds.length === 0 && 'needs a string, a number, a boolean, a date or a ref',
      test: (value) => isSame(value, other) === wanted,
      jsonSchema: whereSpeltOnce(wanted ? { const: params.value } : { not: { const: params.value } }),
    },
    options,
  )
  return wanted ? namingValues(rule) : rule
}

function membership(
  name: string,
  message: string,
  wanted: boolean,
  given: unknown,
  options?: RuleOptions,
): Rule<unknown> {
  const members: unknown[] = Array.isArray(given) ? given : [undefined]
  const values = Object.freeze([...new Set(members.map(shown))])
  const prints = new Set(members.map((member) => fingerprint(member, new Map())))
  const exact = new Set(members)
  const has = (value: unknown): boolean =>
    exact.has(value) || (typeof value !== 'string' && prints.has(fingerprint(value, new Map())))
  const isMistaken = members.some((member) => kindsOf([member]).length === 0) || (wanted && members.length === 0)
  const rule = defineRule<unknown>(
    {
      name,
      message,
      params: { values },
      ...(members.length > 0 && { kinds: kindsOf(members) }),
      mistake: isMistaken && 'needs an array of strings, numbers, booleans or dates',
      test: (value) => has(value) === wanted,
      jsonSchema: values.length > 0 ? whereSpeltOnce(wanted ? { enum: values } : { not: { enum: values } }) : undefined,
    },
    options,
  )
  return wanted ? namingValues(rule) : rule
}

/** Equal to `value`. */
export function equals<V extends Plain | Ref>(value: V, options?: RuleOptions): Rule<Comparable<V>> {
  return equality('equals', '{field} must be {value}', true, value, options)
}

/** Anything but `value`. */
export function notEquals<V extends Plain | Ref>(value: V, options?: RuleOptions): Rule<Comparable<V>> {
  return equality('notEquals', '{field} must not be {value}', false, value, options)
}

/** One of `values`. Unlike `oneOf`, it leaves the field's type as it is. */
export function isIn<V extends Plain>(values: readonly V[], options?: RuleOptions): Rule<Like<V>> {
  return membership('isIn', '{field} must be one of {values}', true, values, options)
}

/** None of `values`. */
export function notIn<V extends Plain>(values: readonly V[], options?: RuleOptions): Rule<Like<V>> {
  return membership('notIn', '{field} must not be any of {values}', false, values, options)
}

/** A boolean that is `true`, such as a ticked box for terms. */
export function accepted(options?: RuleOptions): Rule<boolean> {
  return defineRule<boolean>(
    {
      name: 'accepted',
      kinds: ['boolean'],
      test: (value) => value === true,
      message: '{field} must be accepted',
      jsonSchema: { const: true },
      html: { required: true },
    },
    options,
  )
}
