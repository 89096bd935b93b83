// How the validators of one request add up.
import { topMembers } from '../plan/plan.js'
import type { Source } from '../rules/rule.js'
import { isPlainObject } from '../rules/values.js'
import { hasPassed, historyOf, type Validation } from './validation.js'

const declaredKeys = ({ route }: Validation): string[] => topMembers(route.plan.root).map((member) => member.key)

const keepsUnknown = ({ route }: Validation): boolean =>
  route.plan.nodes.some((node) => node.is === 'object' && node.unknown === 'keep')

/** A field that an earlier validator has checked is not unknown to this one. */
export function isDeclaredEarlier({ earlier, sources }: Validation, name: string, source?: Source): boolean {
  return historyOf(earlier).some((each) => hasPassed(each) && each.sources.declares(name, source ?? sources.mainSource))
}

/** The values so far, merged. A key that one validator kept unchecked never stands for another's field. */
export function mergedValue(latest: Validation): unknown {
  if (!latest.earlier || !isPlainObject(latest.value)) return latest.value
  const stack = historyOf(latest).filter(hasPassed)
  const merged: Record<string, unknown> = {}
  for (const each of stack) {
    if (!isPlainObject(each.value)) continue
    const value = keepsUnknown(each) ? { ...each.value } : each.value
    if (value !== each.value) {
      const own = declaredKeys(each)
      for (const key of stack.flatMap(declaredKeys)) if (!own.includes(key)) delete value[key]
    }
    Object.assign(merged, value)
  }
  return merged
}
