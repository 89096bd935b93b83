import type { Kind, Step } from '../rules/rule.js'
import { concealed } from '../rules/secrecy.js'
import type { Settings } from '../rules/settings.js'
import { type Field, mistaken, type Scalar, scalarField, typeComplaint } from './field.js'

type Choice = string | number | boolean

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

function choiceField<T>(choices: readonly Choice[], rules: readonly Step<T>[]): Field<T> {
  if (choices.length === 0 || !choices.every(isChoice)) return mistaken('needs strings or numbers to choose from')
  const values = Object.freeze([...new Set(choices)])
  const types = [...new Set(values.map((value) => (Number.isInteger(value) ? 'integer' : typeof value)))]
  const kinds = new Set(values.map((value) => typeof value as Kind))
  const isSingle = values.length === 1
  const type = types.length > 1 ? types : types[0]
  const complaint = isSingle
    ? typeComplaint('literal', '{field} must be {values}', { values })
    : typeComplaint('oneOf', '{field} must be one of {values}', { values })
  const scalar = ({ secret }: Settings): Scalar => ({
    fromJson: finder([...values], [...values]),
    fromText: finder(values.map(String), [...values]),
    complaint: secret ? concealed(complaint) : complaint,
    jsonSchema: secret ? { type } : { type, ...(isSingle ? { const: values[0] } : { enum: values }) },
  })
  return scalarField(kinds.size === 1 ? (typeof values[0] as Kind) : 'other', scalar, rules)
}

/** One of the strings or numbers of an array or an enum, matched exactly. */
export function oneOf<const V extends Choices>(
  values: V,
  ...rules: Step<NoInfer<ChoiceOf<V>>, 'string' | 'number'>[]
): Field<ChoiceOf<V>>
export function oneOf(
  values: readonly Choice[] | Readonly<Record<string, Choice>>,
  ...rules: { readonly role: string }[]
): Field<Choice> {
  if (typeof values !== 'object' || values === null) return mistaken('oneOf() needs an array or an enum')
  const choices = Array.isArray(values) ? values : enumValues(values as Record<string, Choice>)
  return choiceField(choices, rules as Step<Choice>[])
}

/** Exactly this value. */
export function literal<const V extends Choice>(value: V, ...rules: Step<NoInfer<V>>[]): Field<V> {
  return choiceField([value], rules)
}
