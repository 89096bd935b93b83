import { defineRule } from './define.js'
import { isRef, type Ref, withRefs } from './ref.js'
import type { HtmlAttributes, JsonSchema, Kind, Rule, RuleOptions, Wordings } from './rule.js'
import { shown } from './values.js'
import { instantOf, isValidDate, readIsoDay, readIsoTime } from './wall-time.js'

type Numeric = number | bigint
type Ordered = Numeric | Date

/** A date, ISO text, or a function that is read at each request. */
export type DateBound = Date | string | (() => Date | string)

type Bound = Numeric | DateBound | Ref

/** The values that a bound can be compared with. */
type Bounded<B> = B extends Numeric ? Numeric : B extends Ref ? Ordered : Date

type Partner<B> = B extends Numeric ? Numeric | Ref : B extends Ref ? Bound : DateBound | Ref

interface Comparison {
  readonly name: string
  readonly message: string | Wordings
  /** Its bounds by parameter name, each with its JSON Schema keyword and its HTML attribute. */
  readonly bounds: readonly (readonly [param: string, bound: Bound, keyword: string, attribute: 'min' | 'max'])[]
  /** Makes the test for bounds that are known. Where there is one, it is both the first and the last. */
  readonly against: (first: Numeric, last: Numeric) => (value: Numeric) => boolean
  readonly datesOnly?: boolean
}

/** Nothing for what cannot be a bound. */
function toOrdered(bound: unknown): Ordered | undefined {
  if (typeof bound === 'bigint' || Number.isFinite(bound)) return bound as Numeric
  if (typeof bound !== 'string') return isValidDate(bound) ? new Date(bound) : undefined
  const day = readIsoDay(bound)
  const time = readIsoTime(bound)
  if (day) return instantOf(day)
  return time?.offset === undefined ? undefined : instantOf(time)
}

const isNumeric = (bound: unknown): bound is Numeric => typeof bound === 'number' || typeof bound === 'bigint'
const isMoving = (bound: Bound): boolean => isRef(bound) || typeof bound === 'function'

/** `<` would do the same to a date, but takes many times as long. */
const magnitude = (value: unknown): Numeric => (value instanceof Date ? value.getTime() : (value as Numeric))

function boundsMistake(given: readonly Bound[], kinds: readonly Kind[]): string | undefined {
  const fixed = given.filter((bound) => !isMoving(bound)).map(toOrdered)
  if (fixed.includes(undefined)) return 'needs a finite number, a date, ISO text with an offset, or a ref as its bound'
  if (kinds.length === 0) return 'cannot compare a number with a date'
  const [low, high] = fixed
  return low !== undefined && high !== undefined && low > high ? 'needs the lower bound first' : undefined
}

function compare<T>({ name, message, bounds, against, datesOnly }: Comparison, options?: RuleOptions): Rule<T> {
  const given = bounds.map(([, bound]) => bound)
  const fixed = given.map(toOrdered)
  const kinds: Kind[] = []
  if (!datesOnly && given.every((bound) => isRef(bound) || isNumeric(bound))) kinds.push('number', 'bigint')
  if (!given.some(isNumeric)) kinds.push('date')

  const paramsOf = (values: readonly unknown[]): Record<string, unknown> =>
    Object.fromEntries(bounds.map(([param, bound], at) => [param, shown(isRef(bound) ? bound : values[at])]))
  const keywords: JsonSchema = {}
  const attributes: HtmlAttributes = {}
  bounds.forEach(([, , keyword, attribute], at) => {
    const bound = shown(fixed[at])
    if (typeof bound === 'number') keywords[keyword] = bound
    if (bound !== undefined) attributes[attribute] = bound as number | string
  })
  const described = {
    name,
    message,
    kinds,
    params: paramsOf(fixed),
    mistake: boundsMistake(given, kinds),
    jsonSchema: keywords,
    html: attributes,
  }
  if (!given.some(isMoving)) {
    const holds = against(magnitude(fixed[0]), magnitude(fixed.at(-1)))
    const test = given.some(isNumeric) ? holds : (value: unknown) => holds(magnitude(value))
    return defineRule({ ...described, test }, options) as Rule<T>
  }

  /** What a bound is now. `sibling` is the value that it stands for, if it is a ref. */
  const current = (at: number, sibling: unknown): unknown => {
    const bound = given[at]
    if (typeof bound !== 'function') return fixed[at] ?? sibling
    const moment = toOrdered(bound())
    if (moment === undefined) throw new TypeError(`The bound function of ${name}() must return a date`)
    return moment
  }
  const find = (value: unknown, firstSibling: unknown, lastSibling = firstSibling) => {
    const first = current(0, firstSibling)
    const last = given.length > 1 ? current(1, lastSibling) : first
    return against(magnitude(first), magnitude(last))(magnitude(value))
      ? undefined
      : [{ params: paramsOf([first, last]) }]
  }
  const test = (value: unknown, firstSibling: unknown, lastSibling = firstSibling): boolean =>
    against(magnitude(fixed[0] ?? firstSibling), magnitude(fixed.at(-1) ?? lastSibling))(magnitude(value))
  // A ref is shown by its name, so only a function's bound changes the message.
  const judge = given.some((bound) => typeof bound === 'function') ? { find } : { test }
  return withRefs(defineRule({ ...described, ...judge }, options), given.filter(isRef)) as Rule<T>
}

const above = (low: Numeric) => (value: Numeric) => value > low
const below = (high: Numeric) => (value: Numeric) => value < high

// The hints are there to be read in the compiler's error for `string(min(3))`.

/** At least `bound`; for a date, not before it. For text or a list, use `minLength`. */
export function min<B extends Bound>(
  bound: B,
  options?: RuleOptions,
): Rule<Bounded<B>> & { '~hint'?: 'for a length, use minLength' } {
  return compare(
    {
      name: 'min',
      message: { default: '{field} must be at least {min}', date: '{field} must not be earlier than {min}' },
      bounds: [['min', bound, 'minimum', 'min']],
      against: (low) => (value) => value >= low,
    },
    options,
  )
}

/** At most `bound`; for a date, not after it. For text or a list, use `maxLength`. */
export function max<B extends Bound>(
  bound: B,
  options?: RuleOptions,
): Rule<Bounded<B>> & { '~hint'?: 'for a length, use maxLength' } {
  return compare(
    {
      name: 'max',
      message: { default: '{field} must be at most {max}', date: '{field} must not be later than {max}' },
      bounds: [['max', bound, 'maximum', 'max']],
      against: (high) => (value) => value <= high,
    },
    options,
  )
}

/** From `low` to `high`, both included. */
export function between<B extends Bound>(low: B, high: NoInfer<Partner<B>>, options?: RuleOptions): Rule<Bounded<B>> {
  return compare(
    {
      name: 'between',
      message: '{field} must be between {min} and {max}',
      bounds: [
        ['min', low, 'minimum', 'min'],
        ['max', high, 'maximum', 'max'],
      ],
      against: (from, to) => (value) => value >= from && value <= to,
    },
    options,
  )
}

/** Above `bound`. */
export function greaterThan<B extends Bound>(bound: B, options?: RuleOptions): Rule<Bounded<B>> {
  return compare(
    {
      name: 'greaterThan',
      message: { default: '{field} must be greater than {min}', date: '{field} must be later than {min}' },
      bounds: [['min', bound, 'exclusiveMinimum', 'min']],
      against: above,
    },
    options,
  )
}

/** Below `bound`. */
export function lessThan<B extends Bound>(bound: B, options?: RuleOptions): Rule<Bounded<B>> {
  return compare(
    {
      name: 'lessThan',
      message: { default: '{field} must be less than {max}', date: '{field} must be earlier than {max}' },
      bounds: [['max', bound, 'exclusiveMaximum', 'max']],
      against: below,
    },
    options,
  )
}

/** A date after `bound`. */
export function laterThan(bound: DateBound | Ref, options?: RuleOptions): Rule<Date> {
  return compare(
    {
      name: 'laterThan',
      message: '{field} must be later than {min}',
      bounds: [['min', bound, 'exclusiveMinimum', 'min']],
      against: above,
      datesOnly: true,
    },
    options,
  )
}

/** A date before `bound`. */
export function earlierThan(bound: DateBound | Ref, options?: RuleOptions): Rule<Date> {
  return compare(
    {
      name: 'earlierThan',
      message: '{field} must be earlier than {max}',
      bounds: [['max', bound, 'exclusiveMaximum', 'max']],
      against: below,
      datesOnly: true,
    },
    options,
  )
}
