import { createServer } from 'node:http'
import { handleErrors, mount, openapi, validate } from '@fieldgate/koa'
import Router from '@koa/router'
import Koa from 'koa'
import { locales } from './languages.js'
import { about, type Serve } from './service.js'

export const serve: Serve = (service) => {
  const router = new Router()
  service.forEachRoute((endpoint, guards, handler) => {
    const before = guards.map(({ rules, status }) => validate(rules, { status, locales }))
    mount(router, endpoint, { before, locales }, handler)
  })
  router.get('/openapi.json', (ctx) => {
    ctx.body = openapi(router, about)
  })
  return createServer(new Koa().use(handleErrors()).use(router.routes()).callback())
}
