import swagger from '@fastify/swagger'
import * as f from '@fieldgate/fastify'
import fastify from 'fastify'
import { expect, test } from 'vitest'

test('@fastify/swagger gets no conditions, which OpenAPI 3.0 lacks', async () => {
  const app = fastify()
  await app.register(swagger, { openapi: {} }).register(f.fieldgate)
  app.post('/', f.validate({ kind: f.string(), vat: f.requiredIf(f.string(), { kind: 'firm' }) }), async () => 'ok')
  await app.ready()
  const body = JSON.stringify(app.swagger().paths['/'].post.requestBody)
  expect(body).toContain('"vat"')
  expect(body).not.toMatch(/"(if|then|allOf)"/)
})
