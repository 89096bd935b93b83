import { Writable } from 'node:stream'
import { gzipSync } from 'node:zlib'
import formbody from '@fastify/formbody'
import multipart from '@fastify/multipart'
import { bodyParser } from '@koa/bodyparser'
import express5 from 'express'
import express4 from 'express4'
import { koaBody } from 'koa-body'
import multer from 'multer'
import { describe, expect, it } from 'vitest'
import { nodeHosts } from '../support/hosts.js'

const use =
  (...middleware) =>
  (app) => {
    for (const each of middleware) app.use(each)
  }

const expressParsers = (express) => ({
  'its own parsers': use(express.json(), express.urlencoded({ extended: true })),
  'its flat form parser': use(express.json(), express.urlencoded({ extended: false })),
})
const koaParsers = { '@koa/bodyparser': use(bodyParser()), 'koa-body': use(koaBody()) }
const parsers = {
  'Express 5': expressParsers(express5),
  'Express 4': expressParsers(express4),
  'Koa 3': koaParsers,
  'Koa 2': koaParsers,
  'Fastify 5': { 'its official plugins': (app) => app.register(formbody).register(multipart) },
}

describe.each(nodeHosts)('$name', ({ name, kind, f, serve }) => {
  const rules = {
    count: f.integer(),
    tags: f.list(f.string()),
    address: f.object({ city: f.string() }),
    doc: f.optional(f.file()),
  }
  const valid = { count: 2, tags: ['a'], address: { city: 'Porto' } }

  describe.each(Object.entries(parsers[name]))('beside %s', (_parser, mount) => {
    it.each(['before', 'after'])('reads every kind of body when they are mounted %s it', async (order) => {
      const { client } = await serve({ appWide: rules, [order]: mount })
      await client.post('/').send(valid).expect(200, { valid })
      await client.post('/').type('form').send('count=2&tags=a&address[city]=Porto').expect(200, { valid })
      const packed = client
        .post('/')
        .type('json')
        .set('content-encoding', 'gzip')
        .serialize((bytes) => bytes)
      await packed.send(gzipSync(JSON.stringify(valid))).expect(200, { valid })
      await client
        .post('/')
        .field({ count: '2', 'tags[]': 'a', 'address.city': 'Porto' })
        .attach('doc', Buffer.from('words'), 'a.txt')
        .expect(200, { valid: { ...valid, doc: { name: 'a.txt', type: 'text/plain', size: 5 } } })
    })

    it('still takes JSON at its word', async () => {
      const { client } = await serve({ before: mount, rules })
      await client
        .post('/')
        .send({ ...valid, count: '2' })
        .expect(422, { errors: { count: ['count must be a whole number, but was sent as text'] } })
    })

    it('leaves the body to them when the rules have no body field', async () => {
      const { client } = await serve({
        appWide: { key: f.fromHeader(f.string()) },
        after: mount,
        handler: ({ body }) => body,
      })
      await client.post('/').set('key', 'k').send({ a: 1 }).expect(200, { a: 1 })
      await client.post('/').set('key', 'k').type('form').send('a=1').expect(200, { a: '1' })
    })
  })

  it('needs no parser for a body that the rules leave unread', async () => {
    const { client } = await serve({ path: '/:id', rules: { id: f.fromPath(f.integer()) } })
    await client
      .post('/1')
      .type('form')
      .send('confirm=yes')
      .expect(200, { valid: { id: 1 } })
    await client
      .delete('/1')
      .field('confirm', 'yes')
      .expect(200, { valid: { id: 1 } })
    await client.post('/x').type('xml').send('<a/>').expect(422)
  })

  it('leaves the unchecked body where a parser would, with no __proto__ key', async () => {
    const [after] = Object.values(parsers[name])
    const { client } = await serve({
      after: kind === 'fastify' ? after : undefined,
      rules: { a: f.integer() },
      handler: ({ body }) => [JSON.stringify(body)],
    })
    await client.post('/').type('json').send('{"a":1,"b":{"\\u005f_proto__":1}}').expect(200, ['{"a":1,"b":{}}'])
    await client.post('/').type('form').send('a=1&b=x&b=y&__proto__=z').expect(200, ['{"a":"1","b":["x","y"]}'])
  })
})

describe.each(nodeHosts.filter(({ kind }) => kind === 'express'))('$name', ({ name, f, serve }) => {
  const express = name === 'Express 4' ? express4 : express5
  const doc = Buffer.from('words')

  it("lets an earlier parser's limits and errors stand", async () => {
    const { client } = await serve({
      before: use(express.json({ limit: 30 })),
      rules: { a: f.string() },
      options: { limits: { body: 5 } },
    })
    await client.post('/').send({ a: 'past ours' }).expect(200)
    const { body } = await client
      .post('/')
      .send({ a: 'x'.repeat(30) })
      .expect(413)
    expect(body.thrown).toBe('PayloadTooLargeError')
  })

  it('names the cause when an earlier parser has taken the raw bytes', async () => {
    const { client, errors } = await serve({ before: use(express.json()), rules: { bytes: f.rawBody() } })
    await client.post('/').send({ a: 1 }).expect(500)
    expect(errors[0].message).toMatch(/already read.*raw bytes/)
  })

  it("uses multer's text, and names the cause when multer has taken the files", async () => {
    const text = await serve({ before: use(multer().any()), rules: { n: f.integer() } })
    await text.client
      .post('/')
      .field('n', '1')
      .expect(200, { valid: { n: 1 } })
    const files = await serve({ before: use(multer().any()), rules: { doc: f.file() } })
    await files.client.post('/').attach('doc', doc, 'a.txt').expect(500)
    expect(files.errors[0].message).toMatch(/already read.*files/)
  })

  it('lets a later multer pass after rawBody()', async () => {
    const { client } = await serve({ appWide: { bytes: f.rawBody() }, after: use(multer().any()) })
    await client.post('/').attach('doc', doc, 'a.txt').expect(200)
  })

  it('lets a later multer pass', async () => {
    const { client } = await serve({ appWide: { doc: f.file() }, after: use(multer().single('doc')) })
    await client
      .post('/')
      .attach('doc', doc, 'a.txt')
      .expect(200, { valid: { doc: { name: 'a.txt', type: 'text/plain', size: 5 } } })
  })
})

describe.each(nodeHosts.filter(({ kind }) => kind === 'koa'))('$name', ({ f, serve }) => {
  it('replays the body to a later parser alone, where earlier middleware pipes the request', async () => {
    const seen = []
    const log = new Writable({ write: (chunk, _encoding, done) => seen.push(`${chunk}`) && setTimeout(done, 20) })
    log.on('error', (error) => seen.push(error.code))
    const before = use((ctx, next) => ctx.req.pipe(log) && next())
    const { client } = await serve({ before, appWide: { a: f.string() }, after: use(koaBody()) })
    await client.post('/').send({ a: 'b' }).expect(200)
    expect(seen).toEqual(['{"a":"b"}'])
  })

  it.each([true, false])('seems unread to a later parser (jit: %s)', async (jit) => {
    const before = use(f.validate({ a: f.string() }, { jit }))
    const { client } = await serve({ before, appWide: {}, after: use(koaBody()) })
    await client
      .post('/')
      .send({ a: 'b' })
      .expect(200, { valid: { a: 'b' } })
  })

  it('lets a later multipart parser pass', async () => {
    const { client } = await serve({ appWide: { n: f.integer() }, after: use(koaBody({ multipart: true })) })
    await client
      .post('/')
      .field('n', '1')
      .timeout(10_000)
      .expect(200, { valid: { n: 1 } })
  })
})

// A function that is made for each request and stored on it keeps V8 from collecting the request young.
it('offers a later Koa parser the body through functions that all requests share', async () => {
  const { f, serve } = nodeHosts.find(({ kind }) => kind === 'koa')
  const seen = []
  const handler = ({ req: { on, pipe } }) => ({ count: seen.push({ on, pipe }) })
  const { client } = await serve({ rules: { a: f.string() }, handler })
  for (const a of ['b', 'c']) await client.post('/').send({ a }).expect(200)
  expect(seen[1].on).toBe(seen[0].on)
  expect(seen[1].pipe).toBe(seen[0].pipe)
})
