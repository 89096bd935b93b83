import * as f from '@fieldgate/core'
import { de } from '@fieldgate/core/locales'
import { expect, it } from 'vitest'
import { onBothPaths } from '../engine/support.js'

const GENERAL = 'v does not match any of the allowed forms'
const byId = f.object({ id: f.string(f.minLength(3)), n: f.optional(f.integer()) })
const messageOf = (v, input, options) => {
  const both = onBothPaths({ v }, options)
  const { issues } = typeof input === 'string' ? both.textResult(input) : both.jsonResult(input)
  expect(issues).toMatchObject([{ path: ['v'], code: 'type', params: { expected: 'union' } }])
  return issues[0].message
}

it.each([
  [[f.integer(), byId], { v: { id: 'x', n: 'x' } }, 'v.id must have at least 3 characters'],
  [[f.integer(), byId], 'v[id]=x', 'v.id must have at least 3 characters'],
  [[f.integer(), byId], { v: {} }, 'v.id is required'],
  [[f.integer(f.min(1)), f.literal('all')], 'v=0', 'v must be at least 1'],
  [[f.string(), f.union([f.boolean(), f.list(f.integer())])], { v: [1, true] }, 'v.1 must be a whole number'],
  [[f.integer(), byId], { v: true }, GENERAL],
  [[f.string(f.email()), f.string(f.uuid())], { v: 'x' }, GENERAL],
  [[f.string(f.url()), f.union([f.string(f.email()), f.string(f.uuid())])], { v: 'x' }, GENERAL],
  [[byId, f.object({ name: f.string() })], { v: { id: 'x' } }, GENERAL],
])('a union takes the message of the one branch that is of the right kind: %#', (options, input, message) => {
  expect(messageOf(f.union(options), input)).toBe(message)
})

it("that message has the union's label and language, and yields to one that is given", () => {
  const options = [f.integer(f.min(1)), f.boolean()]
  const worded = (rules, given) => messageOf(f.union(options, ...rules), { v: 0 }, given)
  expect(worded([f.label('Limit')])).toBe('Limit must be at least 1')
  expect(worded([], { locales: { de }, locale: 'de' })).toBe('v muss mindestens 1 sein')
  expect(worded([f.typeError({ message: 'No' })])).toBe('No')
  expect(worded([], { messages: { 'v.type': 'No' } })).toBe('No')
})

it('a secret union does not tell what would pass', () => {
  expect(messageOf(f.union([f.string(f.equals('sesame')), f.boolean()], f.secret()), { v: 'x' })).toBe(GENERAL)
})
