import { fieldgate, handleErrors, openapi, validate } from '@fieldgate/fastify'
import fastify from 'fastify'
import { locales } from './languages.js'
import { info, type Serve } from './service.js'

export const serve: Serve = async ({ rules, handlers }) => {
  const knownUser = validate(rules.knownUser, { status: 404 })
  const signed = validate(rules.signed, { status: 401 })
  const app = fastify().setErrorHandler(handleErrors())
  await app.register(fieldgate, { locales })

  app.post('/users', validate(rules.signup), async (request, reply) =>
    reply.code(201).send(await handlers.signup(request.valid)),
  )
  app.get('/users', validate(rules.listUsers), async (request) => handlers.listUsers(request.valid))
  app.post('/orders', validate(rules.placeOrder), async (request, reply) =>
    reply.code(201).send(handlers.placeOrder(request.valid)),
  )
  app.patch('/users/:id', { ...knownUser, ...validate(rules.updateUser) }, async (request) =>
    handlers.updateUser(request.valid),
  )
  app.put('/users/:id/photo', { ...knownUser, ...validate(rules.setPhoto) }, async (request) =>
    handlers.setPhoto(request.valid),
  )
  app.post('/webhooks/payments', { ...signed, ...validate(rules.paymentEvent) }, async (request) =>
    handlers.recordPayment(request.valid),
  )

  await app.register(
    async (admin) => {
      await admin.register(fieldgate, { rules: validate(rules.apiKey, { status: 401 }) })
      admin.get('/users', validate(rules.sliceUsers), async (request, reply) => {
        const { users, total } = handlers.sliceUsers(request.valid)
        return reply.header('X-Total-Count', total).send(users)
      })
      admin.post('/products', validate(rules.importProducts, { accept: ['json'] }), async (request) =>
        handlers.importProducts(request.valid),
      )
    },
    { prefix: '/admin' },
  )

  app.get('/openapi.json', async () => openapi(app, { info }))
  await app.ready()
  return app.server
}
