import { createGunzip, gzipSync } from 'node:zlib'
import formbody from '@fastify/formbody'
import multipart from '@fastify/multipart'
import * as f from '@fieldgate/fastify'
import fastify from 'fastify'
import { describe, expect, it } from 'vitest'

const rules = { count: f.integer() }
const showValid = async (request) => ({ valid: request.valid })
const post = (app, payload, more) => app.inject({ method: 'POST', url: '/', payload, ...more })

async function appWithPlugin(options) {
  const app = fastify()
  await app.register(f.fieldgate, options)
  return app
}

describe('the Fastify plugin', () => {
  it("reads the body after the route's own preHandler", async () => {
    const app = await appWithPlugin()
    const preHandler = async (request, reply) => {
      if (request.headers.authorization !== 'yes') return reply.code(401).send()
      expect(request.headers['content-type']).toBe('application/json')
    }
    app.post('/', { ...f.validate(rules), preHandler, config: { mine: 1 } }, async (request) => [
      request.valid,
      request.routeOptions.config.mine,
    ])
    const headers = { 'content-type': 'application/json' }
    expect((await post(app, '{', { headers })).statusCode).toBe(401)
    const allowed = { headers: { ...headers, authorization: 'yes' } }
    expect((await post(app, '{', allowed)).statusCode).toBe(400)
    expect((await post(app, '{"count":1}', allowed)).json()).toEqual([{ count: 1 }, 1])
  })

  it.each([{}, { onRequest: [], preHandler: [], preValidation: [] }])(
    'fails a route loudly when it is missing',
    async (hooks) => {
      const app = fastify().post('/', { ...f.validate(rules), ...hooks }, showValid)
      const answer = await post(app, { count: 1 })
      expect([answer.statusCode, answer.json().message]).toEqual([
        500,
        expect.stringContaining('app.register(fieldgate)'),
      ])
    },
  )

  it.each(['onRequest', 'preValidation', 'preHandler'])(
    'keeps a %s hook that stands before the spread',
    async (hook) => {
      const app = await appWithPlugin()
      app.post('/', { [hook]: async (_request, reply) => reply.code(401).send(), ...f.validate(rules) }, showValid)
      expect((await post(app, { count: 1 })).statusCode).toBe(401)
    },
  )

  it('gives its defaults to routes, which can overrule them', async () => {
    const app = await appWithPlugin({ status: 400, messages: { required: 'missing' } })
    app.post('/', f.validate(rules), showValid)
    app.put('/', f.validate(rules, { status: 409 }), showValid)
    expect((await post(app, {})).statusCode).toBe(400)
    const answer = await post(app, {}, { method: 'PUT' })
    expect([answer.statusCode, answer.json()]).toEqual([409, { errors: { count: ['missing'] } }])
  })

  it("takes a route's fixed locale from its catalogues, and throws if it is not among them", async () => {
    const app = await appWithPlugin({ locales: { de: { required: 'fehlt' } } })
    app.post('/', f.validate(rules, { locale: 'de' }), showValid)
    expect(() => app.put('/', f.validate(rules, { locale: 'fr' }), showValid)).toThrow(/no catalogue/)
    expect((await post(app, {})).json()).toEqual({ errors: { count: ['fehlt'] } })
  })

  it('covers routes that were added before it had loaded', async () => {
    const app = fastify()
    app.register(f.fieldgate, { rules })
    app.post('/', showValid)
    expect((await post(app, { count: 'x' })).statusCode).toBe(422)
    const headers = { 'content-type': 'application/x-www-form-urlencoded' }
    expect((await post(app, 'count=2', { headers })).json()).toEqual({ valid: { count: 2 } })
    expect((await app.inject('/nowhere')).statusCode).toBe(404)
  })

  it('checks such routes once, after their own preHandler, also in an earlier group', async () => {
    let checks = 0
    const preHandler = async (request, reply) => (request.headers.authorization ? undefined : reply.code(401).send())
    const app = fastify()
    app.register(async (group) => group.post('/group', { preHandler }, showValid))
    app.register(f.fieldgate, { rules: { count: f.integer(f.check(() => ++checks > 0)) } })
    app.post('/', { preHandler }, showValid)
    const headers = { authorization: 'yes', 'content-type': 'application/x-www-form-urlencoded' }
    for (const url of ['/', '/group']) {
      expect((await post(app, {}, { url })).statusCode).toBe(401)
      expect((await post(app, 'count=x', { url, headers })).statusCode).toBe(422)
      expect((await post(app, 'count=2', { url, headers })).json()).toEqual({ valid: { count: 2 } })
    }
    expect(checks).toBe(2)
  })

  it("keeps such a route's files until its handler has settled", async () => {
    const app = fastify()
    app.register(f.fieldgate, { rules: { doc: f.file() } })
    const read = new Promise((resolve) => {
      app.post('/', async (request, reply) => {
        await reply.code(202).send()
        await new Promise((later) => setTimeout(later, 50))
        resolve(await request.valid.doc.text().catch(() => ''))
      })
    })
    const form = new FormData()
    form.set('doc', new File(['a'.repeat(1_000_000)], 'a.txt'))
    expect((await post(app, form)).statusCode).toBe(202)
    expect((await read).length).toBe(1_000_000)
  })

  it('fails routes with rules of their own that were added before it had loaded', async () => {
    const app = fastify()
    app.register(f.fieldgate)
    app.post('/', f.validate(rules), showValid)
    const answer = await post(app, { count: 'x' })
    expect([answer.statusCode, answer.json().message]).toEqual([500, expect.stringContaining('await')])
  })

  it('keeps the rules of a route group to that group, and runs each once', async () => {
    let checks = 0
    const key = f.validate({ key: f.fromHeader(f.string(f.check(() => ++checks > 0))) })
    const app = await appWithPlugin({ status: 400 })
    app.post('/open', f.validate(rules), showValid)
    app.register(async (group) => {
      await group.register(f.fieldgate, { rules: key })
      group.post('/', f.validate(rules), async (request) => [request.valid, key.data(request)])
    })
    expect((await post(app, { count: 1 }, { url: '/open' })).statusCode).toBe(200)
    expect((await post(app, { count: 1 })).statusCode).toBe(400)
    expect((await post(app, { count: 1 }, { headers: { key: 'k' } })).json()).toEqual([
      { key: 'k', count: 1 },
      { key: 'k' },
    ])
    expect(checks).toBe(1)
  })

  it('checks the HEAD route that Fastify adds, once', async () => {
    let checks = 0
    const app = await appWithPlugin()
    app.get('/', f.validate({ count: f.integer(f.check(() => ++checks > 0)) }), showValid)
    expect((await app.inject({ method: 'HEAD', url: '/' })).statusCode).toBe(422)
    expect((await app.inject({ method: 'HEAD', url: '/?count=1' })).statusCode).toBe(200)
    expect(checks).toBe(1)
  })

  it('leaves routes without rules as they were', async () => {
    const app = await appWithPlugin()
    app.post('/', async (request) => request.body)
    expect((await post(app, { a: 1 })).json()).toEqual({ a: 1 })
    for (const type of ['application/x-www-form-urlencoded', 'application/x-fieldgate-unparsed']) {
      expect((await post(app, 'a=1', { headers: { 'content-type': type } })).statusCode).toBe(415)
    }
  })

  it('works beside a body schema, and beside plugins that attach fields', async () => {
    const app = await appWithPlugin()
    await app.register(formbody).register(multipart, { attachFieldsToBody: true })
    app.put('/', { ...f.validate(rules), schema: { body: { type: 'object', required: ['other'] } } }, showValid)
    app.post('/', f.validate(rules), showValid)
    expect((await post(app, { count: 1, other: 1 }, { method: 'PUT' })).json()).toEqual({ valid: { count: 1 } })
    expect((await post(app, { count: 1 }, { method: 'PUT' })).statusCode).toBe(400)
    const form = new FormData()
    form.set('count', '3')
    expect((await post(app, form)).json()).toEqual({ valid: { count: 3 } })
  })

  it('reads the stream that a preParsing hook gives', async () => {
    const app = await appWithPlugin()
    app.addHook('preParsing', async (_request, _reply, payload) =>
      Object.assign(payload.pipe(createGunzip()), { receivedEncodedLength: 0 }),
    )
    app.post('/', f.validate(rules), showValid)
    const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' }
    expect((await post(app, gzipSync('{"count":1}'), { headers })).json()).toEqual({ valid: { count: 1 } })
  })

  it('shows hooks and handlers the real media type', async () => {
    const app = await appWithPlugin()
    const type = 'application/x-www-form-urlencoded'
    app.addHook('onRequest', async (request) => void expect(request.mediaType).toBe(type))
    app.post('/', f.validate(rules), async (request) => [request.headers['content-type'], request.mediaType])
    expect((await post(app, 'count=1', { headers: { 'content-type': type } })).json()).toEqual([type, type])
  })

  it("sends refusals through the app's onSend hooks", async () => {
    const app = await appWithPlugin({ limits: { body: 5 } })
    app.addHook('onSend', async (_request, reply) => void reply.header('access-control-allow-origin', '*'))
    app.post('/', f.validate(rules), showValid)
    const answer = await post(app, { count: 1 })
    expect([answer.statusCode, answer.headers['access-control-allow-origin']]).toEqual([413, '*'])
  })

  it('lets onInvalid redirect, and answers 500 if it throws', async () => {
    const app = await appWithPlugin()
    app.post('/', f.validate(rules, { onInvalid: (_failure, _request, reply) => reply.redirect('/form') }), showValid)
    app.put('/', f.validate(rules, { onInvalid: () => Promise.reject(new Error('no template')) }), showValid)
    const answer = await post(app, {})
    expect([answer.statusCode, answer.headers.location]).toEqual([302, '/form'])
    expect((await post(app, {}, { method: 'PUT' })).statusCode).toBe(500)
  })

  it.each([
    [{ statusCode: 429, message: 'slow down' }, 429],
    [{ reason: 'unknown' }, 500],
    ['text', 500],
    [new Error('broken'), 500],
  ])('passes a thrown %j on through handleErrors', async (thrown, status) => {
    const fail = () => Promise.reject(thrown)
    const app = await appWithPlugin()
    app.setErrorHandler(f.handleErrors({ onInvalid: fail }))
    app.post('/', fail)
    app.put('/', f.validate({ count: f.integer(f.checkAsync(fail)) }), showValid)
    app.patch('/', f.validate({ other: f.string() }, { onInvalid: 'throw' }), showValid)
    for (const method of ['POST', 'PUT', 'PATCH']) {
      expect((await post(app, { count: 1 }, { method })).statusCode).toBe(status)
    }
  })

  it('sends what onInvalid returns, once, also behind a slow onSend hook', async () => {
    const app = await appWithPlugin()
    let sends = 0
    app.addHook('onSend', async () => {
      sends++
      await new Promise((resolve) => setTimeout(resolve, 5))
    })
    app.post('/', f.validate(rules, { onInvalid: ({ status }) => ({ status }) }), showValid)
    app.put('/', f.validate(rules, { onInvalid: (_failure, _request, reply) => reply.code(400).send('no') }), showValid)
    const returned = await post(app, {})
    expect([returned.statusCode, returned.json()]).toEqual([422, { status: 422 }])
    expect((await post(app, {}, { method: 'PUT' })).body).toBe('no')
    expect(sends).toBe(2)
  })
})
