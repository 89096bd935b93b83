import * as f from '@fieldgate/core'
import { describe, expect, it } from 'vitest'
import { onBothPaths } from './support.js'

it('validateForm takes text, URLSearchParams and FormData', () => {
  const formData = new FormData()
  formData.set('a', '1')
  const both = onBothPaths({ a: f.integer() })
  expect(['a=1', '?a=1', new URLSearchParams('a=1'), formData].map((form) => both.text(form))).toEqual(
    Array(4).fill({ a: 1 }),
  )
})

it('a refusal has errors by key, and issues', () => {
  const message = 'lines.1.n must be at least 1'
  expect(
    onBothPaths({ lines: f.list(f.object({ n: f.integer(f.min(1)) })) }).jsonResult({ lines: [{ n: 1 }, { n: 0 }] }),
  ).toStrictEqual({
    ok: false,
    errors: { 'lines.1.n': [message] },
    issues: [{ path: ['lines', 1, 'n'], code: 'min', message, params: { min: 1 }, source: 'body' }],
  })
})

it('issues never hold submitted values, and shorten keys', () => {
  const sent = 'hunter2'
  const fields = {
    base: f.string(),
    text: f.string(f.email(), f.maxLength(1), f.isIn(['a']), f.notEquals(f.ref('base'))),
    same: f.string(f.toUpperCase(), f.sameAs('base')),
    number: f.integer(),
    choice: f.oneOf(['a']),
    day: f.date(),
    order: f.sortBy(['a']),
    json: f.jsonEncoded(f.object({})),
    either: f.union([f.integer()]),
  }
  const data = Object.fromEntries([...Object.keys(fields), 'k'.repeat(999)].map((key) => [key, sent]))
  const both = onBothPaths(fields, { unknown: 'reject' })
  for (const result of [both.jsonResult(data), both.textResult(new URLSearchParams(data))]) {
    expect(result.issues).toHaveLength(12)
    expect(JSON.stringify(result)).not.toMatch(/hunter2|k{201}/i)
  }
})

describe('ValidationError', () => {
  it('is what assert throws', async () => {
    const validator = f.compile({ a: f.integer() })
    const error = await validator.assertAsync({}).catch((thrown) => thrown)
    const { errors, issues } = validator.validate({})
    expect(error).toBeInstanceOf(Error)
    expect(error).toMatchObject({ name: 'ValidationError', status: 422, message: 'a is required', errors, issues })
    expect(() => validator.assert({})).toThrow(f.ValidationError)
    expect(validator.assert({ a: 1 })).toEqual({ a: 1 })
  })

  it('makes issues of a map of messages', () => {
    const error = new f.ValidationError({ 'lines.0.sku': ['Gone'], $: 'Closed' }, { status: 409 })
    expect(error).toMatchObject({ status: 409, errors: { 'lines.0.sku': ['Gone'], $: ['Closed'] } })
    expect(error.issues.map(({ path }) => path)).toEqual([['lines', 0, 'sku'], []])
  })

  it('takes a lone message as one for the whole input', () => {
    expect(new f.ValidationError('Closed').errors).toEqual({ $: ['Closed'] })
  })

  it('tells its subclasses apart', () => {
    class Conflict extends f.ValidationError {}
    expect([new Conflict({}) instanceof f.ValidationError, new f.ValidationError({}) instanceof Conflict]).toEqual([
      true,
      false,
    ])
  })
})
