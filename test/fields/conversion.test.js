import * as f from '@fieldgate/core'
import { describe, expect, it, vi } from 'vitest'
import { fieldOnBothPaths, LEFT_OUT, onBothPaths, refused, WRONG_TYPE } from '../engine/support.js'

describe('preprocess', () => {
  it('runs before the type is checked, and may give text or data', () => {
    const price = fieldOnBothPaths(
      f.preprocess((input) => (input === 'free' ? 0 : input.replace(',', '.')), f.number()),
    )
    expect([price.sent('1,5'), price.sent('free'), price.json('free'), price.json('1,5')]).toStrictEqual([
      1.5,
      0,
      0,
      WRONG_TYPE,
    ])
  })

  it('is not called for a missing value', () => {
    const prepare = vi.fn()
    expect(fieldOnBothPaths(f.optional(f.preprocess(prepare, f.number()))).text('')).toBe(LEFT_OUT)
    expect(prepare).not.toHaveBeenCalled()
  })

  it('leaves empty text and null to the presence around it', () => {
    const count = f.preprocess(Number, f.integer())
    expect(fieldOnBothPaths(f.optional(count)).sent('')).toBe(LEFT_OUT)
    expect(fieldOnBothPaths(f.optional(count, 7)).sent(' ')).toBe(7)
    expect(fieldOnBothPaths(f.nullable(count)).sent('')).toBeNull()
    expect(fieldOnBothPaths(f.nullable(count)).json(null)).toBeNull()
    expect(fieldOnBothPaths(f.preprocess(Number, f.nullable(f.integer()))).json(null)).toBe(0)
  })

  it('reads text that comes back unchanged by the declared shape', () => {
    const through = (field) => fieldOnBothPaths(f.preprocess((input) => input, field))
    expect(through(f.list(f.integer())).text('a[1]=1&a[5]=2&a[6]=')).toEqual([1, 2])
    expect(through(f.record(f.string(), f.string())).text('a[0]=x')).toEqual({ 0: 'x' })
    expect(through(f.checkbox()).text('a=0&a=1')).toBe(true)
    expect(through(f.string(f.keepCrlf())).sent('x\r\ny')).toBe('x\r\ny')
  })

  it('keeps what the function edits in place', () => {
    const edited = f.preprocess((input) => Object.assign(input, { b: '2' }), f.object({ b: f.integer() }))
    expect(fieldOnBothPaths(edited).text('a.b=1')).toEqual({ b: 2 })
  })
})

describe('convert', () => {
  const toWords = (text) => (text === 'no' ? f.invalid('No {thanks}') : text.split(' '))
  const words = f.convert(f.string(f.maxLength(9)), toWords, f.maxLength(2))
  const a = fieldOnBothPaths(words)

  it('runs between the rules of the two types', () => {
    expect([a.sent('a b'), a.json('a b')]).toEqual([
      ['a', 'b'],
      ['a', 'b'],
    ])
    expect(a.messages('a b c d e f')).toEqual(['a must have at most 9 characters'])
    expect(a.messages('a b c')).toEqual(['a must have at most 2 items'])
  })

  it('fails by invalid(), with the message as it is', () => {
    expect(a.messages('no')).toEqual(['No {thanks}'])
    expect(fieldOnBothPaths(f.convert(f.string(), () => f.invalid())).messages('x')).toEqual(['a is not valid'])
  })

  it('lets null pass by', () => expect(fieldOnBothPaths(f.nullable(words)).json(null)).toBeNull())

  it('throws for a promise', () => {
    expect(() => f.compile(f.convert(f.string(), async () => 1)).validate('x')).toThrow(/convertAsync/)
  })
})

describe('convertAsync', () => {
  const load = async (id, { context }) => context.users[id] ?? f.invalid('No such user')
  const context = { users: { 1: { team: 'red' } } }
  const both = onBothPaths({
    team: f.string(f.checkAsync(async (team, { siblings }) => !siblings.user || siblings.user.team === team)),
    user: f.convertAsync(f.integer(), load),
  })

  it('loads a record before the checks that read it', async () => {
    expect(await both.textAsync('user=1&team=red', { context })).toStrictEqual({ team: 'red', user: { team: 'red' } })
    expect(await both.jsonAsync({ user: 1, team: 'blue' }, { context })).toStrictEqual(refused('team checkAsync'))
    expect(await both.jsonAsync({ user: 2, team: 'blue' }, { context })).toStrictEqual(refused('user convert'))
  })
})

describe('jsonEncoded', () => {
  const a = fieldOnBothPaths(f.jsonEncoded(f.object({ n: f.integer() })))

  it('reads text as JSON, by the JSON rules', () => {
    expect([a.sent('{"n":1}'), a.sent('{"n":"1"}'), a.sent('{')]).toStrictEqual([
      { n: 1 },
      refused('a.n type'),
      WRONG_TYPE,
    ])
  })

  it('is the value itself in JSON', () => {
    expect([a.json({ n: 1 }), a.json('{"n":1}')]).toStrictEqual([{ n: 1 }, WRONG_TYPE])
  })
})

it('named reads, and reports under, the name on the wire', () => {
  const both = onBothPaths({ perPage: f.optional(f.named(f.integer(), 'per_page')) }, { unknown: 'keep' })
  expect([both.text('per_page=5'), both.json({ per_page: 5 })]).toStrictEqual([{ perPage: 5 }, { perPage: 5 }])
  expect(both.text('per_page=x')).toStrictEqual(refused('per_page type'))
  expect(both.json({ perPage: 'unchecked' })).toStrictEqual({})
})

it('pagination has defaults and bounds, and pageOf counts the pages', () => {
  const both = onBothPaths(f.pagination({ perPage: 10, maxPerPage: 50 }))
  expect(both.text('page=0&per_page=51')).toStrictEqual(refused('page min', 'per_page max'))
  expect(f.pageOf(['x'], 21, both.text(''))).toEqual({
    data: ['x'],
    meta: { page: 1, per_page: 10, total: 21, pages: 3 },
  })
})

it.each([
  ['string,min=2,max=50,email', 'a', refused('a minLength', 'a email')],
  ['string, trim, len=2', ' ab ', 'ab'],
  ['string,oneof=a b c', 'd', refused('a isIn')],
  ['string,pattern=^a{1\\,2}$', 'aa', 'aa'],
  ['integer,required,min=2,oneof=1 2', '1', refused('a min')],
  ['integer,optional', '', LEFT_OUT],
  ['number,multipleOf=0.01', '0.07', 0.07],
  ['date,laterThan=2027-01-01', '2027-01-01', refused('a laterThan')],
  ['checkbox,accepted', '', refused('a accepted')],
])('parseField(%j) on %j', (rules, text, outcome) => {
  expect(fieldOnBothPaths(f.parseField(rules)).sent(text)).toStrictEqual(outcome)
})
