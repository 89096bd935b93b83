import * as f from '@fieldgate/core'
import { typeOf, valueFrom } from './support/expect.js'

// Rules fit their types
f.string(f.trim(), f.minLength(1), f.email(), f.isIn(['a']), f.sameAs('b'), f.equals(f.ref('b')), f.allowEmpty())
f.integer(f.between(1, f.ref('top')), f.multipleOf(5), f.bits('int32'), f.notIn([3]), f.label('Count'))
f.bigint(f.min(0), f.max(10n), f.bits('uint64'), f.equals(1n))
f.date(
  f.min('2020-01-01'),
  f.max(() => new Date()),
  f.laterThan(f.ref('start')),
  f.dateFormat('DD/MM/YYYY'),
)
f.dateTime(
  f.between(new Date(0), () => new Date()),
  f.timeZone('Europe/Lisbon'),
  f.earlierThan(new Date()),
)
f.checkbox(f.accepted(), f.required({ message: 'Tick it' }))
f.bytes(f.maxLength(16))
f.file(f.maxSize('2mb'), f.minSize(1), f.mediaType(['image/*']), f.extension(['png']), f.dimensions({ minWidth: 1 }))
f.list(f.string(), f.maxLength(3), f.unique(), f.includes('a'), f.separator(','), f.some(f.email()), f.none(f.url()))
f.list(f.oneOf(['a', 'b']), f.includes('a'))
f.list(f.integer(), f.some(f.min(1), f.max(5), { message: 'One must be small' }))
f.list(f.nullable(f.string()), f.some(f.email()))
f.list(f.object({ sku: f.string() }), f.unique({ by: 'sku' }))
f.tuple([f.number(), f.number()], f.separator(','), f.unique())
f.record(f.string(f.slug()), f.string(), f.maxLength(5), f.hasKeys(['en']), f.unknownKeys('strip'))
f.object({ a: f.string() }, f.unknownKeys('reject'), f.description('A thing'))
f.union([f.string(), f.integer()], f.label('Id'))
f.anything(f.label('Anything'))
f.sortBy(['a', 'b'], f.label('Order'))
f.string(f.when((siblings) => siblings.kind === 'firm', f.trim(), f.minLength(2), f.email()))
f.integer(f.when(() => true, f.min(1)))
f.list(
  f.string(),
  f.when(() => true, f.minLength(1), f.unique()),
)

// Each error is on the rule's own line
f.integer(
  f.min(1),
  // @ts-expect-error: email is for strings
  f.email(),
)
f.string(
  f.trim(),
  // @ts-expect-error: a string has minLength
  f.min(1),
)
f.object({
  lines: f.list(
    f.object({
      qty: f.integer(
        // @ts-expect-error: trim is for strings
        f.trim(),
      ),
    }),
  ),
})
f.oneOf(
  ['a', 'b'],
  // @ts-expect-error: min is for numbers
  f.min(1),
)
f.integer(
  f.when(
    () => true,
    // @ts-expect-error: also under a condition
    f.email(),
  ),
)
f.list(
  f.integer(),
  // @ts-expect-error: and for items
  f.some(f.email()),
)
// @ts-expect-error: a number has no length
f.integer(f.minLength(1))
// @ts-expect-error: nor has a date
f.date(f.minLength(1))
// @ts-expect-error: nor a file
f.file(f.maxLength(1))
// @ts-expect-error: nor an object
f.object({}, f.minLength(1))
// @ts-expect-error: a date is no bound for a number
f.number(f.min(new Date()))
// @ts-expect-error: nor a number for a date
f.date(f.max(5))
// @ts-expect-error: the two bounds agree
f.between(1, new Date())
// @ts-expect-error: 64 bits need a bigint
f.integer(f.bits('int64'))
// @ts-expect-error: a string never equals a number
f.string(f.equals(1))
// @ts-expect-error: nor is it among numbers
f.string(f.isIn([1, 2]))
// @ts-expect-error: accepted is for booleans
f.string(f.accepted())
// @ts-expect-error: the rule belongs on the item
f.list(f.string(), f.email())
// @ts-expect-error: the item has another type
f.list(f.string(), f.includes(1))
// @ts-expect-error: the item has no such key
f.list(f.object({ sku: f.string() }), f.unique({ by: 'id' }))
// @ts-expect-error: unique is for lists
f.string(f.unique())
// @ts-expect-error: hasKeys is for records
f.object({}, f.hasKeys(['a']))
// @ts-expect-error: maxSize is for files
f.string(f.maxSize('1mb'))
// @ts-expect-error: timeZone is for dates
f.string(f.timeZone('UTC'))
// @ts-expect-error: the rule was not called
f.string(f.email)
// @ts-expect-error: a field is no rule
f.string(f.optional(f.string()))
// @ts-expect-error: no such option
f.minLength(1, { msg: 'Too short' })
// @ts-expect-error: the rule must fit every option
f.union([f.string(), f.integer()], f.email())

// Shared lists, and arguments that are read-only
const name = [f.trim(), f.minLength(2), f.maxLength(50)]
const frozen = [f.min(1), f.max(9)] as const
const annotated: f.Step<string, 'string'>[] = [f.trim(), f.check((text) => typeOf(text).is<string>())]
const plain: f.Rule<string>[] = [f.email(), f.minLength(3), f.label('Address')]
const SCHEMES = ['https'] as const
valueFrom(f.string(...name, f.alpha())).is<string>()
valueFrom(f.integer(...frozen)).is<number>()
valueFrom(f.string(...annotated, ...plain)).is<string>()
f.string(...name, ...(Math.random() > 0.5 ? [f.email()] : []))
f.string(f.when(() => true, ...name))
f.list(f.string(), f.some(...name))
f.string(f.url({ schemes: SCHEMES }), f.isIn(SCHEMES), f.uuid({ versions: [4, 7] as const }))
f.file(f.mediaType(['image/png'] as const), f.extension(['png'] as const))
// @ts-expect-error: a shared list must fit too
f.integer(...name)
const whenFirm = f.when((siblings) => siblings.isFirm, f.minLength(2), f.email())
f.string(whenFirm)
f.string(f.when((siblings: { kind: string }) => siblings.kind === 'firm', f.email()))
const hasAddress = f.some(f.email())
f.list(f.string(), hasAddress)
const once = f.unique()
f.list(f.date(), once)

// A rule alone
typeOf(f.email().test('a@b.co')).is<boolean>()
f.min(1).test(2)
f.minLength(1).test([1])
// @ts-expect-error: its test takes a string
f.email().test(5)

// Messages
f.minLength(2, { message: '{field} needs {min}' })
f.minLength(2, { message: ({ field, min }) => `${field.toUpperCase()} needs ${min}` })
// @ts-expect-error: a message is text
f.minLength(2, { message: () => 2 })

// A rule of the user's own
export const even = (options?: f.RuleOptions) =>
  f.defineRule({ name: 'even', test: (n: number) => n % 2 === 0, message: '{field} must be even' }, options)
export const words = (max: number): f.Rule<string> =>
  f.defineRule({
    name: 'words',
    kinds: ['string'],
    params: { max },
    test: (text) => text.split(' ').length <= max,
    message: '{field} must have at most {max} words',
  })
export const upper = f.defineRule<string>({ name: 'upper', test: (text) => text === text.toUpperCase(), message: 'No' })
export const sorted = f.defineRule({
  name: 'sorted',
  kinds: ['list'],
  find: (items: readonly number[]) => (items.length > 1 ? [{ path: [1] }] : undefined),
  message: '{field} is out of order',
})
export const above = f.defineRule({
  name: 'above',
  refs: ['floor'],
  test: (value: number, floor: number) => value > floor,
  message: '{field} is too low',
})
f.integer(even(), even({ message: 'Odd' }), above)
f.string(words(3), upper)
f.list(f.integer(), sorted, f.some(even()))
f.string(f.defineRule({ name: 'inline', test: (text) => typeOf(text).is<string>(), message: 'No' }))
// @ts-expect-error: even is for numbers
f.string(even())
// @ts-expect-error: a test cannot wait
f.defineRule({ name: 'slow', test: async () => true, message: 'No' })
