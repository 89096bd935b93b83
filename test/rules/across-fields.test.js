import * as f from '@fieldgate/core'
import { describe, expect, it } from 'vitest'
import { onBothPaths, refused } from '../engine/support.js'

describe.each([
  ['as written', (fields) => fields],
  ['in reverse', (fields) => Object.fromEntries(Object.entries(fields).reverse())],
])('declared %s', (_order, arrange) => {
  /** The sorted issues of flat data, which must be the same from JSON and from text. */
  function issuesOf(fields, data) {
    const both = onBothPaths(arrange(fields))
    const issues = both.json(data).issues?.toSorted() ?? []
    expect(both.text(new URLSearchParams(data)).issues?.toSorted() ?? []).toEqual(issues)
    return issues
  }

  describe('sameAs', () => {
    const fields = { pin: f.string(f.trim(), f.minLength(2)), again: f.string(f.sameAs('pin')) }

    it("sees the sibling's final value", () => {
      expect(issuesOf(fields, { pin: ' ab ', again: 'ab' })).toEqual([])
      expect(issuesOf(fields, { pin: ' ab ', again: ' ab ' })).toEqual(['again sameAs'])
    })

    it('is skipped when the sibling failed, and is not hidden by other errors', () => {
      expect(issuesOf(fields, { pin: 'a', again: 'b' })).toEqual(['pin minLength'])
      expect(issuesOf({ ...fields, age: f.integer() }, { pin: 'ab', again: 'b' })).toEqual([
        'again sameAs',
        'age required',
      ])
    })

    it.each([
      ['partial', f.partial(fields)],
      ['optional', { pin: f.optional(fields.pin), again: f.optional(fields.again) }],
    ])('fails when just one of two %s fields is missing', (_name, loose) => {
      const outcomes = [{}, { pin: 'ab' }, { again: 'ab' }].map((data) => issuesOf(loose, data))
      expect(outcomes).toEqual([[], ['again sameAs'], ['again sameAs']])
    })
  })

  describe('ref', () => {
    const stay = { start: f.optional(f.date()), end: f.date(f.laterThan(f.ref('start'))) }

    it('stands for a bound, unless the sibling is missing or failed', () => {
      const starts = [{ start: '2027-01-01' }, { start: '2027-01-02' }, {}, { start: 'x' }]
      expect(starts.map((data) => issuesOf(stay, { ...data, end: '2027-01-02' }))).toEqual([
        [],
        ['end laterThan'],
        [],
        ['start type'],
      ])
    })

    it('sees a default and a conversion, and mixes with a fixed bound', () => {
      const fields = {
        low: f.convert(f.optional(f.string(), 'abc'), (text) => text.length),
        n: f.integer(f.between(f.ref('low'), 5), f.notEquals(f.ref('low'))),
      }
      expect([2, 3, 4, 6].map((n) => issuesOf(fields, { n }))).toEqual([
        ['n between'],
        ['n notEquals'],
        [],
        ['n between'],
      ])
    })

    it('gives one error for a cycle', () => {
      const range = { low: f.integer(f.max(f.ref('high'))), high: f.integer(f.min(f.ref('low'))) }
      expect(issuesOf(range, { low: 1, high: 1 })).toEqual([])
      expect(issuesOf(range, { low: 2, high: 1 })).toHaveLength(1)
    })

    it('ends in a cycle of async fields', async () => {
      const waits = f.checkAsync(async () => true)
      const range = onBothPaths(
        arrange({ low: f.integer(waits, f.max(f.ref('high'))), high: f.integer(waits, f.min(f.ref('low'))) }),
      )
      expect(await range.jsonAsync({ low: 1, high: 2 })).toEqual({ low: 1, high: 2 })
      expect((await range.jsonAsync({ low: 2, high: 1 })).issues).toHaveLength(1)
    })

    it("waits for a sibling's async check", async () => {
      const fields = { low: f.integer(f.checkAsync(async () => false)), n: f.integer(f.min(f.ref('low'))) }
      expect(await onBothPaths(arrange(fields)).jsonAsync({ low: 5, n: 1 })).toStrictEqual(refused('low checkAsync'))
    })
  })

  it('when applies its rules while its condition holds', () => {
    const fields = {
      zip: f.string(f.when(({ country }) => country === 'US', f.digits(), f.exactLength(5))),
      country: f.string(f.toUpperCase()),
    }
    expect(issuesOf(fields, { zip: 'N1', country: 'us' })).toEqual(['zip digits', 'zip exactLength'])
    expect(issuesOf(fields, { zip: 'N1', country: 'gb' })).toEqual([])
  })

  it('two fields can each be required if the other is missing', () => {
    const fields = {
      mail: f.requiredIf(f.string(), ({ phone }) => !phone),
      phone: f.requiredIf(f.string(), ({ mail }) => !mail),
    }
    expect([issuesOf(fields, { mail: 'x' }), issuesOf(fields, { phone: 'x' })]).toEqual([[], []])
    expect(issuesOf(fields, {})).toEqual(['mail required', 'phone required'])
  })

  it('siblings holds final values, and undefined for a failed field', () => {
    let seen
    const spy = f.check((_value, { siblings }) => {
      seen = [siblings.good, siblings.bad]
      return true
    })
    issuesOf(
      { a: f.string(spy), good: f.string(f.trim()), bad: f.integer(f.check(() => false)) },
      { a: 'x', good: ' y', bad: 1 },
    )
    expect(seen).toEqual(['y', undefined])
  })

  it('an async check sees a list whose items have async checks', async () => {
    const fields = {
      ids: f.list(f.integer(f.checkAsync(async () => true))),
      first: f.integer(f.checkAsync(async (id, { siblings }) => siblings.ids.includes(id))),
    }
    expect(await onBothPaths(arrange(fields)).textAsync('ids=1&ids=2&first=2')).toEqual({ ids: [1, 2], first: 2 })
  })
})

it("each row has its own siblings, and a list's items have the list's", () => {
  const rows = onBothPaths(f.list(f.object({ most: f.integer(), ns: f.list(f.integer(f.max(f.ref('most')))) })))
  expect(
    rows.json([
      { most: 5, ns: [5] },
      { most: 1, ns: [1, 5] },
    ]),
  ).toStrictEqual(refused('1.ns.1 max'))
})

it('a ref is shown by name, never by value', () => {
  const both = onBothPaths({ low: f.integer(f.label('Lowest')), n: f.integer(f.min(f.ref('low'))) })
  expect(both.jsonResult({ low: 77, n: 1 }).issues).toMatchObject([
    { message: 'n must be at least Lowest', params: { min: 'low' } },
  ])
})

describe('sameAs on a field with a default', () => {
  const both = onBothPaths({
    pin: f.optional(f.string()),
    again: f.optional(f.string(f.trim(), f.sameAs('pin')), 'none'),
  })

  it('fails when only the sibling was sent', () => {
    expect(both.text('pin=1')).toEqual(refused('again sameAs'))
    expect(both.text('pin=1&again=+')).toEqual(refused('again sameAs'))
    expect(both.json({ pin: '1' })).toEqual(refused('again sameAs'))
  })

  it('passes when both are missing, or the values are the same', () => {
    expect(both.text('')).toEqual({ again: 'none' })
    expect(both.text('pin=none')).toEqual({ pin: 'none', again: 'none' })
    expect(both.text('pin=1&again=1')).toEqual({ pin: '1', again: '1' })
  })
})
