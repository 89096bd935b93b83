import { createRequire } from 'node:module'
import * as f from '@fieldgate/koa'
import Router from '@koa/router'
import { KoaInstrumentation } from '@opentelemetry/instrumentation-koa'
import compose from 'koa-compose'
import mount from 'koa-mount'
import supertest from 'supertest'
import { expect, test, vi } from 'vitest'
import { checked, handler, info, outline } from './support.js'

const require = createRequire(import.meta.url)
const Koa = require('koa')

const needs = (name) => f.validate({ [name]: f.fromHeader(f.string()) })
const routesOf = async (app, mounts) => outline(await checked(f.openapi(app, { info, mounts })))
const routerOf = (path) => new Router().get(path, needs('own'), handler)

// First, while this process has no other validator.
test('wrappers are no obstacle when every validator has been found', async () => {
  const files = vi.fn()
  const app = new Koa()
    .use(mount('/static', files))
    .use(compose([files]))
    .use(routerOf('/a').routes())
  expect(await routesOf(app)).toEqual(['get /a own'])
  expect(files).not.toHaveBeenCalled()
})

test('koa-mount asks for mounts, and is then listed under its path', async () => {
  const inner = routerOf('/deep')
  const v1 = new Koa().use(needs('v1')).use(routerOf('/').routes()).use(mount('/in/', inner.routes()))
  const app = new Koa().use(mount('/v1', v1)).use(routerOf('/top').routes())
  expect(() => f.openapi(app, { info })).toThrow('koa-mount hides what is mounted at "/v1"')
  expect(() => f.openapi(app, { info, mounts: { '/v1': v1 } })).toThrow('mounted at "/in/"')
  expect(() => f.openapi(app, { info, mounts: { '/v2': v1 } })).toThrow('nothing is mounted there')
  const mounts = { '/v1': v1, '/v1/in': inner }
  expect(await routesOf(app, mounts)).toEqual(['get /v1 v1 own', 'get /v1/in/deep v1 own', 'get /top own'])
  await supertest(app.callback())
    .get('/v1')
    .set('v1', 'a')
    .expect(422, { errors: { own: ['own is required'] } })
})

test('koa-compose asks for mounts in an app, and to be spread in a route', async () => {
  const list = [needs('all'), routerOf('/a').routes()]
  const app = new Koa().use(compose(list))
  expect(() => f.openapi(app, { info })).toThrow('koa-compose')
  expect(await routesOf(app, { '/': list })).toEqual(['get /a all own'])
  expect(() => f.openapi(new Router().get('/a', compose([needs('a')]), handler), { info })).toThrow('spread the list')
})

test('a wrapper inside a mounted app is not taken for named', () => {
  const v1 = new Koa().use(compose([routerOf('/a').routes()]))
  expect(() => f.openapi(new Koa().use(mount('/v1', v1)), { info, mounts: { '/v1': v1 } })).toThrow('koa-compose')
})

test("OpenTelemetry's instrumentation is thrown for, once it has hidden a router's validators", async () => {
  const instrumentation = new KoaInstrumentation()
  const router = routerOf('/a')
  expect(await routesOf(router)).toEqual(['get /a own'])
  const app = new (require('koa'))().use(router.routes())
  instrumentation.disable()
  expect(() => f.openapi(app, { info })).toThrow('OpenTelemetry')
})
