import fastify from 'fastify'
import { readBody } from './read-body.js'

const accept = (reply, { id }) => void reply.send({ id })

async function serve(app) {
  await app.ready()
  return app.server
}

export function bare() {
  const app = fastify()
  app.removeAllContentTypeParsers()
  app.addContentTypeParser('*', (request, _stream, done) => readBody(request.raw, (body) => done(null, body)))
  return serve(app.post('/:kind', (request, reply) => accept(reply, request.body)))
}

export async function fieldgate() {
  const f = await import('@fieldgate/fastify')
  const rules = await import('../support/fieldgate-rules.js')
  const app = fastify()
  await app.register(f.fieldgate)
  app.post('/upload', f.validate(rules.upload), (request, reply) => accept(reply, request.valid))
  app.post('/:kind', f.validate(rules.flat), (request, reply) => accept(reply, request.valid))
  return serve(app)
}

export async function peer() {
  const { errorMap, keyOfPointer } = await import('../support/by-hand.js')
  const { flatSchema } = await import('../support/json-schemas.js')
  const app = fastify({ ajv: { customOptions: { allErrors: true } } })
  app.setErrorHandler((error, _request, reply) => {
    if (!error.validation) throw error
    reply.code(422).send({ errors: errorMap(error.validation, keyOfPointer).errors })
  })
  const body = { ...flatSchema, additionalProperties: false }
  const handler = (request, reply) => accept(reply, request.body)
  await app.register(import('@fastify/formbody'))
  // In a scope of its own, so that its hooks cost the other routes nothing.
  await app.register(async (scope) => {
    await scope.register(import('@fastify/multipart'), {
      attachFieldsToBody: 'keyValues',
      limits: { fileSize: 2 ** 21 },
    })
    const withPhoto = { ...body, properties: { ...body.properties, photo: {} }, required: [...body.required, 'photo'] }
    scope.post('/upload', { schema: { body: withPhoto } }, handler)
  })
  return serve(app.post('/:kind', { schema: { body } }, handler))
}
