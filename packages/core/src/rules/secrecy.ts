import type { AnyRule, Complaint } from './rule.js'

export const isSecretName = (name: string): boolean => /password/i.test(name)

/** The rules whose params are the values that pass. On a secret, those are the secret. */
export const namesValues = (complaint: Complaint): boolean =>
  (complaint.name === 'equals' || complaint.name === 'isIn') && !(complaint as AnyRule).refs

/** The same complaint or rule, with its values left out of messages, params and descriptions. */
export function concealed<C extends Complaint>(complaint: C): C {
  const { value: _value, values: _values, ...params } = complaint.params
  const message = '{field} is not valid'
  return { ...complaint, params: Object.freeze(params), message, jsonSchema: undefined, isConcealed: true }
}
