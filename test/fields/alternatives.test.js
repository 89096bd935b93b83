import * as f from '@fieldgate/core'
import { describe, expect, it } from 'vitest'
import { fieldOnBothPaths, onBothPaths, REQUIRED, refused, WRONG_TYPE } from '../engine/support.js'

const nested = (levels, leaf, wrap) => Array.from({ length: levels }).reduce(wrap, leaf)

describe('variant', () => {
  const payment = f.variant('kind', { card: { number: f.integer() }, bank: { iban: f.string() } })
  const a = fieldOnBothPaths(payment)

  it('checks the branch that the tag names', () => {
    expect(a.text('a[kind]=card&a[number]=4&a[iban]=x')).toStrictEqual({ kind: 'card', number: 4 })
    expect(a.json({ kind: 'bank', number: 4 })).toStrictEqual(refused('a.iban required'))
  })

  it('reports a bad or missing tag at the tag', () => {
    expect([a.json({ kind: 'constructor' }), a.text('a.kind=cash')]).toStrictEqual(
      Array(2).fill(refused('a.kind type')),
    )
    expect([a.json({}), a.text('')]).toStrictEqual(Array(2).fill(refused('a.kind required')))
  })

  it("takes another branch's keys as unknown, but not the tag", () => {
    const strict = onBothPaths(payment, { unknown: 'reject' })
    expect(strict.json({ kind: 'card', number: 4, iban: 'x' })).toStrictEqual(refused('iban unknown'))
  })
})

describe('union', () => {
  const a = fieldOnBothPaths(f.union([f.integer(), f.string(f.minLength(2))]))

  it('gives the first that passes, or one error', () => {
    expect([a.sent('12'), a.json('12'), a.sent('ab'), a.sent('x')]).toStrictEqual([12, '12', 'ab', WRONG_TYPE])
  })

  describe('that holds itself', () => {
    const next = f.lazy(() => chain)
    const link = (name) => f.object({ next, [name]: f.integer() })
    const chain = f.union([f.integer(), link('x'), link('y'), link('z')])

    it('reads deep input whose alternatives share a field', () => {
      const data = nested(60, 1, (inner) => ({ next: inner, z: 1 }))
      const form = Array.from({ length: 60 }, (_, level) => `a${'.next'.repeat(level)}.z=1`).join('&')
      const deep = fieldOnBothPaths(chain)
      expect([deep.json(data), deep.text(`${form}&a${'.next'.repeat(60)}=1`)]).toEqual([data, data])
      expect(deep.json(nested(60, 'bad', (inner) => ({ next: inner, z: 1 })))).toStrictEqual(WRONG_TYPE)
    })

    it.each([true, false])('checks a shared field once, not once for each way to it (jit: %s)', (jit) => {
      const checksAt = (levels) => {
        let checks = 0
        const next = f.lazy(() => counted)
        const link = (name) => f.object({ next, [name]: f.integer() })
        const counted = f.union([f.integer(f.check(() => ++checks > 0)), link('x'), link('y'), link('z')])
        const data = nested(levels, 1, (inner) => ({ next: inner, z: 1 }))
        expect(f.compile(counted, { jit }).assert(data)).toEqual(data)
        return checks
      }
      expect([checksAt(1), checksAt(10)]).toEqual([1, 1])
    })

    it('does not take a missing part of a form for endless nesting', () => {
      expect([fieldOnBothPaths(chain).text(''), fieldOnBothPaths(chain).text('a.x=1')]).toStrictEqual([
        REQUIRED,
        WRONG_TYPE,
      ])
    })

    it('checks each of 100,000 items once', () => {
      let checks = 0
      const tree = f.union([f.integer(f.check(() => ++checks > 0)), f.list(f.lazy(() => tree))])
      const items = Array.from({ length: 100_000 }, (_, n) => [n])
      expect(JSON.stringify(f.compile(tree).assert(items))).toBe(JSON.stringify(items))
      expect(checks).toBe(100_000)
    })

    it('gives equal parts of a form values of their own', () => {
      const tree = f.union([f.integer(), f.list(f.lazy(() => tree))])
      const [first, second] = fieldOnBothPaths(tree).text('a[0][0]=1&a[1][0]=1')
      expect([first, second]).toEqual([[1], [1]])
      expect(first).not.toBe(second)
    })

    it('judges equal parts of a form by their own siblings', () => {
      const fits = f.check((items, { siblings }) => items.length <= siblings.most)
      const tree = f.union([
        f.integer(),
        f.list(
          f.lazy(() => tree),
          fits,
        ),
      ])
      const rows = fieldOnBothPaths(f.list(f.object({ most: f.integer(), tree })))
      expect(rows.text('a.0.most=1&a.0.tree[]=5&a.1.most=0&a.1.tree[]=5')).toStrictEqual(refused('a.1.tree type'))
    })
  })
})

describe('lazy', () => {
  const comment = f.object({ text: f.string(), replies: f.optional(f.list(f.lazy(() => comment))) })

  it('reports at the full path', () => {
    const both = onBothPaths(comment)
    expect(both.json({ text: 'a', replies: [{ text: 'b', replies: [{}] }] })).toStrictEqual(
      refused('replies.0.replies.0.text required'),
    )
    expect(both.text('text=a&replies[0][text]=b')).toStrictEqual({ text: 'a', replies: [{ text: 'b' }] })
  })

  it('prepares each part once when a recursive union is under a preprocess that copies', () => {
    let calls = 0
    const copy = (input) => {
      calls++
      return { ...input }
    }
    const next = f.optional(f.lazy(() => link))
    const link = f.preprocess(copy, f.union([f.object({ next, a: f.string() }), f.object({ next, b: f.string() })]))
    expect(f.compile(link).validate(nested(40, { b: 'x' }, (inner) => ({ next: inner, b: 'x' }))).ok).toBe(true)
    expect(calls).toBe(41)
  })

  it('has stack enough for 128 levels, and refuses input that would overflow it under a higher limit', () => {
    const passes = f.check(() => true)
    const link = f.union([
      f.integer(),
      f.object(
        {
          next: f.convert(
            f.lazy(() => link),
            (value) => value,
          ),
        },
        passes,
      ),
    ])
    const validator = f.compile(link, { limits: { depth: 128 } })
    const verdicts = [128, 129].map(
      (levels) => validator.validate(nested(levels, 1, (next) => ({ next }))).issues?.[0].code,
    )
    expect(verdicts).toEqual([undefined, 'depthLimit'])
    const unbounded = f.compile(link, { limits: { depth: 1e6 } })
    expect(unbounded.validate(nested(50_000, 1, (next) => ({ next }))).issues[0].code).toBe('depthLimit')
  })
})

it.each([
  ['a=1', '1'],
  ['a=1&a=2', ['1', '2']],
  ['a[b][]=1&a[2027]=x', { b: ['1'], 2027: 'x' }],
  ['a=1&a[b]=2', WRONG_TYPE],
])('anything reads %s', (form, value) => expect(fieldOnBothPaths(f.anything()).text(form)).toStrictEqual(value))
