// What core makes of a route's validators. Express only lists them.
import * as f from '@fieldgate/express'
import express from 'express'
import supertest from 'supertest'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { ajvTest, checked, handler, info } from './support.js'

const JSON_TYPE = 'application/json'
const FORM = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data'

async function operationOf(method, rules, options, ...later) {
  const app = express()
  app[method]('/', f.validate(rules, options), ...later, handler)
  return (await checked(f.openapi(app, { info }))).paths['/'][method]
}
const contentOf = async (...args) => (await operationOf('post', ...args)).requestBody.content

describe('parameters', () => {
  test('come from each source, under their wire names', async () => {
    const app = express().post(
      '/teams/:team/:other',
      f.validate({
        id: f.fromPath(f.optional(f.number(f.description('The team')), 1), 'team'),
        absent: f.fromPath(f.optional(f.string())),
        dry: f.fromQuery(f.checkbox()),
        key: f.fromHeader(f.list(f.number()), 'X-Keys'),
        session: f.fromCookie(f.optional(f.nullable(f.string()))),
      }),
      handler,
    )
    const { parameters, requestBody } = (await checked(f.openapi(app, { info }))).paths['/teams/{team}/{other}'].post
    expect(requestBody).toBeUndefined()
    expect(parameters).toStrictEqual([
      {
        name: 'team',
        in: 'path',
        description: 'The team',
        required: true,
        schema: { type: 'number', description: 'The team' },
        example: 1,
      },
      { name: 'other', in: 'path', required: true, schema: { type: 'string' }, example: 'example' },
      { name: 'dry', in: 'query', required: false, schema: { type: 'boolean', default: false } },
      {
        name: 'X-Keys',
        in: 'header',
        required: true,
        schema: { type: 'array', items: { type: 'number' } },
        example: [1],
      },
      { name: 'session', in: 'cookie', required: false, schema: { type: 'string' } },
    ])
  })

  test.each([
    [f.list(f.number()), 'form', true, 'a=1&a=2'],
    [f.list(f.number(), f.separator(',')), 'form', false, 'a=1,2'],
    [f.list(f.number(), f.separator(' ')), 'spaceDelimited', false, 'a=1%202'],
    [f.list(f.number(), f.separator('|')), 'pipeDelimited', false, 'a=1|2'],
    [f.list(f.number(), f.separator(';')), 'form', true, 'a=1&a=2'],
    [f.tuple([f.number(), f.number()]), 'form', true, 'a=1&a=2'],
    [f.object({ b: f.number() }), 'deepObject', true, 'a[b]=1'],
    [f.record(f.string(), f.number()), 'deepObject', true, 'a[b]=1'],
    [f.standardSchema(z.object({ b: z.string() })), 'deepObject', true, 'a[b]=1'],
  ])('style %# is one that the server reads', async (a, style, explode, query) => {
    expect((await operationOf('get', { a })).parameters).toMatchObject([{ style, explode }])
    await supertest(express().get('/', f.validate({ a }), (_req, res) => res.end()))
      .get(`/?${query}`)
      .expect(200)
  })

  test('a list of objects is its first items, since no style spells it', async () => {
    const a = f.list(f.object({ b: f.number() }), f.minLength(2))
    const item = { style: 'deepObject', required: true, schema: { type: 'object' } }
    expect((await operationOf('get', { a })).parameters).toMatchObject([
      { ...item, name: 'a[0]', description: 'Further items are a[2] and so on.' },
      { ...item, name: 'a[1]' },
    ])
    const { schema, encoding } = (await contentOf({ a }))[FORM]
    expect([schema.required, Object.keys(encoding)]).toEqual([
      ['a[0]', 'a[1]'],
      ['a[0]', 'a[1]'],
    ])
  })

  test.each([
    [f.fromCookie(f.list(f.number(), f.separator(','))), { style: 'form', explode: false, schema: { type: 'array' } }],
    [
      f.fromCookie(f.list(f.number())),
      { description: 'A list: repeat the cookie for each item.', schema: { type: 'number' } },
    ],
    [
      f.fromHeader(f.list(f.number(), f.separator(' '))),
      { description: 'A list: put " " between the items.', schema: { type: 'string' } },
    ],
  ])('a list outside the query is an array only if commas spell it (%#)', async (a, expected) => {
    expect((await operationOf('get', { a })).parameters).toMatchObject([expected])
  })

  test('an object that holds more than text is its keys', async () => {
    const a = f.object({ price: f.object({ max: f.number() }), tags: f.optional(f.list(f.string())), q: f.string() })
    expect((await operationOf('get', { a })).parameters).toMatchObject([
      { name: 'a[price]', style: 'deepObject', required: true },
      { name: 'a[tags]', style: 'form', explode: true, required: false },
      { name: 'a[q]', required: true },
    ])
    const app = express().get('/', f.validate({ a }), (req, res) => res.json(req.valid))
    await supertest(app)
      .get('/?a[price][max]=1&a[tags]=x&a[tags]=y&a[q]=z')
      .expect(200, { a: { price: { max: 1 }, tags: ['x', 'y'], q: 'z' } })
  })

  test('JSON in a query is content', async () => {
    const { parameters } = await operationOf('get', { a: f.jsonEncoded(f.nullable(f.number())) })
    expect(parameters).toStrictEqual([
      {
        name: 'a',
        in: 'query',
        required: true,
        content: { [JSON_TYPE]: { schema: { anyOf: [{ type: 'number' }, { type: 'null' }] }, example: 1 } },
      },
    ])
  })

  test('an object whose fields are all optional is optional', async () => {
    const { parameters } = await operationOf('get', { a: f.object({ b: f.optional(f.number()) }) })
    expect(parameters[0].required).toBe(false)
  })

  test('a whole query is spread', async () => {
    const record = await operationOf('get', f.record(f.string(), f.number()))
    expect(record.parameters).toMatchObject([{ style: 'form', explode: true, schema: { type: 'object' } }])
    const outside = await operationOf('get', f.standardSchema(z.object({ a: z.string(), b: z.string().optional() })))
    expect(outside.parameters).toMatchObject([
      { name: 'a', required: true },
      { name: 'b', required: false },
    ])
  })

  test("source: 'both' offers a field in both places, and needs it in neither", async () => {
    const post = await operationOf('post', { a: f.number() }, { source: 'both' })
    expect(post.parameters).toMatchObject([{ name: 'a', in: 'query', required: false }])
    expect(post.requestBody.required).toBe(false)
    expect(post.requestBody.content[JSON_TYPE].schema).toStrictEqual({
      type: 'object',
      properties: { a: { type: 'number' } },
    })
    const get = await operationOf('get', { a: f.number() }, { source: 'both' })
    expect([get.parameters[0].required, get.requestBody]).toEqual([true, undefined])
  })
})

describe('bodies', () => {
  const name = f.string()

  test.each([
    ['fields', { name }, {}, [JSON_TYPE, FORM, MULTIPART]],
    ['accept', { name }, { accept: ['json'] }, [JSON_TYPE]],
    ['bodyType', { name }, { bodyType: 'form' }, [FORM]],
    ['a required file', { name, photo: f.file() }, {}, [MULTIPART]],
    ['a nested list of files', { post: f.object({ photos: f.list(f.file()) }) }, {}, [MULTIPART]],
    ['a file in one branch', f.variant('is', { a: { photo: f.file() }, b: {} }), {}, [JSON_TYPE, FORM, MULTIPART]],
    ['a list', f.list(name), {}, [JSON_TYPE]],
    ['a whole string', { text: f.wholeBody(name) }, {}, [JSON_TYPE, 'text/plain']],
    ['a raw file', { file: f.wholeBody(f.file()) }, {}, ['application/octet-stream']],
    [
      'a raw image',
      f.wholeBody(f.file(f.mediaType(['image/*', 'application/pdf']))),
      {},
      ['image/*', 'application/pdf'],
    ],
    ['raw bytes', { raw: f.rawBody() }, {}, ['*/*']],
    ['raw bytes beside fields', { raw: f.rawBody(), name }, { accept: ['json'] }, [JSON_TYPE]],
  ])('content types for %s', async (_name, rules, options, types) => {
    expect(Object.keys(await contentOf(rules, options))).toEqual(types)
  })

  test('only multipart has an optional file', async () => {
    const content = await contentOf({ name, photo: f.optional(f.file()) })
    const names = Object.values(content).map(({ schema }) => Object.keys(schema.properties))
    expect(names).toEqual([['name'], ['name'], ['name', 'photo']])
  })

  test('JSON can clear a nullable file', async () => {
    const content = await contentOf({ photo: f.optional(f.nullable(f.file())) })
    expect(content[JSON_TYPE].schema.properties).toStrictEqual({ photo: { type: 'null' } })
    expect(content[FORM].schema.properties).toStrictEqual({})
  })

  test('multipart says how files, JSON parts and objects are sent', async () => {
    const { schema, encoding } = (
      await contentOf({
        photos: f.list(f.file(f.mediaType('image/png'))),
        meta: f.jsonEncoded(f.object({ name })),
        place: f.object({ extra: f.jsonEncoded(f.boolean()) }),
      })
    )[MULTIPART]
    expect(encoding).toStrictEqual({
      photos: { contentType: 'image/png' },
      meta: { contentType: JSON_TYPE },
      place: { style: 'deepObject', explode: true },
    })
    expect(schema.properties).toMatchObject({
      photos: { type: 'array', items: { type: 'string', format: 'binary', contentMediaType: 'image/png' } },
      meta: { type: 'object', required: ['name'] },
      place: { properties: { extra: { type: 'string', contentSchema: { type: 'boolean' } } } },
    })
  })

  test('a body is required if one of its fields is', async () => {
    const key = f.fromHeader(name)
    expect((await operationOf('post', { key, name })).requestBody.required).toBe(true)
    expect((await operationOf('patch', f.partial({ key, name }))).requestBody.required).toBe(false)
  })

  test("a variant's discriminator maps each tag to a component", async () => {
    const payment = f.variant('by', { card: f.object({ name }, f.schemaName('Card')), 'gift card': {} })
    const { paths, components } = await checked(
      f.openapi(express().post('/', f.validate({ payment }), handler), { info }),
    )
    const mapping = { card: '#/components/schemas/Card', 'gift card': '#/components/schemas/PaymentGiftCard' }
    expect(paths['/'].post.requestBody.content[JSON_TYPE].schema.properties.payment).toStrictEqual({
      type: 'object',
      oneOf: Object.values(mapping).map(($ref) => ({ $ref })),
      discriminator: { propertyName: 'by', mapping },
    })
    expect(components.schemas.PaymentGiftCard).toMatchObject({
      properties: { by: { const: 'gift card' } },
      required: ['by'],
    })
  })

  test('a variant has no discriminator where that could select nothing', async () => {
    const numbered = await contentOf(f.variant('v', [{ v: f.literal(1) }, { v: f.literal(2) }]))
    const inForm = await contentOf(f.variant('by', { card: { name }, cash: {} }), { accept: ['form'] })
    expect(JSON.stringify([numbered, inForm])).not.toContain('discriminator')
  })

  test('what JSON Schema cannot say is in the description', async () => {
    const { schema } = (
      await contentOf({
        photo: f.file(
          f.description('A portrait'),
          f.maxSize('2mb'),
          f.mediaType('image/*'),
          f.dimensions({ minWidth: 64 }),
        ),
        secret: f.named(f.string(), 'pass_phrase'),
        again: f.string(f.sameAs('secret')),
        day: f.date(
          f.dateFormat('DD/MM/YYYY'),
          f.min('2027-03-09'),
          f.max(() => new Date()),
        ),
        lines: f.jsonEncoded(f.list(f.object({ name }), f.unique({ by: 'name' }))),
        code: f.string(f.secret(), f.equals('open sesame')),
      })
    )[MULTIPART]
    expect(Object.values(schema.properties).map(({ description }) => description)).toEqual([
      'A portrait\n\nMust be at most 2 MB. Must be a file of type image/*. Must be at least 64 pixels wide.',
      undefined,
      'Must match pass_phrase.',
      'Written as DD/MM/YYYY. Must not be earlier than 2027-03-09.',
      'Must not repeat an item.',
      undefined,
    ])
    expect(JSON.stringify(schema)).not.toContain('sesame')
  })

  test('stacked validators give one body', async () => {
    const later = f.validate({ a: f.number(f.max(5)), b: f.number() }, { accept: ['json'], unknown: 'reject' })
    expect(await contentOf({ a: f.number(f.min(1)), raw: f.rawBody() }, {}, later)).toStrictEqual({
      [JSON_TYPE]: {
        schema: {
          type: 'object',
          properties: { a: { type: 'number', minimum: 1, maximum: 5 }, b: { type: 'number' } },
          required: ['a', 'b'],
          additionalProperties: false,
        },
      },
    })
  })

  test("routes share a recursive schema, which leaves the user's names alone", async () => {
    const tree = f.object({ name, children: f.list(f.lazy(() => tree)) }, f.label('Tree'))
    const app = express().post('/a', f.validate(tree), handler).put('/b', f.validate({ tree }), handler)
    const own = { Tree: { type: 'string' } }
    const { components } = await checked(f.openapi(app, { info, components: { schemas: own } }))
    expect(Object.keys(components.schemas)).toEqual(['Tree', 'Tree2', 'ValidationErrors'])
    expect(components.schemas.Tree2.properties.children.items.$ref).toBe('#/components/schemas/Tree2')
  })
})

describe('an Authorization header', () => {
  const bearer = f.fromHeader(f.string(f.startsWith('Bearer ')), 'Authorization')
  const described = async (token, options, doc) => {
    const app = express().get('/', f.validate({ token }, { doc }), handler)
    const { paths, components } = await checked(f.openapi(app, { info, ...options }))
    expect(paths['/'].get.parameters).toBeUndefined()
    return [paths['/'].get.security, components.securitySchemes]
  }

  test('is a security scheme', async () => {
    expect(await described(bearer)).toEqual([[{ bearerAuth: [] }], { bearerAuth: { type: 'http', scheme: 'bearer' } }])
    expect(await described(f.fromHeader(f.optional(f.string()), 'authorization'))).toEqual([
      [{ authorization: [] }, {}],
      { authorization: { type: 'apiKey', in: 'header', name: 'Authorization' } },
    ])
  })

  test("uses the document's own scheme, and adds to what the document asks for", async () => {
    const securitySchemes = {
      jwt: { type: 'http', scheme: 'bearer' },
      key: { type: 'apiKey', in: 'header', name: 'X-Key' },
    }
    const components = { securitySchemes }
    expect(await described(bearer, { components })).toEqual([[{ jwt: [] }], securitySchemes])
    expect((await described(bearer, { components, security: [{ key: [] }] }))[0]).toEqual([{ key: [], jwt: [] }])
    expect((await described(bearer, { components, security: [{ jwt: [] }] }))[0]).toBeUndefined()
    expect((await described(bearer, { components }, { security: [{ key: [] }] }))[0]).toEqual([{ key: [] }])
  })
})

describe('error answers', () => {
  test.each([
    ['post', { a: f.number() }, {}, ['400', '413', '415', '422']],
    ['post', { a: f.number() }, { status: 400 }, ['400', '413', '415']],
    ['get', { a: f.number() }, {}, ['400', '422']],
    ['get', { a: f.number() }, { limits: { fields: 5 } }, ['400', '413', '422']],
    ['get', { a: f.fromHeader(f.number()) }, {}, ['422']],
  ])('are those that can happen (%#)', async (method, rules, options, statuses) => {
    expect(Object.keys((await operationOf(method, rules, options)).responses)).toEqual([...statuses, 'default'])
  })

  test.each(['errors', 'tree', 'problem'])('in the %s format fit what the server sends', async (format) => {
    const rules = { a: f.object({ b: f.number() }), key: f.fromHeader(f.string()), page: f.fromQuery(f.number()) }
    const app = express().post('/', f.validate(rules, { format, limits: { body: 50 } }), handler)
    const { paths, components } = await checked(f.openapi(app, { info }))
    const sent = [
      [JSON_TYPE, '{"a":{}}', 422],
      [JSON_TYPE, '{', 400],
      [JSON_TYPE, ' '.repeat(51), 413],
      ['text/csv', 'a', 415],
    ]
    for (const [type, body, status] of sent) {
      const answer = await supertest(app).post('/').type(type).send(body).expect(status)
      const { schema } = paths['/'].post.responses[status].content[answer.type]
      const passes = ajvTest(
        JSON.parse(JSON.stringify({ ...schema, $defs: components.schemas }).replaceAll('components/schemas', '$defs')),
      )
      expect([passes(answer.body), passes({ errors: { a: 1 } })]).toEqual([true, false])
    }
  })

  test('have no schema where a function makes them', async () => {
    const { responses } = await operationOf('get', { a: f.number() }, { format: () => 'no' })
    expect(Object.keys(responses[422])).toEqual(['description'])
  })
})

describe('the document', () => {
  test('doc is laid over what the rules say', async () => {
    const doc = {
      summary: 'List',
      tags: ['items'],
      'x-cost': 2,
      parameters: [{ name: 'a', in: 'query', example: 3 }],
      responses: { 200: { description: 'The items' }, 422: { description: 'Bad filter' } },
    }
    const operation = await operationOf('get', { a: f.number() }, { doc })
    expect(operation).toMatchObject(doc)
    expect(operation.parameters[0].schema).toEqual({ type: 'number' })
    expect(Object.keys(operation.responses)).toEqual(['200', '400', '422'])
    expect(operation.responses[422].content).toHaveProperty([JSON_TYPE])
  })

  test('an operationId is used once', async () => {
    const app = express().get(['/a', '/b'], f.validate({}, { doc: { operationId: 'list' } }), handler)
    const { paths } = await checked(f.openapi(app, { info }))
    expect([paths['/a'].get.operationId, paths['/b'].get.operationId]).toEqual(['list', 'list_2'])
  })

  test('paths that differ only in their names are one path', async () => {
    const app = express()
      .get('/items/:id', f.validate({}), handler)
      .delete('/items/:item', f.validate({ item: f.fromPath(f.number()) }), handler)
    const { paths } = await checked(f.openapi(app, { info }))
    expect(paths['/items/{id}'].delete.parameters).toMatchObject([{ name: 'id', schema: { type: 'number' } }])
  })

  test('options are passed on, and wrong ones throw', async () => {
    const options = { info, servers: [{ url: '/v1' }], paths: { '/up': { get: { summary: 'Health' } } }, 'x-team': 'a' }
    expect(await checked(f.openapi(express(), options))).toStrictEqual({ openapi: '3.1.0', ...options })
    expect(() => f.openapi(express())).toThrow('needs the option info')
    expect(() => f.openapi(express(), { info, server: [] })).toThrow('no option "server"')
    expect(() => f.openapi({}, { info })).toThrow('needs an Express app')
  })
})
