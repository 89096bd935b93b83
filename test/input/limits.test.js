import { describe, expect, it } from 'vitest'
import { hosts } from '../support/hosts.js'
import { FORM_TYPE, JSON_TYPE, MULTIPART_TYPE, multipartOf, send } from '../support/sockets.js'
import { MEBIBYTE } from './support.js'

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index))

describe.each(hosts)('$name', ({ f, serve }) => {
  async function start(rules, options) {
    const { port } = await serve({ rules, options, handler: () => ({}) })
    return (request) => send(port, request)
  }

  /** `requestOf(limit)` must pass, and one more must be a 413 that names the limit. */
  async function expectEdge(ask, limit, named, requestOf) {
    expect(await ask(requestOf(limit))).toMatchObject({ status: 200 })
    const { status, body } = await ask(requestOf(limit + 1))
    expect([status, body]).toEqual([413, { errors: { $: [expect.stringContaining(named)] } }])
  }

  it('limits a body to 1 MB, with or without a length', async () => {
    const ask = await start({ a: f.string() })
    for (const frame of [(body) => body, (body) => [body]]) {
      await expectEdge(ask, MEBIBYTE, '1 MB', (size) => ({ headers: JSON_TYPE, body: frame('{"a":"a"}'.padEnd(size)) }))
      await expectEdge(ask, MEBIBYTE, '1 MB', (size) => ({ headers: FORM_TYPE, body: frame('a='.padEnd(size, 'a')) }))
    }
  })

  it('counts bytes, not characters', async () => {
    const ask = await start({ a: f.string() }, { limits: { body: 100 } })
    const bodyOf = (size) => `a=${'é'.repeat(40)}${'a'.repeat(size - 82)}`
    await expectEdge(ask, 100, '100', (size) => ({ headers: FORM_TYPE, body: [bodyOf(size)] }))
  })

  it('limits form keys to 10,000, declared or not, and reads every one of them', async () => {
    const ask = await start({ a: f.list(f.integer(), f.exactLength(9999)) })
    const bodyOf = (count) => repeat(count, (index) => (index < 9999 ? 'a=1' : 'other')).join('&&')
    await expectEdge(ask, 10_000, '10000 fields', (count) => ({ headers: FORM_TYPE, body: bodyOf(count) }))
  })

  it('limits the keys of a query and the text parts of an upload alike', async () => {
    const ask = await start({ a: f.list(f.integer()) }, { limits: { fields: 5 } })
    await expectEdge(ask, 5, '5 fields', (count) => ({ method: 'GET', path: `/?${'a=1&'.repeat(count)}` }))
    const bodyOf = (count) => multipartOf(repeat(count, () => ['a', '1']))
    await expectEdge(ask, 5, '5 fields', (count) => ({ headers: MULTIPART_TYPE, body: bodyOf(count) }))
  })

  it('limits files to 100', async () => {
    const bodyOf = (count) => multipartOf(repeat(count, () => ['a', 'text', 'a.txt']))
    const ask = await start({ a: f.list(f.file()) })
    await expectEdge(ask, 100, '100 files', (count) => ({ headers: MULTIPART_TYPE, body: bodyOf(count) }))
  })

  it('limits a whole upload', async () => {
    const options = { limits: { upload: 500 } }
    const overhead = multipartOf([['a', '', 'a.txt']]).length
    const bodyOf = (size) => multipartOf([['a', 'x'.repeat(size - overhead), 'a.txt']])
    const parts = await start({ a: f.file() }, options)
    await expectEdge(parts, 500, '500', (size) => ({ headers: MULTIPART_TYPE, body: [bodyOf(size)] }))
    const raw = await start({ a: f.wholeBody(f.file()) }, options)
    await expectEdge(raw, 500, '500', (size) => ({ body: ['x'.repeat(size)] }))
  })

  it('limits nesting that is followed or kept to 64 levels', async () => {
    const tree = f.object({ a: f.optional(f.lazy(() => tree)), end: f.optional(f.string()) })
    const jsonOf = (depth) => `${'{"a":'.repeat(depth - 1)}{"end":"x"}${'}'.repeat(depth - 1)}`
    for (const ask of [await start(tree), await start({ a: f.anything() })]) {
      await expectEdge(ask, 64, '64 levels', (depth) => ({ headers: JSON_TYPE, body: jsonOf(depth) }))
      await expectEdge(ask, 64, '64 levels', (depth) => ({
        headers: FORM_TYPE,
        body: `${'a.'.repeat(depth - 1)}end=x`,
      }))
      expect((await ask({ headers: JSON_TYPE, body: jsonOf(100_000) })).status).toBe(413)
      expect((await ask({ headers: FORM_TYPE, body: `a${'[a]'.repeat(100_000)}=x` })).status).toBe(413)
    }
    const stripping = await start({ b: f.optional(f.string()) })
    expect((await stripping({ headers: JSON_TYPE, body: jsonOf(100_000) })).status).toBe(200)
  })

  it('stops at 100 errors, and says so only if there are more', async () => {
    const ask = await start(f.list(f.string()))
    const keysFor = async (count) =>
      Object.keys((await ask({ headers: JSON_TYPE, body: JSON.stringify(Array(count).fill(0)) })).body.errors)
    const hundred = repeat(100, String)
    expect(await keysFor(100)).toEqual(hundred)
    expect(await keysFor(101)).toEqual([...hundred, '$'])
    expect(await keysFor(500_000)).toEqual([...hundred, '$'])
  })

  it('keeps an answer small when deep input has long keys', async () => {
    const nested = f.record(
      f.string(),
      f.lazy(() => nested),
    )
    const ask = await start(nested)
    let body = Object.fromEntries(repeat(100, (index) => [index, 1]))
    for (let level = 0; level < 60; level++) body = { ['\u0001'.repeat(200)]: body }
    const { status, text } = await ask({ headers: JSON_TYPE, body: JSON.stringify(body) })
    expect([status, JSON.parse(text).errors.$]).toEqual([422, [expect.stringContaining('there are more')]])
    expect(text.length).toBeLessThan(100_000)
  })

  it.each(['errors', 'tree', 'problem'])('keeps an answer in the %s format small', async (format) => {
    const ask = await start({ a: f.optional(f.list(f.integer())) }, { format, unknown: 'reject' })
    const bodies = [
      [JSON_TYPE, JSON.stringify(Object.fromEntries(repeat(200, (index) => [`${index}`.padEnd(5000, 'k'), 1])))],
      [FORM_TYPE, repeat(200, (index) => `a[${`${index + 1}`.padEnd(5000, '0')}${index}]=x`).join('&')],
      [JSON_TYPE, `{"a":${'x'.repeat(500_000)}`],
      [{ 'content-type': `text/${'x'.repeat(8000)}` }, 'x'],
    ]
    for (const [headers, body] of bodies) {
      const { status, text } = await ask({ headers, body })
      expect(status).toBeOneOf([400, 415, 422])
      expect(text.length).toBeLessThan(status === 422 ? 64_000 : 500)
    }
  })
})
