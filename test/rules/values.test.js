import * as f from '@fieldgate/core'
import { describe, expect, it } from 'vitest'
import { fieldOnBothPaths, refused, WRONG_TYPE } from '../engine/support.js'

const strings = (rule) => f.list(f.string(), rule)
const scores = (rule) => f.record(f.string(), f.integer(), rule)

/** Spells a JSON value as a form. */
function formOf(value) {
  if (typeof value !== 'object') return new URLSearchParams({ a: value })
  return new URLSearchParams(Object.entries(value).map(([key, part]) => [`a[${key}]`, part]))
}

// The field, its rule, inputs that pass, inputs that fail, and the message.
describe.each(
  [
    [f.string, f.minLength(2), ['ab', '😀😀'], ['a', '😀'], 'a must have at least 2 characters'],
    [f.string, f.maxLength(1), ['😀'], ['ab'], 'a must have at most 1 character'],
    [f.string, f.exactLength(2), ['a😀'], ['😀', 'abc'], 'a must have exactly 2 characters'],
    [strings, f.minLength(2), [['x', 'y']], [['x']], 'a must have at least 2 items'],
    [scores, f.maxLength(1), [{ x: 1 }], [{ x: 1, y: 2 }], 'a must have at most 1 entry'],
    [f.bytes, f.exactLength(1), ['YQ=='], ['YWI='], 'a must have exactly 1 byte'],
    [f.integer, f.min(18), [18], [17], 'a must be at least 18'],
    [f.number, f.max(1.5), [1.5], [1.51], 'a must be at most 1.5'],
    [f.integer, f.between(1, 3), [1, 3], [0, 4], 'a must be between 1 and 3'],
    [f.number, f.greaterThan(0), [1e-9], [0], 'a must be greater than 0'],
    [f.number, f.lessThan(0), [-1e-9], [0], 'a must be less than 0'],
    [f.bigint, f.max(2n ** 60n), [`${2n ** 60n}`], [`${2n ** 60n + 1n}`], `a must be at most ${2n ** 60n}`],
    [f.date, f.min('2027-03-09'), ['2027-03-09'], ['2027-03-08'], 'a must not be earlier than 2027-03-09'],
    [f.date, f.laterThan(new Date('2027-03-09')), ['2027-03-10'], ['2027-03-09'], 'a must be later than 2027-03-09'],
    [
      f.dateTime,
      f.earlierThan('2027-03-09T12:00:00Z'),
      ['2027-03-09T12:30+01:00'],
      ['2027-03-09T12:00Z'],
      'a must be earlier than 2027-03-09T12:00:00Z',
    ],
    [f.number, f.multipleOf(0.01), [0.07, 19.99, -1.1, 0, 1e21], [0.075, 1e-7], 'a must be a multiple of 0.01'],
    [f.bigint, f.multipleOf(5), ['100000000000000000005'], ['100000000000000000001'], 'a must be a multiple of 5'],
    [f.number, f.bits('int8'), [-128, 127], [-129, 128, 1.5], 'a must be a whole number between -128 and 127'],
    [
      f.bigint,
      f.bits('uint64'),
      [0, `${2n ** 64n - 1n}`],
      [-1, `${2n ** 64n}`],
      `a must be a whole number between 0 and ${2n ** 64n - 1n}`,
    ],
    [f.string, f.equals('yes'), ['yes'], ['Yes'], 'a must be yes'],
    [f.date, f.equals(new Date('2027-03-09')), ['2027-03-09'], ['2027-03-10'], 'a must be 2027-03-09'],
    [f.bigint, f.notEquals(5), [6], [5], 'a must not be 5'],
    [f.integer, f.isIn([0, 2]), [0, 2], [1], 'a must be one of 0, 2'],
    [f.string, f.notIn(['root']), ['constructor'], ['root'], 'a must not be any of root'],
    [f.boolean, f.accepted(), [true], [false], 'a must be accepted'],
    [strings, f.includes('x'), [['y', 'x']], [['y']], 'a must include x'],
    [
      strings,
      f.some(f.trim(), f.email()),
      [['x', ' a@b.co']],
      [['x']],
      'a must have at least one item that meets the conditions',
    ],
    [
      strings,
      f.none(
        f.minLength(2),
        f.check((text) => text[0] === '_'),
      ),
      [['_', 'ab']],
      [['a', '_b']],
      'a has an item that is not allowed',
    ],
    [scores, f.hasKeys(['x', 'valueOf']), [{ x: 1, valueOf: 2 }], [{ x: 1 }], 'a must have the keys x, valueOf'],
  ].map(([field, rule, good, bad, message]) => ({ field, rule, good, bad, message })),
)('$message', ({ field, rule, good, bad, message }) => {
  const a = fieldOnBothPaths(field(rule))
  const bare = fieldOnBothPaths(field(f.description('Any')))

  it('passes what it should', () => {
    for (const input of good) {
      const value = bare.json(input)
      expect([a.json(input), a.text(formOf(input)), rule.test(value)]).toStrictEqual([value, value, true])
    }
  })

  it('fails the rest, under its name', () => {
    const failure = refused(`a ${rule.name}`)
    for (const input of bad) {
      expect([a.json(input), a.text(formOf(input)), rule.test(bare.json(input))]).toStrictEqual([
        failure,
        failure,
        false,
      ])
      expect(a.messages(input)).toEqual([message])
    }
  })
})

it('rules run in list order, each failure is reported, and a wrong type gives one error', () => {
  const a = fieldOnBothPaths(f.string(f.maxLength(2), f.trim(), f.minLength(2), f.email()))
  expect([a.json(' a '), a.json(5)]).toStrictEqual([refused('a maxLength', 'a minLength', 'a email'), WRONG_TYPE])
})

it('a message is a template or a function', () => {
  const rules = [
    f.min(5, { message: '{field} needs {min}' }),
    f.max(1, { message: ({ field, max }) => `${field}>${max}` }),
  ]
  expect(fieldOnBothPaths(f.integer(f.label('Age'), ...rules)).messages(3)).toEqual(['Age needs 5', 'Age>1'])
})

it('a date bound that is a function is read each time', () => {
  let today = '2027-03-09'
  const a = fieldOnBothPaths(f.date(f.min(() => new Date(today))))
  expect(a.messages('2027-03-09')).toBeUndefined()
  today = '2027-03-10'
  expect(a.messages('2027-03-09')).toEqual(['a must not be earlier than 2027-03-10'])
})

describe('unique', () => {
  it('reports each repeat at the index that it was sent under', () => {
    const a = fieldOnBothPaths(f.list(f.optional(f.integer()), f.unique()))
    expect(a.text('a[2]=1&a[3]=&a[5]=01&a[9]=1')).toStrictEqual(refused('a.5 unique', 'a.9 unique'))
  })

  it('goes by content', () => {
    const a = fieldOnBothPaths(f.list(f.anything(), f.unique()))
    const distinct = [1, '1', [1], ['1'], ['a,b'], ['a', 'b'], { 0: 1 }, true, 'true']
    expect(a.json(distinct)).toEqual(distinct)
    expect(
      a.json([
        { x: 1, y: [2] },
        { y: [2], x: 1 },
      ]),
    ).toStrictEqual(refused('a.1 unique'))
  })

  it.each(['sku', (line) => line.sku])('goes by %s', (by) => {
    const a = fieldOnBothPaths(f.list(f.object({ sku: f.string(), n: f.integer() }), f.unique({ by })))
    expect(
      a.json([
        { sku: 'x', n: 1 },
        { sku: 'x', n: 2 },
      ]),
    ).toStrictEqual(refused('a.1 unique'))
  })

  it('finds the one repeat among 100,000 items', () => {
    const items = Array.from({ length: 100_000 }, (_, id) => ({ id: id % 99_999 }))
    const { errors } = f.compile(f.list(f.object({ id: f.integer() }), f.unique())).validate(items)
    expect(errors).toEqual({ 99999: ['99999 repeats an earlier item'] })
  })

  it('reads each item as often in a long list as in a short one', () => {
    const readsForEach = (length) => {
      let reads = 0
      const counting = (id) => new Proxy({ id }, { get: (item, key) => ++reads && item[key] })
      const items = Array.from({ length }, (_, id) => id)
      expect(f.compile(f.list(f.integer(), f.unique({ by: counting }))).validate(items).ok).toBe(true)
      return reads / length
    }
    expect(readsForEach(10)).toBeGreaterThanOrEqual(1)
    expect(readsForEach(2000)).toBe(readsForEach(10))
  })
})

describe('defineRule', () => {
  const divides = (by, options) =>
    f.defineRule(
      {
        name: 'divides',
        kinds: ['number'],
        params: { by },
        test: (n) => by % n === 0,
        message: '{field} must divide {by}',
      },
      options,
    )

  it('makes a rule like the built-in ones', () => {
    expect(f.compile({ a: f.integer(divides(6)) }).validate({ a: 4 }).issues).toEqual([
      { path: ['a'], code: 'divides', message: 'a must divide 6', params: { by: 6 }, source: 'body' },
    ])
    expect(fieldOnBothPaths(f.integer(divides(6, { message: 'No' }))).messages(4)).toEqual(['No'])
    expect(() => f.compile({ a: f.string(divides(6)) })).toThrow(/"a".*does not fit/)
  })

  it.each([true, false])('doubts a test that was put into a copy of a built-in rule (jit: %s)', (jit) => {
    const run = (test) => f.compile({ a: f.string({ ...f.email(), test }) }, { jit }).validate({ a: 'x' })
    expect(() => run(async () => false)).toThrow(/use checkAsync/)
    expect(() => run(() => 'is taken')).toThrow(/must return true or false/)
  })

  it.each([true, false])('never takes a promise for a pass (jit: %s)', (jit) => {
    const late = f.defineRule({ name: 'late', test: () => Promise.resolve(false), message: 'no' })
    expect(() => f.compile(f.string(late), { jit }).validate('x')).toThrow(/use checkAsync/)
  })

  it('can say where a value is wrong', () => {
    const find = (items) => items.flatMap((n, at) => (n < items[at - 1] ? [{ path: [at] }] : []))
    const a = fieldOnBothPaths(
      f.list(
        f.integer(),
        f.defineRule({
          name: 'sorted',
          find: (items) => (find(items).length ? find(items) : undefined),
          message: 'no',
        }),
      ),
    )
    expect([a.json([1, 2]), a.json([2, 1])]).toStrictEqual([[1, 2], refused('a.1 sorted')])
  })
})

it('transform runs only on a value that has passed so far', () => {
  const a = fieldOnBothPaths(
    f.string(
      f.url(),
      f.transform((text) => new URL(text).host),
      f.maxLength(4),
    ),
  )
  expect([a.sent('https://a.co/x'), a.sent('not a url')]).toStrictEqual(['a.co', refused('a url')])
})
