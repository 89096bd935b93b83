// What only `handle` does. The rest of the contract is tested on every host alike.
import * as f from '@fieldgate/fetch'
import { describe, expect, test, vi } from 'vitest'

const json = (path, body, init) =>
  new Request(`http://localhost${path}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
    ...init,
  })
const outcome = async (answer) => [(await answer).status, await (await answer).text()]
const preflight = (path) =>
  new Request(`http://localhost${path}`, { method: 'OPTIONS', headers: { 'access-control-request-method': 'POST' } })

describe('with rules', () => {
  const rules = { team: f.fromPath(f.integer()), name: f.string() }

  test('takes path parameters as Next.js, SvelteKit and Bun give them, and passes every argument on', async () => {
    const handler = f.handle(rules, (valid, request, ...rest) => Response.json([valid, request.method, rest.length]))
    const params = { team: '7' }
    const request = () => json('/', { name: 'Ada' })
    for (const args of [
      [request(), { params: Promise.resolve(params) }, 2],
      [request(), { params }, 2],
      [Object.assign(request(), { params }), {}, 2],
    ]) {
      expect(await outcome(handler(...args))).toEqual([200, '[{"team":7,"name":"Ada"},"POST",2]'])
    }
    await expect(handler(request())).rejects.toThrow('no such parameter')
  })

  test('answers a thrown ValidationError, and rejects with any other error', async () => {
    const thrown = [new f.ValidationError({ name: 'name is taken' }), new RangeError('no')]
    const handler = f.handle({}, { status: 409 }, () => Promise.reject(thrown.shift()))
    expect(await outcome(handler(json('/', {})))).toEqual([409, '{"errors":{"name":["name is taken"]}}'])
    await expect(handler(json('/', {}))).rejects.toThrow(RangeError)
    await expect(f.handle({}, () => {})(json('/', {}))).rejects.toThrow('must return a response')
  })

  test("adds the language's headers to the response of onInvalid, also to a redirect", async () => {
    const onInvalid = (_failure, request) => Response.redirect(request.url, 303)
    const answer = await f.handle({ name: f.string() }, { onInvalid, locales: {} }, vi.fn())(json('/', {}))
    expect([answer.status, answer.headers.get('vary'), answer.headers.get('location')]).toEqual([
      303,
      'Accept-Language',
      'http://localhost/',
    ])
  })

  test('never calls the handler for a CORS preflight', async () => {
    const handler = vi.fn()
    expect([(await f.handle(rules, handler)(preflight('/'))).status, handler.mock.calls]).toEqual([204, []])
  })

  test('names the cause when the body has been used', async () => {
    const request = json('/', { name: 'Ada' })
    await request.text()
    await expect(f.handle({ name: f.string() }, vi.fn())(request)).rejects.toThrow('already read')
  })

  test('holds a body to the limit whatever length it announces', async () => {
    const request = json('/', { name: 'x'.repeat(100) })
    request.headers.set('content-length', '10')
    expect((await f.handle({ name: f.string() }, { limits: { body: 50 } }, vi.fn())(request)).status).toBe(413)
  })

  test('refuses a body with no end, and stops reading it', async () => {
    const cancel = vi.fn()
    const body = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(65_536)), cancel })
    expect((await f.handle({ name: f.string() }, vi.fn())(json('/', {}, { body, duplex: 'half' }))).status).toBe(413)
    await vi.waitUntil(() => cancel.mock.calls.length > 0, 10_000)
  })

  test('takes a stream that breaks for a bad request, and one that is aborted for no request', async () => {
    const respond = vi.fn()
    const send = (source, signal) =>
      f.handle(
        { name: f.optional(f.string()) },
        respond,
      )(json('/', {}, { body: new ReadableStream(source), duplex: 'half', signal }))
    expect((await send({ pull: (controller) => controller.error(new Error('reset')) })).status).toBe(400)
    expect(
      (await send({ start: (controller) => controller.enqueue(Buffer.from('{}')) }, AbortSignal.timeout(5))).status,
    ).toBe(499)
    expect(respond).not.toHaveBeenCalled()
  })
})

describe('with an endpoint', () => {
  const addUser = f.endpoint('POST /teams/:team/users', {
    request: { team: f.fromPath(f.string()), name: f.string() },
    responses: { 201: { team: f.string() }, 204: null },
  })
  const handler = f.handle(addUser, (valid) => ({ status: 201, body: valid }))
  const send = (path, init, ...rest) => handler(json(path, { name: 'Ada' }, init), ...rest)

  test("reads the parameters from the endpoint's path, and sends only declared keys", async () => {
    expect(await outcome(send('/teams/a%2F%C3%A9/users?x=1'))).toEqual([201, '{"team":"a/é"}'])
    expect(await outcome(send('/teams/a/users', {}, { params: { rest: ['teams'] } }))).toEqual([201, '{"team":"a"}'])
  })

  test("prefers a router's parameters", async () => {
    expect(await outcome(send('/api/v1/x', {}, { params: Promise.resolve({ team: 'b' }) }))).toEqual([
      201,
      '{"team":"b"}',
    ])
  })

  test.each([
    ['/teams/a', 404],
    ['/teams//users', 404],
    ['/teams/a/users/b', 404],
    ['/other/a/users', 404],
    ['/teams/%E9/users', 400],
  ])('answers %s with %i', async (path, status) => {
    expect((await send(path)).status).toBe(status)
  })

  test('answers a wrong method with 405, behind a router too, and lets a preflight by', async () => {
    for (const rest of [[], [{ params: { team: 'a' } }]]) {
      const answer = await send('/teams/a/users', { method: 'PUT' }, ...rest)
      expect([answer.status, answer.headers.get('allow')]).toEqual([405, 'POST'])
    }
    expect((await handler(preflight('/teams/a/users'))).status).toBe(204)
  })

  test('sends a Response as it is, and rejects for a result that is not declared', async () => {
    const answering = (result) => f.handle(addUser, () => result)(json('/teams/a/users', { name: 'Ada' }))
    expect(await outcome(answering(new Response('own', { status: 202 })))).toEqual([202, 'own'])
    expect(await outcome(answering({ status: 204 }))).toEqual([204, ''])
    await expect(answering({ status: 200, body: {} })).rejects.toThrow('the status 200 is not declared')
  })

  test('throws at start-up for middleware, which it would not run', () => {
    expect(() => f.handle(addUser, { before: [vi.fn()] }, vi.fn())).toThrow('no middleware')
    expect(() => f.handle(addUser, { status: 400 }, vi.fn())).toThrow('relies on "status"')
  })

  test('is described by openapi', () => {
    const { paths } = f.openapi({ addUser }, { info: { title: 'Teams', version: '1' } })
    expect(paths['/teams/{team}/users'].post.responses).toHaveProperty('201')
  })
})
