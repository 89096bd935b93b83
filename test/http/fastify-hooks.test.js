// A route with rules never runs unchecked, and the app's own hooks and plugins keep working.
import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { PassThrough } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import compress from '@fastify/compress'
import rateLimit from '@fastify/rate-limit'
import * as f from '@fieldgate/fastify'
import fastify from 'fastify'
import rawBody from 'fastify-raw-body'
import { describe, expect, it, onTestFinished } from 'vitest'
import { FORM_TYPE, JSON_TYPE, MULTIPART_TYPE, multipartOf, openHttp2, send } from '../support/sockets.js'

const HOOKS = ['onRequest', 'preParsing', 'preValidation', 'preHandler', 'preSerialization', 'onSend', 'onResponse']
const rules = { count: f.integer() }
const showValid = async (request) => ({ valid: request.valid })
const slowHook = async () => void (await sleep(20))
const post = (app, payload, more) => app.inject({ method: 'POST', url: '/', payload, ...more })
const outcome = (answer) => [answer.statusCode, answer.json()]
const passed = (valid) => [200, { valid }]
const NO_PLUGIN = [500, expect.objectContaining({ message: expect.stringContaining('app.register(fieldgate)') })]

async function appWithPlugin(options, serverOptions) {
  const app = fastify(serverOptions)
  await app.register(f.fieldgate, options)
  return app
}

async function portOf(app) {
  await app.listen({ host: '127.0.0.1', port: 0 })
  onTestFinished(() => app.close())
  return app.server.address().port
}

/** With private symbols of its own. */
function secondFastify() {
  const require = createRequire(import.meta.url)
  for (const path of Object.keys(require.cache)) if (/node_modules.fastify[\\/]/.test(path)) delete require.cache[path]
  return require('fastify')
}

describe.each([
  ['before', (own) => ({ ...own, ...f.validate(rules) })],
  ['after', (own) => ({ ...f.validate(rules), ...own })],
])('a hook %s the spread', (_, optionsWith) => {
  it.each(HOOKS)('runs, and so does the check: %s', async (name) => {
    let calls = 0
    const app = await appWithPlugin()
    const hook = async (_request, _reply, payload) => {
      calls++
      return payload
    }
    app.post('/', optionsWith({ [name]: hook }), showValid)
    expect(outcome(await post(app, 'count=1', { headers: FORM_TYPE }))).toEqual(passed({ count: 1 }))
    expect(calls).toBe(1)
    expect((await post(app, {})).statusCode).toBe(422)
  })

  it.each([...HOOKS, 'childLoggerFactory'])('does not hide a missing or late plugin: %s', async (name) => {
    const hook = name === 'childLoggerFactory' ? (logger) => logger : async (_request, _reply, payload) => payload
    for (const app of [fastify(), fastify().register(f.fieldgate)]) {
      app.post('/', optionsWith({ [name]: hook }), () => expect.unreachable())
      expect(outcome(await post(app, 'count=1', { headers: FORM_TYPE }))).toEqual(NO_PLUGIN)
    }
  })
})

it('guards an app that was made before the package had loaded', () => {
  const script = `
    const app = require('fastify')()
    const f = require('@fieldgate/fastify')
    app.get('/', { ...f.validate({ count: f.integer() }), preParsing: async () => {} }, () => process.exit(1))
    app.get('/open', async () => 'open')
    const get = (url) => app.inject(url).then((answer) => [answer.statusCode, answer.body])
    Promise.all(['/', '/', '/open'].map(get)).then((all) => console.log(JSON.stringify(all)))`
  const output = execFileSync(process.execPath, ['-e', script], { cwd: new URL('..', import.meta.url) })
  const refused = [500, expect.stringContaining('app.register(fieldgate)')]
  expect(JSON.parse(output)).toEqual([refused, refused, [200, 'open']])
})

it("leaves the app's own childLoggerFactory in charge", async () => {
  const childLoggerFactory = (logger) => Object.assign(Object.create(logger), { isOwn: true })
  const app = await appWithPlugin({}, { childLoggerFactory })
  app.post('/', f.validate(rules), async (request) => request.log.isOwn)
  expect(outcome(await post(app, { count: 1 }))).toEqual([200, true])
})

it('checks a copy that another plugin makes of a route', async () => {
  const app = await appWithPlugin()
  app.addHook('onRoute', (route) => route.url === '/' && app.route({ ...route, url: '/v1' }))
  app.post('/', f.validate(rules), showValid)
  for (const url of ['/', '/v1']) expect((await post(app, {}, { url })).statusCode).toBe(422)
})

it('works with two copies of Fastify', async () => {
  const second = secondFastify()
  expect(second).not.toBe(fastify)
  const apps = [fastify, second].map((create) => {
    const preHandler = async (request, reply) => (request.headers.key ? undefined : reply.code(401).send())
    return create().register(f.fieldgate, { rules }).post('/', { preHandler }, showValid)
  })
  for (const app of [...apps, ...apps]) {
    expect((await post(app, {})).statusCode).toBe(401)
    expect(outcome(await post(app, 'count=1', { headers: { ...FORM_TYPE, key: 'k' } }))).toEqual(passed({ count: 1 }))
  }
})

it.each(['preParsing', 'preValidation', 'preHandler'])('lets a later rate limit count refusals in %s', async (hook) => {
  const app = await appWithPlugin()
  await app.register(rateLimit, { max: 2, hook })
  app.post('/', f.validate(rules), showValid)
  const statuses = []
  for (const text of ['count=x', 'count=x', 'count=1'])
    statuses.push((await post(app, text, { headers: FORM_TYPE })).statusCode)
  expect(statuses).toEqual([422, 422, 429])
})

it.each(['POST', 'DELETE', 'QUERY'])('shows hooks the real request of a %s', async (method) => {
  const app = await appWithPlugin({ source: 'body' })
  app.removeAllContentTypeParsers()
  const seen = []
  app.addHook('preValidation', async ({ method, mediaType, raw }, reply) => {
    seen.push(method, mediaType, raw === reply.raw.req)
  })
  app.route({ method, url: '/', ...f.validate(rules), handler: showValid })
  expect(outcome(await post(app, 'count=1', { method, headers: FORM_TYPE }))).toEqual(passed({ count: 1 }))
  expect(seen).toEqual([method, FORM_TYPE['content-type'], true])
})

it.each(['onRequest', 'preParsing', 'preHandler'])('goes by the headers that a %s hook sets', async (name) => {
  const app = await appWithPlugin()
  app.addHook(name, async (request) => {
    request.headers = { ...request.headers, ...FORM_TYPE, user: 'ada' }
  })
  app.post('/', f.validate({ ...rules, user: f.fromHeader(f.string()) }), showValid)
  const answer = await post(app, 'count=1', { headers: { 'content-type': 'text/plain', user: 'root' } })
  expect(outcome(answer)).toEqual(passed({ count: 1, user: 'ada' }))
})

describe('a preParsing stream that fails during an async hook', () => {
  it.each([
    ['destroyed', (stream) => stream.destroy(new Error('broken'))],
    ['only emitting', (stream) => stream.emit('error', new Error('broken'))],
  ])('gives a 400: %s', async (_, fail) => {
    const app = await appWithPlugin()
    async function failing() {
      const stream = new PassThrough()
      setTimeout(fail, 1, stream)
      return stream
    }
    app.post('/', { ...f.validate(rules), preParsing: failing, preHandler: slowHook }, showValid)
    app.put('/', { ...f.validate(rules), preParsing: [failing, slowHook] }, showValid)
    for (const method of ['POST', 'PUT']) expect((await post(app, { count: 1 }, { method })).statusCode).toBe(400)
  })

  it('gives a 400 behind @fastify/compress', async () => {
    const app = await appWithPlugin()
    await app.register(compress)
    app.post('/', { ...f.validate(rules), preHandler: slowHook }, showValid)
    const port = await portOf(app)
    const headers = { ...JSON_TYPE, 'content-encoding': 'gzip' }
    expect((await send(port, { headers, body: 'not gzip' })).status).toBe(400)
    expect((await send(port, { headers, body: gzipSync('{"count":1}') })).body).toEqual({ valid: { count: 1 } })
  })
})

describe.each([
  ['before', [rawBody, f.fieldgate]],
  ['after', [f.fieldgate, rawBody]],
])('fastify-raw-body, registered %s the plugin', (_, plugins) => {
  async function serve(options, handler) {
    const app = fastify()
    for (const plugin of plugins) await app.register(plugin)
    return portOf(app.post('/', options, handler))
  }

  it('has its text ready for an async preHandler, and the body is checked', async () => {
    const seen = []
    async function preHandler(request) {
      seen.push(request.rawBody)
      await slowHook()
    }
    const port = await serve({ ...f.validate(rules), preHandler }, showValid)
    expect((await send(port, { headers: JSON_TYPE, body: ['{"count"', ':1}'] })).body).toEqual({ valid: { count: 1 } })
    expect((await send(port, { headers: FORM_TYPE, body: 'count=x' })).status).toBe(422)
    expect(seen).toEqual(['{"count":1}', 'count=x'])
  })

  it('does not hold up an upload beyond its own limit', async () => {
    const options = { ...f.validate({ doc: f.file() }), preHandler: slowHook }
    const port = await serve(options, async (request) => request.valid.doc.size)
    const body = multipartOf([['doc', Buffer.alloc(5_000_000, 'a'), 'a.txt']])
    expect((await send(port, { headers: MULTIPART_TYPE, body })).body).toBe(5_000_000)
  })
})

it('checks a body that the host has read', async () => {
  const app = await appWithPlugin()
  app.post('/', f.validate(rules), showValid)
  app.addHook('onRequest', async ({ raw }) => {
    raw.rawBody = Buffer.concat(await raw.toArray())
    raw.body = JSON.parse(raw.rawBody)
  })
  const port = await portOf(app)
  expect((await send(port, { headers: JSON_TYPE, body: '{"count":1}' })).body).toEqual({ valid: { count: 1 } })
  expect((await send(port, { headers: JSON_TYPE, body: '{}' })).status).toBe(422)
})

it('leaves no constructor.prototype in request.body', async () => {
  const app = await appWithPlugin()
  app.post('/', f.validate(rules), async (request) => JSON.stringify(request.body))
  const answer = await post(app, '{"count":1,"a":{"constructor":{"prototype":{"admin":1}}}}', { headers: JSON_TYPE })
  expect([answer.statusCode, answer.body]).toEqual([200, expect.not.stringContaining('admin')])
})

it('tells over HTTP/2 whether a request has a body', async () => {
  const app = await appWithPlugin({}, { http2: true })
  app.route({ method: ['OPTIONS', 'DELETE'], url: '/', ...f.validate(rules), handler: showValid })
  const client = openHttp2(await portOf(app))
  const headers = { ':method': 'OPTIONS', 'access-control-request-method': 'POST', ...JSON_TYPE }
  expect((await client.send(headers, '{}')).status).toBe(422)
  const { answer } = client.start({ ':method': 'DELETE', ':path': '/?count=1', ...JSON_TYPE }, { endStream: true })
  expect((await answer()).body).toEqual({ valid: { count: 1 } })
  client.session.destroy()
})

it('lets reply.from forward JSON, but not an upload that is gone', async () => {
  const app = await appWithPlugin()
  app.decorateReply('from', function (_source, options) {
    return { forwarded: options?.body ?? this.request.body }
  })
  const validation = f.validate({ ...rules, doc: f.optional(f.file()) })
  app.post('/', validation, async (_request, reply) => reply.from('/up'))
  app.put('/', validation, async (_request, reply) => reply.from('/up', { body: 'own' }))
  const payload = multipartOf([
    ['count', '1'],
    ['doc', 'words', 'a.txt'],
  ])
  expect(outcome(await post(app, { count: 1 }))).toEqual([200, { forwarded: { count: 1 } }])
  expect((await post(app, payload, { headers: MULTIPART_TYPE })).json().message).toMatch(/can't be forwarded/)
  expect((await post(app, payload, { method: 'PUT', headers: MULTIPART_TYPE })).json()).toEqual({ forwarded: 'own' })
})
