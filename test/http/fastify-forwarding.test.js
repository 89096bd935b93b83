// `reply.from` forwards the whole body, or fails with the cause.
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import replyFrom from '@fastify/reply-from'
import * as f from '@fieldgate/fastify'
import fastify from 'fastify'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import { FORM_TYPE, JSON_TYPE, MULTIPART_TYPE, multipartOf, send } from '../support/sockets.js'

const upstream = createServer(async (req, res) => {
  const { 'content-type': type, 'content-encoding': encoding } = req.headers
  res.setHeader('content-type', 'application/json')
  res.end(JSON.stringify({ type, encoding, text: (await buffer(req)).toString('latin1') }))
})
beforeAll(() => new Promise((resolve) => upstream.listen(0, '127.0.0.1', resolve)))
afterAll(() => upstream.close())

async function forward(options, request, handler = (_request, reply) => reply.from('/')) {
  const app = fastify()
  await app.register(f.fieldgate).register(replyFrom, { base: `http://127.0.0.1:${upstream.address().port}` })
  await app.post('/', options, handler).listen({ host: '127.0.0.1', port: 0 })
  onTestFinished(() => app.close())
  return (await send(app.server.address().port, request)).body
}

const typed = (type) => ({ 'content-type': type })
const counted = { count: f.integer() }
const noBodyField = { page: f.fromQuery(f.optional(f.integer())) }
const upload = multipartOf([['doc', 'words', 'a.txt']])

it.each([
  ['an unread upload', noBodyField, MULTIPART_TYPE, upload],
  ['an unread image', noBodyField, typed('image/png'), Buffer.from([0x89, 0x50, 0xff])],
  ['JSON', counted, JSON_TYPE, '{"count":1,"more":2}'],
  ['JSON of another type', counted, typed('application/vnd.api+json'), '{"count":1}'],
  ['JSON as bytes', { bytes: f.rawBody() }, JSON_TYPE, '{ "count": 1 }'],
  ['XML', { bytes: f.rawBody() }, typed('application/xml'), '<a/>'],
  ['text', { text: f.wholeBody(f.string()) }, typed('text/plain; charset=latin1'), Buffer.from('café', 'latin1')],
  ['a form', counted, FORM_TYPE, 'count=1&more=2'],
  ['an upload whose bytes are kept', { doc: f.file(), bytes: f.rawBody() }, MULTIPART_TYPE, upload],
  ['a whole file whose bytes are kept', { doc: f.wholeBody(f.file()), bytes: f.rawBody() }, typed('text/csv'), 'a,b'],
])('forwards %s', async (_, rules, headers, body) => {
  const sent = { type: headers['content-type'], text: Buffer.from(body).toString('latin1') }
  expect(await forward(f.validate(rules), { headers, body })).toEqual(sent)
})

it('forwards a compressed body as what it holds', async () => {
  const request = { headers: { ...FORM_TYPE, 'content-encoding': 'gzip' }, body: gzipSync('count=1') }
  expect(await forward(f.validate(counted), request)).toEqual({ type: FORM_TYPE['content-type'], text: 'count=1' })
})

it('forwards from a hook, before the check', async () => {
  const options = { ...f.validate(counted), preHandler: (_request, reply) => void reply.from('/') }
  expect((await forward(options, { headers: FORM_TYPE, body: 'count=x' })).text).toBe('count=x')
})

it.each([
  ['changed', (request) => void Object.assign(request.body, { count: 2 })],
  ['replaced', (request) => void Object.assign(request, { body: { count: 2 } })],
  ['given', () => ({ body: { count: 2 } })],
])('forwards a body that the app has %s', async (_, prepare) => {
  const handler = (request, reply) => reply.from('/', prepare(request))
  const received = await forward(f.validate(counted), { headers: JSON_TYPE, body: '{"count":1}' }, handler)
  expect(received.text).toBe('{"count":2}')
})

it.each([
  [{ doc: f.file() }, MULTIPART_TYPE, upload],
  [{ doc: f.wholeBody(f.file()) }, JSON_TYPE, '{}'],
])('fails for an upload that is gone: %#', async (rules, headers, body) => {
  expect((await forward(f.validate(rules), { headers, body })).message).toMatch(/can't be forwarded/)
})
