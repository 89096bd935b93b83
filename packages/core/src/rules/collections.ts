import { defineRule } from './define.js'
import type { AnyStep, CheckContext, Finding, Kind, Rule, RuleOptions, Step, Unstated } from './rule.js'
import { findRepeats, isSame, shown } from './values.js'
import { asVerdict, loneContext, passes } from './verdict.js'
import { spend } from './work.js'

/** One at a time, since only the first few are reported. */
function* atEach(positions: readonly number[]): Iterable<Finding> {
  for (const position of positions) yield { path: [position] }
}

/** No two items are the same, or have the same `by`: a function or a key. The error is at the repeated item. */
export function unique<T = unknown>(
  options?: RuleOptions & { readonly by?: ((item: T) => unknown) | NoInfer<keyof T & string> },
): Rule<readonly T[], 'list'> {
  const by = options?.by
  const identify = typeof by === 'string' ? (item: T) => item?.[by] : by
  const find = (items: readonly T[]): Iterable<Finding> | undefined => {
    const repeats = findRepeats(identify ? items.map((item) => identify(item)) : items)
    return repeats.length > 0 ? atEach(repeats) : undefined
  }
  return defineRule<readonly T[], 'list'>(
    {
      name: 'unique',
      kinds: ['list'],
      options: ['by'],
      mistake: identify !== undefined && typeof identify !== 'function' && 'needs a function or a key as "by"',
      find,
      message: '{field} repeats an earlier item',
      jsonSchema: by ? undefined : { uniqueItems: true },
    },
    options,
  )
}

/** One of the items is `value`. */
export function includes<T>(value: NoInfer<T>, options?: RuleOptions): Rule<readonly T[], 'list'> {
  const isJson = typeof value !== 'object' && typeof value !== 'bigint'
  return defineRule<readonly T[], 'list'>(
    {
      name: 'includes',
      kinds: ['list'],
      params: { value: shown(value) },
      mistake: value === undefined && 'needs a value',
      test: (items) => items.some((item) => isSame(item, value)),
      message: '{field} must include {value}',
      jsonSchema: isJson ? { contains: { const: value } } : undefined,
    },
    options,
  )
}

/** Item rules, then optionally `{ message }`. */
type ItemRules<T> = Step<T>[] | [...Step<T>[], RuleOptions]

function passesAll(item: unknown, steps: readonly AnyStep[], context: CheckContext | undefined): boolean {
  spend(steps.length * (typeof item === 'string' ? 2 + (item.length >> 3) : 2))
  if (item === null) return false
  let value: unknown = item
  for (const step of steps) {
    if (step.role === 'transform') value = step.apply(value)
    else if (step.call) {
      if (asVerdict(step.call(value, context ?? loneContext()), 'The check') !== true) return false
    } else if (!passes(step.test(value))) return false
  }
  return true
}

function quantifier<T>(
  name: string,
  message: string,
  wanted: boolean,
  given: ItemRules<T>,
): Rule<readonly unknown[], 'list'> {
  const last = given.at(-1)
  const options = typeof last === 'object' && last !== null && !('role' in last) ? last : undefined
  const steps = (options ? given.slice(0, -1) : given) as AnyStep[]
  const isUsable = (step: AnyStep): boolean =>
    step?.role === 'transform' || (step?.role === 'test' && !step.refs) || (step?.role === 'check' && !step.isAsync)
  const holds = (items: readonly unknown[], context?: CheckContext): boolean =>
    items.some((item) => passesAll(item, steps, context)) === wanted
  const mistake =
    steps.length === 0 || !steps.every(isUsable)
      ? 'needs rules for an item, with no ref, when or async check among them'
      : steps.map((step) => step.mistake && `holds ${step.name}(), which ${step.mistake}`).find(Boolean)
  const rule = defineRule<readonly unknown[], Kind>(
    { name, kinds: ['list'], mistake, test: (items) => holds(items), message },
    options,
  )
  // A check among the item rules needs the context that only a check is given.
  const check = steps.find((step) => step?.role === 'check')
  return { ...rule, itemSteps: steps, ...(check && { role: 'check', call: holds, '~brings': check['~brings'] }) }
}

/** At least one item passes all of these rules. */
export function some<T = Unstated>(...rules: ItemRules<NoInfer<T>>): Rule<readonly (T | null)[], 'list'> {
  return quantifier('some', '{field} must have at least one item that meets the conditions', true, rules)
}

/** No item passes all of these rules. */
export function none<T = Unstated>(...rules: ItemRules<NoInfer<T>>): Rule<readonly (T | null)[], 'list'> {
  return quantifier('none', '{field} has an item that is not allowed', false, rules)
}

/** A record that has all of these keys. */
export function hasKeys(names: readonly string[], options?: RuleOptions): Rule<object, 'record'> {
  const keys = Object.freeze(Array.isArray(names) ? [...names] : [])
  return defineRule<object, 'record'>(
    {
      name: 'hasKeys',
      kinds: ['record'],
      params: { keys },
      mistake: keys.length === 0 && 'needs an array of keys',
      test: (record) => keys.every((key) => Object.hasOwn(record, key)),
      message: '{field} must have the keys {keys}',
      jsonSchema: { required: keys },
    },
    options,
  )
}
