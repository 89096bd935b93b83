// Generated code goes through the keys of an object that has many optional members, and must miss none that way.
import * as f from '@fieldgate/core'
import { beforeAll, expect, it } from 'vitest'
import { picker } from './random-declarations.js'
import { onBothPaths, refused } from './support.js'

const NAMES = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'toString']
const optional = Object.fromEntries(NAMES.map((name) => [name, f.optional(f.integer())]))
const { json, jsonResult } = onBothPaths({ id: f.integer(), ...optional })
const pick = picker(1)
const someOf = (values) =>
  Object.fromEntries(NAMES.flatMap((name) => (pick([true, false]) ? [[name, pick(values)]] : [])))

// It takes that way only once it has met many shapes.
beforeAll(() => {
  for (let count = 0; count < 5000; count++) json({ id: 1, ...someOf([1]) })
})

it('gives what closures do for any set of keys', () => {
  const inputs = Array.from({ length: 500 }, () => ({ x: 1, ...someOf([1, 1, 1, 2, 2, undefined, null, 'x']), id: 1 }))
  expect(new Set(inputs.map((input) => jsonResult(input).ok))).toEqual(new Set([true, false]))
})

class Model {
  id = 1
  get b() {
    return 2
  }
}

it.each([
  ['keys in another order, among unknown ones', JSON.parse('{"x":0,"b":2,"__proto__":{"a":9},"id":1}')],
  ['a key that is not enumerable', Object.defineProperty({ id: 1 }, 'b', { value: 2 })],
  ['a getter of its class', new Model()],
  ['a key of its prototype', Object.assign(Object.create({ b: 2 }), { id: 1 })],
  ['no prototype', Object.assign(Object.create(null), { id: 1, b: 2 })],
  ['a proxy that lists other keys', new Proxy({ ID: 1, B: 2 }, { get: (all, key) => all[String(key).toUpperCase()] })],
])('reads an object with %s', (_name, input) => {
  expect(json(input)).toStrictEqual({ id: 1, b: 2 })
})

it('reads a name that every object inherits', () => {
  expect(Object.entries(json({ toString: 3, id: 1 })).flat()).toEqual(['id', 1, 'toString', 3])
})

it('reports in the order of the declaration', () => {
  expect(json({ e: 'x', a: null })).toEqual(refused('id required', 'a type', 'e type'))
})

it.each([[[]], ['text'], [7], [new Date(0)], [new Map()]])('refuses %o', (input) => {
  expect(json(input)).toEqual(refused('$ type'))
})

it('counts no work for the unknown keys of a union, whatever it has met before', () => {
  const alternative = (id) => f.object({ id: f.integer(f.between(id, id)), ...optional })
  const { validate } = f.compile(f.union([1, 2, 3, 4, 5].map(alternative)), { limits: { body: '1mb' } })
  for (let count = 0; count < 5000; count++) validate({ id: 5, ...someOf([1]) })
  const unknown = Object.fromEntries(Array.from({ length: 90_000 }, (_, index) => [`k${index}`, 0]))
  expect(validate({ ...unknown, id: 5, b: 2 })).toEqual({ ok: true, value: { id: 5, b: 2 } })
})
