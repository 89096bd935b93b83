import swagger from '@fastify/swagger'
import * as f from '@fieldgate/fastify'
import fastify from 'fastify'
import { describe, expect, test } from 'vitest'
import { checked, expectValid, handler, info, outline } from './support.js'

const header = (name) => ({ [name]: f.fromHeader(f.string()) })
const needs = (name) => f.validate(header(name))

async function routesOf(app) {
  await app.ready()
  return outline(await checked(f.openapi(app, { info })))
}

test('follows prefixes, scopes and their rules, with no automatic HEAD', async () => {
  const app = await fastify().register(f.fieldgate)
  app.get('/plain', handler).head('/h', needs('a'), handler)
  app.route({ method: ['GET', 'PUT'], url: '/m', ...needs('a'), ...needs('b'), handler })
  app.register(
    async (scope) => {
      await scope.register(f.fieldgate, { rules: header('scope') })
      scope.get('/', handler).post('/:id', needs('own'), handler)
    },
    { prefix: '/teams/:team' },
  )
  expect(await routesOf(app)).toEqual([
    ...['head /h a', 'get /m a b', 'put /m a b'],
    ...['get /teams/{team} scope', 'post /teams/{team}/{id} scope own'],
  ])
})

test.each([
  ['/a/:b?', ['/a', '/a/{b}']],
  ['/files/*', ['/files/{wildcard}']],
  ['/near/:lat-:lng/:file(^\\d+).png', ['/near/{lat}-{lng}/{file}.png']],
  ['/name::verb', ['/name:verb']],
])('reads the path %s', async (path, expected) => {
  const app = await fastify().register(f.fieldgate)
  expect(await routesOf(app.get(path, needs('a'), handler))).toEqual(expected.map((each) => `get ${each} a`))
})

test("works in a root handler when only a scope has the plugin, and uses that one's defaults", async () => {
  const app = fastify().get('/openapi.json', () => f.openapi(app, { info }))
  app.register(async (scope) => {
    await scope.register(f.fieldgate, { format: 'problem', status: 400 })
    scope.all('/a', needs('a'), handler)
  })
  const { paths } = await checked((await app.inject('/openapi.json')).json())
  expect(Object.keys(paths['/a'])).toEqual(['get', 'post', 'put', 'patch', 'delete'])
  expect(Object.keys(paths['/a'].get.responses[400].content)).toEqual(['application/problem+json'])
})

test('says so when the plugin is missing', () => {
  expect(() => f.openapi(fastify(), { info })).toThrow('needs the plugin')
})

describe('@fastify/swagger', () => {
  const tree = f.object({ children: f.optional(f.list(f.lazy(() => tree))) })
  const rules = {
    id: f.fromPath(f.integer(f.min(1))),
    filter: f.fromQuery(f.optional(f.object({ state: f.oneOf(['new', 'old']) }))),
    price: f.number(f.greaterThan(0)),
    note: f.optional(f.nullable(f.string())),
    point: f.optional(f.tuple([f.number(), f.number()])),
    tags: f.optional(f.list(f.string(), f.none(f.equals('x')))),
    tree: f.optional(tree),
    photo: f.optional(f.file()),
  }

  async function appWith(options, isSwaggerFirst = true) {
    const app = fastify()
    if (isSwaggerFirst) await app.register(swagger, options)
    await app.register(f.fieldgate)
    if (!isSwaggerFirst) await app.register(swagger, options)
    return app
  }

  test.each([
    ['3.1.0', true],
    ['3.1.0', false],
    ['3.0.3', true],
  ])('shows our routes in OpenAPI %s (registered first: %s)', async (openapi, isSwaggerFirst) => {
    const app = await appWith({ openapi: { openapi, info } }, isSwaggerFirst)
    app.post('/items/:id', f.validate(rules, { format: 'tree', doc: { summary: 'Add' } }), ({ valid }) => valid)
    app.get('/files/*', f.validate({ a: f.jsonEncoded(f.list(f.number())) }, { format: 'problem' }), handler)
    app.route({ method: ['GET', 'PUT'], url: '/any', ...f.validate({ a: f.number(), ...header('key') }), handler })
    await app.ready()
    const { paths } = await checked(app.swagger())
    const { summary, parameters, requestBody, responses } = paths['/items/{id}'].post
    expect(summary).toBe('Add')
    expect(parameters.map(({ name, required }) => [name, required])).toEqual([
      ['filter[state]', false],
      ['id', true],
    ])
    expect(requestBody.content['application/json'].schema).toMatchObject({
      required: ['price'],
      properties: { tree: { properties: { children: { items: { type: 'object' } } } } },
    })
    expect(requestBody.content['multipart/form-data'].schema.properties.photo.format).toBe('binary')
    expect(responses[422].content['application/json'].schema.required).toEqual(['errors'])
    expect(paths['/files/{*}'].get.parameters[0].content['application/json'].schema.type).toBe('array')
    expect(outline({ paths })).toContain('get /any key')

    const post = (payload) =>
      app.inject({
        method: 'POST',
        url: '/items/1',
        payload,
        headers: { 'content-type': 'application/x-www-form-urlencoded' },
      })
    expect((await post('price=2')).json()).toEqual({ id: 1, price: 2 })
    expect((await post('price=x')).statusCode).toBe(422)
  })

  test('says how to send a record in a query', async () => {
    const app = await appWith({ openapi: { info } })
    await app.get('/', f.validate({ tags: f.record(f.string(), f.string()) }), handler).ready()
    expect((await checked(app.swagger())).paths['/'].get.parameters[0].description).toContain('tags[…]=…')
  })

  test('shows them in Swagger 2', async () => {
    const app = await appWith({})
    await app.post('/items/:id', f.validate({ id: rules.id, price: rules.price }), handler).ready()
    await expectValid(app.swagger())
    expect(app.swagger().paths['/items/{id}'].post.parameters).toMatchObject([
      { in: 'body', schema: { required: ['price'] } },
      { in: 'path', type: 'integer' },
    ])
  })

  test("keeps a route's own schema, and both kinds of transform", async () => {
    const tagged =
      (tag) =>
      ({ schema, url }) => ({ schema: { ...schema, tags: [tag] }, url })
    const app = await appWith({ openapi: { info }, transform: tagged('all') })
    const schema = { summary: 'Own', response: { 200: { type: 'object', properties: { a: { type: 'number' } } } } }
    app.get('/a', { ...needs('key'), schema }, () => ({ a: 1, b: 2 }))
    app.get('/b', { ...needs('key'), config: { swaggerTransform: tagged('one') } }, handler)
    app.get('/hidden', { ...needs('key'), schema: { hide: true } }, handler)
    await app.ready()
    const document = await checked(app.swagger())
    expect(outline(document)).toEqual(['get /a key', 'get /b key'])
    expect(document.paths['/a'].get).toMatchObject({ summary: 'Own', tags: ['all'] })
    expect(Object.keys(document.paths['/a'].get.responses)).toEqual(['200', '422'])
    expect(document.paths['/b'].get.tags).toEqual(['one'])
    expect((await app.inject({ url: '/a', headers: { key: 'k' } })).json()).toEqual({ a: 1 })
    expect(Object.keys(schema)).toEqual(['summary', 'response'])
  })
})
