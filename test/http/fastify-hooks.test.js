// A route with rules never runs unchecked, and the app's own hooks and plugins keep working.
import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { PassThrough } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { createGunzip, gzipSync } from 'node:zlib'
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

  it.each([...HOOKS, 'onTimeout', 'childLoggerFactory'])('does not hide a missing or late plugin: %s', async (name) => {
    const hook = name === 'childLoggerFactory' ? (logger) => logger : async (_request, _reply, payload) => payload
    for (const app of [fastify(), fastify().register(f.fieldgate)]) {
      app.post('/', optionsWith({ [name]: hook }), () => expect.unreachable())
      expect(outcome(await post(app, 'count=1', { headers: FORM_TYPE }))).toEqual(NO_PLUGIN)
    }
  })
})

it('guards an app that was made before the package had loaded', () => {
  const script = `
    const apps = [require('fastify')(), require('fastify')()]
    const f = require('@fieldgate/fastify')
    const own = { preParsing: async () => {}, childLoggerFactory: (logger) => logger }
    const options = { ...f.validate({ count: f.integer() }), ...own }
    apps[1].register(f.fieldgate)
    for (const app of apps) {
      app.get('/', options, () => process.exit(1)).setNotFoundHandler(options, () => process.exit(1))
      app.get('/open', async () => 'open')
    }
    const get = (app, url) => app.inject(url).then((answer) => [answer.statusCode, answer.body])
    const answers = apps.flatMap((app) => ['/', '/nowhere', '/open'].map((url) => get(app, url)))
    Promise.all(answers).then((all) => console.log(JSON.stringify(all)))`
  const output = execFileSync(process.execPath, ['-e', script], { cwd: new URL('..', import.meta.url) })
  const refused = [500, expect.stringContaining('app.register(fieldgate)')]
  expect(JSON.parse(output)).toEqual([refused, refused, [200, 'open'], refused, refused, [200, 'open']])
})

it('fails a not-found handler that has rules, and no other route', async () => {
  const app = await appWithPlugin()
  app.setNotFoundHandler(f.validate(rules), showValid)
  app.post('/', f.validate(rules), showValid)
  app.post('/gone', (_request, reply) => reply.callNotFound())
  for (const url of ['/nowhere', '/gone']) expect(outcome(await post(app, {}, { url }))).toEqual(NO_PLUGIN)
  expect(outcome(await post(app, { count: 1 }))).toEqual(passed({ count: 1 }))
})

it("takes a validator's preParsing for the validator", async () => {
  let calls = 0
  const validator = f.validate({ count: f.integer(f.check(() => ++calls > 0)) })
  const { preParsing } = validator
  const mine = async () => void calls++
  const own = { preParsing: [preParsing, mine] }
  for (const options of [own, { ...validator, ...own }, Object.assign(validator, own)]) {
    const app = (await appWithPlugin()).post('/', options, showValid)
    calls = 0
    expect(outcome(await post(app, 'count=1', { headers: FORM_TYPE }))).toEqual(passed({ count: 1 }))
    expect(calls).toBe(2)
    expect((await post(app, {})).statusCode).toBe(422)
    expect(outcome(await post(fastify().post('/', options, showValid), {}))).toEqual(NO_PLUGIN)
  }
})

it('runs an onTimeout after the spread, and refuses to lose one before it', async () => {
  const app = await appWithPlugin({}, { connectionTimeout: 100 })
  const timeout = new Promise((resolve) => {
    app.get('/', { ...f.validate({}), onTimeout: async (request) => resolve(request.url) }, () => {})
  })
  expect(() => app.put('/', { onTimeout: slowHook, ...f.validate(rules) }, showValid)).toThrow(/put onTimeout after/)
  await expect(fetch(`http://127.0.0.1:${await portOf(app)}/`)).rejects.toThrow()
  expect(await timeout).toBe('/')
})

it('leaves the routes of an earlier release, which has a guard of its own, to that release', async () => {
  const app = fastify().post('/', { [Symbol('fieldgate.gate')]: {} }, async () => ({ ran: true }))
  expect(outcome(await post(app, {}))).toEqual([200, { ran: true }])
})

it("leaves the app's or the route's childLoggerFactory in charge", async () => {
  const factoryOf = (owner) => (logger) => Object.assign(Object.create(logger), { owner })
  const showOwner = async (request) => request.log.owner
  const app = await appWithPlugin({}, { childLoggerFactory: factoryOf('app') })
  app.post('/', f.validate(rules), showOwner)
  app.put('/', { childLoggerFactory: factoryOf('route'), ...f.validate(rules) }, showOwner)
  expect((await post(app, { count: 1 })).body).toBe('app')
  expect((await post(app, { count: 1 }, { method: 'PUT' })).body).toBe('route')
})

it('shows the real request to a preParsing hook that a plugin adds last, and reads its stream', async () => {
  const app = await appWithPlugin()
  const seen = []
  async function inflate(request, _reply, payload) {
    seen.push(request.method)
    return payload.pipe(createGunzip())
  }
  app.addHook('onRoute', (route) => app.after(() => route.preParsing.push(inflate)))
  app.post('/', f.validate(rules), showValid)
  for (const count of [1, 2])
    expect(outcome(await post(app, gzipSync(`count=${count}`), { headers: FORM_TYPE }))).toEqual(passed({ count }))
  expect(seen).toEqual(['POST', 'POST'])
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
  const removal = { ':method': 'DELETE', ':path': '/?count=1', ...JSON_TYPE }
  expect((await client.start(removal, { endStream: true }).answer()).body).toEqual({ valid: { count: 1 } })
  const statuses = []
  // An empty DATA frame ends the first; the others have a body for Fastify's parser.
  for (const body of ['', '{}', '{']) {
    const { stream, answer } = client.start(removal, { endStream: false })
    stream.end(body)
    statuses.push((await answer()).status)
  }
  expect(statuses).toEqual([200, 200, 400])
  client.session.destroy()
})
