import { createServer } from 'node:http'
import { createValidate, handleErrors, openapi } from '@fieldgate/koa'
import Router from '@koa/router'
import Koa from 'koa'
import { locales } from './languages.js'
import { info, type Serve } from './service.js'

export const serve: Serve = ({ rules, handlers }) => {
  const validate = createValidate({ locales })
  const knownUser = validate(rules.knownUser, { status: 404 })
  const signed = validate(rules.signed, { status: 401 })
  const paymentEvent = validate(rules.paymentEvent)
  const router = new Router()

  router.post('/users', validate(rules.signup), async (ctx) => {
    ctx.body = await handlers.signup(ctx.valid)
    ctx.status = 201
  })
  router.get('/users', validate(rules.listUsers), (ctx) => {
    ctx.body = handlers.listUsers(ctx.valid)
  })
  router.patch('/users/:id', knownUser, validate(rules.updateUser), (ctx) => {
    ctx.body = handlers.updateUser(ctx.valid)
  })
  router.put('/users/:id/photo', knownUser, validate(rules.setPhoto), async (ctx) => {
    ctx.body = await handlers.setPhoto(ctx.valid)
  })
  router.post('/orders', validate(rules.placeOrder), (ctx) => {
    ctx.body = handlers.placeOrder(ctx.valid)
    ctx.status = 201
  })
  router.post('/webhooks/payments', signed, paymentEvent, (ctx) => {
    ctx.body = handlers.recordPayment(paymentEvent.data(ctx))
  })

  const admin = new Router().use(validate(rules.apiKey, { status: 401 }))
  admin.get('/users', validate(rules.sliceUsers), (ctx) => {
    const { users, total } = handlers.sliceUsers(ctx.valid)
    ctx.set('X-Total-Count', String(total))
    ctx.body = users
  })
  admin.post('/products', validate(rules.importProducts, { accept: ['json'] }), (ctx) => {
    ctx.body = handlers.importProducts(ctx.valid)
  })
  router.use('/admin', admin.routes())

  router.get('/openapi.json', (ctx) => {
    ctx.body = openapi(router, { info })
  })
  return createServer(new Koa().use(handleErrors()).use(router.routes()).callback())
}
