import { guards } from './engine/guards.js'
import { LINKS } from './engine/links.js'
import type { Parts } from './engine/parts.js'
import type { Rules } from './fields/field.js'
import { checkLocale, Translators } from './messages/translator.js'
import { CHECKING_OPTIONS, checkOptions, FLAG, planOptions } from './options.js'
import { buildPlan } from './plan/build.js'
import type { Plan } from './plan/plan.js'
import type { CompileOptions } from './standalone.js'

/** The plan of a standalone validator. It throws for any mistake in the rules or the options. */
export function checkedPlan(rules: Rules, options: CompileOptions): Plan {
  checkOptions(options, {
    ...CHECKING_OPTIONS,
    skipRules: FLAG,
    locale: [(value) => typeof value === 'string' || typeof value === 'function', 'a language tag or a function'],
  })
  if (typeof options.locale === 'string') checkLocale(new Translators(options), options.locale)
  // A rule that was written out by hand brings nothing itself.
  const parts: Parts = { ...LINKS, guards }
  return buildPlan(rules, planOptions(options), parts)
}
