import { once } from 'node:events'
import * as f from '@fieldgate/express'
import express from 'express'
import { afterAll, describe, expect, it } from 'vitest'
import { cost } from '../fuzz/cost.js'
import { Random } from '../fuzz/random.js'
import { fieldOnBothPaths, onBothPaths, refused } from './support.js'

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const wideRows = f.list(f.object(Object.fromEntries(many(100, (index) => [`c${index}`, f.optional(f.string())]))))
const emptyRows = (count) => many(count, () => ({}))

const servers = []
afterAll(() => {
  for (const server of servers) server.close()
})

async function send(handlers, data, headers) {
  const app = express().post('/', ...handlers, (req, res) => res.json(data === undefined ? req.valid : {}))
  const server = app.listen(0, '127.0.0.1')
  servers.push(server)
  await once(server, 'listening')
  const request = { method: 'POST', headers: { 'content-type': 'application/json', ...headers } }
  const answer = await fetch(`http://127.0.0.1:${server.address().port}`, { ...request, body: JSON.stringify(data) })
  return { status: answer.status, text: await answer.text() }
}

describe('the limit on work', () => {
  it.each([true, false])('refuses a request with a 413 that names it (jit: %s)', async (jit) => {
    const { status, text } = await send([f.validate(wideRows, { jit })], emptyRows(80_000))
    expect(status).toBe(413)
    expect(text).toContain('work limit of 3145728 steps')
  })

  it('grows with the body limit', async () => {
    expect((await send([f.validate(wideRows, { limits: { body: '4mb' } })], emptyRows(80_000))).status).toBe(200)
  })

  it('grows with a larger body that another parser has read', async () => {
    const rows = many(80_000, () => ({ c0: 'x'.repeat(80) }))
    expect((await send([express.json({ limit: '9mb' }), f.validate(wideRows)], rows)).status).toBe(200)
  })

  it('applies to a standalone call only beside a body limit', () => {
    const rows = emptyRows(80_000)
    expect(f.compile(wideRows, { limits: { body: '1mb' } }).validate(rows).issues[0].code).toBe('workLimit')
    expect(f.compile(wideRows).validate(rows).ok).toBe(true)
  })

  it('goes on counting after a wait, for each call by itself', async () => {
    const batch = f.object({ id: f.integer(f.checkAsync(async () => true)), rows: wideRows })
    const { validateAsync } = f.compile(f.list(batch), { limits: { body: '1mb' } })
    const counts = [40, 40, 80]
    const results = counts.map((count) => validateAsync(many(count, () => ({ id: 1, rows: emptyRows(1000) }))))
    expect((await Promise.all(results)).map(({ ok }) => ok)).toEqual([true, true, false])
  })
})

describe.each([true, false])('1 MB (jit: %s)', (jit) => {
  const optional = (count, make = f.string, ...byDefault) =>
    Object.fromEntries(many(count, (index) => [`field${index}`, f.optional(make(), ...byDefault)]))
  const megabyteOf = (make) => many(Math.floor(1e6 / (JSON.stringify(make(20_000)).length + 1)), make)
  const compiled = (field) => f.compile(field, { jit, limits: { body: '1mb' } })
  const codeOf = (field, data) => compiled(field).validate(data).issues?.[0].code
  const vat = f.requiredIf(f.string(), ({ field1 }) => field1 === 'firm')
  const anyJson = f.lazy(() => f.union([f.string(), f.number(), f.list(anyJson), f.record(f.string(), anyJson)]))
  const polygon = () => ({ type: 'Polygon', coordinates: [many(200, () => [-9.1412, 38.7223])] })

  it.each([
    [
      'wide rows with a condition',
      f.object({ ...optional(30), vat }),
      (n) => ({ field1: 'home', field2: `Ann ${n}, Porto` }),
    ],
    [
      'wide rows with a ref',
      f.object({ from: f.integer(), to: f.integer(f.min(f.ref('from'))), ...optional(40) }),
      (n) => ({ from: n, to: n, field1: 'home' }),
    ],
    ['wide rows', f.object(optional(100)), (n) => ({ field1: 'abc', field20: `d${n}`, field77: 'x' })],
    ['defaults', f.object({ id: f.integer(), ...optional(60, f.boolean, false) }), (id) => ({ id, field20: true })],
    ['prices', f.number(f.min(0), f.multipleOf(0.01)), (n) => (1001 + (n % 8000)) / 100],
    ['polygons as any JSON', anyJson, polygon],
    ['punycode links', f.string(f.url()), (n) => `https://xn--mnchen-3ya.de/${n}`],
    ['cells', f.list(f.union([f.number(), f.date(), f.string()])), (n) => [n, 'Ann', 'NL', 'x', 12.5, '2027-01-02']],
    ['maps of ids', f.record(f.integer(), f.integer()), () => ({ 101: 1, 102: 4, 205: 3, 310: 2 })],
  ])('of %s passes', (_name, item, make) => {
    expect(codeOf(f.list(item), megabyteOf(make))).toBeUndefined()
  })

  it('of polygons as JSON text passes', () => {
    const shape = f.object({ coordinates: f.list(f.list(f.list(f.number()))) })
    const form = new URLSearchParams({ a: JSON.stringify(megabyteOf(polygon)) })
    expect(compiled({ a: f.jsonEncoded(f.list(shape)) }).validateForm(form).ok).toBe(true)
  })

  const eachTries = (name) => f.union(many(4, () => f.object({ name, id: f.string(f.minLength(2)) })))
  const strict = f.union(many(8, (n) => f.object({ [`k${n}`]: f.optional(f.string()) }, f.unknownKeys('reject'))))

  it.each([
    ['ligatures', eachTries(f.string(f.toTitleCase())), () => ({ id: 'x', name: 'ß '.repeat(340_000) })],
    [
      'piled marks',
      eachTries(f.string(f.normalizeUnicode())),
      () => ({ id: 'x', name: `a${'\u0301\u0316'.repeat(15)}`.repeat(17_000) }),
    ],
    ['unknown keys', strict, () => Object.fromEntries(many(50_000, (n) => [`_${n}`, 1]))],
    ['new keys', f.list(f.record(f.string(), f.integer())), () => many(80_000, (n) => ({ [`_${n}`]: 1 }))],
  ])('of %s meets the limit', (_name, field, make) => {
    expect(codeOf(field, make())).toBe('workLimit')
  })
})

describe('a shortcut', () => {
  it('finds the same multiples as decimal arithmetic', () => {
    const random = new Random('multiples')
    const decimal = (digits, places) => Number(`${digits}e-${places}`)
    for (let round = 0; round < 300; round++) {
      const [units, places, extra] = [1 + random.below(50), random.below(25), random.below(3)]
      const { validate } = f.compile(f.number(f.multipleOf(decimal(units, places))))
      for (const width of [2, 7, 14, 15]) {
        const near = BigInt(many(width, () => random.below(10)).join(''))
        const step = BigInt(units * 10 ** extra)
        for (const digits of [near, -near, near - (near % step)])
          expect(validate(decimal(digits, places + extra)).ok).toBe(digits % step === 0n)
      }
    }
  })

  it('keeps the order of keys, and gives each row its own value', () => {
    const row = f.object({
      id: f.integer(),
      on: f.optional(f.boolean(), false),
      note: f.optional(f.string()),
      size: f.optional(f.integer(), 3),
    })
    const rows = onBothPaths(f.list(row)).json([{ size: 1, note: 'x', on: true, id: 1 }, { id: 2 }])
    expect(JSON.stringify(rows)).toBe('[{"id":1,"on":true,"note":"x","size":1},{"id":2,"on":false,"size":3}]')
  })
})

describe('work that stays linear', () => {
  it('does not check items past a failed maxLength', () => {
    const seen = []
    const { validate } = f.compile(f.list(f.integer(f.check((item) => seen.push(item) > 0)), f.maxLength(2)))
    expect(validate([1, 2, 3, 'x']).issues.map(({ code }) => code)).toEqual(['maxLength'])
    expect(seen).toEqual([1, 2])
  })

  it('looks at deep blank text as often as at shallow', () => {
    const looksAt = (levels) => {
      let looks = 0
      const counted = { ...f.trim(), apply: (text) => (++looks ? text : '') }
      const thread = f.object({
        text: f.optional(f.string(counted)),
        replies: f.optional(f.list(f.lazy(() => thread))),
      })
      expect(f.compile(thread).validateForm(`${'replies.0.'.repeat(levels)}text=+`).ok).toBe(true)
      return looks
    }
    expect(looksAt(25)).toBe(looksAt(2))
  })

  it('tells long items apart by their ends, and finds their repeats', () => {
    const item = (last) => ({ text: 'x'.repeat(5000), list: [...many(500, () => 1), last] })
    const { json } = fieldOnBothPaths(f.list(f.anything(), f.unique()))
    expect(json([item(1), item(2), 5, item(1), 5, item('2')])).toStrictEqual(refused('a.3 unique', 'a.4 unique'))
  })

  it('keeps numeric keys, and adds none', () => {
    const data = { 9: 1, 1023: 2, 1073741823: 3, a: 4 }
    const keeps = f.object({ 1023: f.optional(f.integer()) }, f.unknownKeys('keep'))
    for (const field of [f.record(f.string(), f.integer()), keeps]) {
      expect(onBothPaths(field).json(data)).toStrictEqual(data)
      expect(onBothPaths(field).text('1073741823=3&1023=2')).toHaveProperty('1073741823')
      expect(onBothPaths(field).json({ 1023: 2 })).toStrictEqual({ 1023: 2 })
    }
  })

  it('holds for a seeded round of the fuzzer', { timeout: 120_000 }, async () => {
    const { generate, run, close } = await cost()
    servers.push({ close })
    for (let index = 0; index < 20; index++)
      expect(await run(generate(new Random(`1 cost ${index}`)))).toBeGreaterThan(0)
  })
})

describe('an answer', () => {
  it.each(['errors', 'tree', 'problem'])('does not repeat long keys for each error, as %s', async (format) => {
    const tree = f.record(f.string(), f.integer())
    const rules = many(5, () => 0).reduce((inner) => f.record(f.string(), inner), tree)
    const errors = Object.fromEntries(many(100, (index) => [`k${index}`, '']))
    const data = many(5, () => '語'.repeat(200)).reduce((inner, key) => ({ [key]: inner }), errors)
    const { status, text } = await send([f.validate(rules, { format })], data)
    expect(status).toBe(422)
    expect(Buffer.byteLength(text)).toBeLessThan(7 * Buffer.byteLength(JSON.stringify(data)))
  })

  it('does not repeat a long list of choices for each item', () => {
    const { issues } = f.compile(f.list(f.oneOf(many(400, (index) => `choice ${index}`)))).validate(many(100, () => 0))
    expect(issues.length).toBeLessThan(10)
    expect(issues.at(-1).code).toBe('errorsLimit')
  })
})

describe('an answer with a long message for each field', () => {
  it('is as short the second time', () => {
    const choices = f.oneOf(many(250, (index) => `country ${index}`))
    const fields = (value) => Object.fromEntries(many(100, (index) => [`field${index}`, value]))
    const { validate } = f.compile(f.object({ ...fields(choices), more: f.optional(f.list(f.string())) }))
    for (let round = 0; round < 3; round++)
      expect(JSON.stringify(validate(fields(1)).errors).length).toBeLessThan(25_000)
  })
})

describe('async work', () => {
  it('runs 16 outside schemas at a time, however they are nested', async () => {
    let [running, most] = [0, 0]
    const validate = async (value) => {
      most = Math.max(most, ++running)
      await new Promise(setImmediate)
      running--
      return { value }
    }
    const rules = f.list(f.list(f.standardSchema({ '~standard': { version: 1, vendor: 'test', validate } })))
    const data = many(20, () => many(20, (index) => index))
    expect(await f.compile(rules).validateAsync(data)).toEqual({ ok: true, value: data })
    expect(most).toBe(16)
  })

  it('lets every check listen to the signal without a warning', async () => {
    const warnings = []
    const note = (warning) => warnings.push(warning.name)
    process.on('warning', note)
    const listens = f.checkAsync(async (_item, { signal }) => !signal.addEventListener('abort', () => {}))
    await f.compile(f.list(f.integer(listens))).validateAsync(many(40, () => 1))
    await new Promise(setImmediate)
    process.off('warning', note)
    expect(warnings).toEqual([])
  })
})

describe('a list in text', () => {
  it.each([
    [', a,, b ,', ['a', 'b']],
    ['"a,b", W/"c\\",d", e', ['"a,b"', 'W/"c\\",d"', 'e']],
    ['5", 6', ['5"', '6']],
  ])('reads the header %s by RFC 9110', async (tags, items) => {
    const { text } = await send([f.validate({ tags: f.fromHeader(f.list(f.string())) })], undefined, { tags })
    expect(JSON.parse(text)).toEqual({ tags: items })
  })

  it('asks for indexes where [] has keys below it', () => {
    const { textResult } = onBothPaths({ a: f.list(f.object({ sku: f.string() })) })
    expect(textResult('a[][sku]=x').errors.a).toEqual([
      'a must have an index for each item, such as [0] in place of []',
    ])
    expect(textResult('a[sku]=x').errors.a).toEqual(['a must be a list'])
  })
})
