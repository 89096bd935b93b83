import * as f from '@fieldgate/express'
import * as onFastify from '@fieldgate/fastify'
import * as onKoa from '@fieldgate/koa'
import Router from '@koa/router'
import express from 'express'
import Fastify from 'fastify'
import supertest from 'supertest'
import { expect, test } from 'vitest'
import { answerChecker, checked, handler, info, outline } from './support.js'

const user = f.object(
  {
    id: f.bigint(),
    name: f.named(f.string(f.trim()), 'full_name'),
    born: f.date(f.dateFormat('DD/MM/YYYY')),
    role: f.optional(f.oneOf(['member', 'owner']), 'member'),
    note: f.optional(f.string(), null),
    password: f.optional(f.string()),
  },
  f.schemaName('User'),
)

const api = {
  users: {
    add: f.endpoint('POST /teams/:team/users', {
      request: { team: f.fromPath(f.integer()), user },
      responses: { 201: user, 401: null, 409: { reason: f.string() } },
      doc: { summary: 'Add a user', responses: { 409: { description: 'The name is taken' } } },
    }),
  },
  photo: f.endpoint('GET /photo', { responses: { 200: f.file(f.mediaType('image/png'), f.description('The photo')) } }),
}
const endpoints = [api.users.add, api.photo]
const ref = (name) => ({ $ref: `#/components/schemas/${name}` })

test('endpoints are described with no app', async () => {
  const document = await checked(f.openapi(api, { info }))
  expect(outline(document)).toEqual(['post /teams/{team}/users', 'get /photo'])
  const { responses, requestBody } = document.paths['/teams/{team}/users'].post
  expect(Object.keys(responses)).toEqual(['201', '400', '401', '409', '413', '415', '422'])
  expect(responses).toMatchObject({
    201: { description: 'Created', content: { 'application/json': { schema: ref('User') } } },
    409: { description: 'The name is taken', content: { 'application/json': { schema: { required: ['reason'] } } } },
  })
  expect(responses[401]).toStrictEqual({ description: 'Unauthorized' })
  expect(requestBody.content['application/json'].schema.properties.user).toEqual(ref('UserInput'))
  expect(document.paths['/photo'].get.responses[200]).toStrictEqual({
    description: 'The photo',
    content: { 'image/png': { schema: { type: 'string', format: 'binary' } } },
  })
})

test('a response is described as it is written', async () => {
  const app = express()
  f.mount(app, api.users.add, ({ user }) => ({ status: 201, body: { ...user, name: '', role: undefined } }))
  const document = f.openapi(app, { info })
  expect(document.components.schemas.User).toStrictEqual({
    type: 'object',
    properties: {
      id: { type: 'string', pattern: '^-?[0-9]+$' },
      full_name: { type: 'string' },
      born: { type: 'string', format: 'date' },
      role: { type: 'string', enum: ['member', 'owner'] },
      note: { type: ['string', 'null'] },
      password: { type: 'string' },
    },
    required: ['id', 'full_name', 'born', 'role', 'note'],
  })
  const sent = { user: { id: 7, full_name: 'Ada', born: '10/12/1815' } }
  const { status, type, body } = await supertest(app).post('/teams/1/users').send(sent).expect(201)
  expect(answerChecker(document)('post', '/teams/{team}/users', status, type, body)).toEqual([])
})

test('an empty order fits its description', async () => {
  const app = express()
  const listing = f.endpoint('GET /', { responses: { 200: { sort: f.optional(f.sortBy(['name']), []) } } })
  f.mount(app, listing, () => ({ status: 200, body: {} }))
  const { status, type, body } = await supertest(app).get('/').expect(200, { sort: '' })
  expect(answerChecker(f.openapi(app, { info }))('get', '/', status, type, body)).toEqual([])
})

test('mounted endpoints give the same document on every framework', async () => {
  const [app, router, fastify] = [express(), new Router(), Fastify()]
  await fastify.register(onFastify.fieldgate)
  for (const endpoint of endpoints) {
    f.mount(app, endpoint, handler)
    onKoa.mount(router, endpoint, handler)
    onFastify.mount(fastify, endpoint, handler)
  }
  await fastify.ready()
  const documents = [
    f.openapi(app, { info }),
    onKoa.openapi(router, { info }),
    onKoa.openapi(api, { info }),
    onFastify.openapi(fastify, { info }),
    onFastify.openapi(api, { info }),
  ]
  for (const document of documents) expect(document).toStrictEqual(f.openapi(api, { info }))
})

test('doc.responses takes fields', async () => {
  const responses = { 200: f.list(user), 204: null, 404: { description: f.string() }, 410: { description: 'Left' } }
  const app = express().get('/', f.validate({}, { doc: { responses } }), handler)
  expect((await checked(f.openapi(app, { info }))).paths['/'].get.responses).toMatchObject({
    200: { description: 'OK', content: { 'application/json': { schema: { items: ref('User') } } } },
    204: { description: 'No Content' },
    404: { description: 'Not Found', content: { 'application/json': { schema: { required: ['description'] } } } },
    410: { description: 'Left' },
  })
})

test('a field that is the same both ways is one component', () => {
  const point = f.object({ x: f.number() }, f.schemaName('Point'))
  const move = f.endpoint('PUT /point', { request: point, responses: { 200: point } })
  expect(Object.keys(f.openapi({ move }, { info }).components.schemas)).toEqual(['Point', 'ValidationErrors'])
})

test('two endpoints at one address are refused, since one would be left out', () => {
  const at = (name) =>
    f.endpoint(`GET /users/:${name}`, { request: { [name]: f.fromPath(f.string()) }, responses: { 204: null } })
  expect(() => f.openapi({ byId: at('id'), byName: at('name') }, { info })).toThrow('two endpoints for GET /users/{}')
})
