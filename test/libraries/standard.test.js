import * as f from '@fieldgate/core'
import Ajv from 'ajv'
import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { ajvTest } from '../describe/support.js'
import { png } from '../support/images.js'

const converterOf = (rules, options) => f.compile(rules, options)['~standard'].jsonSchema
const LATEST = { target: 'draft-2020-12' }

describe('toStandardSchema', () => {
  const rules = { name: f.string(f.trim()), tags: f.optional(f.list(f.integer(f.min(1))), []) }

  it.each([undefined, { coerce: true }, { unknown: 'reject', bail: true }, { limits: { depth: 1 } }])(
    'gives the results of compile at once, with the options %j',
    (options) => {
      const inputs = [{ name: ' a ', more: 1 }, { name: '', tags: ['1', 0] }, null, 'name=a']
      const resultsOf = (make) => inputs.map((input) => make(rules, options)['~standard'].validate(input))
      expect(resultsOf(f.toStandardSchema)).toEqual(resultsOf(f.compile))
      expect(resultsOf(f.toStandardSchema)[2]).toHaveProperty('issues')
    },
  )

  it('generates no code', () => {
    const made = vi.fn()
    vi.stubGlobal('Function', new Proxy(Function, { construct: (target, parts) => made() ?? new target(...parts) }))
    try {
      f.toStandardSchema(rules)['~standard'].validate({ name: 'a' })
      expect(made).not.toHaveBeenCalled()
      const compiled = f.compile(rules)
      for (let call = 0; call < 1000; call++) compiled.validate({ name: 'a' })
      expect(made).toHaveBeenCalled()
    } finally {
      vi.unstubAllGlobals()
    }
  })
})

it('the standalone calls take a bare Blob', async () => {
  const validator = f.compile({ photo: f.file(f.mediaType(['image/png'])) })
  const { photo } = await validator.parseAsync({ photo: new Blob([png(1, 1)]) })
  expect([photo.name, photo.type]).toEqual(['blob', 'image/png'])
  expect(validator.validate({ photo: new Blob([png(1, 1)], { type: 'image/png' }) }).ok).toBe(true)
  expect((await validator.validateAsync({ photo: new Blob(['text'], { type: 'image/png' }) })).ok).toBe(false)
})

describe('Standard JSON Schema', () => {
  const tree = f.object({ at: f.tuple([f.integer(), f.string()]), below: f.optional(f.list(f.lazy(() => tree))) })

  it('describes the input as jsonSchema does, with the fields of other sources', () => {
    expect(converterOf(tree, { unknown: 'reject' }).input(LATEST)).toEqual(f.jsonSchema(tree, { unknown: 'reject' }))
    expect(converterOf({ key: f.fromHeader(f.string(), 'X-Key') }).input(LATEST).required).toEqual(['X-Key'])
  })

  it.each(['input', 'output'])('writes the %s in draft 7', (side) => {
    const test = new Ajv({ strictTuples: false }).compile(converterOf(tree)[side]({ target: 'draft-07' }))
    const deep = (at) => ({ at: [1, 'a'], below: [{ at: [2, 'b'], below: [{ at }] }] })
    expect([test(deep([3, 'c'])), test(deep(['c', 3]))]).toEqual([true, false])
  })

  it('describes the value under its own keys, with its defaults', () => {
    const rules = {
      name: f.named(f.string(f.pattern(/^[A-Z]+$/), f.toLowerCase(), f.maxLength(3)), 'Name'),
      size: f.optional(f.integer(f.min(1)), 0),
      note: f.fallback(f.string(), null),
      on: f.checkbox(),
      more: f.optional(f.standardSchema(z.object({ n: z.number().default(1) }))),
    }
    const schema = converterOf(rules).output(LATEST)
    expect(schema.required).toEqual(['name', 'size', 'note', 'on'])
    expect(schema.properties).toMatchObject({ name: { maxLength: 3 }, more: { required: ['n'] } })
    expect(ajvTest(schema)(f.compile(rules).assert({ Name: 'AB', more: {} }))).toBe(true)
  })

  it('throws for what it cannot say', () => {
    expect(() => converterOf(tree).input({ target: 'draft-04' })).toThrow('"draft-04"')
    for (const a of [f.date(), f.file(), f.convert(f.string(), Number)]) {
      expect(() => converterOf({ a }).output(LATEST)).toThrow('the value of "a"')
    }
  })

  it('refuses blank text only where a required string is trimmed', () => {
    const takesBlank = (a) => [ajvTest(f.jsonSchema({ a }))({ a: ' \n' }), f.compile({ a }).validate({ a: ' \n' }).ok]
    expect(takesBlank(f.string(f.trim()))).toEqual([false, false])
    expect(takesBlank(f.string(f.trim(), f.pattern(/^[a-z\s]+$/)))).toEqual([false, false])
    for (const a of [f.string(), f.optional(f.string(f.trim())), f.string(f.trim(), f.allowEmpty())]) {
      expect(takesBlank(a)).toEqual([true, true])
    }
  })
})
