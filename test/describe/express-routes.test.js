import * as f from '@fieldgate/express'
import express5 from 'express'
import express4 from 'express4'
import supertest from 'supertest'
import { describe, expect, test } from 'vitest'
import { checked, handler, info, outline } from './support.js'

const needs = (name) => f.validate({ [name]: f.fromHeader(f.string()) })
const routesOf = async (app, mounts) => outline(await checked(f.openapi(app, { info, mounts })))

describe.each([
  ['Express 5', express5],
  ['Express 4', express4],
])('%s', (_name, express) => {
  const items = () => express.Router().get('/items', needs('a'), handler)

  test('lists validated routes only, with each path and method', async () => {
    const app = express().get('/plain', handler).get(['/a', '/b'], needs('a'), handler).get(/x/, needs('a'), handler)
    app.get('unreachable', needs('a'), handler)
    app.route('/c').all(needs('a')).get(handler).put(needs('b'), handler)
    app.all('/d', needs('a'), handler)
    expect(await routesOf(app)).toEqual([
      ...['get /a a', 'get /b a', 'get /c a', 'put /c a b'],
      ...['get', 'post', 'put', 'patch', 'delete'].map((method) => `${method} /d a`),
    ])
  })

  test('an app-wide or router-wide validator covers what comes after it, below its path', async () => {
    const router = express.Router().get('/open', handler).use(needs('router')).get('/', needs('own'), handler)
    const app = express().get('/early', handler).use(needs('app')).use('/admin', needs('admin')).use('/r', router)
    app.get('/admin/:id', handler).get('/administer', handler).get('/r/late', handler)
    expect(await routesOf(app)).toEqual([
      'get /r/open app',
      'get /r app router own',
      'get /admin/{id} app admin',
      'get /administer app',
      'get /r/late app router',
    ])
  })

  test('a route of validators alone guards the later ones', async () => {
    const app = express().all('/a/:id', needs('a')).post('/a/:id', needs('b'), handler).put('/b', needs('c'))
    const routes = await routesOf(app)
    expect(routes.filter((route) => /^post|\/b/.test(route))).toEqual(['post /a/{id} a b', 'put /b c'])
  })

  test('reads nested mount paths, with their parameters', async () => {
    const teams = express.Router().use(['/v1.0', '/teams/:team/'], items())
    const app = express().use('/my-api', teams).use(items())
    expect(await routesOf(app)).toEqual([
      'get /my-api/v1.0/items a',
      'get /my-api/teams/{team}/items a',
      'get /items a',
    ])
  })

  test('asks for a hidden mount path, and checks the answer', async () => {
    const router = items()
    const app = express().use(/^\/v\d/, router)
    expect(() => f.openapi(app, { info })).toThrow(/"\/items".*mounts/)
    expect(() => f.openapi(app, { info, mounts: { '/api': router } })).toThrow('mounts')
    expect(() => f.openapi(app, { info, mounts: { '/v1/more': router } })).toThrow('mounts')
    expect(await routesOf(app, { '/v1': router })).toEqual(['get /v1/items a'])
  })

  test('a hidden path does not matter where nothing is validated', async () => {
    expect(await routesOf(express().use(/^\/v\d/, express.Router().get('/', handler)))).toEqual([])
  })

  test('a wrong mount throws even where the path is known', () => {
    const router = items()
    const app = express().use('/api', router)
    expect(() => f.openapi(app, { info, mounts: { '/apo': router } })).toThrow('"/apo", but that router is not')
    expect(() => f.openapi(app, { info, mounts: { '/api': 5 } })).toThrow('must pair paths with routers')
  })

  test('an app inside the app has to be named', async () => {
    const [admin, reports] = [express().use(items()), express().get('/sales', needs('b'), handler)]
    const app = express().use('/admin', admin, reports)
    expect(() => f.openapi(app, { info })).toThrow(/"\/admin".*mounts/)
    expect(() => f.openapi(app, { info, mounts: { '/admin': admin } })).toThrow(/"\/admin".*mounts/)
    for (const mounts of [{ '/admin': [admin, reports] }, [admin, reports]]) {
      expect(await routesOf(app, mounts)).toEqual(['get /admin/items a', 'get /admin/sales b'])
    }
  })

  test('works inside a handler', async () => {
    const app = express().get('/openapi.json', (req, res) => res.json(f.openapi(req.app, { info })))
    const { body } = await supertest(app.use('/api', items())).get('/openapi.json')
    expect(outline(await checked(body))).toEqual(['get /api/items a'])
  })
})

describe('an Express 5 whose router does not keep mount paths', () => {
  const inner = express5.Router().get('/items', needs('a'), handler)
  const outer = express5.Router().use('/teams/:team', inner)
  const app = express5().use('/api', outer)
  for (const layer of [...app.router.stack, ...outer.stack]) delete layer.rawPath

  test.each([
    ['an object', { '/api': outer, '/teams/:team': inner }],
    ['full paths', { '/api/': outer, '/api/teams/:team': inner }],
    [
      'a Map from routers',
      new Map([
        [outer, '/api'],
        [inner, ['/teams/:team']],
      ]),
    ],
    [
      'pairs',
      [
        ['/api', outer],
        ['/teams/:team', inner],
      ],
    ],
    [
      'records',
      [
        { path: '/api', router: outer },
        { path: '/teams/:team', router: inner },
      ],
    ],
    ['paths alone', ['/teams/:team', '/api']],
  ])('takes %s', async (_name, mounts) => {
    expect(await routesOf(app, mounts)).toEqual(['get /api/teams/{team}/items a'])
  })

  test.each([undefined, '/teams/7', '/teams/:id', '/teams', '/other/teams/:team'])('refuses %s', (path) => {
    expect(() => f.openapi(app, { info, mounts: { '/api': outer, ...(path && { [path]: inner }) } })).toThrow('mounts')
  })
})

test.each([
  [express5, '/a{/:b}{.:c}', ['/a', '/a.{c}', '/a/{b}', '/a/{b}.{c}']],
  [express5, '/files/*rest', ['/files/{rest}']],
  [express5, '/{*rest}', ['/', '/{rest}']],
  [express5, '/:from-:"to where"/\\:x', ['/{from}-{to where}/:x']],
  [express5, '/:__proto__', ['/{__proto__}']],
  [express4, '/a/:b?', ['/a', '/a/{b}']],
  [express4, '/:file.:ext(png|jpe?g)', ['/{file}.{ext}']],
  [express4, '/files/*', ['/files/{0}']],
  [express4, '*', ['/{0}']],
  [express4, '/:id/:id', ['/{id}/{id2}']],
  [express4, '/ab?cd', []],
])('reads path %#', async (express, path, expected) => {
  const { paths } = await checked(f.openapi(express().get(path, needs('a'), handler), { info }))
  expect(Object.keys(paths)).toEqual(expected)
})

test("an Express 4 constraint is the parameter's pattern, also in a mount path", async () => {
  const router = express4.Router().get('/:kind(a|b)', handler)
  const app = express4().use('/:id([a-f]+)', needs('a'), router)
  const { parameters } = (await checked(f.openapi(app, { info }))).paths['/{id}/{kind}'].get
  expect(parameters.map(({ schema }) => schema.pattern)).toEqual(['^(?:[a-f]+)$', '^(?:a|b)$', undefined])
})

test.each(['\\d+', '\\d{4}-\\d{2}', 'en|de', '[A-Z]{2,3}', 'v[1-3]\\.x?'])(
  'a router-wide validator is found below the Express 4 constraint %s',
  async (pattern) => {
    const app = express4().use(`/:id(${pattern})`, express4.Router().use(needs('a')).get('/items', handler))
    expect(await routesOf(app)).toEqual(['get /{id}/items a'])
  },
)
