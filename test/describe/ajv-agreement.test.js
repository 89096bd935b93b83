// Random declarations, each with inputs that mostly come close to passing it.
import * as f from '@fieldgate/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ajvTest } from './support.js'

const STRAY = fc.constantFrom(undefined, null, '', 'a', 0, 1.5, true, [], {}, [null], { a: 1 })
const WORDS = ['', 'a', 'b', 'ab', 'abc', 'AB', 'a-b', '12', 'é', '😀😀', 'a b']
const FORMATTED = [
  ...[
    'ada@example.com',
    'ada@localhost',
    'a..b@example.com',
    '10.0.0.1',
    '10.0.0.256',
    '::1',
    '#fff',
    '1.2.3',
    '+14155550123',
  ],
  ...[
    '2027-03-09',
    '2027-02-30',
    '2027-03-09T08:15:00Z',
    '2027-03-09T25:15:00Z',
    '123e4567-e89b-42d3-a456-426614174000',
  ],
]
const NUMBERS = [-1, 0, 1, 2, 2.5, 3, 6, 128, 2 ** 53]

/** A declaration as text, so that a failure can be read, with the inputs to try on it. */
const sample = (source, input) => ({ source, input })
const build = (source) => new Function('f', `with (f) return ${source}`)({ ...f })
const near = ({ input }) => fc.oneof({ weight: 7, arbitrary: input }, { weight: 1, arbitrary: STRAY })
const someOf = (rules) => fc.shuffledSubarray(rules, { maxLength: Math.min(2, rules.length) })
const scalar = (name, rules, values) =>
  someOf(rules).map((chosen) => sample(`${name}(${chosen})`, fc.constantFrom(...values)))
const fixed = (source, values) => fc.constant(sample(source, fc.constantFrom(...values)))

const TEXT_RULES = [
  ...['minLength(2)', 'maxLength(2)', 'exactLength(2)', 'pattern(/^a/)', 'contains("b")', 'endsWith("b")', 'alpha()'],
  ...[
    'digits()',
    'slug()',
    'ascii()',
    'allowEmpty()',
    'equals("ab")',
    'notEquals("a")',
    'isIn(["a", "ab", ""])',
    'notIn(["b"])',
  ],
]
const FORMAT_RULES = ['email()', 'ip()', 'uuid()', 'isoDate()', 'isoDateTime()', 'hexColor()', 'semver()', 'e164()']
const NUMBER_RULES = [
  'min(1)',
  'max(3)',
  'between(0, 6)',
  'greaterThan(0)',
  'lessThan(3)',
  'multipleOf(2)',
  'bits("int8")',
  'notIn([2])',
]

const EXACT_LEAVES = [
  scalar('string', TEXT_RULES, WORDS),
  fc.constantFrom(...FORMAT_RULES).chain((rule) => fixed(`string(${rule})`, FORMATTED)),
  scalar('integer', NUMBER_RULES, NUMBERS),
  scalar('number', NUMBER_RULES, NUMBERS),
  scalar('boolean', ['accepted()'], [true, false]),
  scalar('checkbox', ['accepted()', 'equals(false)'], [true, false, undefined]),
  fixed('oneOf(["a", "b", 1])', ['a', 'b', 'c', 1, '1']),
  fixed('literal("a")', ['a', 'b']),
  fixed('bigint()', ['12', '-1', '1.5', 3, 2 ** 53]),
  fixed('date()', FORMATTED),
  fixed('dateTime()', FORMATTED),
  fixed('anything()', [1, 'a', [null]]),
  fixed('file()', [undefined, 'a']),
  someOf(['unique()', 'includes(2)', 'some(min(2), max(3))', 'none(greaterThan(2))', 'none(notIn([1, 2]))']).map(
    (rules) =>
      sample(`list(nullable(number()), ${rules})`, fc.array(fc.constantFrom(null, ...NUMBERS), { maxLength: 3 })),
  ),
]

/** What JSON Schema cannot say, or can say only in part. */
const LOOSE_LEAVES = [
  scalar(
    'string',
    ['transform((s) => s + "b")', 'check((s) => s < "b")', 'when(() => false, minLength(9))', ...TEXT_RULES],
    WORDS,
  ),
  scalar('bigint', ['min(2)', 'equals(3n)', 'isIn([12n])'], ['12', '+3', 3]),
  scalar('bytes', ['maxLength(2)'], ['aGk=', 'aGk', '-_8']),
  fixed('union([bigint(), number()], equals(3))', ['3', 3, 4]),
  fixed('list(convert(string(), Number), includes(12), unique())', [['12'], ['012', '1']]),
  fixed('list(string(), none(luhn()))', [['18'], ['19']]),
  fixed('list(object({ id: optional(number(), Math.random) }), unique())', [[{}, {}]]),
  fixed('tuple([optional(number(), 5)], includes(5))', [[], [5], [4]]),
  fixed('record(string(minLength(2)), number(), unknownKeys("strip"))', [{ a: 'x' }, { ab: 1 }]),
  fixed('record(integer(min(1)), number())', [{ 1: 1 }, { '+2': 1 }]),
]

const EXACT_WRAPPERS = [
  '$',
  '$',
  '$',
  'optional($)',
  'nullable($)',
  'optional(nullable($))',
  'jsonEncoded($)',
  'convert($, (v) => v)',
]
const LOOSE_WRAPPERS = ['fallback($, 1)', 'preprocess(() => "ab", $)', 'requiredIf($, () => false)']

function declarations(leaves, wrappers) {
  const fieldsOf = ([a, b]) => `{ a: ${a.source}, key: named(${b.source}, "b") }`
  const dataOf = ([a, b], more) =>
    fc.record({ a: near(a), b: near(b), c: fc.constantFrom(undefined, undefined, 1), ...more })
  return fc.letrec((tie) => {
    const pair = fc.tuple(tie('field'), tie('field'))
    const shape = fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      fc.oneof(...leaves),
      pair.map((both) => sample(`object(${fieldsOf(both)})`, dataOf(both))),
      pair.map((both) => sample(`object(partial(${fieldsOf(both)}))`, dataOf(both))),
      pair.map(([a, b]) => sample(`union([${a.source}, ${b.source}])`, fc.oneof(a.input, b.input))),
      pair.map(([a, b]) =>
        sample(`tuple([${a.source}, ${b.source}])`, fc.oneof(fc.tuple(near(a), near(b)), fc.tuple(near(a)))),
      ),
      pair.map((both) =>
        sample(
          `variant("is", { x: ${fieldsOf(both)}, y: {} })`,
          dataOf(both, { is: fc.constantFrom('x', 'x', 'y', 'z') }),
        ),
      ),
      fc
        .tuple(tie('field'), someOf(['minLength(1)', 'maxLength(2)']))
        .map(([item, rules]) => sample(`list(${item.source}, ${rules})`, fc.array(near(item), { maxLength: 3 }))),
      fc
        .tuple(tie('field'), someOf(['minLength(1)', 'maxLength(1)']))
        .map(([value, rules]) =>
          sample(
            `record(string(maxLength(2)), ${value.source}, ${rules})`,
            fc.dictionary(fc.constantFrom(...WORDS), near(value), { maxKeys: 2 }),
          ),
        ),
      tie('field').map((value) =>
        sample(
          `((self) => self = object({ a: ${value.source}, next: optional(lazy(() => self)) }))()`,
          fc.record({ a: near(value), next: fc.option(fc.record({ a: near(value) }), { nil: undefined }) }),
        ),
      ),
    )
    const field = fc.tuple(shape, fc.constantFrom(...wrappers)).map(([{ source, input }, wrapper]) =>
      sample(
        wrapper.replace('$', () => source),
        input,
      ),
    )
    return { field }
  }).field
}

/** Calls `judge` with both verdicts on each input, and gives the share of inputs that the rules passed. */
function compareVerdicts(fields, judge) {
  const verdicts = []
  const cases = fields.chain((field) =>
    fc.tuple(fc.constant(field.source), fc.array(near(field), { minLength: 20, maxLength: 20 })),
  )
  fc.assert(
    fc.property(cases, fc.constantFrom('strip', 'reject', 'keep'), ([source, inputs], unknown) => {
      const rules = { value: build(source) }
      const { validate } = f.compile(rules, { unknown })
      const passesSchema = ajvTest(f.jsonSchema(rules, { unknown }))
      for (const value of inputs) {
        const text = JSON.stringify({ value })
        const { ok } = validate(JSON.parse(text))
        verdicts.push(ok)
        judge(ok, passesSchema(JSON.parse(text)), text)
      }
    }),
    { numRuns: 300, endOnFailure: true },
  )
  return verdicts.filter(Boolean).length / verdicts.length
}

test('Ajv agrees with the rules that JSON Schema can express', { timeout: 120_000 }, () => {
  const passed = compareVerdicts(declarations(EXACT_LEAVES, EXACT_WRAPPERS), (byRules, bySchema, text) =>
    expect(bySchema, text).toBe(byRules),
  )
  expect(passed).toBeGreaterThan(0.2)
  expect(passed).toBeLessThan(0.8)
})

test('Ajv never refuses what the other rules accept', { timeout: 120_000 }, () => {
  const fields = declarations([...LOOSE_LEAVES, ...EXACT_LEAVES], [...EXACT_WRAPPERS, ...LOOSE_WRAPPERS])
  const passed = compareVerdicts(fields, (byRules, bySchema, text) => expect(bySchema || !byRules, text).toBe(true))
  expect(passed).toBeGreaterThan(0.2)
})
