import * as f from '@fieldgate/core'
import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { fieldOnBothPaths, onBothPaths, refused } from '../engine/support.js'
import { latestHosts } from '../support/hosts.js'

describe.each([
  ['zod', z.object({ tags: z.array(z.string().trim().min(2)) })],
  ['valibot', v.object({ tags: v.array(v.pipe(v.string(), v.trim(), v.minLength(2))) })],
  ['arktype', type({ tags: type('string.trim').to('string >= 2').array() })],
])('a schema of %s', (_name, schema) => {
  const a = fieldOnBothPaths(f.standardSchema(schema))

  it('gives its output, gets text as text, and leaves the input alone', () => {
    const data = { tags: [' 12 '] }
    expect([a.json(data), a.text('a[tags][]=12')]).toEqual([{ tags: ['12'] }, { tags: ['12'] }])
    expect(data).toEqual({ tags: [' 12 '] })
  })

  it('has its issues at their paths', () => {
    expect(a.json({ tags: ['ok', 'x', 'y'] })).toStrictEqual(
      refused('a.tags.1 standardSchema', 'a.tags.2 standardSchema'),
    )
    expect(a.json(5)).toStrictEqual(refused('a standardSchema'))
  })
})

it('an async schema needs an async call', async () => {
  const rules = { a: f.standardSchema(z.string().refine(async (text) => text === 'ok', 'Not {ok}')) }
  expect((await f.compile(rules).validateAsync({ a: 'x' })).errors).toEqual({ a: ['Not {ok}'] })
  expect((await f.compile(rules)['~standard'].validate({ a: 'ok' })).value).toEqual({ a: 'ok' })
  expect(() => onBothPaths(rules).json({ a: 'ok' })).toThrow(/Async/)
})

it.each(latestHosts)('an empty query is an empty object to a schema for all of it, on $name', async ({ serve }) => {
  const { client } = await serve({ rules: f.standardSchema(z.object({ q: z.string().default('all') })) })
  expect((await client.get('/')).body).toEqual({ valid: { q: 'all' } })
})

describe('a validator as a Standard Schema', () => {
  it('answers at once for sync rules', () => {
    const standard = f.compile({ a: f.list(f.integer()) })['~standard']
    expect(standard).toMatchObject({ version: 1, vendor: 'fieldgate' })
    expect(standard.validate({ a: [1], b: 2 })).toStrictEqual({ value: { a: [1] } })
    expect(standard.validate({ a: ['x'] }).issues).toMatchObject([
      { path: ['a', 0], message: 'a.0 must be a whole number' },
    ])
  })

  it('gives a promise for async rules', async () => {
    const standard = f.compile(f.string(f.checkAsync(async () => 'Taken')))['~standard']
    await expect(standard.validate('x')).resolves.toMatchObject({ issues: [{ path: [], message: 'Taken' }] })
  })

  it('can stand inside an ArkType schema', () => {
    const outer = type({ n: f.compile(f.integer(f.min(1))) })
    expect([outer({ n: 1 }), outer({ n: 0 }).summary]).toEqual([{ n: 1 }, expect.stringContaining('at least 1')])
  })
})
