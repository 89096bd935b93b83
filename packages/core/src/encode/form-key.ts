import { type NameTable, nameTable, splitDeclaredKey, splitKey } from '../form/keys.js'
import { type PlanNode, topMembers } from '../plan/plan.js'
import { Misfit } from './misfit.js'

export type Path = readonly (string | number)[]

/** The names that these fields declare at the top of a form. */
export const topNames = (fields: readonly PlanNode[]): NameTable =>
  nameTable(fields.flatMap(topMembers).map(({ name }) => name))

/** A path as a form's key, such as `lines[0][sku]`. Throws a `Misfit` if every spelling reads as another path. */
export function formKey([first = '', ...below]: Path, names: NameTable): string {
  const inner = below.map((name) => `[${name}]`)
  const rest = inner.join('')
  const key = [`${first}${rest}`, `[${first}]${rest}`].find((spelling) => {
    const { name, rest: after } = splitDeclaredKey(names, spelling, true)
    return spelling !== '' && name === String(first) && after === rest
  })
  if (key === undefined || /\p{Surrogate}/u.test(key) || inner.some((part) => splitKey(part, false).rest !== '')) {
    throw new Misfit('has a name that a form would read as another')
  }
  return key
}
