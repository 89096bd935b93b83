import { AsyncLocalStorage } from 'node:async_hooks'
import { inspect } from 'node:util'
import { gzipSync } from 'node:zlib'
import { de } from '@fieldgate/core/locales'
import * as f from '@fieldgate/nest'
import * as nest from '@nestjs/common'
import { APP_FILTER } from '@nestjs/core'
import { Test } from '@nestjs/testing'
import { retry, tap } from 'rxjs'
import { describe, expect, test, vi } from 'vitest'
import { FORM_TYPE, JSON_TYPE, MULTIPART_TYPE, multipartOf, send } from '../support/sockets.js'
import { controllerOf, createApp, listen, platforms, serve } from './app.js'

const { Body, Catch, Controller, Post, UseGuards, UseInterceptors } = nest

const person = { name: f.string(f.trim()), age: f.optional(f.integer(f.min(18))) }
const create = (options, handler, ...decorators) => ({
  create: [[Post(), ...decorators], [f.Valid(person, options)], handler],
})
const json = (value, more) => ({ headers: JSON_TYPE, body: JSON.stringify(value), ...more })
const outcome = async (port, request) => {
  const { status, body } = await send(port, request)
  return [status, body]
}
const ADA = json({ name: 'Ada' })
const NO_NAME = { errors: { name: ['name is required'] } }
const requestIn = (context) => context.switchToHttp().getRequest()
const taken = () => {
  throw new f.ValidationError({ name: 'name is taken' })
}

/** A filter of the app's own, which answers 418. */
function filterFor(...types) {
  class Own {
    catch(error, host) {
      host.switchToHttp().getResponse().status(418).send({ caught: error.name })
    }
  }
  return Reflect.decorate([Catch(...types)], Own)
}

describe.each(platforms)('Nest on $name', (platform) => {
  describe.each([true, false])('with bodyParser: %s', (bodyParser) => {
    const options = { bodyParser }

    test('JSON, forms and multipart are read, and bad ones are refused', async () => {
      const port = await serve(platform, create(), { options })
      const passed = [201, { valid: { name: 'Ada', age: 36 } }]
      const parts = multipartOf(Object.entries({ name: 'Ada', age: '36' }))
      const zipped = { headers: { ...FORM_TYPE, 'content-encoding': 'gzip' }, body: gzipSync('name=Ada&age=36') }
      expect(await outcome(port, json({ name: ' Ada ', age: 36, admin: true }))).toEqual(passed)
      expect(await outcome(port, { headers: FORM_TYPE, body: 'name=Ada&age=36' })).toEqual(passed)
      expect(await outcome(port, { headers: MULTIPART_TYPE, body: parts })).toEqual(passed)
      expect(await outcome(port, zipped)).toEqual(passed)
      expect(await outcome(port, json({}))).toEqual([422, NO_NAME])
      expect(await outcome(port, { headers: JSON_TYPE })).toEqual([422, NO_NAME])
    })

    test("limits and unreadable bodies are the route's matter, not the parser's", async () => {
      const port = await serve(platform, create({ limits: { body: '2mb' } }), { options })
      const refusal = (status, text) => [status, { errors: { $: [expect.stringMatching(text)] } }]
      expect((await send(port, json({ name: 'a'.repeat(1_500_000) }))).status).toBe(201)
      expect(await outcome(port, json({ name: 'a'.repeat(2_200_000) }))).toEqual(refusal(413, /2 MB/))
      expect(await outcome(port, { headers: JSON_TYPE, body: '{"name":' })).toEqual(refusal(400, /JSON/))
      expect(await outcome(port, { headers: { 'content-type': 'text/xml' }, body: '<a/>' })).toEqual(
        refusal(415, /json/),
      )
      expect((await send(port, { headers: FORM_TYPE, body: 'name=caf%E9' })).status).toBe(400)
    })
  })

  test('the path, the query and headers are read, by several declarations in order', async () => {
    const where = { id: f.fromPath(f.integer()), dry: f.fromQuery(f.boolean()), key: f.fromHeader(f.string()) }
    const methods = { update: [[nest.Put('users/:id')], [f.Valid(where), f.Valid(person)], (...values) => values] }
    const port = await serve(platform, methods, { setUp: (app) => app.setGlobalPrefix('api') })
    const put = { method: 'PUT', path: '/api/users/7?dry=true', headers: { ...MULTIPART_TYPE, key: 'k' } }
    expect(await outcome(port, { ...put, body: multipartOf([['name', 'Ada']]) })).toEqual([
      200,
      [{ id: 7, dry: true, key: 'k' }, { name: 'Ada' }],
    ])
    const { body } = await send(port, { ...put, path: '/api/users/x?dry=true', body: multipartOf([]) })
    expect(Object.keys(body.errors)).toEqual(['id'])
  })

  test('a DELETE may name a content type and have no body', async () => {
    const port = await serve(platform, { remove: [[nest.Delete()], [f.Valid(person)]] })
    const request = { method: 'DELETE', path: '/?name=Ada', headers: JSON_TYPE }
    expect(await outcome(port, request)).toEqual([200, { valid: { name: 'Ada' } }])
  })

  test("other routes keep Nest's parser", async () => {
    const port = await serve(platform, { plain: [[Post('plain')], [Body()]], ...create() })
    expect(await outcome(port, json({ a: 1 }, { path: '/plain' }))).toEqual([201, { valid: { a: 1 } }])
    expect((await send(port, { path: '/plain', headers: JSON_TYPE, body: '{' })).body.statusCode).toBe(400)
  })

  test('each version of a path has its own rules', async () => {
    const methods = {
      one: [[Post(), nest.Version('1')], [f.Valid(person, { accept: ['json'] })]],
      two: [[Post(), nest.Version('2')], [f.Valid({ id: f.integer() })]],
    }
    const setUp = (app) => app.enableVersioning({ type: nest.VersioningType.HEADER, header: 'version' })
    const port = await serve(platform, methods, { setUp })
    const form = (version) => ({ headers: { ...FORM_TYPE, version }, body: 'id=7' })
    expect(await outcome(port, form('2'))).toEqual([201, { valid: { id: 7 } }])
    expect((await send(port, form('1'))).status).toBe(415)
  })

  test("a controller's middleware does not hand the body to Nest's parser", async () => {
    const middleware = vi.fn((_request, _response, next) => next())
    const port = await serve(platform, create(), { middleware })
    expect((await send(port, json({ name: 'a'.repeat(300_000) }))).status).toBe(201)
    expect((await send(port, { headers: FORM_TYPE, body: 'name=caf%E9' })).status).toBe(400)
    expect(middleware).toHaveBeenCalledTimes(2)
  })

  test("a handler has the async context of the app's middleware", async () => {
    const storage = new AsyncLocalStorage()
    const setUp = (app) => void app.use((_request, _response, next) => storage.run({ id: 7 }, next))
    const port = await serve(
      platform,
      create({}, () => storage.getStore()),
      { setUp },
    )
    const name = 'a'.repeat(300_000)
    for (const request of [json({ name }), { headers: MULTIPART_TYPE, body: multipartOf([['name', name]]) }]) {
      expect((await send(port, request)).body).toEqual({ id: 7 })
    }
  })

  describe('a guard', () => {
    test('refuses before any rule runs or any body is refused', async () => {
      const check = vi.fn()
      const methods = {
        create: [[Post(), UseGuards({ canActivate: () => false })], [f.Valid({ name: f.string(f.check(check)) })]],
      }
      const port = await serve(platform, methods)
      for (const request of [ADA, json({}), { headers: JSON_TYPE, body: '{' }, json('a'.repeat(1_100_000))]) {
        expect((await send(port, request)).status).toBe(403)
      }
      expect(check).not.toHaveBeenCalled()
    })

    test('sees the body and its bytes, and a check sees what it has set', async () => {
      function canActivate(context) {
        const request = requestIn(context)
        request.user = `${request.body.name} ${request.rawBody.length}`
        return true
      }
      const rules = { name: f.convert(f.string(), (_name, { request }) => request.user) }
      const port = await serve(platform, { create: [[Post(), UseGuards({ canActivate })], [f.Valid(rules)]] })
      expect((await send(port, ADA)).body.valid).toEqual({ name: 'Ada 14' })
      expect((await send(port, { headers: FORM_TYPE, body: 'name=Ada' })).body.valid).toEqual({ name: 'Ada 8' })
    })

    test.each([ADA, { headers: FORM_TYPE, body: 'name=Ada' }])('may change the body: $body', async (request) => {
      const canActivate = (context) => Boolean(Object.assign(requestIn(context).body, { name: ' Grace ' }))
      const port = await serve(platform, create({}, undefined, UseGuards({ canActivate })))
      expect((await send(port, request)).body.valid).toEqual({ name: 'Grace' })
    })

    describe('that decides by a field', () => {
      const rules = { name: f.string(), role: f.optional(f.anything()), photo: f.optional(f.file()) }
      const asMultipart = (fields) => ({ headers: MULTIPART_TYPE, body: multipartOf(Object.entries(fields)) })
      const guarded = (decide, fields = rules) => {
        const canActivate = (context) => decide(requestIn(context).body)
        return serve(platform, { create: [[Post(), UseGuards({ canActivate })], [f.Valid(fields)]] })
      }

      test.each([
        ['reads it', (body) => body?.role === undefined],
        ['asks for it', (body) => !('role' in body)],
        ['asks whether it is its own', (body) => !Object.hasOwn(body, 'role')],
        ['deletes it', (body) => delete body.role],
        ['overwrites it', (body) => Boolean(Object.assign(body, { role: 'guest' }))],
      ])('is not passed by multipart, if it %s', async (_, decide) => {
        const port = await guarded(decide)
        for (const key of ['role', 'role[name]', 'role.name']) {
          const [status, body] = await outcome(port, asMultipart({ name: 'Ada', [key]: 'admin' }))
          expect([status, body]).toEqual([415, { errors: { role: [expect.stringContaining('multipart')] } }])
        }
        expect(await outcome(port, asMultipart({ name: 'Ada' }))).toEqual([201, { valid: { name: 'Ada' } }])
      })

      test.each([
        ['$', '{"name":"Ada","role":"admin"}', 'blob'],
        ['role', '"admin"', 'blob'],
        ['role', '"admin"', 'role'],
      ])('is not passed by the JSON part %s', async (name, content, fileName) => {
        const role = f.jsonEncoded(f.string())
        const port = await guarded((body) => body.role === undefined, { name: f.optional(f.string()), role })
        const body = new FormData()
        body.append(name, new Blob([content], { type: 'application/json' }), fileName)
        const answer = await fetch(`http://127.0.0.1:${port}/`, { method: 'POST', body })
        expect([answer.status, Object.keys((await answer.json()).errors)]).toEqual([415, ['role']])
      })

      test('is not one that only logs the body', async () => {
        const port = await guarded((body) => Boolean(JSON.stringify([body, { ...body }]) + inspect(body)))
        expect((await send(port, asMultipart({ name: 'Ada', role: 'admin' }))).status).toBe(201)
      })
    })
  })

  test('@Body() and a global pipe can stay', async () => {
    const methods = { create: [[Post()], [f.Valid(person), Body()], (...values) => values] }
    const setUp = (app) => app.useGlobalPipes({ transform: (value) => value })
    const port = await serve(platform, methods, { setUp })
    expect((await send(port, json({ name: ' Ada ' }))).body).toEqual([{ name: 'Ada' }, { name: ' Ada ' }])
  })

  test("the app's interceptors see a refusal as an HTTP error, and may try a handler again", async () => {
    const seen = []
    const error = (thrown) =>
      thrown instanceof nest.HttpException && seen.push([thrown.getStatus(), thrown.getResponse()])
    const interceptor = { intercept: (_context, next) => next.handle().pipe(retry(1), tap({ error })) }
    const handler = vi.fn((valid) => valid).mockRejectedValueOnce(new Error('Deadlock'))
    const port = await serve(platform, create({}, handler, UseInterceptors(interceptor)))
    expect(await outcome(port, ADA)).toEqual([201, { name: 'Ada' }])
    expect(await outcome(port, json({}))).toEqual([422, NO_NAME])
    expect(seen).toEqual([[422, NO_NAME]])
  })

  test("defaults lie under a route's options, and belong to one app", async () => {
    const controller = controllerOf(create({ locale: 'de', status: 400 }))
    const start = async (defaults) => listen(await createApp(platform, controller, { defaults }))
    const ports = [await start({ locales: { de }, format: 'problem', status: 409 }), await start({ locales: { de } })]
    const [problem, plain] = await Promise.all(ports.map((port) => send(port, json({}))))
    expect(problem).toMatchObject({ status: 400, headers: { 'content-language': 'de' } })
    expect(problem.headers['content-type']).toMatch(/^application\/problem\+json/)
    expect(plain.body).toEqual({ errors: { name: [expect.stringMatching(/erforderlich|Pflicht/)] } })
  })

  test.each([
    ['returns', ({ errors }) => ({ fields: Object.keys(errors) }), [422, { fields: ['name'] }]],
    ['sends', (_failure, _request, response) => void response.status(200).send({ own: 1 }), [200, { own: 1 }]],
    ['throws', () => Promise.reject(new nest.ConflictException({ own: 2 })), [409, { own: 2 }]],
  ])('what onInvalid %s is the answer', async (_how, onInvalid, expected) => {
    const handler = vi.fn()
    expect(await outcome(await serve(platform, create({ onInvalid }, handler)), json({}))).toEqual(expected)
    expect(handler).not.toHaveBeenCalled()
  })

  describe('a thrown ValidationError', () => {
    const TAKEN = { errors: { name: ['name is taken'] } }

    test('is answered as its route would, or by the defaults', async () => {
      const methods = { ...create({ status: 400 }, taken), plain: [[Post('plain')], [], taken] }
      const port = await serve(platform, methods, { defaults: { status: 409 } })
      expect(await outcome(port, ADA)).toEqual([400, TAKEN])
      expect(await outcome(port, { path: '/plain' })).toEqual([409, TAKEN])
    })

    test('is answered from middleware', async () => {
      expect(await outcome(await serve(platform, create(), { middleware: taken }), ADA)).toEqual([422, TAKEN])
    })

    test.each([
      ['useGlobalFilters', { setUp: (app) => app.useGlobalFilters(new (filterFor())()) }],
      ['APP_FILTER', { providers: [{ provide: APP_FILTER, useClass: filterFor() }] }],
    ])('is answered beside a filter for everything from %s, as a refusal is', async (_how, settings) => {
      const methods = { ...create({}, taken), other: [[Post('other')], [], () => Promise.reject(new TypeError())] }
      const port = await serve(platform, methods, settings)
      expect(await outcome(port, ADA)).toEqual([422, TAKEN])
      expect(await outcome(port, json({}))).toEqual([422, NO_NAME])
      expect(await outcome(port, { path: '/other' })).toEqual([418, { caught: 'TypeError' }])
    })

    test.each([
      ['names it', [f.ValidationError], {}, { onInvalid: 'throw' }],
      ["catches everything, under onInvalid: 'throw'", [], { onInvalid: 'throw' }, {}],
    ])('goes to a filter that %s', async (_which, types, defaults, options) => {
      const setUp = (app) => app.useGlobalFilters(new (filterFor(...types))())
      const port = await serve(platform, create(options, taken), { defaults, setUp })
      for (const request of [ADA, json({})]) {
        expect(await outcome(port, request)).toEqual([418, { caught: 'ValidationError' }])
      }
    })
  })

  describe('a handler never runs unchecked', () => {
    test('without the module', async () => {
      const handler = vi.fn()
      const setUp = (app) =>
        app.useGlobalFilters({ catch: (error, host) => host.getArgByIndex(1).status(500).send({ is: error.message }) })
      const port = await serve(platform, create({}, handler), { imports: [], setUp })
      expect(await outcome(port, ADA)).toEqual([500, { is: expect.stringContaining('FieldgateModule.forRoot()') }])
      expect(handler).not.toHaveBeenCalled()
    })

    test('for a CORS preflight, or after a check has thrown', async () => {
      const handler = vi.fn()
      const rules = { name: f.string(f.checkAsync(() => Promise.reject(new Error('No database')))) }
      const port = await serve(platform, { any: [[nest.All()], [f.Valid(rules)], handler] })
      const preflight = { method: 'OPTIONS', headers: { 'access-control-request-method': 'POST' } }
      expect((await send(port, preflight)).status).toBe(204)
      expect((await send(port, ADA)).status).toBe(500)
      expect(handler).not.toHaveBeenCalled()
    })

    test('in a subclass, with request scope, or under a decorator that replaces the method', async () => {
      const wrapped = (_target, _key, { value, ...rest }) => ({ ...rest, value: (...args) => value(...args) })
      class Child extends controllerOf(create({}, undefined, wrapped), []) {}
      Controller({ scope: nest.Scope.REQUEST })(Child)
      const port = await listen(await createApp(platform, Child))
      expect(await outcome(port, ADA)).toEqual([201, { valid: { name: 'Ada' } }])
      expect(await outcome(port, json({}))).toEqual([422, NO_NAME])
    })
  })

  test('a mistake in the options stops the app from being created', async () => {
    await expect(createApp(platform, controllerOf(create({ status: 42 })))).rejects.toThrow(/status/)
  })

  test('a testing module works as the app does', async () => {
    const metadata = { imports: [f.FieldgateModule.forRoot()], controllers: [controllerOf(create())] }
    const testing = await Test.createTestingModule(metadata).compile()
    const port = await listen(testing.createNestApplication(platform.adapter()))
    expect((await send(port, json({ name: 'a'.repeat(200_000) }))).status).toBe(201)
    expect(await outcome(port, json({}))).toEqual([422, NO_NAME])
  })
})

test('on Express, a body that a parser of the app has read is used, within its limit', async () => {
  const setUp = (app) =>
    app.useBodyParser('json', { limit: '3mb', reviver: (key, value) => (key === 'age' ? value + 1 : value) })
  const port = await serve(
    platforms[0],
    create({}, ({ age }) => ({ age })),
    { setUp },
  )
  expect(await outcome(port, json({ name: 'a'.repeat(2_000_000), age: 17 }))).toEqual([201, { age: 18 }])
  expect(await outcome(port, json({}))).toEqual([422, NO_NAME])
})
