import { createHash, createHmac } from 'node:crypto'
import { once } from 'node:events'
import { Validator } from '@seriousme/openapi-schema-validator'
import supertest from 'supertest'
import { describe, expect, onTestFinished, test } from 'vitest'
import { serve as express } from '../../examples/service/express.ts'
import { serve as fastify } from '../../examples/service/fastify.ts'
import { serve as koa } from '../../examples/service/koa.ts'
import { createService } from '../../examples/service/service.ts'
import { png } from '../support/images.js'

const secrets = { apiKey: 'the key', webhookSecret: 'the secret' }
const key = { 'X-Api-Key': secrets.apiKey }
const account = (name) => ({ name, email: `${name}@example.com`, password: 'twelve or more' })
const product = (index) => ({ sku: `p${index}`, name: `Product ${index}`, cents: 100 + index })
const card = { method: 'card', number: '4242424242424242' }
const names = (users) => users.map(({ name }) => name).join('')

describe.each(Object.entries({ express, koa, fastify }))('%s', (_, serve) => {
  /** Starts the service with a user for each letter. */
  async function start(letters = '') {
    const server = await serve(await createService(secrets))
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => {
      server.close()
      server.closeAllConnections()
    })
    const client = supertest(`http://127.0.0.1:${server.address().port}`)
    for (const letter of letters) await client.post('/users').send(account(letter)).expect(201)
    return client
  }

  async function startWithProducts() {
    const client = await start('a')
    await client
      .post('/admin/products')
      .set(key)
      .send([product(0), product(1)])
      .expect(200)
    return client
  }

  test('signup takes a form or JSON, and each address once', async () => {
    const client = await start()
    await client
      .post('/users')
      .type('form')
      .send({ ...account('a'), email: ' A@Example.com ', bio: '', status: 'suspended' })
      .expect(201, { id: 1, email: 'a@example.com', name: 'a', bio: null, status: 'active' })
    await client
      .post('/users')
      .send({ ...account('a'), password: 'short' })
      .expect(422, { errors: { email: ['email is taken'], password: ['password must have at least 12 characters'] } })
  })

  test('of signups that race for an address, one wins', async () => {
    const client = await start()
    const answers = await Promise.all([1, 2, 3].map(() => client.post('/users').send(account('a'))))
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 422, 422])
    expect(answers.find(({ status }) => status === 422).body).toEqual({ errors: { email: ['email is taken'] } })
  })

  test('answers in German, its own codes and labels too', async () => {
    const client = await start('a')
    await client
      .post('/users')
      .set('Accept-Language', 'de-CH')
      .send({ name: 'a', email: 'a@example.com' })
      .expect('Content-Language', 'de')
      .expect(422, { errors: { email: ['E-Mail ist schon vergeben'], password: ['Passwort ist erforderlich'] } })
    await client
      .get('/admin/users')
      .set({ 'Accept-Language': 'de', 'X-Api-Key': 'wrong' })
      .expect(401, { errors: { 'X-Api-Key': ['X-Api-Key ist kein bekannter Schlüssel'] } })
  })

  test('lists users by page, order, ids and status', async () => {
    const client = await start('cadb')
    await client.patch('/users/3').send({ status: 'suspended' }).expect(200)
    const listed = async (query) => names((await client.get(`/users?${query}`).expect(200)).body.data)
    expect(await listed('')).toBe('cadb')
    expect(await listed('sort=-name')).toBe('dcba')
    expect(await listed('ids=1,2,3&filter[status]=active&sort=name')).toBe('ac')
    const { body } = await client.get('/users?page=2&per_page=3&sort=name')
    expect([names(body.data), body.meta]).toEqual(['d', { page: 2, per_page: 3, total: 4, pages: 2 }])
    const refused = await client.get('/users?per_page=101&sort=password_hash&ids=1,x&filter[status]=gone').expect(422)
    expect(Object.keys(refused.body.errors)).toEqual(['per_page', 'sort', 'ids.1', 'filter.status'])
  })

  test('lists users by _start, _end, _sort and _order', async () => {
    const client = await start('cadb')
    const slice = (query) => client.get(`/admin/users?${query}`).set(key)
    expect(names((await slice('_start=1&_end=3&_sort=name&_order=DESC').expect('X-Total-Count', '4')).body)).toBe('cb')
    expect(names((await slice('_start=0&_end=9&id=2&id=4').expect('X-Total-Count', '2')).body)).toBe('ab')
    await slice('_start=5&_end=5').expect(422, { errors: { _end: ['_end must be greater than _start'] } })
    await slice('_start=0&_end=101').expect(422, { errors: { _end: ['_end must be at most 100 past _start'] } })
    await slice('_start=x&_end=500').expect(422, { errors: { _start: ['_start must be a whole number'] } })
  })

  test('PATCH keeps what is missing and clears what is null', async () => {
    const client = await start('a')
    const patch = (changes) => client.patch('/users/1').send(changes)
    await patch({ bio: 'Hello' }).expect(200)
    expect((await patch({ name: 'b', email: 'other@example.com' })).body).toMatchObject({
      name: 'b',
      bio: 'Hello',
      email: 'a@example.com',
    })
    expect((await patch({ bio: null })).body).toMatchObject({ name: 'b', bio: null })
    expect((await patch({}).expect(200)).body.name).toBe('b')
    await patch({ name: null }).expect(422)
    await client
      .patch('/users/2')
      .send({})
      .expect(404, { errors: { id: ['id does not exist'] } })
  })

  test('a photo is judged by its content', async () => {
    const client = await start('a')
    const upload = (content, id = 1) => client.put(`/users/${id}/photo`).attach('photo', content, 'photo.jpg')
    const image = png(80, 64)
    const sha256 = createHash('sha256').update(image).digest('hex')
    await upload(image).expect(200, { type: 'image/png', size: image.length, width: 80, height: 64, sha256 })
    await upload(png(80, 63)).expect(422, { errors: { photo: ['photo must be at least 64 pixels high'] } })
    expect((await upload(Buffer.from('<script>')).expect(422)).body.errors.photo[0]).toMatch(/of type image\/png/)
    expect((await upload(Buffer.concat([image], 21 << 20)).expect(422)).body.errors.photo).toEqual([
      'photo must be at most 20 MB',
    ])
    await upload(image, 2).expect(404)
  })

  test('an order has lines and one kind of payment', async () => {
    const client = await startWithProducts()
    await client
      .post('/orders')
      .send({ user: 1, lines: [{ sku: 'p0', quantity: 2 }, { sku: 'p1' }], payment: card })
      .expect(201, { id: 1, cents: 301, account: '4242' })
    await client
      .post('/orders')
      .send('user=1&lines[0][sku]=p1&payment[method]=bank&payment[iban]=DE89370400440532013000')
      .expect(201, { id: 2, cents: 101, account: '3000' })
    const faults = async (order) => Object.keys((await client.post('/orders').send(order).expect(422)).body.errors)
    expect(
      await faults({ user: 2, lines: [{ sku: 'p9', quantity: 0 }], payment: { ...card, method: 'bank' } }),
    ).toEqual(['user', 'lines.0.sku', 'lines.0.quantity', 'payment.iban'])
    expect(await faults({ user: 1, lines: [{ sku: 'p0' }, { sku: 'P0' }], payment: { method: 'cash' } })).toEqual([
      'lines.1',
      'payment.method',
    ])
  })

  test('imports 5,000 rows, or none', async () => {
    const client = await start()
    const send = (products) => client.post('/admin/products').set(key).send(products)
    const rows = Array.from({ length: 5000 }, (_, index) => product(index))
    await send(rows.with(4321, { ...product(4321), cents: 1.5 })).expect(422, {
      errors: { '4321.cents': ['4321.cents must be a whole number'] },
    })
    await send([...rows, product(5000)]).expect(422, { errors: { $: ['The input must have at most 5000 items'] } })
    await send([]).expect(200, { imported: 0, total: 0 })
    await send(rows).expect(200, { imported: 5000, total: 5000 })
    await send('0[sku]=a').expect(415)
  })

  test('the key guards its group of routes, and no other', async () => {
    const client = await start()
    await client
      .post('/admin/products')
      .send([product(0)])
      .expect(401, { errors: { 'X-Api-Key': ['X-Api-Key is required'] } })
    await client.get('/admin/users?_start=0&_end=1').set('X-Api-Key', 'wrong').expect(401)
    await client.get('/users').expect(200)
  })

  test('a webhook is signed over its exact bytes', async () => {
    const client = await startWithProducts()
    await client
      .post('/orders')
      .send({ user: 1, lines: [{ sku: 'p0' }], payment: card })
      .expect(201)
    const deliver = (body, signed = body) =>
      client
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
    const { body } = await (await start()).get('/openapi.json').expect(200)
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
