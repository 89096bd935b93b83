import * as f from '@fieldgate/core'
import { createClient, UnexpectedResponse } from '@fieldgate/core/client'
import { describe, expect, test } from 'vitest'
import { hosts, serveOne, withFilesRead } from './support.js'

const responses = { 204: null }
const text = f.optional(f.string())
const file = new File(['abc'], 'größe.txt', { type: 'text/plain' })
const read = { file: 'größe.txt', content: 'abc' }

/** A route, its request, the call's input, what the handler gets if that differs, and the endpoint's options. */
const ARRIVING = [
  ['GET /', {}, undefined, {}],
  ['DELETE /:id', { id: f.fromPath(f.string()), hard: f.boolean() }, { id: 'a/b?c#%2F é', hard: false }],
  ['GET /:ids', { ids: f.fromPath(f.list(f.integer(), f.separator(','))) }, { ids: [1, 2] }],
  ['GET /:ids', { ids: f.fromPath(f.list(f.integer())) }, { ids: [1, 2] }],
  ['POST /', { a: f.string() }, { a: 'é' }, undefined, { accept: ['form'], charset: 'windows-1252' }],
  [
    'POST /',
    { file: f.file() },
    { file: new File(['abc'], '', { type: 'text/plain' }) },
    { file: { ...read, file: 'blob' } },
  ],
  ['GET /', { a: text, b: f.nullish(f.string()), c: f.optional(f.list(text)) }, { a: '', b: '', c: [] }, {}],
  ['GET /', { a: f.string(f.allowEmpty()), b: f.string(f.keepCrlf()) }, { a: '', b: '\r\n' }],
  [
    'GET /',
    { tags: f.fromHeader(f.list(f.string()), 'X-Tags') },
    { 'X-Tags': ['a', '"b,c"'] },
    { tags: ['a', '"b,c"'] },
  ],
  ['GET /', { at: f.dateTime() }, { at: '2027-03-09T09:00+01:00' }, { at: new Date('2027-03-09T08:00Z') }],
  ['GET /', { a: f.integer() }, { a: 1 }, undefined, { source: 'both' }],
  ['POST /', { a: f.integer() }, { a: 1 }, undefined, { source: 'query' }],
  ['POST /', { a: f.integer() }, { a: 1 }, undefined, { accept: ['multipart'] }],
  ['POST /', { a: f.integer() }, { a: 1 }, undefined, { bodyType: 'form' }],
  ['POST /', { a: f.integer() }, { a: 1, more: [2] }, undefined, { unknown: 'keep' }],
  ['POST /', { a: text, b: f.fromQuery(f.integer()), c: f.fromCookie(text) }, { a: '', b: 1, c: 'x' }, { a: '', b: 1 }],
  ['POST /', f.optional(f.object({ a: f.integer() })), undefined],
  ['POST /', f.variant('kind', { on: { day: f.date(f.dateFormat('D.M.YYYY')) } }), { kind: 'on', day: new Date(0) }],
  ['POST /', f.list(f.file()), [file, file], [read, read]],
  ['POST /', f.fromQuery(f.record(f.string(), f.integer())), { 'a.b': 1 }],
  ['POST /', { $: f.integer(), file: f.file() }, { $: 1, file }, { $: 1, file: read }],
  ['POST /', { file: f.file() }, { file: new Blob(['abc']) }, { file: { ...read, file: 'blob' } }],
  ['PUT /:id', { id: f.fromPath(f.integer()), file: f.wholeBody(f.file()) }, { id: 1, file }, { id: 1, file: read }],
  ['PUT /', { note: f.wholeBody(f.string()) }, { note: '"a"\r\n' }],
  ['PUT /', { all: f.wholeBody(f.object({ a: f.integer() })), b: f.integer() }, { all: { a: 1 }, b: 2 }],
  ['PUT /', { raw: f.rawBody() }, { raw: Uint8Array.of(0, 255) }, { raw: Buffer.of(0, 255) }],
  ['PUT /', { raw: f.rawBody(), a: f.integer() }, { a: 1 }, { a: 1, raw: Buffer.from('{"a":1}') }],
  [
    'PUT /',
    { raw: f.rawBody(), a: f.integer() },
    { a: 1, raw: '{ "a": 1 }' },
    { a: 1, raw: Buffer.from('{ "a": 1 }') },
  ],
]

describe.each(hosts)('$name', (host) => {
  test('each field goes into its source', async () => {
    for (const [route, request, input, expected = input, options] of ARRIVING) {
      let got
      const { call } = await serveOne(host, f.endpoint(route, { request, responses, ...options }), async (valid) => {
        got = await withFilesRead(valid)
        return { status: 204 }
      })
      const answer = await call(input, { headers: { 'Content-Type': 'application/json' } })
      expect([route, answer.errors, got]).toEqual([route, undefined, expected])
    }
  })

  test.each(['errors', 'tree', 'problem'])('a refusal has the same map in the %s format', async (format) => {
    const request = {
      id: f.fromPath(f.integer()),
      key: f.fromHeader(f.string(), 'X-Key'),
      errors: f.list(f.object({ 'a/b~ %': f.string(f.email(), f.minLength(3)), fields: f.integer() }), f.minLength(2)),
    }
    const input = { id: 'x', errors: [{ 'a/b~ %': 'x' }] }
    const answerIn = async (options) =>
      (await serveOne(host, f.endpoint('POST /:id', { request, responses, ...options }))).call(input)
    const { errors } = (await answerIn({})).body
    expect(Object.keys(errors)).toEqual(['id', 'X-Key', 'errors', 'errors.0.a/b~ %', 'errors.0.fields'])
    expect(await answerIn({ format, status: 409 })).toEqual(expect.objectContaining({ ok: false, status: 409, errors }))
    expect((await answerIn({ format, limits: { body: 1 } })).errors).toEqual({ $: [expect.stringContaining('limit')] })
  })

  test('a download is a Blob, and a File if it has a name', async () => {
    const bodies = [file, new Blob([])]
    const endpoint = f.endpoint('GET /', { responses: { 200: f.file() } })
    const { call } = await serveOne(host, endpoint, () => ({ status: 200, body: bodies.shift() }))
    const { body } = await call()
    expect([body.type, await withFilesRead(body)]).toEqual(['text/plain', read])
    expect(await withFilesRead((await call()).body)).toEqual({ content: '' })
  })

  test('an empty order is read back, whatever framing the handler names', async () => {
    const sort = f.optional(f.sortBy(['name']), [])
    const endpoint = f.endpoint('GET /', { request: { sort }, responses: { 200: { sort } } })
    const headers = { 'Transfer-Encoding': 'chunked', 'Content-Length': 1 }
    const { call } = await serveOne(host, endpoint, (body) => ({ status: 200, body, headers }))
    expect((await call()).body).toEqual({ sort: [] })
  })

  test('a declared redirect is not followed, and a call can be aborted', async () => {
    const endpoint = f.endpoint('POST /', { responses: { 303: null } })
    const { call } = await serveOne(host, endpoint, () => ({ status: 303, headers: { Location: '/next' } }))
    const { ok, status, headers } = await call()
    expect([ok, status, headers.get('location')]).toEqual([false, 303, '/next'])
    await expect(call({}, { signal: AbortSignal.abort() })).rejects.toMatchObject({ name: 'AbortError' })
  })
})

/** A client whose `fetch` answers by itself. */
function offline(endpoint, answer = () => new Response(null, { status: 204 }), options = {}) {
  const sent = []
  const fetch = (url, init) => {
    sent.push({ url, headers: Object.fromEntries(init.headers) })
    return answer()
  }
  return { sent, call: createClient({ group: { endpoint } }, { baseUrl: '/api/', fetch, ...options }).group.endpoint }
}

const circle = {}
circle.self = circle

test.each([
  ...['', '.', '..', undefined].map((a) => ['GET /:a', f.fromPath(f.string()), a]),
  ['GET /:a', f.fromPath(f.list(f.string(), f.separator(','))), ['a,b']],
  ['GET /:a', f.fromPath(f.list(f.string())), ['a,b']],
  ['GET /', f.record(f.string(), f.string()), { '\ud800': 'c' }],
  ...['a\nb', 'a%22b'].map((key) => ['POST /', f.record(f.string(), f.file()), { [key]: file }]),
  ['POST /', f.wholeBody(f.record(f.string(), f.file())), { $: file }],
  ...['a\nb', ' a', '€', ''].map((a) => ['GET /', f.fromHeader(text), a]),
  ['GET /', f.fromHeader(f.list(f.string())), ['a,b']],
  ...['a\r\nb', '\ud800', null].map((a) => ['GET /', text, a]),
  ['GET /', f.list(f.string()), ['a', '']],
  ['GET /', f.optional(f.object({ b: f.nullable(f.string()) })), { b: null }],
  ['GET /', f.union([f.integer(), f.string()]), '5'],
  ['GET /', f.anything(), { b: 5 }],
  ['GET /', f.record(f.string(), f.string()), { 'a][b': 'c' }],
  ['GET /', f.file(), file],
  ['POST /', f.nullable(f.number()), Number.NaN],
  ['POST /', f.list(f.nullable(f.number())), [undefined, 1]],
  ['POST /', f.list(f.nullable(f.number())), [1, undefined]],
  ['POST /', f.nullable(f.dateTime()), new Date(Number.NaN)],
  ['POST /', f.date(), new Date(1)],
  ['POST /', f.dateTime(f.dateFormat('YYYY-MM-DD HH:mm Z')), new Date(1000)],
  ['POST /', f.record(f.string(), f.string()), new Map([['a', 'b']])],
  ['POST /', f.anything(), circle],
  ['POST /', f.optional(f.file()), new File([], '')],
  ['POST /', f.wholeBody(f.optional(f.file())), new File([], 'a.txt')],
])('input that cannot arrive as it is rejects before anything is sent: %#', async (route, field, a) => {
  const { call, sent } = offline(f.endpoint(route, { request: { a: field }, responses }))
  await expect(call({ a })).rejects.toThrow(`Nothing was sent to "${route}": input`)
  expect(sent).toEqual([])
})

test("a call's headers lie over the client's, and its fields over both", async () => {
  const endpoint = f.endpoint('GET /a', { request: { c: f.fromHeader(f.string()), 'hub.mode': text }, responses })
  let calls = 0
  const headers = async () => ({ A: `${++calls}`, B: 'client', C: 'client', D: undefined })
  const { call, sent } = offline(endpoint, undefined, { headers })
  await call()
  await call({ c: 'field', 'hub.mode': 'x y' }, { headers: () => new Headers({ b: 'call', c: 'call' }) })
  expect(sent).toEqual([
    { url: '/api/a', headers: { a: '1', b: 'client', c: 'client' } },
    { url: '/api/a?hub.mode=x+y', headers: { a: '2', b: 'call', c: 'field' } },
  ])
})

describe('reading an answer', () => {
  const shown = { at: f.named(f.dateTime(), 'made_at'), note: f.string(f.trim(), f.email()) }
  const endpoint = f.endpoint('GET /', { responses: { 200: shown, 401: null } })
  const answerTo = (status, body, declared = endpoint) => offline(declared, () => new Response(body, { status })).call()

  test('the body is read by the declaration, with no rule run and unknown keys ignored', async () => {
    const answer = await answerTo(200, '{ "made_at": "1970-01-01T01:00:00+01:00", "note": " ", "new": 1 }')
    expect(answer).toEqual({
      ok: true,
      status: 200,
      body: { at: new Date(0), note: ' ' },
      headers: expect.any(Headers),
    })
    expect(await answerTo(401, 'Unauthorized')).toMatchObject({ ok: false, status: 401, body: undefined })
  })

  test('a refusal in another format has no errors', async () => {
    const custom = f.endpoint('GET /', { responses, format: () => ({}) })
    expect(await answerTo(413, '<h1>')).toEqual(expect.objectContaining({ body: '<h1>', errors: {} }))
    expect((await answerTo(422, '{"errors":{"a":["b"]}}', custom)).errors).toEqual({})
    expect((await answerTo(400, '{"errors":[null]}')).errors).toEqual({})
  })

  test.each([
    [502, 'Bad Gateway', 'does not declare the status 502'],
    [200, '<html>', 'body is not JSON'],
    [200, '', 'body is missing'],
    [200, '{"made_at":"1970-01-01T00:00","note":""}', 'body.made_at does not fit'],
  ])('%i %j is unexpected', async (status, body, message) => {
    const error = await answerTo(status, body).catch((thrown) => thrown)
    expect(error).toBeInstanceOf(UnexpectedResponse)
    expect([error.status, error.message, await error.response.text()]).toEqual([
      status,
      expect.stringContaining(message),
      body,
    ])
  })
})

test('a mistake in the arguments throws at once', () => {
  expect(() => createClient({}, {})).toThrow('needs a baseUrl')
  expect(() => createClient({}, { baseURL: '/' })).toThrow('There is no option "baseURL"')
  expect(() => createClient({ a: { b: 1 } }, { baseUrl: '' })).toThrow('"a.b" is neither an endpoint nor a group')
})
