import * as f from '@fieldgate/core'
import { expect, it } from 'vitest'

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
