import * as f from '@fieldgate/koa'
import Router from '@koa/router'
import Koa from 'koa'
import { expect, test } from 'vitest'
import { checked, handler, info, outline } from './support.js'

const needs = (name) => f.validate({ [name]: f.fromHeader(f.string()) })
const routesOf = async (router) => outline(await checked(f.openapi(router, { info })))

test('lists validated routes, without the HEAD that comes with a GET', async () => {
  const router = new Router().get('/plain', handler).get(['/a', '/b{/:id}'], needs('a'), handler)
  router.head('/c/*rest', needs('a'), handler).get(/x/, needs('a'), handler).all('/d', needs('a'), handler)
  expect(await routesOf(router)).toEqual([
    ...['get /a a', 'get /b a', 'get /b/{id} a', 'head /c/{rest} a'],
    ...['get', 'post', 'put', 'patch', 'delete'].map((method) => `${method} /d a`),
  ])
})

test('follows prefixes and nested routers, each with its own validators', async () => {
  const posts = new Router({ prefix: '/posts' })
    .use(needs('posts'))
    .get('/', handler)
    .put('/:id', needs('own'), handler)
  const api = new Router({ prefix: '/api' }).get('/early', handler).use(needs('api')).use('/admin', needs('admin'))
  const teams = new Router({ prefix: '/teams/:team' }).use(needs('team')).get('/', handler)
  api.use('/blog', posts.routes()).use(teams.routes()).get('/admin/users', handler).get('/other', handler)
  expect(await routesOf(api)).toEqual([
    'get /api/blog/posts api posts',
    'put /api/blog/posts/{id} api posts own',
    'get /api/teams/{team} api team',
    'get /api/admin/users api admin',
    'get /api/other api',
  ])
})

test('takes several routers, or the app with its app-wide validators', async () => {
  const [first, second] = [new Router().get('/a', needs('a'), handler), new Router().get('/b', handler)]
  expect(await routesOf([first, second])).toEqual(['get /a a'])
  const app = new Koa().use(first.routes()).use(needs('app')).use(second.routes()).use(second.allowedMethods())
  expect(await routesOf(app)).toEqual(['get /a a', 'get /b app'])
  expect(() => f.openapi(undefined, { info })).toThrow('needs a router')
})

test('a method that OpenAPI 3.1 lacks makes the document 3.2', async () => {
  const router = new Router()
  for (const method of ['QUERY', 'PROPFIND']) router.register('/a', [method], [f.validate({ q: f.string() }), handler])
  const { openapi, paths } = f.openapi(router, { info })
  expect(openapi).toBe('3.2.0')
  expect(paths['/a']).toEqual({ query: expect.anything(), additionalOperations: { PROPFIND: expect.anything() } })
})
