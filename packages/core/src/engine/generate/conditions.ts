// A condition that is declared as the siblings' values is given just those, and needs no slot.
import { type Code, commas, js } from '../../generated-code.js'
import type { Predicate } from '../../rules/condition.js'
import { Failure } from '../outcome.js'
import type { Place } from './writer.js'

export const canAsk = (condition: Predicate, { siblings }: Place): boolean =>
  siblings !== undefined && condition['~reads'] !== undefined

/** Whether a condition holds. It must be one that `canAsk` allows. */
export function ask(condition: Predicate, { siblings }: Place): Code {
  const values = [...new Set(condition['~reads'])].map((key) => {
    const outcome = siblings?.get(key)
    return js`${key}: ${outcome} instanceof ${Failure} ? undefined : ${outcome}`
  })
  return js`${condition}({ ${commas(values)} })`
}
