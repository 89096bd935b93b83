// Swagger UI fills each request with values of its own making, which the server has to take.
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import * as f from '@fieldgate/express'
import express from 'express'
import { afterAll, beforeAll, expect, test } from 'vitest'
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

const PAGE = `<div id="docs"></div><script src="/ui/swagger-ui-bundle.js"></script>
<script>SwaggerUIBundle({ url: '/openapi.json', dom_id: '#docs', validatorUrl: null, docExpansion: 'full' })</script>`

describeInChromium('Swagger UI', (openPage) => {
  const app = express()
    .post('/orders', f.validate(order), (req, res) => res.json(Object.keys(req.valid)))
    .get('/openapi.json', (_req, res) => res.json(f.openapi(app, { info: { title: 'Shop', version: '1' } })))
    .get('/', (_req, res) => res.send(PAGE))
    .use('/ui', express.static(fileURLToPath(new URL('../node_modules/swagger-ui-dist', import.meta.url))))
  let server
  beforeAll(() => {
    server = app.listen(0, '127.0.0.1')
    return once(server, 'listening')
  })
  afterAll(() => {
    server.close()
  })

  test.each(['application/json', 'application/x-www-form-urlencoded', 'multipart/form-data'])(
    'Execute on untouched defaults succeeds as %s',
    async (type) => {
      const page = await openPage()
      await page.goto(`http://127.0.0.1:${server.address().port}/`)
      const response = await execute(page, type)
      expect(response.request().headers()['content-type']).toContain(type)
      expect(await response.json()).toEqual(Object.keys(order).filter((key) => key !== 'avatar' && key !== 'scans'))
    },
  )
})
