import { LINKS } from '../../engine/links.js'
import { defineRule as defineBuiltIn, type RuleDefinition } from '../../rules/define.js'
import type { Kind, Rule, RuleOptions } from '../../rules/rule.js'

/** Any other key is the user's own, and must not be taken for one that the engine acts on. */
const KEYS = [
  'name',
  'kinds',
  'params',
  'message',
  'variant',
  'translations',
  'jsonSchema',
  'html',
  'options',
  'refs',
  'members',
  'paired',
  'early',
  'settings',
  'test',
  'find',
] as const

function definitionMistake({ name, message, test, find }: RuleDefinition<never>): string | undefined {
  if (typeof name !== 'string' || name === '' || !message) return 'needs a name and a message'
  const verdict = test ?? find
  if (typeof verdict !== 'function') return 'needs a test function'
  // A promise is truthy, so an async test would pass every value.
  return verdict.constructor.name === 'AsyncFunction' ? 'has an async test; use checkAsync' : undefined
}

/**
 * Makes a rule. Wrap it in a function that takes the rule's arguments, and pass the caller's options on.
 *
 * @example
 * const even = (options?: RuleOptions) =>
 *   defineRule({ name: 'even', test: (n: number) => n % 2 === 0, message: '{field} must be even' }, options)
 */
export function defineRule<T, K extends Kind = Kind>(
  definition: RuleDefinition<T, K>,
  options?: RuleOptions,
): Rule<T, K> {
  const known = Object.fromEntries(KEYS.map((key) => [key, definition[key]]))
  const mistake = definition.mistake || definitionMistake(definition)
  return {
    ...defineBuiltIn({ ...known, mistake } as RuleDefinition<T, K>, options),
    builtInTest: undefined,
    '~brings': LINKS,
  }
}
