// What only the Hono adapter does. The rest of the contract is tested on every host alike.
import { gzipSync } from 'node:zlib'
import * as f from '@fieldgate/hono'
import { Hono as Hono5 } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { Hono as Hono4 } from 'hono4'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { field, file, form, large, MULTIPART } from '../uploads/support.js'

const JSON_TYPE = 'application/json'
const FORM_TYPE = 'application/x-www-form-urlencoded'
const info = { title: 'Notes', version: '1' }

async function post(app, type, body, headers) {
  const answer = await app.request('/', {
    method: 'POST',
    body,
    headers: { 'content-type': type, 'content-length': Buffer.byteLength(body), ...headers },
  })
  return [answer.status, await answer.json()]
}

describe.each([
  ['Hono 5', Hono5],
  ['Hono 4', Hono4],
])('%s', (_name, Hono) => {
  const newApp = () => new Hono().onError((error, c) => c.json(error.message, 500))

  describe('a body that Hono has read', () => {
    const rules = { name: f.string(), doc: f.optional(f.file()) }
    const readBy = (way, options) =>
      newApp()
        .use((c, next) => c.req[way]().then(next, next))
        .post('/', f.validate(rules, options), async (c) => c.json([c.var.valid.name, await c.var.valid.doc?.text()]))

    test.each(['json', 'text', 'arrayBuffer', 'blob'])('through %s() is checked, within the limits', async (way) => {
      expect(await post(readBy(way), JSON_TYPE, '\ufeff{"name":"Zoë"}')).toEqual([200, ['Zoë', null]])
      expect(await post(readBy(way), JSON_TYPE, '{"name":"\ufffd"}')).toEqual([200, ['\ufffd', null]])
      expect((await post(readBy(way), JSON_TYPE, '{"name":1}'))[0]).toBe(422)
      expect((await post(readBy(way), JSON_TYPE, '{"name"'))[0]).toBe(400)
      expect((await post(readBy(way), JSON_TYPE, Buffer.from('{"name":"\xe9"}', 'latin1')))[0]).toBe(400)
      expect((await post(readBy(way, { limits: { body: 5 } }), JSON_TYPE, '{"name":"Zoë"}'))[0]).toBe(413)
    })

    test.each(['formData', 'parseBody', 'arrayBuffer'])('through %s() keeps its fields and files', async (way) => {
      expect(await post(readBy(way), FORM_TYPE, 'name=Zo%C3%AB+%26')).toEqual([200, ['Zoë &', null]])
      expect(await post(readBy(way), MULTIPART, form(field('name', 'Zoë'), file('doc', 'words')))).toEqual([
        200,
        ['Zoë', 'words'],
      ])
      expect((await post(readBy(way), MULTIPART, 'no parts'))[0]).toBe(400)
    })

    test.each(['formData', 'parseBody'])('through %s() is refused for invalid bytes', async (way) => {
      expect((await post(readBy(way), FORM_TYPE, 'name=caf%E9'))[0]).toBe(400)
    })

    test('past its cache is an error that names the cause', async () => {
      const app = newApp()
        .use((c, next) => c.req.raw.text().then(next))
        .post('/', f.validate(rules))
      expect(await post(app, JSON_TYPE, '{}')).toEqual([500, expect.stringContaining('already read')])
    })
  })

  describe('after the validator', () => {
    const rules = { name: f.string(f.trim()), doc: f.optional(f.file()) }
    const reading = (read) => newApp().post('/', f.validate(rules), async (c) => c.json(await read(c.req)))

    test('c.req.json() gives the unchecked body, of any size and compressed too', async () => {
      const app = reading((req) => req.json())
      for (const sent of [{ name: ' a ', more: 1 }, { name: 'a'.repeat(400_000) }]) {
        expect(await post(app, JSON_TYPE, JSON.stringify(sent))).toEqual([200, sent])
        expect(await post(app, JSON_TYPE, gzipSync(JSON.stringify(sent)), { 'content-encoding': 'gzip' })).toEqual([
          200,
          sent,
        ])
      }
    })

    test('c.req.parseBody() gives a form, unless a file of it was not stored', async () => {
      const app = reading(async (req) => {
        const { name, doc } = await req.parseBody()
        return [name, (await doc?.arrayBuffer())?.byteLength]
      })
      expect(await post(app, FORM_TYPE, 'name=+a')).toEqual([200, [' a', null]])
      expect(await post(app, MULTIPART, form(field('name', ' a'), file('doc', large)))).toEqual([
        200,
        [' a', large.length],
      ])
      expect(await post(app, MULTIPART, form(field('name', 'a'), file('other', 'b')))).toEqual([
        500,
        expect.stringContaining('rawBody()'),
      ])
    })
  })

  test('a path parameter with a bad escape is a 400, not its own spelling', async () => {
    const app = newApp().get('/:tag', f.validate({ tag: f.fromPath(f.string()) }), (c) => c.json(c.var.valid))
    for (const path of ['/caf%E9', '/100%']) expect((await app.request(path)).status).toBe(400)
    expect(await (await app.request('/caf%25E9?utm=%E9')).json()).toEqual({ tag: 'caf%E9' })
  })

  test('onInvalid may go on to the handler', async () => {
    const onInvalid = (failure, c, next) => {
      c.set('errors', failure.errors)
      return next()
    }
    const app = newApp().post('/', f.validate({ name: f.string() }, { onInvalid }), (c) => c.json(c.var.errors))
    expect(await post(app, JSON_TYPE, '{}')).toEqual([200, { name: ['name is required'] }])
  })

  test("handleErrors answers other errors as Hono does, or hands them to the app's own handler", async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => logged.mockRestore())
    const answerTo = async (error, otherwise) => {
      const answer = await new Hono()
        .onError(f.handleErrors({}, otherwise))
        .get('/', () => Promise.reject(error))
        .request('/')
      return [answer.status, await answer.text()]
    }
    expect(await answerTo(new HTTPException(401, { message: 'who?' }))).toEqual([401, 'who?'])
    expect(await answerTo(new Error('secret'))).toEqual([500, 'Internal Server Error'])
    expect(await answerTo(new Error('own'), (error, c) => c.text(error.message, 503))).toEqual([503, 'own'])
    expect(logged).toHaveBeenCalledOnce()
  })

  test('an endpoint for HEAD answers HEAD alone', async () => {
    const app = newApp()
    f.mount(app, f.endpoint('HEAD /probe', { responses: { 202: null } }), () => ({ status: 202 }))
    expect([(await app.request('/probe', { method: 'HEAD' })).status, (await app.request('/probe')).status]).toEqual([
      202, 404,
    ])
    expect(Object.keys(f.openapi(app, { info }).paths['/probe'])).toEqual(['head'])
  })

  test('openapi lists each validated route, with the validators before it', () => {
    const ok = (c) => c.body(null)
    const id = f.validate({ id: f.fromPath(f.optional(f.integer())) })
    const admin = newApp()
      .use(f.validate({ key: f.fromHeader(f.string()) }))
      .delete('/users/:id{[0-9]+}', id, ok)
      .get('/stats', ok)
    const app = new Hono().get('/plain', ok).get('/notes/:id?', id, ok).route('/admin', admin).get('/later', ok)
    f.mount(app, f.endpoint('POST /admin/ping', { responses: { 204: null } }), () => ({ status: 204 }))
    const operations = Object.entries(f.openapi(app, { info }).paths).flatMap(([path, item]) =>
      Object.entries(item).map(
        ([method, { parameters = [] }]) => `${method} ${path} ${parameters.map(({ name }) => name).sort()}`,
      ),
    )
    expect(operations.sort()).toEqual([
      'delete /admin/users/{id} id,key',
      'get /admin/stats key',
      'get /notes ',
      'get /notes/{id} id',
      'post /admin/ping key',
    ])
  })
})
