import { AsyncLocalStorage } from 'node:async_hooks'
import { describe, expect, it } from 'vitest'
import { middlewareHosts } from '../support/hosts.js'

describe.each(middlewareHosts)('$name', ({ f, kind, serve }) => {
  describe('an app-wide validator', () => {
    it('checks every route', async () => {
      const { client } = await serve({ appWide: { name: f.string() } })
      await client
        .post('/')
        .send({ name: 'a', extra: 1 })
        .expect(200, { valid: { name: 'a' } })
      await client.get('/').expect(422, { errors: { name: ['name is required'] } })
    })

    it('lets a CORS preflight pass, but no other OPTIONS request', async () => {
      const { client } = await serve({ appWide: { name: f.string() } })
      await client
        .options('/')
        .set({ origin: 'http://localhost', 'access-control-request-method': 'POST' })
        .expect(200, {})
      await client.options('/').expect(422)
      await client.options('/').set('access-control-request-method', 'POST').send({ name: 1 }).expect(422)
    })
  })

  describe('stacked validators', () => {
    it('read the body once and merge their values', async () => {
      const { client } = await serve({
        appWide: { key: f.fromHeader(f.string(), 'X-Key'), token: f.string() },
        rules: { count: f.integer() },
      })
      const valid = { key: 'k', token: 't', count: 2 }
      const post = () => client.post('/').set('x-key', 'k')
      await post().send({ token: 't', count: 2 }).expect(200, { valid })
      await post().type('form').send('token=t&count=2').expect(200, { valid })
      await post().field({ token: 't', count: '2' }).expect(200, { valid })
    })

    it('give each its own value through data()', async () => {
      const gates = [f.validate({ a: f.integer() }), f.validate({ b: f.integer() })]
      const { client } = await serve({ gates, handler: ({ request }) => gates.map((gate) => gate.data(request)) })
      await client.get('/?a=1&b=2').expect(200, [{ a: 1 }, { b: 2 }])
    })

    it('throw from data() for a validator that did not run', async () => {
      const unused = f.validate({ b: f.integer() })
      const { client, errors } = await serve({ rules: {}, handler: ({ request }) => unused.data(request) })
      await client.get('/?b=1').expect(500)
      expect(errors[0].message).toMatch(/has not passed/)
    })

    it('do not take the fields of an earlier one for unknown', async () => {
      const earlier = () => f.validate({ token: f.integer(), page: f.fromQuery(f.optional(f.integer())) })
      const strict = await serve({ gates: [earlier(), f.validate({ a: f.string() }, { unknown: 'reject' })] })
      await strict.client.post('/').send({ token: 1, a: 'x' }).expect(200)
      await strict.client.get('/?token=1&page=1&a=x').expect(200)
      await strict.client
        .post('/')
        .send({ token: 1, a: 'x', page: 1 })
        .expect(422, { errors: { page: ['page is not allowed'] } })

      const open = await serve({ gates: [earlier(), f.validate({ a: f.string() }, { unknown: 'keep' })] })
      await open.client.get('/?token=1&a=x&b=y').expect(200, { valid: { token: 1, a: 'x', b: 'y' } })
    })

    it('never let a kept key replace a checked value', async () => {
      const { client } = await serve({
        gates: [
          f.validate({
            user: f.fromHeader(f.integer(), 'X-User'),
            role: f.fromHeader(f.optional(f.string()), 'X-Role'),
          }),
          f.validate({ a: f.string() }, { unknown: 'keep' }),
        ],
      })
      await client
        .post('/')
        .set('x-user', '7')
        .send({ a: 'x', user: 'admin', role: 'admin', b: 1 })
        .expect(200, { valid: { user: 7, a: 'x', b: 1 } })
    })

    it('share a file that both declare', async () => {
      const { client } = await serve({ appWide: { doc: f.file() }, rules: { doc: f.file(f.extension(['txt'])) } })
      await client.post('/').attach('doc', Buffer.from('words'), 'a.txt').expect(200)
      await client.post('/').attach('doc', Buffer.from('words'), 'a.md').expect(422)
    })

    it('name the fix when an earlier one discarded a file', async () => {
      const { client, errors } = await serve({ appWide: { token: f.string() }, rules: { doc: f.file() } })
      await client.post('/').field('token', 't').attach('doc', Buffer.from('words'), 'a.txt').expect(500)
      expect(errors[0].message).toMatch(/"doc" was discarded.*first validator/)
    })

    it('leave files to a later one if the first reads no body', async () => {
      const { client } = await serve({
        appWide: { key: f.fromHeader(f.optional(f.string())) },
        rules: { doc: f.file() },
      })
      await client.post('/').attach('doc', Buffer.from('words'), 'a.txt').expect(200)
    })
  })

  describe('createValidate', () => {
    it('lays options over its defaults, key by key in limits and messages', async () => {
      const validate = f.createValidate({ status: 400, limits: { body: 20 }, messages: { required: 'missing' } })
      const gate = validate({ a: f.string(), b: f.integer() }, { limits: { errors: 5 }, messages: { type: 'wrong' } })
      const { client } = await serve({ gates: [gate] })
      await client
        .post('/')
        .send({ b: 'x' })
        .expect(400, { errors: { a: ['missing'], b: ['wrong'] } })
      await client
        .post('/')
        .send({ a: 'x'.repeat(20) })
        .expect(413)
    })

    it('throws for a wrong option at start-up', () => {
      expect(() => f.createValidate({ staus: 400 })).toThrow(/no option "staus"/)
      expect(() => f.validate({}, { limits: { body: 'big' } })).toThrow(/"limits.body" must be/)
    })
  })

  describe('handleErrors', () => {
    const taken = () => {
      throw new f.ValidationError({ email: ['email is taken'] })
    }

    it('answers a thrown ValidationError', async () => {
      const { client } = await serve({ handler: taken, errorHandler: f.handleErrors() })
      await client.get('/').expect(422, { errors: { email: ['email is taken'] } })
    })

    it("answers as the route's validator would, unless it has options of its own", async () => {
      const route = { rules: {}, options: { status: 400, format: 'tree' }, handler: taken }
      const inheriting = await serve({ ...route, errorHandler: f.handleErrors() })
      await inheriting.client.get('/').expect(400, { errors: { email: { errors: ['email is taken'] } } })
      const overruling = await serve({ ...route, errorHandler: f.handleErrors({ format: 'errors' }) })
      await overruling.client.get('/').expect(400, { errors: { email: ['email is taken'] } })
    })

    it("keeps the status of a refusal that onInvalid: 'throw' made", async () => {
      const { client } = await serve({
        rules: { a: f.string() },
        options: { onInvalid: 'throw' },
        errorHandler: f.handleErrors({ status: 409 }),
      })
      await client.post('/').type('json').send('{').expect(400)
      await client
        .post('/')
        .send({})
        .expect(409, { errors: { a: ['a is required'] } })
    })

    it('passes other errors on', async () => {
      const handler = () => JSON.parse('{')
      const { client, errors } = await serve({ handler, errorHandler: f.handleErrors() })
      await client.get('/').expect(500)
      expect(errors[0]).toBeInstanceOf(SyntaxError)
    })
  })

  it.each([undefined, null, 0, 'route'])('never takes a check that throws %s for a pass', async (thrown) => {
    const refuse = f.check(() => {
      throw thrown
    })
    const { client } = await serve({ rules: { a: f.string(refuse) } })
    await client.get('/?a=1').expect(500)
  })

  it('gives the handler the async context that the validator was called in', async () => {
    const storage = new AsyncLocalStorage()
    const before = {
      express: (app) => app.use((_req, _res, next) => storage.run('mine', next)),
      koa: (app) => app.use((_ctx, next) => storage.run('mine', next)),
      fastify: (app) => app.addHook('onRequest', (_request, _reply, done) => storage.run('mine', done)),
      hono: (app) => app.use((_c, next) => storage.run('mine', next)),
    }[kind]
    const { client } = await serve({ before, rules: { a: f.string() }, handler: () => [storage.getStore()] })
    await client
      .post('/')
      .send({ a: 'x'.repeat(200_000) })
      .expect(200, ['mine'])
    await client.post('/').field('a', 'x').expect(200, ['mine'])
  })
})
