import { createHash, createHmac } from 'node:crypto'
import { once } from 'node:events'
import { readdir } from 'node:fs/promises'
import { createClient } from '@fieldgate/core/client'
import { Validator } from '@seriousme/openapi-schema-validator'
import supertest from 'supertest'
import { describe, expect, onTestFinished, test } from 'vitest'
import { api } from '../../examples/service/api.ts'
import { serve as express } from '../../examples/service/express.ts'
import { serve as fastify } from '../../examples/service/fastify.ts'
import { serve as koa } from '../../examples/service/koa.ts'
import { createService } from '../../examples/service/service.ts'
import { png } from '../support/images.js'
import { scratchPhotos } from '../support/photos.js'

const secrets = { apiKey: 'the key', webhookSecret: 'the secret' }
const key = { 'X-Api-Key': secrets.apiKey }
const account = (name) => ({ name, email: `${name}@example.com`, password: 'twelve or more' })
const product = (index) => ({ sku: `p${index}`, name: `Product ${index}`, cents: 100 + index })
const sheet = (rows) => ({
  products: new Blob([['SKU;Name;Cents', ...rows.map((row) => Object.values(row).join(';'))].join('\n')]),
})
const card = { method: 'card', number: '4242424242424242' }
const names = (users) => users.map(({ name }) => name).join('')

const refused = (errors, status = 422) => expect.objectContaining({ status, errors })
const answered = (status, body) => expect.objectContaining({ status, body })

describe.each(Object.entries({ express, koa, fastify }))('%s', (_, serve) => {
  /** Starts the service with a user for each letter. `http` sends what the client would not. */
  async function start(letters = '') {
    const photos = await scratchPhotos()
    const server = await serve(await createService(secrets, photos))
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => {
      server.close()
      server.closeAllConnections()
    })
    const baseUrl = `http://127.0.0.1:${server.address().port}`
    const shop = createClient(api, { baseUrl })
    for (const letter of letters) expect((await shop.signup(account(letter))).status).toBe(201)
    return { shop, admin: createClient(api.admin, { baseUrl, headers: key }), http: supertest(baseUrl), photos }
  }

  async function startWithProducts() {
    const clients = await start('a')
    expect((await clients.admin.importProducts(sheet([product(0), product(1)]))).status).toBe(200)
    return clients
  }

  test('signup takes a form or JSON, and each address once', async () => {
    const { shop, http } = await start()
    await http
      .post('/users')
      .type('form')
      .send({ ...account('a'), email: ' A@Example.com ', bio: '', status: 'suspended' })
      .expect(201, { id: 1, email: 'a@example.com', name: 'a', bio: null, status: 'active' })
    expect(await shop.signup({ ...account('a'), password: 'short' })).toEqual(
      refused({ email: ['email is taken'], password: ['password must have at least 12 characters'] }),
    )
  })

  test('of signups that race for an address, one wins', async () => {
    const { shop } = await start()
    const answers = await Promise.all([1, 2, 3].map(() => shop.signup(account('a'))))
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 422, 422])
    expect(answers.find(({ ok }) => !ok).errors).toEqual({ email: ['email is taken'] })
  })

  test('answers in German, its own codes and labels too', async () => {
    const { shop, admin } = await start('a')
    const answer = await shop.signup({ name: 'a', email: 'a@example.com' }, { headers: { 'Accept-Language': 'de-CH' } })
    expect(answer).toEqual(refused({ email: ['E-Mail ist schon vergeben'], password: ['Passwort ist erforderlich'] }))
    expect(answer.headers.get('Content-Language')).toBe('de')
    expect(await admin.sliceUsers({}, { headers: { 'Accept-Language': 'de', 'X-Api-Key': 'wrong' } })).toEqual(
      answered(401, { errors: { 'X-Api-Key': ['X-Api-Key ist kein bekannter Schlüssel'] } }),
    )
  })

  test('lists users by page, order, ids and status', async () => {
    const { shop, http } = await start('cadb')
    await shop.updateUser({ id: 3, status: 'suspended' })
    const listed = async (input) => names((await shop.listUsers(input)).body.data)
    expect(await listed()).toBe('cadb')
    expect(await listed({ sort: '-name' })).toBe('dcba')
    expect(await listed({ ids: [1, 2, 3], filter: { status: 'active' }, sort: 'name' })).toBe('ac')
    const { body } = await shop.listUsers({ page: 2, per_page: 3, sort: 'name' })
    expect([names(body.data), body.meta]).toEqual(['d', { page: 2, per_page: 3, total: 4, pages: 2 }])
    const { errors } = await shop.listUsers({
      per_page: 101,
      sort: 'password_hash',
      ids: [1, 'x'],
      filter: { status: 'gone' },
    })
    expect(Object.keys(errors)).toEqual(['per_page', 'sort', 'ids.1', 'filter.status'])
    expect((await http.get('/users').expect(200)).text).not.toContain('password')
  })

  test('lists users by _start, _end, _sort and _order', async () => {
    const { admin } = await start('cadb')
    const slice = async (input) => {
      const { body, headers, errors } = await admin.sliceUsers(input)
      return errors ?? [names(body), headers.get('X-Total-Count')]
    }
    expect(await slice({ _start: 1, _end: 3, _sort: 'name', _order: 'DESC' })).toEqual(['cb', '4'])
    expect(await slice({ _start: 0, _end: 9, id: [2, 4] })).toEqual(['ab', '2'])
    expect(await slice({ _start: 5, _end: 5 })).toEqual({ _end: ['_end must be greater than _start'] })
    expect(await slice({ _start: 0, _end: 101 })).toEqual({ _end: ['_end must be at most 100 past _start'] })
    expect(await slice({ _start: 'x', _end: 500 })).toEqual({ _start: ['_start must be a whole number'] })
  })

  test('PATCH keeps what is missing and clears what is null', async () => {
    const { shop } = await start('a')
    const patch = (changes) => shop.updateUser({ id: 1, ...changes })
    await patch({ bio: 'Hello' })
    expect((await patch({ name: 'b', email: 'other@example.com' })).body).toMatchObject({
      name: 'b',
      bio: 'Hello',
      email: 'a@example.com',
    })
    expect((await patch({ bio: null })).body).toMatchObject({ name: 'b', bio: null })
    expect((await patch({})).body.name).toBe('b')
    expect((await patch({ name: null })).status).toBe(422)
    expect(await patch({ id: 2 })).toEqual(answered(404, { errors: { id: ['id does not exist'] } }))
  })

  test('a photo is judged by its content', async () => {
    const { shop } = await start('a')
    const upload = (content, id = 1) => shop.setPhoto({ id, photo: new File([content], 'photo.jpg') })
    const image = png(80, 64)
    const sha256 = createHash('sha256').update(image).digest('hex')
    expect(await upload(image)).toEqual(
      answered(200, { key: expect.any(String), type: 'image/png', size: image.length, width: 80, height: 64, sha256 }),
    )
    expect(await upload(png(80, 63))).toEqual(refused({ photo: ['photo must be at least 64 pixels high'] }))
    expect((await upload('<script>')).errors.photo[0]).toMatch(/of type image\/png/)
    expect(await upload(Buffer.concat([image], 21 << 20))).toEqual(refused({ photo: ['photo must be at most 20 MB'] }))
    expect((await upload(image, 2)).status).toBe(404)
  })

  test('a photo is served by its key, until another replaces it', async () => {
    const { shop, photos } = await start('a')
    const upload = async (image) => (await shop.setPhoto({ id: 1, photo: new File([image], 'photo') })).body
    const [first, second] = [await upload(png(64, 64)), await upload(png(80, 64))]
    const { body } = await shop.getPhoto({ key: second.key })
    expect([body.type, Buffer.from(await body.arrayBuffer())]).toEqual(['image/png', png(80, 64)])
    expect((await shop.getPhoto({ key: first.key })).status).toBe(404)
    expect((await shop.getPhoto({ key: '../service.ts' })).status).toBe(422)
    expect(await readdir(photos.folder)).toEqual([second.key])
  })

  test('an order has lines and one kind of payment', async () => {
    const { shop, http } = await startWithProducts()
    expect(
      await shop.placeOrder({ user: 1, lines: [{ sku: 'p0', quantity: 2 }, { sku: 'p1' }], payment: card }),
    ).toEqual(answered(201, { id: 1, cents: 301, account: '4242' }))
    await http
      .post('/orders')
      .send('user=1&lines[0][sku]=p1&payment[method]=bank&payment[iban]=DE89370400440532013000')
      .expect(201, { id: 2, cents: 101, account: '3000' })
    const faults = async (order) => Object.keys((await shop.placeOrder(order)).errors)
    expect(
      await faults({ user: 2, lines: [{ sku: 'p9', quantity: 0 }], payment: { ...card, method: 'bank' } }),
    ).toEqual(['user', 'lines.0.sku', 'lines.0.quantity', 'payment.iban'])
    expect(await faults({ user: 1, lines: [{ sku: 'p0' }, { sku: 'P0' }], payment: { method: 'cash' } })).toEqual([
      'lines.1',
      'payment.method',
    ])
  })

  test('imports 5,000 rows, or none', async () => {
    const { admin, http } = await start()
    const rows = Array.from({ length: 5000 }, (_, index) => product(index))
    expect(await admin.importProducts(sheet(rows.with(4321, { ...product(4321), cents: 1.5 })))).toEqual(
      refused({ 'products.4323.cents': ['Cents in row 4323 must be a whole number'] }),
    )
    expect(await admin.importProducts(sheet([...rows, product(5000)]))).toEqual(
      refused({ products: ['products must have at most 5000 rows'] }),
    )
    expect(await admin.importProducts(sheet([]))).toEqual(answered(200, { imported: 0, total: 0 }))
    expect(await admin.importProducts(sheet(rows))).toEqual(answered(200, { imported: 5000, total: 5000 }))
    await http
      .post('/admin/products')
      .set(key)
      .send({ products: [product(0)] })
      .expect(422)
  })

  test('the key guards its group of routes, and no other', async () => {
    const { shop } = await start()
    expect(await shop.admin.importProducts(sheet([product(0)]))).toEqual(
      answered(401, { errors: { 'X-Api-Key': ['X-Api-Key is required'] } }),
    )
    expect((await shop.admin.sliceUsers({ _start: 0, _end: 1 }, { headers: { 'X-Api-Key': 'wrong' } })).status).toBe(
      401,
    )
    expect((await shop.listUsers()).status).toBe(200)
  })

  test('a webhook is signed over its exact bytes', async () => {
    const { shop, http } = await startWithProducts()
    await shop.placeOrder({ user: 1, lines: [{ sku: 'p0' }], payment: card })
    const deliver = (body, signed = body) =>
      http
        .post('/webhooks/payments')
        .type('json')
        .set('X-Signature', createHmac('sha256', secrets.webhookSecret).update(signed).digest('hex'))
        .send(body)
    const event = '{ "order": 1,\n "status": "paid", "note": "é" }'
    const forged = { errors: { 'X-Signature': ['X-Signature does not match the body'] } }
    await deliver(event).expect(200, { id: 1, status: 'paid' })
    await deliver(`${event} `, event).expect(401, forged)
    await deliver('{"order":2}', event).expect(401, forged)
    await deliver('{"order":2,"status":"paid"}').expect(422, { errors: { order: ['order does not exist'] } })
  })

  test('describes every route in valid OpenAPI', async () => {
    const { body } = await (await start()).http.get('/openapi.json').expect(200)
    expect(await new Validator().validate(structuredClone(body))).toEqual({ valid: true })
    const operations = Object.entries(body.paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, { parameters = [] }]) => [
        `${method} ${path}`,
        parameters.map(({ name }) => name).sort(),
      ]),
    )
    expect(Object.fromEntries(operations)).toEqual({
      'post /users': [],
      'get /users': ['filter', 'ids', 'page', 'per_page', 'sort'],
      'patch /users/{id}': ['id'],
      'put /users/{id}/photo': ['id'],
      'get /photos/{key}': ['key'],
      'post /orders': [],
      'post /webhooks/payments': ['X-Signature'],
      'get /admin/users': ['X-Api-Key', '_end', '_order', '_sort', '_start', 'id', 'status'],
      'post /admin/products': ['X-Api-Key'],
    })
    expect(body.paths['/webhooks/payments'].post.requestBody.content['application/json'].schema.required).toEqual([
      'order',
      'status',
    ])
  })
})
