import { createHmac, timingSafeEqual } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import formbody from '@fastify/formbody'
import { describe, expect, it } from 'vitest'
import { hosts } from '../support/hosts.js'
import { FORM_TYPE, head, JSON_TYPE, MULTIPART_TYPE, multipartOf, openSocket, send } from '../support/sockets.js'
import { CODES, outcome, refused } from './support.js'

describe.each(hosts)('$name', ({ name, kind, f, serve, isOnNode }) => {
  async function start(rules, options, setup) {
    const { port } = await serve({ rules, options: { ...CODES, ...options }, ...setup })
    return async (request) => outcome(await send(port, request))
  }

  it('takes plain fields from the query on GET and DELETE, else from the body', async () => {
    const ask = await start({ n: f.integer() })
    const both = { path: '/?n=1', headers: JSON_TYPE, body: '{"n":2}' }
    for (const method of ['GET', 'DELETE']) expect(await ask({ ...both, method })).toEqual({ n: 1 })
    for (const method of ['POST', 'PUT', 'PATCH']) expect(await ask({ ...both, method })).toEqual({ n: 2 })
    expect(await ask({ path: '/?n=1' })).toEqual([422, 'body:n:required'])
    expect(await ask({ ...both, method: 'DELETE', path: '/' })).toEqual([422, 'query:n:required'])
  })

  it('follows the source option', async () => {
    const rules = { a: f.integer(), b: f.optional(f.integer()) }
    const sent = { path: '/?a=1&b=1', headers: JSON_TYPE, body: '{"a":2}' }
    expect(await (await start(rules, { source: 'query' }))(sent)).toEqual({ a: 1, b: 1 })
    const fromBody = await start(rules, { source: 'body' })
    expect(await fromBody({ ...sent, method: 'DELETE' })).toEqual({ a: 2 })
    // The Fetch API drops the body of a GET.
    expect(await fromBody({ ...sent, method: 'GET' })).toEqual(isOnNode ? { a: 2 } : [400, 'body::brokenBody'])
    const either = await start(rules, { source: 'both' })
    expect(await either(sent)).toEqual({ a: 2, b: 1 })
    expect(await either({ ...sent, headers: FORM_TYPE, body: 'b=3' })).toEqual({ a: 1, b: 3 })
    expect(await either({ ...sent, path: '/?b=x', body: '{"a":"2"}' })).toEqual([422, 'body:a:type', 'query:b:type'])
  })

  it('reads all sources, and reports them together', async () => {
    const rules = {
      id: f.fromPath(f.integer()),
      page: f.fromQuery(f.integer(), 'p'),
      key: f.fromHeader(f.integer(), 'X-Api-Key'),
      visit: f.fromCookie(f.integer()),
      n: f.integer(),
    }
    const ask = await start(rules, { unknown: 'reject' }, { path: '/:id' })
    const sent = (text, body) => ({
      path: `/${text}?p=${text}`,
      headers: { ...JSON_TYPE, 'x-API-key': text, cookie: `other=1; visit=${text}` },
      body,
    })
    expect(await ask(sent('7', '{"n":7}'))).toEqual({ id: 7, page: 7, key: 7, visit: 7, n: 7 })
    const elsewhere = ['path:id:type', 'query:p:type', 'header:X-Api-Key:type', 'cookie:visit:type']
    expect(await ask(sent('x', '{"id":1}'))).toEqual([422, ...elsewhere, 'body:n:required', 'body:id:unknown'])
    expect(await ask(sent('x', '[]'))).toEqual([422, 'body::type', ...elsewhere])
  })

  it('decodes a path parameter once', async () => {
    const ask = await start({ name: f.fromPath(f.string()) }, {}, { path: '/:name' })
    expect(await ask({ method: 'GET', path: '/a%2520b+%C3%A9' })).toEqual({ name: 'a%20b+é' })
  })

  it.each(['id', 'constructor'])('blames the programmer for a path parameter %s that the route lacks', async (name) => {
    const { port, errors } = await serve({ rules: { value: f.fromPath(f.string(), name) } })
    expect((await send(port)).status).toBe(500)
    expect(errors[0].message).toContain('no such parameter')
  })

  it("takes an optional parameter that was left out for the client's fault", async () => {
    const path = ['Express 4', 'Fastify 5', 'Hono 5', 'Fetch'].includes(name) ? '/teams/:team?' : '/teams{/:team}'
    const { client } = await serve({ path, rules: { team: f.fromPath(f.integer()) } })
    await client.get('/teams/1').expect(200, { valid: { team: 1 } })
    // `handle` is not told the route's path, so to it the parameter does not exist.
    if (kind === 'fetch') await client.get('/teams').expect(500)
    else await client.get('/teams').expect(422, { errors: { team: ['team is required'] } })
    const other = await serve({ path, rules: { tea: f.fromPath(f.integer()) } })
    await other.client.get('/teams').expect(500)
  })

  it('reads the query as sent, and refuses invalid bytes in it', async () => {
    const ask = await start({ q: f.string() })
    expect(await ask({ method: 'GET', path: '/?q=100%+a?b;c=%zz%2B#end' })).toEqual({ q: '100% a?b;c=%zz+' })
    expect(await ask({ method: 'GET', path: '/?q=%E9' })).toEqual([400, 'query::invalidText'])
    expect(await ask({ method: 'GET', path: '/?q=a&q=b' })).toEqual([422, 'query:q:type'])
  })

  it('takes a repeated header or cookie for a list, and never picks one of them', async () => {
    const rules = {
      tags: f.fromHeader(f.list(f.string()), 'X-Tag'),
      authorization: f.fromHeader(f.string()),
      seen: f.fromCookie(f.list(f.integer())),
      id: f.fromCookie(f.string()),
    }
    const client = await openSocket((await serve({ rules, options: CODES })).port)
    const good = { 'x-tag': ['a', 'b, c'], authorization: 'x', cookie: 'seen=1; id=a; valid=b; seen=2' }
    await client.write(head(good, 'GET /'))
    expect(outcome(await client.answer())).toEqual({ tags: ['a', 'b', 'c'], authorization: 'x', seen: [1, 2], id: 'a' })
    await client.write(head({ ...good, authorization: ['x', 'y'], cookie: 'seen=1; id=a; id=b' }, 'GET /'))
    // The Fetch API joins a repeated header into one text.
    const repeatedHeader = isOnNode ? ['header:authorization:type'] : []
    expect(outcome(await client.answer())).toEqual([422, ...repeatedHeader, 'cookie:id:type'])
  })

  it('decodes cookies as browsers and servers write them', async () => {
    const client = await openSocket((await serve({ rules: { c: f.fromCookie(f.string()) } })).port)
    const cookies = { 'c=Zo%C3%AB': 'Zoë', 'c=Zoë': 'Zoë', 'c="a b"': 'a b', 'x=%; c=YQ+/==': 'YQ+/==', 'c=5%': '5%' }
    for (const [cookie, c] of Object.entries(cookies)) {
      await client.write(head({ cookie }, 'GET /'))
      expect(outcome(await client.answer())).toEqual({ c })
    }
  })

  it('finds no inherited name among headers and cookies', async () => {
    const ask = await start({ a: f.fromHeader(f.string(), 'constructor'), b: f.fromCookie(f.string(), 'toString') })
    const missing = [422, 'header:constructor:required', 'cookie:toString:required']
    expect(await ask({ headers: { cookie: 'toStrings=1' } })).toEqual(missing)
  })

  it('gives wholeBody the entire body, with errors keyed from its root', async () => {
    const list = await start({ dry: f.fromQuery(f.checkbox()), ids: f.wholeBody(f.list(f.integer())) })
    expect(await list({ path: '/?dry=1', headers: JSON_TYPE, body: '[1,2]' })).toEqual({ dry: true, ids: [1, 2] })
    expect(await list({ headers: JSON_TYPE, body: '[1,"2"]' })).toEqual([422, 'body:1:type'])
    expect(await list({ headers: JSON_TYPE })).toEqual([422, 'body::required'])
    const note = await start({ note: f.wholeBody(f.string()) })
    const plain = { 'content-type': 'text/plain; charset=iso-8859-1' }
    expect(await note({ headers: plain, body: Buffer.from('é=%20\r\n', 'latin1') })).toEqual({ note: 'é=%20\n' })
    expect(await note({ headers: JSON_TYPE, body: '"a"' })).toEqual({ note: 'a' })
    expect(await note({ headers: FORM_TYPE, body: 'a' })).toEqual(refused(415, 'unsupportedType'))
  })

  it('gives rawBody alone the bytes of any content type, up to the limit', async () => {
    const handler = ({ valid }) => ({ valid: Buffer.from(valid.raw).toString('hex') })
    const ask = await start({ raw: f.rawBody() }, { limits: { body: 3 } }, { handler })
    for (const headers of [JSON_TYPE, MULTIPART_TYPE, { 'content-type': 'a/b; charset=nope' }, {}]) {
      expect(await ask({ headers, body: Buffer.of(0xff, 0xfe, 0) })).toBe('fffe00')
      expect(await ask({ headers, body: ['abcd'] })).toEqual(refused(413, 'bodyLimit'))
    }
    expect([await ask({}), await ask({ body: [] })]).toEqual(['', ''])
  })

  it('checks the HMAC of a webhook beside its fields', async () => {
    const sign = (bytes) => createHmac('sha256', 'shared').update(bytes).digest()
    const isSigned = (signature, { siblings }) => timingSafeEqual(Buffer.from(signature, 'hex'), sign(siblings.raw))
    const rules = {
      signature: f.fromHeader(f.string(f.hex(), f.exactLength(64), f.check(isSigned)), 'X-Signature'),
      raw: f.rawBody(),
      event: f.string(),
    }
    const ask = await start(rules, {}, { handler: ({ valid }) => ({ valid: valid.event }) })
    const bodies = [
      [JSON_TYPE, '\ufeff{ "event" : "p\\u0061id" }\r\n'],
      [FORM_TYPE, 'event=p%61id&'],
      [MULTIPART_TYPE, multipartOf([['event', 'paid']])],
    ]
    for (const [type, body] of bodies) {
      const headers = { ...type, 'x-signature': sign(body).toString('hex') }
      expect(await ask({ headers, body })).toBe('paid')
      expect(await ask({ headers: { ...headers, 'content-encoding': 'gzip' }, body: gzipSync(body) })).toBe('paid')
      expect(await ask({ headers, body: [body, ' '] })).toEqual([422, 'header:X-Signature:check'])
    }
    expect(await ask({ headers: { 'content-type': 'text/xml' }, body: '<a/>' })).toEqual(
      refused(415, 'unsupportedType'),
    )
  })

  describe.each([true, false])('with jit: %s', (jit) => {
    it('lets no __proto__ key reach a value or the host body', async () => {
      const rules = { any: f.anything(), map: f.record(f.string(), f.anything()) }
      const handler = ({ valid, body }) => ({
        valid: {
          value: valid,
          inherited: [valid, valid.any, valid.map, isOnNode ? body : {}, {}].filter((each) => each.bad),
        },
      })
      // Fastify has a host body for forms only where it has a form parser.
      const after = kind === 'fastify' ? (app) => app.register(formbody) : undefined
      const ask = await start(rules, { unknown: 'keep', jit }, { handler, after })
      const pairs = ['__proto__[bad]', 'any.__proto__.bad', 'map[__proto__][bad]', 'any[a]', 'map[constructor]']
      const bad = '"__pr\\u006fto__":{"bad":"1"}'
      const bodies = [
        [JSON_TYPE, `{${bad},"any":{${bad},"a":"1"},"map":{${bad},"constructor":"1"}}`],
        [FORM_TYPE, pairs.map((key) => `${key}=1`).join('&')],
        [MULTIPART_TYPE, multipartOf(pairs.map((key) => [key, '1']))],
      ]
      for (const [headers, body] of bodies) {
        expect(JSON.stringify(await ask({ headers, body }))).toBe(
          '{"value":{"any":{"a":"1"},"map":{"constructor":"1"}},"inherited":[]}',
        )
      }
    })

    it('treats constructor, quotes and line breaks as ordinary names', async () => {
      const names = ['constructor', 'toString', 'a"\'`b', 'a\n\u2028b', '\\', '{min}', '*/']
      const ask = await start(Object.fromEntries(names.map((name) => [name, f.string()])), { jit })
      const value = Object.fromEntries(names.map((name) => [name, name]))
      expect(await ask({ headers: JSON_TYPE, body: JSON.stringify(value) })).toEqual(value)
      expect(await ask({ headers: FORM_TYPE, body: `${new URLSearchParams(value)}` })).toEqual(value)
      expect(await ask({ headers: JSON_TYPE, body: '{}' })).toEqual([
        422,
        ...names.map((name) => `body:${name}:required`),
      ])
    })
  })

  it('never reads a key or a label as a template', async () => {
    const { client } = await serve({
      rules: { a: f.integer(f.label('{min} $&'), f.min(3)) },
      options: { unknown: 'reject' },
    })
    const { body } = await client.post('/').send({ a: 1, '{field}$`': 1 })
    expect(body.errors).toEqual({ a: ['{min} $& must be at least 3'], '{field}$`': ['{field}$` is not allowed'] })
  })
})
