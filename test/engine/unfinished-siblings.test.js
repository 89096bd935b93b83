import { setTimeout as sleep } from 'node:timers/promises'
import * as f from '@fieldgate/core'
import { describe, expect, it } from 'vitest'
import { onBothPaths, refused } from './support.js'

const TOO_EARLY = /"(a|user|ids)" was read as a sibling before/
const wrapped =
  (callback) =>
  (...args) =>
    callback(...args)
const load = (id) => sleep(1, { id })
const withUser = async (name, { siblings }) => [name, siblings.user]

describe.each([
  ['as declared', (fields) => fields],
  ['reversed', (fields) => Object.fromEntries(Object.entries(fields).reverse())],
])('with the fields %s', (_name, arrange) => {
  const run = (fields, input) => onBothPaths(arrange(fields)).jsonAsync(input)
  const input = { user: 1, team: 'red' }
  const loaded = { user: { id: 1 }, team: ['red', { id: 1 }] }

  it.each([
    [load, withUser],
    [load, wrapped(withUser)],
    [wrapped(load), withUser],
  ])('a conversion gets the record that another has loaded: %#', async (user, team) => {
    const fields = { user: f.convertAsync(f.integer(), user), team: f.convertAsync(f.string(), team) }
    expect(await run(fields, input)).toEqual(loaded)
  })

  it.each([
    [wrapped(load), wrapped(withUser)],
    [load, (name, context = {}) => withUser(name, context)],
  ])('one that reads too early throws, and never gets the id: %#', async (user, team) => {
    const fields = { user: f.convertAsync(f.integer(), user), team: f.convertAsync(f.string(), team) }
    await expect(run(fields, input)).rejects.toThrow(TOO_EARLY)
  })

  it('a missing or failed sibling is undefined at once', async () => {
    const team = f.convertAsync(f.string(), wrapped(withUser))
    const fields = { user: f.optional(f.convertAsync(f.integer(), wrapped(load))), team }
    expect(await run(fields, { team: 'red' })).toEqual({ team: ['red', undefined] })
    expect(await run(fields, { user: 'x', team: 'red' })).toStrictEqual(refused('user type'))
  })

  it('a conversion may copy all of the siblings, itself among them', async () => {
    const team = f.convertAsync(f.string(), async (name, { siblings }) => [name, { ...siblings }.user])
    expect(await run({ user: f.convertAsync(f.integer(), load), team }, input)).toEqual(loaded)
  })

  it('a wrapped check sees a list whose items wait, and a conversion that cannot throws', async () => {
    const ids = f.list(f.integer(f.checkAsync(async () => true)))
    const isListed = async (id, { siblings }) => siblings.ids.includes(id)
    const sent = { ids: [1], first: 1 }
    expect(await run({ ids, first: f.integer(f.checkAsync(wrapped(isListed))) }, sent)).toEqual(sent)
    await expect(run({ ids, first: f.convertAsync(f.integer(), isListed) }, sent)).rejects.toThrow(TOO_EARLY)
  })

  it('conversions that refer to each other compare what they have loaded', async () => {
    const tenfold = (wait) => (n) => sleep(wait, n * 10)
    const a = f.convertAsync(f.integer(), tenfold(1), f.lessThan(f.ref('b')))
    const b = f.convertAsync(f.integer(), tenfold(10), f.greaterThan(f.ref('a')))
    expect(await run({ a, b }, { a: 1, b: 2 })).toEqual({ a: 10, b: 20 })
    expect(await run({ a, b }, { a: 2, b: 1 })).toStrictEqual(refused('b greaterThan'))
  })

  it('a list is there for the check of a sibling that its items refer to', () => {
    const cap = f.integer(f.check((most, { siblings }) => (siblings.seats ?? []).length <= most))
    const { json } = onBothPaths(arrange({ seats: f.list(f.integer(f.max(f.ref('cap')))), cap }))
    expect(json({ seats: [1, 2], cap: 2 })).toEqual({ seats: [1, 2], cap: 2 })
    expect(json({ seats: [1, 1, 1], cap: 2 })).toEqual(refused('cap check'))
    expect(json({ seats: [3], cap: 2 })).toEqual(refused('seats.0 max'))
  })

  it('a list whose items read the siblings is compared with its twin', () => {
    const codes = f.list(f.string(f.check((code, { siblings }) => code !== siblings.again)))
    const { json } = onBothPaths(arrange({ codes, again: f.optional(f.list(f.string(), f.sameAs('codes'))) }))
    expect(json({ codes: ['a'], again: ['a'] })).toEqual({ codes: ['a'], again: ['a'] })
    expect(json({ codes: ['a'] })).toEqual(refused('again sameAs'))
  })

  it('a list and a field that read each other through checks both take effect', () => {
    const picks = f.list(f.integer(f.check((pick, { siblings }) => pick < (siblings.total ?? Infinity))))
    const total = f.integer(f.check((most, { siblings }) => (siblings.picks ?? []).length <= most))
    const { json } = onBothPaths(arrange({ picks, total }))
    expect(json({ picks: [0, 1], total: 2 })).toEqual({ picks: [0, 1], total: 2 })
    expect(json({ picks: [0, 1, 1], total: 2 })).toEqual(refused('total check'))
    expect(json({ picks: [2], total: 2 })).toEqual(refused('picks.0 check'))
  })

  it('so do lists whose items all read each other', () => {
    const notIn = (other) => f.list(f.integer(f.check((id, { siblings }) => !{ ...siblings }[other]?.includes(id))))
    const { json } = onBothPaths(
      arrange({ to: notIn('cc'), cc: notIn('bcc'), bcc: notIn('hidden'), hidden: notIn('to') }),
    )
    const apart = { to: [1], cc: [2], bcc: [3], hidden: [4] }
    expect(json(apart)).toEqual(apart)
    expect(json({ ...apart, to: [2] })).toEqual(refused('to.0 check'))
    expect(json({ ...apart, cc: [3] })).toEqual(refused('cc.0 check'))
    expect(json({ ...apart, bcc: [4] })).toEqual(refused('bcc.0 check'))
    expect(json({ ...apart, hidden: [1] })).toEqual(refused('hidden.0 check'))
  })

  it('a list whose items wait is there for the check of a sibling that they refer to', async () => {
    const seats = f.list(
      f.integer(
        f.max(f.ref('cap')),
        f.checkAsync(async () => true),
      ),
    )
    const cap = f.integer(f.check((most, { siblings }) => (siblings.seats ?? []).length <= most))
    expect(await run({ seats, cap }, { seats: [1, 2], cap: 2 })).toEqual({ seats: [1, 2], cap: 2 })
    expect(await run({ seats, cap }, { seats: [1, 1, 1], cap: 2 })).toStrictEqual(refused('cap check'))
  })

  it('in a circle, a ref is to the value after the last transform', () => {
    const cap = f.integer(
      f.min(f.ref('seats')),
      f.transform((most) => Math.min(most, 5)),
    )
    const { json } = onBothPaths(arrange({ cap, seats: f.integer(f.max(f.ref('cap'))) }))
    expect(json({ cap: 100, seats: 5 })).toEqual({ cap: 5, seats: 5 })
    expect(json({ cap: 100, seats: 9 })).toEqual(refused('seats max'))
  })

  it('also where the transform follows an async check', async () => {
    const cap = f.integer(
      f.checkAsync(async () => true),
      f.min(f.ref('seats')),
      f.transform((most) => Math.min(most, 5)),
    )
    const fields = { cap, seats: f.integer(f.max(f.ref('cap'))) }
    expect(await run(fields, { cap: 100, seats: 5 })).toEqual({ cap: 5, seats: 5 })
    expect(await run(fields, { cap: 100, seats: 9 })).toStrictEqual(refused('seats max'))
  })

  it('an async check sees a sibling after the transform that follows its async check', async () => {
    const a = f.integer(
      f.checkAsync(async () => true),
      f.transform((n) => n + 1),
    )
    const b = f.integer(f.checkAsync(async (n, { siblings }) => n !== siblings.a))
    expect(await run({ a, b }, { a: 0, b: 0 })).toEqual({ a: 1, b: 0 })
    expect(await run({ a, b }, { a: 0, b: 1 })).toStrictEqual(refused('b checkAsync'))
  })

  it('and that sibling still sees a list whose items wait', async () => {
    const ids = f.list(f.integer(f.checkAsync(async () => true)))
    const first = f.integer(
      f.checkAsync(async (id, { siblings }) => siblings.ids.includes(id)),
      f.transform((id) => -id),
    )
    const twin = f.integer(f.checkAsync(async (id, { siblings }) => id === siblings.first))
    expect(await run({ ids, first, twin }, { ids: [1], first: 1, twin: -1 })).toEqual({ ids: [1], first: -1, twin: -1 })
  })

  it('a circle at each level of a tree checks each level once', () => {
    let calls = 0
    const tags = f.list(f.string(f.check((_tag, { siblings }) => ++calls > 0 && siblings.kids !== null)))
    const kids = f.list(
      f.lazy(() => tree),
      f.check((_kids, { siblings }) => siblings.tags !== null),
    )
    const tree = f.object(arrange({ tags, kids }))
    const grown = (depth) => ({ tags: ['x'], kids: depth > 1 ? [grown(depth - 1)] : [] })
    expect(f.compile(tree).validate(grown(10)).value).toEqual(grown(10))
    expect(calls).toBe(10)
  })

  it('checks that read each other and see final values run once', () => {
    const calls = []
    const reading = (other) => f.integer(f.check((_n, { siblings }) => calls.push(siblings[other]) > 0))
    f.compile(arrange({ a: reading('b'), b: reading('a') })).validate({ a: 1, b: 2 })
    expect(calls.sort()).toEqual([1, 2])
  })

  it('a check that catches what a sibling throws does not make that sibling pass', () => {
    const careful = (_value, { siblings }) => {
      try {
        return siblings.tree !== null
      } catch {
        return true
      }
    }
    const tree = f.anything(f.check((_value, { siblings }) => siblings !== undefined))
    const { json } = onBothPaths(arrange({ name: f.string(f.check(careful)), tree }), { limits: { depth: 2 } })
    expect(json({ name: 'oak', tree: [[[[1]]]] })).toEqual(refused('$ depthLimit'))
  })
})

describe('a list that is declared before a field that reads it', () => {
  const seats = f.list(f.integer(f.max(f.ref('cap'))))
  const looksAtSeats = f.check((_value, { siblings }) => siblings.seats !== 0)
  const atMostFive = f.transform((cap) => Math.min(cap, 5))

  it.each([
    ['transform', f.integer(looksAtSeats, atMostFive), 100],
    ['fallback', f.fallback(f.integer(looksAtSeats, f.max(10)), 5), 100],
    ['default', f.requiredIf(f.optional(f.integer(), 5), (siblings) => siblings.seats?.length > 3), undefined],
  ])("is compared with what that field's %s gives", (_name, cap, sent) => {
    expect(onBothPaths({ seats, cap }).json({ seats: [9], cap: sent })).toEqual(refused('seats.0 max'))
  })
})

it.each([true, false])('a list that waits for a ref is not read early (jit: %s)', async (jit) => {
  const rules = {
    cap: f.integer(f.checkAsync(async () => true)),
    ids: f.list(f.integer(f.max(f.ref('cap')))),
    other: f.integer(f.checkAsync(async (_value, { siblings }) => siblings.ids.length > 0)),
  }
  await expect(f.compile(rules, { jit }).validateAsync({ cap: 1, ids: [99], other: 1 })).rejects.toThrow(TOO_EARLY)
})

it('a field that is checked again finds every other one finished', () => {
  const isApart = (other) => f.check((n, { siblings }) => !siblings.a?.includes(n) && n !== siblings[other])
  const a = f.list(f.integer(f.check((n, { siblings }) => n !== siblings.c)))
  const b = f.convert(f.integer(isApart('c')), (n) => n * 2)
  const { json } = onBothPaths({ a, b, c: f.integer(isApart('b')) })
  expect(json({ a: [1], b: 2, c: 3 })).toEqual({ a: [1], b: 4, c: 3 })
})

it('a field that is checked again keeps the value that the others saw', () => {
  const items = f.list(f.integer(f.check((_n, { siblings }) => siblings.total !== null)))
  const total = f.convert(f.integer(), (n, { siblings }) => n + (siblings.items?.length ?? 0))
  const { total: charged, paid } = onBothPaths({ items, total, paid: f.integer(f.min(f.ref('total'))) }).json({
    items: [1, 1],
    total: 10,
    paid: 10,
  })
  expect(paid).toBeGreaterThanOrEqual(charged)
})

it('a check that throws runs once, however often it is asked for', () => {
  let calls = 0
  const asksTwice = (_value, { siblings }) => {
    try {
      return siblings.b > 0
    } catch {
      return siblings.b === undefined
    }
  }
  const throws = (_value, _context) => {
    throw new Error(`Call ${++calls}`)
  }
  const { validate } = f.compile({ a: f.integer(f.check(asksTwice)), b: f.integer(f.check(throws)) })
  expect(() => validate({ a: 1, b: 1 })).toThrow('Call 1')
  expect(calls).toBe(1)
})

it('sync conversions that read each other throw', () => {
  const reading = (name) => f.convert(f.integer(), (n, { siblings }) => [n, siblings[name]])
  expect(() => f.compile({ a: reading('b'), b: reading('a') }).validate({ a: 1, b: 2 })).toThrow(TOO_EARLY)
})
