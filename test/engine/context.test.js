import * as f from '@fieldgate/core'
import { expect, it } from 'vitest'
import { onBothPaths, refused } from './support.js'

it.each([
  ['as it is', (context) => context],
  ['spread', (context) => ({ ...context })],
  ['frozen', Object.freeze],
  ['copied by its descriptors', (context) => Object.create(null, Object.getOwnPropertyDescriptors(context))],
])("a check's context can be handed on %s", (_name, handOn) => {
  const { signal } = new AbortController()
  for (const jit of [true, false]) {
    let seen
    const check = f.check((_value, context) => {
      const handed = handOn(context)
      seen = [Object.keys(handed).sort(), structuredClone(handed.siblings), handed.context, handed.signal === signal]
      return true
    })
    f.compile({ a: f.integer(), b: f.integer(check), c: f.integer() }, { jit }).validate(
      { a: 1, b: 2, c: 'x' },
      { context: 'mine', signal },
    )
    expect(seen).toEqual([['context', 'request', 'siblings', 'signal'], { a: 1, b: 2, c: undefined }, 'mine', true])
  }
})

/** A check that passes, and hands its context to `use`. */
const using = (use) =>
  f.check((_value, context) => {
    use(context)
    return true
  })

it.each([
  ['lists its context', Object.keys],
  ['freezes its context', Object.freeze],
  ['freezes its siblings', ({ siblings }) => Object.freeze(siblings)],
])('after a check that %s, the next one sees the value so far', (_name, use) => {
  const seesItself = f.check((value, { siblings }) => siblings.b === value)
  const { json } = onBothPaths({ a: f.integer(), b: f.string(using(use), f.toUpperCase(), seesItself) })
  expect(json({ a: 1, b: 'x' })).toEqual({ a: 1, b: 'X' })
})

it.each([
  ['a transform', (keep) => f.string(keep, f.toUpperCase()), 'x', 'X'],
  ['the last item', (keep) => f.list(f.string(keep)), ['x'], ['x']],
  ['a failure', (keep) => f.string(keep, f.minLength(2)), 'x', undefined],
])('siblings that were kept have the final value after %s', (_name, declare, b, final) => {
  const kept = []
  onBothPaths({ a: f.integer(), b: declare(using(({ siblings }) => kept.push(siblings))) }).json({ a: 1, b })
  expect(kept.map((siblings) => ({ ...siblings }))).toEqual(Array(2).fill({ a: 1, b: final }))
})

it('a check that changes its siblings does not change what a ref stands for', () => {
  const forget = using(({ siblings }) => delete siblings.a)
  const { json } = onBothPaths({ a: f.integer(), b: f.integer(forget, f.max(f.ref('a'))) })
  expect(json({ a: 1, b: 2 })).toEqual(refused('b max'))
})
