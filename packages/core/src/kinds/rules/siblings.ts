import { LINKS } from '../../engine/links.js'
import { defineRule } from '../../rules/define.js'
import { type Ref, withRefs } from '../../rules/ref.js'
import type { Rule, RuleOptions } from '../../rules/rule.js'
import { isSame } from '../../rules/values.js'

/** Stands for the final value of the sibling `name` in a comparison. The rule is skipped if that is missing or failed. */
export function ref(name: string): Ref {
  return { '~ref': name, '~brings': LINKS }
}

/** Equal to the sibling `other`. It also fails when just one of the two is missing. */
export function sameAs(other: string, options?: RuleOptions): Rule<unknown> {
  const message = '{field} must match {other}'
  const rule = defineRule<unknown>({ name: 'sameAs', params: { other }, paired: true, test: isSame, message }, options)
  return withRefs(rule, [ref(other)])
}
