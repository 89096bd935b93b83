// Swagger UI fills each request with values of its own making, which the server has to take.
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import swagger from '@fastify/swagger'
import * as f from '@fieldgate/express'
import * as onFastify from '@fieldgate/fastify'
import { Valid } from '@fieldgate/nest'
import { Get } from '@nestjs/common'
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger'
import express from 'express'
import Fastify from 'fastify'
import { expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { controllerOf, createApp, platforms } from '../nest/app.js'
import { describeInChromium } from './chromium.js'
import { execute } from './swagger-ui.js'

const order = {
  name: f.string(f.trim(), f.minLength(10)),
  email: f.string(f.trim(), f.email()),
  password: f.string(f.minLength(12)),
  confirm: f.string(f.sameAs('password')),
  terms: f.checkbox(f.accepted()),
  count: f.integer(f.greaterThan(0), f.multipleOf(5)),
  any: f.integer(),
  big: f.bigint(),
  price: f.number(f.greaterThan(0), f.lessThan(1)),
  iban: f.string(f.iban()),
  sku: f.string(f.pattern(/^[A-Z]{3}-\d{4}$/)),
  from: f.date(f.min(() => new Date())),
  until: f.date(f.laterThan(f.ref('from'))),
  born: f.optional(f.date(f.dateFormat('DD/MM/YYYY'))),
  at: f.dateTime(),
  size: f.optional(f.oneOf(['s', 'm']), 'm'),
  note: f.nullish(f.string()),
  tags: f.list(f.string(f.slug())),
  ids: f.list(f.integer(f.min(1)), f.minLength(2)),
  address: f.optional(f.object({ city: f.string(f.minLength(2)), country: f.string(f.countryCode()) })),
  filter: f.object({ price: f.object({ max: f.integer(f.min(1)) }), sizes: f.list(f.oneOf(['s', 'm'])) }),
  lines: f.list(f.object({ qty: f.integer(f.min(1)) })),
  payment: f.variant('by', { card: { number: f.string(f.luhn()) }, cash: {} }),
  extra: f.jsonEncoded(f.object({ gift: f.boolean() })),
  avatar: f.optional(f.file(f.mediaType('image/png'))),
  scans: f.optional(f.list(f.file())),
}

const required = {
  team: f.fromPath(f.integer(f.example(7))),
  item: f.fromPath(f.string(f.uuid())),
  key: f.fromHeader(f.string(f.secret(), f.minLength(20)), 'X-Api-Key'),
  accepts: f.fromHeader(f.list(f.oneOf(['a', 'b']), f.separator(';'), f.minLength(2)), 'X-Accepts'),
  q: f.string(),
  zero: f.integer(f.max(0)),
  no: f.boolean(f.example(false)),
  big: f.bigint(),
  pair: f.tuple([f.string(), f.integer()]),
  at: f.dateTime(),
  any: f.anything(),
  size: f.oneOf(['s', 'm']),
  from: f.date(f.min(() => new Date())),
  until: f.date(f.laterThan(f.ref('from'))),
  ids: f.list(f.integer(f.min(1)), f.minLength(2), f.unique()),
  either: f.union([f.integer(), f.literal('all')]),
  address: f.object({ country: f.string(f.countryCode()), zip: f.optional(f.string()) }),
  filter: f.object({ price: f.object({ max: f.integer(f.min(5)) }) }),
  lines: f.list(f.object({ sku: f.string(f.pattern(/^[A-Z]{3}$/)) })),
  json: f.jsonEncoded(f.object({ mail: f.string(f.email()) })),
  outside: f.standardSchema(z.email()),
}
/** The schemas of @fastify/swagger say too little for these. */
const intricate = {
  orNull: f.jsonEncoded(f.nullable(f.object({ on: f.boolean() }))),
  jsonHeader: f.fromHeader(f.jsonEncoded(f.object({ on: f.boolean() })), 'X-Json'),
  counts: f.record(f.string(f.slug()), f.integer(f.min(2))),
  payment: f.variant('by', { card: { number: f.string(f.luhn()) }, cash: {} }),
  labels: f.optional(f.record(f.string(), f.string())),
}
const optional = {
  page: f.optional(f.integer(f.example(3))),
  mail: f.optional(f.string(f.email())),
  trace: f.fromHeader(f.optional(f.string(f.example('abc'))), 'X-Trace'),
  tags: f.optional(f.list(f.string(), f.example(['a']))),
  near: f.optional(f.object({ lat: f.number(f.example(1.5)), lon: f.number() })),
  sorts: f.optional(f.list(f.object({ by: f.string() }))),
}
const settings = f.optional(f.jsonEncoded(f.object({ on: f.boolean() })))
const search = { ...required, ...optional, ...intricate, settings }
const SEARCH = '/teams/:team/items/:item/:unread'
const info = { title: 'Shop', version: '1' }

const DOCUMENTS = {
  'openapi()': [search, (rules) => f.openapi(express().get(SEARCH, f.validate(rules)), { info })],
  '@nestjs/swagger': [
    search,
    async (rules) => {
      const find = [[Get(SEARCH.replace(':unread', 'all'))], [Valid(rules)]]
      const app = await createApp(platforms[0], controllerOf({ find }))
      onTestFinished(() => app.close())
      return SwaggerModule.createDocument(app, new DocumentBuilder().build())
    },
  ],
  '@fastify/swagger': [
    { ...required, ...optional },
    async (rules) => {
      const app = Fastify()
      await app.register(swagger, { openapi: { info } }).register(onFastify.fieldgate)
      await app.get(SEARCH, onFastify.validate(rules), () => ({})).ready()
      return app.swagger()
    },
  ],
}

const PAGE = `<div id="docs"></div><script src="/ui/swagger-ui-bundle.js"></script>
<script>SwaggerUIBundle({ url: '/openapi.json', dom_id: '#docs', validatorUrl: null, docExpansion: 'full' })</script>`

describeInChromium('Swagger UI', (openPage) => {
  /** Serves an app until the test ends, and opens its document. */
  async function open(app, document) {
    const server = app
      .get('/openapi.json', (_req, res) => res.json(document))
      .get('/', (_req, res) => res.send(PAGE))
      .use('/ui', express.static(fileURLToPath(new URL('../node_modules/swagger-ui-dist', import.meta.url))))
      .listen(0, '127.0.0.1')
    onTestFinished(() => void server.close())
    await once(server, 'listening')
    const page = await openPage()
    await page.goto(`http://127.0.0.1:${server.address().port}/`)
    return page
  }

  test.each(['application/json', 'application/x-www-form-urlencoded', 'multipart/form-data'])(
    'Execute on untouched defaults succeeds as %s',
    async (type) => {
      const app = express().post('/orders', f.validate(order), (req, res) => res.json(Object.keys(req.valid)))
      const response = await execute(await open(app, f.openapi(app, { info })), type)
      expect(response.request().headers()['content-type']).toContain(type)
      expect(await response.json()).toEqual(Object.keys(order).filter((key) => key !== 'avatar' && key !== 'scans'))
    },
  )

  test.each(Object.keys(DOCUMENTS))('Execute sends the required parameters and no others, by %s', async (name) => {
    const [rules, documentOf] = DOCUMENTS[name]
    const app = express().get(SEARCH, f.validate(rules), ({ valid }, res) => {
      res.json({ keys: Object.keys(valid), team: valid.team, no: valid.no })
    })
    const response = await execute(await open(app, await documentOf(rules)))
    const keys = Object.keys(rules).filter((key) => !(key in optional) && key !== 'labels' && key !== 'settings')
    expect(await response.json()).toEqual({ keys, team: 7, no: false })
  })
})
