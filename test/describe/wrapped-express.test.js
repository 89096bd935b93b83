// These libraries patch Express for the whole process, so they have a test file to themselves.
import { createRequire } from 'node:module'
import * as f from '@fieldgate/express'
import { ExpressInstrumentation } from '@opentelemetry/instrumentation-express'
import { expect, test } from 'vitest'
import { checked, expectValid, handler, info, outline } from './support.js'

const needs = (name) => f.validate({ [name]: f.fromHeader(f.string()) })
const require = createRequire(import.meta.url)
const requireOlder = createRequire(new URL('../older-peers/', import.meta.url))

async function expectAllListed(express) {
  const wide = needs('app')
  const [api, versioned] = [express.Router().use(needs('api')).get('/b', handler), express.Router().get('/c', handler)]
  const app = express()
    .use(wide)
    .get('/a', needs('own'), handler)
    .use('/api', api)
    .use(/^\/v\d/, versioned)
  const { stack } = app._router ?? app.router
  expect(stack.map(({ handle }) => handle)).not.toContain(wide)
  const document = await checked(f.openapi(app, { info, mounts: { '/v1': versioned } }))
  expect(outline(document)).toEqual(['get /a app own', 'get /api/b app api', 'get /v1/c app'])
}

test("routes are listed behind OpenTelemetry's instrumentation", async () => {
  const instrumentation = new ExpressInstrumentation()
  await expectAllListed(require('express'))
  instrumentation.disable()
})

test('routes are listed behind express-async-errors', async () => {
  requireOlder('express-async-errors')
  await expectAllListed(requireOlder('express'))
})

test('a QUERY route is listed, in the version of OpenAPI that has it', async () => {
  const app = require('express')().query('/search', f.validate({ q: f.string() }), handler)
  const document = f.openapi(app, { info })
  await expectValid(document)
  expect(document.openapi).toBe('3.2.0')
  expect(document.paths['/search'].query.requestBody.content).toHaveProperty(['application/json'])
})
