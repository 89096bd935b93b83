import { addFindings } from '../engine/findings.js'
import { type AnyField, type Field, mistaken, type Scalar, scalarField, specOf, typeProblem } from '../fields/field.js'
import type { Finding, Kind, Step } from '../rules/rule.js'
import { concealed } from '../rules/secrecy.js'
import type { Settings } from '../rules/settings.js'

export type Choice = string | number | boolean

type Choices = readonly (string | number)[] | Readonly<Record<string, string | number>>
type ChoiceOf<V> = V extends readonly unknown[] ? V[number] : V[keyof V]

/** A numeric enum also maps each number back to its name. */
function enumValues(members: Readonly<Record<string, Choice>>): Choice[] {
  return Object.entries(members)
    .filter(([key, value]) => !(typeof value === 'string' && members[value] === Number(key)))
    .map(([, value]) => value)
}

const isChoice = (value: unknown): boolean =>
  typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)

/** For a few choices, comparing is quicker than hashing the input. */
function finder(keys: readonly unknown[], values: readonly Choice[]): (input: unknown) => Choice | undefined {
  if (keys.length > 8) {
    const byKey = new Map(keys.map((key, index) => [key, values[index]]))
    return (input) => byKey.get(input)
  }
  return (input) => {
    for (let index = 0; index < keys.length; index++) if (keys[index] === input) return values[index]
    return undefined
  }
}

/** For a choice that came as another type, which the list of choices would seem to allow. */
const OTHER_TYPE = {
  string: '{field} must be text',
  number: '{field} must be a number',
  boolean: '{field} must be true or false',
}

export function choiceScalar(choices: readonly Choice[], isSecret: boolean): Scalar {
  const values = Object.freeze([...choices])
  const types = [...new Set(values.map((value) => (Number.isInteger(value) ? 'integer' : typeof value)))]
  const type = types.length > 1 ? types : types[0]
  const isSingle = values.length === 1
  const problem = isSingle
    ? typeProblem('literal', '{field} must be {values}', { values }, OTHER_TYPE)
    : typeProblem('oneOf', '{field} must be one of {values}', { values }, OTHER_TYPE)
  const fromText = finder(values.map(String), [...values])
  const readers = { fromJson: finder([...values], [...values]), fromText, choices: values }
  if (isSecret) return { ...readers, problem: concealed(problem), jsonSchema: { type } }
  const explain = (input: unknown): Finding | undefined => {
    if (typeof input === 'string' && type === 'string') return undefined
    const meant = isChoice(input) ? fromText(String(input)) : undefined
    return meant === undefined ? undefined : { variant: typeof meant }
  }
  return {
    ...readers,
    problem,
    explain,
    jsonSchema: { type, ...(isSingle ? { const: values[0] } : { enum: values }) },
  }
}

function choiceField<T>(choices: readonly Choice[], rules: readonly { readonly role: string }[]): Field<T, false, T> {
  if (choices.length === 0 || !choices.every(isChoice)) return mistaken('needs strings or numbers to choose from')
  const values = [...new Set(choices)]
  const kinds = new Set(values.map((value) => typeof value as Kind))
  const scalar = ({ secret }: Settings): Scalar => choiceScalar(values, secret === true)
  return scalarField(kinds.size === 1 ? (typeof values[0] as Kind) : 'other', scalar, rules, { addFindings })
}

/** The values of a `literal` or a `oneOf`, each with a field that takes it alone. Nothing for another field. */
export function choicesOf(field: AnyField): [Choice, AnyField][] | undefined {
  const spec = specOf(field)
  if (spec.is !== 'scalar') return undefined
  return spec.scalar({}).choices?.map((value) => [value, choiceField([value], spec.steps)])
}

/** One of the strings or numbers of an array or an enum, matched exactly. */
export function oneOf<const V extends Choices>(
  values: V,
  ...rules: Step<NoInfer<ChoiceOf<V>>, 'string' | 'number'>[]
): Field<ChoiceOf<V>, false, ChoiceOf<V>>
export function oneOf(
  values: readonly Choice[] | Readonly<Record<string, Choice>>,
  ...rules: { readonly role: string }[]
): Field<Choice> {
  if (typeof values !== 'object' || values === null) return mistaken('oneOf() needs an array or an enum')
  const choices = Array.isArray(values) ? values : enumValues(values as Record<string, Choice>)
  return choiceField<Choice>(choices, rules)
}

/** Exactly this value. */
export function literal<const V extends Choice>(value: V, ...rules: Step<NoInfer<V>>[]): Field<V, false, V> {
  return choiceField([value], rules)
}
