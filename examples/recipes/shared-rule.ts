import { defineRule, type Rule, type RuleOptions } from '@fieldgate/core'

/** At most `max` words. */
export function maxWords(max: number, options?: RuleOptions): Rule<string> {
  return defineRule(
    {
      name: 'maxWords',
      kinds: ['string'],
      params: { max },
      mistake: !(Number.isInteger(max) && max > 0) && 'needs a whole number above 0',
      test: (text: string) => text.trim().split(/\s+/, max + 1).length <= max,
      message: '{field} must have at most {max, plural, one {# word} other {# words}}',
      // Model-written.
      translations: {
        de: '{field} darf höchstens {max, plural, one {# Wort} other {# Wörter}} haben',
        fr: '{field} doit compter au plus {max, plural, one {# mot} other {# mots}}',
      },
    },
    options,
  )
}
