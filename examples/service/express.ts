import { createServer } from 'node:http'
import { createValidate, handleErrors, openapi } from '@fieldgate/express'
import express from 'express'
import { locales } from './languages.js'
import { info, type Serve } from './service.js'

export const serve: Serve = ({ rules, handlers }) => {
  const validate = createValidate({ locales })
  const knownUser = validate(rules.knownUser, { status: 404 })
  const signed = validate(rules.signed, { status: 401 })
  const paymentEvent = validate(rules.paymentEvent)
  const app = express()

  app.post('/users', validate(rules.signup), async (req, res) => {
    res.status(201).json(await handlers.signup(req.valid))
  })
  app.get('/users', validate(rules.listUsers), (req, res) => {
    res.json(handlers.listUsers(req.valid))
  })
  app.patch('/users/:id', knownUser, validate(rules.updateUser), (req, res) => {
    res.json(handlers.updateUser(req.valid))
  })
  app.put('/users/:id/photo', knownUser, validate(rules.setPhoto), async (req, res) => {
    res.json(await handlers.setPhoto(req.valid))
  })
  app.post('/orders', validate(rules.placeOrder), (req, res) => {
    res.status(201).json(handlers.placeOrder(req.valid))
  })
  app.post('/webhooks/payments', signed, paymentEvent, (req, res) => {
    res.json(handlers.recordPayment(paymentEvent.data(req)))
  })

  const admin = express.Router().use(validate(rules.apiKey, { status: 401 }))
  admin.get('/users', validate(rules.sliceUsers), (req, res) => {
    const { users, total } = handlers.sliceUsers(req.valid)
    res.set('X-Total-Count', String(total)).json(users)
  })
  admin.post('/products', validate(rules.importProducts, { accept: ['json'] }), (req, res) => {
    res.json(handlers.importProducts(req.valid))
  })
  app.use('/admin', admin)

  app.get('/openapi.json', (_req, res) => {
    res.json(openapi(app, { info }))
  })
  return createServer(app.use(handleErrors()))
}
