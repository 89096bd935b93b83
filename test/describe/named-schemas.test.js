import * as f from '@fieldgate/core'
import { expect, test } from 'vitest'

const user = f.object({ id: f.integer(), name: f.string() }, f.schemaName('User'), f.description('A person'))
const ref = (name) => ({ $ref: `#/$defs/${name}` })

test('a named field is written once, however it is used', () => {
  const { properties, $defs } = f.jsonSchema({ a: user, b: f.nullish(user), c: f.list(f.lazy(() => user)) })
  expect(properties).toEqual({
    a: ref('User'),
    b: { anyOf: [ref('User'), { type: 'null' }] },
    c: { type: 'array', items: ref('User') },
  })
  expect($defs).toEqual({ User: expect.objectContaining({ description: 'A person', required: ['id', 'name'] }) })
})

test('equal fields keep their own names, as spelt, and the root stays in place', () => {
  const named = (name) => f.string(f.schemaName(name))
  expect(Object.keys(f.jsonSchema({ a: named('v1.sku'), b: named('Code') }).$defs)).toEqual(['v1.sku', 'Code'])
  expect(f.jsonSchema(user)).toMatchObject({ type: 'object', required: ['id', 'name'] })
})

test('a field that holds itself goes by its name', () => {
  const tree = f.object({ children: f.list(f.lazy(() => tree)) }, f.schemaName('Tree'))
  expect(f.jsonSchema({ tree }).$defs).toEqual({
    Tree: { type: 'object', properties: { children: { type: 'array', items: ref('Tree') } }, required: ['children'] },
  })
})

test('an object that is made from a named one has no name', () => {
  const made = { a: f.pick(user, ['id']), b: f.partial(user), c: f.extend(user, { more: f.string() }) }
  expect(f.jsonSchema(made).$defs).toBeUndefined()
})

test('an example is written as its field reads it', () => {
  const { properties } = f.jsonSchema({
    day: f.date(f.example(new Date('2027-03-09'))),
    sent: f.date(f.example('2027-03-09')),
    password: f.optional(f.string(f.example('correct horse'), f.deprecated())),
    pair: f.object({ a: f.named(f.integer(), 'A') }, f.example({ a: 1 })),
  })
  expect(Object.values(properties).map(({ examples }) => examples)).toEqual([
    ['2027-03-09'],
    ['2027-03-09'],
    ['correct horse'],
    [{ A: 1 }],
  ])
  expect(properties.password.deprecated).toBe(true)
})

test('a name that OpenAPI does not allow is a mistake', () => {
  expect(() => f.compile({ a: f.string(f.schemaName('a/b')) })).toThrow(/schemaName\(\) needs a name/)
})

test('a named field refuses nothing that an optional use of it takes', () => {
  const note = f.string(f.schemaName('Note'))
  expect(f.jsonSchema({ a: note, b: f.optional(note) }).$defs).toEqual({ Note: { type: 'string' } })
})
