import { describe, expect, test } from 'vitest'
import { hosts } from '../support/hosts.js'

describe.each(hosts)('$name', ({ f, serve, kind }) => {
  const rules = { address: f.object({ city: f.string() }), tags: f.list(f.integer(f.min(1))) }
  const wrong = { address: {}, tags: [1, 0] }
  const errors = { 'address.city': ['address.city is required'], 'tags.1': ['tags.1 must be at least 1'] }
  const answer = async (options, body = wrong, declared = rules) =>
    (await serve({ rules: declared, options })).client.post('/').type('json').send(body)

  test('errors is the default, and status changes only the answer for fields', async () => {
    expect(await answer()).toMatchObject({ status: 422, type: 'application/json', body: { errors } })
    expect(await answer({ status: 409 })).toMatchObject({ status: 409, body: { errors } })
    expect((await answer({ status: 409 }, '{')).status).toBe(400)
  })

  test('tree nests by path, with the errors of a container beside its fields', async () => {
    const declared = { ...rules, tags: f.list(f.integer(f.min(1)), f.minLength(3)) }
    expect((await answer({ format: 'tree' }, wrong, declared)).body).toEqual({
      errors: {
        address: { fields: { city: { errors: errors['address.city'] } } },
        tags: { errors: ['tags must have at least 3 items'], fields: { 1: { errors: errors['tags.1'] } } },
      },
    })
  })

  test('problem names the place in each source', async () => {
    const { client } = await serve({
      path: '/:id',
      rules: {
        id: f.fromPath(f.integer()),
        page: f.fromQuery(f.integer()),
        key: f.fromHeader(f.string(), 'X-Api-Key'),
        session: f.fromCookie(f.string()),
        tags: rules.tags,
      },
      options: { format: 'problem' },
    })
    const { type, body } = await client.post('/x').send(wrong)
    expect(type).toBe('application/problem+json')
    expect(body).toEqual({
      type: 'about:blank',
      title: expect.stringMatching(/^Unprocessable/),
      status: 422,
      detail: 'The request has errors',
      errors: [
        { detail: 'id must be a whole number', code: 'type', parameter: 'id' },
        { detail: 'page is required', code: 'required', parameter: 'page' },
        { detail: 'X-Api-Key is required', code: 'required', header: 'X-Api-Key' },
        { detail: 'session is required', code: 'required', parameter: 'session' },
        { detail: 'tags.1 must be at least 1', code: 'min', pointer: '#/tags/1' },
      ],
    })
  })

  describe('odd keys', () => {
    const pointers = {
      'a/b~c': '#/a~1b~0c',
      'a b#%': '#/a%20b%23%25',
      'a.b': '#/a.b',
      é: '#/%C3%A9',
      '\ud800': '#/%EF%BF%BD',
      '': '#/',
      constructor: '#/constructor',
      toJSON: '#/toJSON',
      errors: '#/errors',
      fields: '#/fields',
    }
    const keys = Object.keys(pointers)
    const body = JSON.stringify(Object.fromEntries(keys.map((key) => [key, 1])))
    const refused = async (format) =>
      (await answer({ format, unknown: 'reject' }, body, { a: f.optional(f.string()) })).body.errors

    test('are kept in errors and in tree', async () => {
      expect(Object.entries(await refused('errors'))).toEqual(keys.map((key) => [key, [`${key} is not allowed`]]))
      expect(Object.entries(await refused('tree'))).toEqual(
        keys.map((key) => [key, { errors: [`${key} is not allowed`] }]),
      )
    })

    test('are escaped in pointers', async () => {
      expect((await refused('problem')).map(({ pointer }) => pointer)).toEqual(Object.values(pointers))
    })
  })

  test('a function makes the body: JSON, or plain text from a string', async () => {
    const format = ({ status, issues }) => ({ status, codes: issues.map(({ code }) => code) })
    expect((await answer({ format })).body).toEqual({ status: 422, codes: ['required', 'min'] })
    expect(await answer({ format }, '{')).toMatchObject({ status: 400, body: { codes: ['incompleteJson'] } })
    expect(await answer({ format: () => '<b>' })).toMatchObject({ status: 422, type: 'text/plain', text: '<b>' })
  })

  const fail = () => {
    throw new RangeError('mine')
  }
  test.each([
    ['a format that throws', { format: fail }, 'RangeError'],
    ['an async format', { format: async () => ({}) }, 'TypeError'],
    ['a message that throws', { messages: { min: fail } }, 'RangeError'],
    ['an onInvalid that rejects', { onInvalid: async () => fail() }, 'RangeError'],
  ])("%s is the programmer's error", async (_, options, thrown) => {
    expect(await answer(options)).toMatchObject({ status: 500, body: { thrown } })
  })

  test("onInvalid answers with the middleware's arguments", async () => {
    const onInvalid = {
      express: (failure, _req, res) => res.status(418).json(failure.errors),
      koa: (failure, ctx) => Object.assign(ctx, { status: 418, body: failure.errors }),
      fastify: (failure, _request, reply) => reply.code(418).send(failure.errors),
      hono: (failure, c) => c.json(failure.errors, 418),
      fetch: (failure) => Response.json(failure.errors, { status: 418 }),
    }[kind]
    expect(await answer({ onInvalid })).toMatchObject({ status: 418, body: errors })
    expect(await answer({ onInvalid }, '{')).toMatchObject({
      status: 418,
      body: { $: [expect.stringMatching(/JSON/)] },
    })
  })

  test("onInvalid: 'throw' reaches the framework, or handleErrors", async () => {
    const options = { onInvalid: 'throw', status: 400 }
    const bare = await serve({ rules, options })
    await bare.client.post('/').send(wrong).expect(400)
    expect(bare.errors).toMatchObject([{ name: 'ValidationError', status: 400, errors }])
    if (kind === 'fetch') return

    const { client } = await serve({ rules, options, errorHandler: f.handleErrors({ format: 'problem' }) })
    const { body } = await client.post('/').send(wrong).expect(400)
    expect(body.errors.map(({ code }) => code)).toEqual(['required', 'min'])
  })

  test("a handler's ValidationError takes the format and the status of the route", async () => {
    const { client } = await serve({
      rules: {},
      options: { format: 'tree', status: 409 },
      errorHandler: f.handleErrors?.(),
      handler: () => {
        throw new f.ValidationError({ 'lines.0.sku': ['sold out'] })
      },
    })
    await client
      .get('/')
      .expect(409, { errors: { lines: { fields: { 0: { fields: { sku: { errors: ['sold out'] } } } } } } })
  })
})
