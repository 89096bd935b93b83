import { Readable } from 'node:stream'
import * as f from '@fieldgate/core'
import { fieldgate, mount as mountOnFastify } from '@fieldgate/fastify'
import fastify from 'fastify'
import { describe, expect, test } from 'vitest'
import { hosts, serveEndpoints } from './support.js'

const user = f.object({ id: f.integer(), name: f.string(), joined: f.dateTime() })
const addUser = f.endpoint('POST /teams/:team/users', {
  request: { team: f.fromPath(f.integer()), name: f.string(f.trim()) },
  responses: { 201: user, 401: null, 409: { reason: f.string() } },
})
const download = f.endpoint('GET /file', { responses: { 200: f.file(), 202: null, 204: null } })
const joined = new Date('2027-03-09T08:15:00Z')

/** The same few acts, as each framework spells them. */
const WAYS = {
  express: {
    refuse: (_req, res) => res.sendStatus(401),
    setCookie: (_req, res, next) => {
      res.setHeader('Set-Cookie', 'first=1')
      next()
    },
    redirect: (_valid, _req, res) => res.redirect('/elsewhere'),
    stream: (stream, _req, res) => stream.pipe(res),
  },
  koa: {
    refuse: (ctx) => {
      ctx.status = 401
    },
    setCookie: (ctx, next) => {
      ctx.set('Set-Cookie', 'first=1')
      return next()
    },
    redirect: (_valid, ctx) => ctx.redirect('/elsewhere'),
    stream: (stream, ctx) => {
      ctx.body = stream
    },
  },
  fastify: {
    refuse: async (_request, reply) => reply.code(401).send(),
    setCookie: async (_request, reply) => void reply.header('Set-Cookie', 'first=1'),
    redirect: (_valid, _request, reply) => reply.redirect('/elsewhere'),
    stream: (stream, _request, reply) => void reply.send(stream),
  },
  hono: {
    refuse: (c) => c.body(null, 401),
    setCookie: (c, next) => {
      c.header('Set-Cookie', 'first=1')
      return next()
    },
    redirect: (_valid, c) => c.redirect('/elsewhere'),
    stream: (stream, c) => c.body(Readable.toWeb(stream.map((text) => Buffer.from(text)))),
  },
}

describe.each(hosts)('$name', (host) => {
  const ways = WAYS[host.kind]
  const serve = (...args) => serveEndpoints(host, (mount) => mount(...args))
  const post = ({ client }, body = { name: ' Ada ' }) => client.post('/teams/7/users').send(body)

  test('the handler gets the checked request, and only declared keys are sent', async () => {
    const app = await serve(addUser, ({ team, name }) => ({ status: 201, body: { id: team, name, joined, hash: 'x' } }))
    const { status, text, headers } = await post(app)
    expect([status, text]).toEqual([201, '{"id":7,"name":"Ada","joined":"2027-03-09T08:15:00.000Z"}'])
    expect(headers).toMatchObject({ 'content-type': 'application/json; charset=utf-8', 'content-length': '57' })
    expect((await post(app, {})).body).toEqual({ errors: { name: ['name is required'] } })
  })

  test('`before` runs before the request is checked', async () => {
    const app = await serve(addUser, { before: [ways.refuse] }, () => expect.unreachable())
    expect((await post(app, {})).status).toBe(401)
  })

  test('`before` may hold a validator', async () => {
    const guard = host.f.validate({ key: f.fromHeader(f.string()) }, { status: 401 })
    const app = await serve(addUser, { before: [guard] }, (valid) => ({
      status: 409,
      body: { reason: `${Object.keys(valid)}` },
    }))
    expect((await post(app, {})).status).toBe(401)
    expect((await post(app).set('key', 'a')).body).toEqual({ reason: 'team,name' })
  })

  test("options are laid over the endpoint's", async () => {
    const app = await serve(addUser, { unknown: 'reject' }, () => ({ status: 401 }))
    expect(Object.keys((await post(app, { name: 'Ada', role: 'admin' })).body.errors)).toEqual(['role'])
  })

  test.each([
    [{ status: 201, body: { id: 'hunter2', name: 'Ada', joined } }, 'body.id does not fit its integer() field'],
    [{ status: 201, body: { id: 1, joined } }, 'body.name is missing'],
    [{ status: 401, body: 'hunter2' }, 'body is given, but the response is declared as null'],
    [{ status: 422, body: 'hunter2' }, 'the status 422 is not declared'],
    [{ status: 'hunter2' }, 'it must be { status, body }'],
    [null, 'it must be { status, body }'],
    [{ status: 401, headers: { a: 'hunter2', b: 'x\r\ny: z' } }, 'it has a header that HTTP cannot carry'],
  ])('a wrong result is a 500 that holds no value: %j', async (result, fault) => {
    const { status, body, headers } = await post(await serve(addUser, () => result))
    expect([status, body.message]).toEqual([500, `The response of "POST /teams/:team/users" is wrong: ${fault}`])
    expect(JSON.stringify(headers)).not.toContain('hunter2')
  })

  test('what a handler throws goes to the framework', async () => {
    const thrown = [new f.ValidationError({ name: ['name is taken'] }), new RangeError('no'), undefined]
    const app = await serve(addUser, async () => Promise.reject(thrown.shift()))
    expect(await post(app)).toMatchObject({ status: 422, body: { errors: { name: ['name is taken'] } } })
    expect(await post(app)).toMatchObject({ status: 500, body: { thrown: 'RangeError' } })
    expect(await post(app)).toMatchObject({ status: 500, body: { thrown: 'Error' } })
  })

  test('a handler may answer through the framework', async () => {
    expect(await post(await serve(addUser, ways.redirect))).toMatchObject({ status: 302 })
    async function* slowly() {
      await new Promise((resolve) => setTimeout(resolve, 5))
      yield 'streamed'
    }
    const { url, errors } = await serve(download, (_valid, ...args) => ways.stream(Readable.from(slowly()), ...args))
    expect([await (await fetch(`${url}/file`)).text(), errors]).toEqual(['streamed', []])
  })

  test("the handler's cookies join those of middleware", async () => {
    const headers = { 'Set-Cookie': ['a=1', 'b=2'], 'X-Count': 3, 'Content-Length': 99, Missing: undefined }
    const app = await serve(addUser, { before: [ways.setCookie] }, () => ({ status: 401, headers }))
    const answer = await post(app)
    expect(answer.headers).toMatchObject({ 'set-cookie': ['first=1', 'a=1', 'b=2'], 'x-count': '3' })
    expect([answer.status, answer.text, answer.headers.missing]).toEqual([401, '', undefined])
  })

  test.each([202, 204])('a %i that is declared as null has no body', async (status) => {
    const { url } = await serve(download, () => ({ status }))
    const answer = await fetch(`${url}/file`)
    expect([answer.status, await answer.text(), answer.headers.get('content-type')]).toEqual([status, '', null])
  })

  test.each([
    [new Blob(['abc']), undefined, 'application/octet-stream', 'attachment'],
    [new File(['abc'], 'a "b".html', { type: 'text/html' }), {}, 'text/html', 'attachment; filename="a \\"b\\".html"'],
    [
      new File(['abc'], '€\r\n.json', { type: 'application/json' }),
      {},
      'application/json',
      `attachment; filename="???.json"; filename*=UTF-8''%E2%82%AC%0D%0A.json`,
    ],
    [new File(['abc'], 'a'), new Headers({ 'Content-Type': 'a/b', 'Content-Disposition': 'inline' }), 'a/b', 'inline'],
  ])('a download is sent with its type and name: %#', async (body, headers, type, disposition) => {
    const { url } = await serve(download, () => ({ status: 200, body, headers }))
    for (const method of ['GET', 'HEAD']) {
      const answer = await fetch(`${url}/file`, { method })
      expect(Object.fromEntries(answer.headers)).toMatchObject({
        'content-type': type,
        'content-disposition': disposition,
        'x-content-type-options': 'nosniff',
        'content-length': '3',
      })
      expect(await answer.text()).toBe(method === 'GET' ? 'abc' : '')
    }
  })

  test('an upload in a temp file lasts until it has been sent back', async () => {
    const echo = f.endpoint('PUT /echo', { request: { file: f.wholeBody(f.file()) }, responses: { 200: f.file() } })
    const { url } = await serve(echo, ({ file }) => ({ status: 200, body: file }))
    const body = Buffer.alloc(3_000_000, 'fieldgate')
    const answer = await fetch(`${url}/echo`, { method: 'PUT', body })
    expect(body.equals(Buffer.from(await answer.arrayBuffer()))).toBe(true)
  })

  test('a CORS preflight never reaches the handler', async () => {
    const probe = f.endpoint('OPTIONS /probe', { request: { key: f.fromQuery(f.string()) }, responses: { 202: null } })
    const { client } = await serve(probe, () => ({ status: 202 }))
    expect((await client.options('/probe?key=1')).status).toBe(202)
    expect([200, 404]).toContain((await client.options('/probe').set('Access-Control-Request-Method', 'GET')).status)
  })

  test('a mistake in the arguments throws at start-up', () => {
    const handler = () => {}
    const mounting = (...args) => expect(() => host.f.mount({}, ...args))
    mounting({}, handler).toThrow('needs an endpoint')
    mounting(addUser, {}).toThrow('needs a handler')
    mounting(addUser, ways.refuse, handler).toThrow('{ before: [auth] }')
    mounting(addUser, [ways.refuse], handler).toThrow('{ before: [auth] }')
    mounting(addUser, { before: [undefined] }, handler).toThrow('missing piece of middleware')
    mounting(addUser, { befor: [] }, handler).toThrow('There is no option "befor"')
    for (const options of [{ status: 400 }, { format: 'tree' }, { source: 'query' }, { accept: ['form'] }]) {
      mounting(addUser, options, handler).toThrow(`relies on "${Object.keys(options)}"`)
    }
  })
})

test("the defaults of Fastify's plugin apply, except those that the client relies on", async () => {
  const app = fastify()
  await app.register(fieldgate, { status: 418, format: 'tree', accept: ['form'], messages: { required: 'Needed' } })
  mountOnFastify(app, addUser, () => ({ status: 401 }))
  const answer = await app.inject({ method: 'POST', url: '/teams/7/users', body: {} })
  expect([answer.statusCode, answer.json()]).toEqual([422, { errors: { name: ['Needed'] } }])
})
