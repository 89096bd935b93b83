import type { Holder, Problem } from './rule.js'

export const isSecretName = (name: string): boolean => /password/i.test(name)

/** The same problem or rule, with its values left out of messages, params and descriptions. */
export function concealed<C extends Problem>(problem: C): C {
  const { value: _value, values: _values, ...params } = problem.params
  const message = '{field} is not valid'
  return { ...problem, params: Object.freeze(params), message, jsonSchema: undefined, isConcealed: true }
}

/** Marks a rule whose params are the values that pass. On a secret, those are the secret. */
export function namingValues<C extends Problem>(rule: C): C {
  const on = <P extends Problem>(given: P, { about, kind, where }: Holder): P =>
    about.secret === true || (kind === 'string' && isSecretName(where)) ? concealed(given) : given
  return { ...rule, '~on': on }
}
