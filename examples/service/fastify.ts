import { fieldgate, handleErrors, mount, openapi, validate } from '@fieldgate/fastify'
import fastify from 'fastify'
import { locales } from './languages.js'
import { about, type Serve } from './service.js'

export const serve: Serve = async (service) => {
  const app = fastify().setErrorHandler(handleErrors())
  await app.register(fieldgate, { locales })
  service.forEachRoute((endpoint, guards, handler) => {
    const before = guards.map(({ rules, status }) => validate(rules, { status }))
    mount(app, endpoint, { before }, handler)
  })
  app.get('/openapi.json', async () => openapi(app, about))
  await app.ready()
  return app.server
}
