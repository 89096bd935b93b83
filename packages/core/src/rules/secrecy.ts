import type { AnyRule, Problem } from './rule.js'

export const isSecretName = (name: string): boolean => /password/i.test(name)

/** The rules whose params are the values that pass. On a secret, those are the secret. */
export const namesValues = (problem: Problem): boolean =>
  (problem.name === 'equals' || problem.name === 'isIn') && !(problem as AnyRule).refs

/** The same problem or rule, with its values left out of messages, params and descriptions. */
export function concealed<C extends Problem>(problem: C): C {
  const { value: _value, values: _values, ...params } = problem.params
  const message = '{field} is not valid'
  return { ...problem, params: Object.freeze(params), message, jsonSchema: undefined, isConcealed: true }
}
