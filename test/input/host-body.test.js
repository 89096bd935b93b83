import { buffer } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import express from 'express'
import { describe, expect, it } from 'vitest'
import { nodeHosts } from '../support/hosts.js'
import { FORM_TYPE, JSON_TYPE, MULTIPART_TYPE, multipartOf, send } from '../support/sockets.js'
import { CODES, outcome, refused } from './support.js'

/** Mounts a parser that reads every body and leaves what `keep(bytes)` gives on the request. */
const READERS = {
  express: (keep) => (app) =>
    app.use(async (req, _res, next) => {
      Object.assign(req, keep(await buffer(req)))
      next()
    }),
  koa: (keep) => (app) =>
    app.use(async (ctx, next) => {
      Object.assign(ctx.request, keep(await buffer(ctx.req)))
      await next()
    }),
  fastify: (keep) => (app) =>
    app.addHook('preValidation', async (request) => {
      Object.assign(request, keep(await buffer(request.raw)))
    }),
}
const asBuffer = (body) => ({ body })
const asString = (bytes) => ({ body: bytes.toString() })
const asForm = (bytes) => ({ body: Object.fromEntries(new URLSearchParams(bytes.toString())) })

describe.each(nodeHosts)('$name', ({ f, kind, serve }) => {
  async function start(keep, options, rules = { n: f.integer() }) {
    const { port } = await serve({ rules, options: { ...CODES, ...options }, before: READERS[kind](keep) })
    return async (headers, body) => outcome(await send(port, { headers, body }))
  }

  it.each([
    ['a Buffer', asBuffer],
    ['a string', asString],
  ])('parses a body that the host read into %s', async (_title, keep) => {
    const post = await start(keep, { limits: { body: 5 } })
    expect(await post(JSON_TYPE, '\ufeff{"n":1}')).toEqual({ n: 1 })
    expect(await post(FORM_TYPE, ['n=1'])).toEqual({ n: 1 })
    expect(await post(JSON_TYPE, '{"n":"1"}')).toEqual([422, 'body:n:type'])
    expect(await post(JSON_TYPE, [])).toEqual([422, 'body:n:required'])
    expect(await post(JSON_TYPE, '{"n":')).toEqual(refused(400, 'incompleteJson'))
    expect(await post({ 'content-type': 'text/xml' }, '<a/>')).toEqual(refused(415, 'unsupportedType'))
  })

  it('gets files and raw bytes from a Buffer', async () => {
    const post = await start(asBuffer, {}, { doc: f.file(), raw: f.convert(f.rawBody(), ({ length }) => length) })
    const body = multipartOf([['doc', 'hello', 'a.txt']])
    expect(await post(MULTIPART_TYPE, body)).toMatchObject({ doc: { name: 'a.txt', size: 5 }, raw: body.length })
  })

  it('says that raw bytes cannot be had from a string', async () => {
    const post = await start(asString, {}, { raw: f.rawBody() })
    expect(await post(JSON_TYPE, '{}')).toEqual([
      500,
      { thrown: 'Error', message: expect.stringContaining('raw bytes') },
    ])
  })

  it("takes a body from Node's request, as Cloud Functions leaves it", async () => {
    const rules = { n: f.integer(), doc: f.optional(f.file()), raw: f.convert(f.rawBody(), String) }
    const { server, port } = await serve({ rules })
    const [app] = server.listeners('request')
    server.removeAllListeners('request').on('request', async (req, res) => {
      const rawBody = await buffer(req)
      app(Object.assign(req, { rawBody, body: rawBody[0] === 0x7b ? JSON.parse(rawBody) : {} }), res)
    })
    expect(outcome(await send(port, { headers: JSON_TYPE, body: '{"n": 1}' }))).toEqual({ n: 1, raw: '{"n": 1}' })
    const body = multipartOf([
      ['n', '1'],
      ['doc', 'hello', 'a.txt'],
    ])
    expect(outcome(await send(port, { headers: MULTIPART_TYPE, body }))).toMatchObject({ n: 1, doc: { size: 5 } })
  })

  it('takes a rawBody that is text for the bytes only where they must be the same', async () => {
    const keep = (bytes) => ({ body: {}, rawBody: new TextDecoder().decode(bytes) })
    const post = await start(keep, {}, { raw: f.convert(f.rawBody(), (bytes) => bytes.toString('hex')) })
    for (const body of ['é', ['é']]) expect(await post({ 'content-type': 'text/plain' }, body)).toEqual({ raw: 'c3a9' })
    const lossy = [
      ['text/plain', '\ufeffa'],
      ['text/plain', [Buffer.of(0xe9)]],
      ['text/plain; charset=latin1', 'a'],
    ]
    for (const [type, body] of lossy) expect((await post({ 'content-type': type }, body))[0]).toBe(500)
  })

  it('says when a form parser was sent JSON', async () => {
    const post = await start(asForm)
    expect([await post(FORM_TYPE, 'n=1'), await post(FORM_TYPE, '{"n":1}')]).toEqual([
      { n: 1 },
      refused(400, 'jsonAsForm'),
    ])
  })

  it('forces JSON on the text or bytes that a form parser kept', async () => {
    for (const kept of [(bytes) => bytes, String]) {
      const post = await start((bytes) => ({ ...asForm(bytes), rawBody: kept(bytes) }), { bodyType: 'json' })
      expect(await post(FORM_TYPE, '{"n":1}')).toEqual({ n: 1 })
    }
  })
})

it('takes a string that a lenient JSON parser left for a string, however it was sent', async () => {
  const [{ f, serve }] = nodeHosts
  const before = (app) => app.use(express.json({ strict: false }))
  const text = await serve({ before, rules: f.string() })
  const object = await serve({ before, rules: { n: f.integer() }, options: CODES })
  const ways = [
    (body) => ({ body }),
    (body) => ({ body: [body] }),
    (body) => ({ body: gzipSync(body), headers: { ...JSON_TYPE, 'content-encoding': 'gzip' } }),
  ]
  for (const way of ways) {
    const post = async ({ port }, body) => outcome(await send(port, { headers: JSON_TYPE, ...way(body) }))
    expect(await post(text, '"caf\\u00e9"')).toBe('café')
    expect(await post(object, '"{\\"n\\":1}" ')).toEqual([422, 'body::type'])
  }
})
