import { once } from 'node:events'
import { setImmediate } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import * as core from '@fieldgate/core'
import { describe, expect, it } from 'vitest'
import { hosts } from '../support/hosts.js'
import { FORM_TYPE, HTTP2, JSON_TYPE, MULTIPART_TYPE, multipartOf, openHttp2 } from '../support/sockets.js'
import { CODES, MEBIBYTE, outcome, refused, serveGate } from './support.js'

describe.each(hosts.filter(({ kind }) => kind !== 'express'))('$name', ({ f, serve, kind }) => {
  async function start(rules = { a: f.string() }) {
    return openHttp2((await serve({ ...HTTP2, rules, options: { ...CODES, limits: { body: 1000 } } })).port)
  }

  it('reads bodies that have no length', async () => {
    const { send } = await start()
    const answers = await Promise.all([
      send(JSON_TYPE, '{"a":"b"}'),
      send(FORM_TYPE, 'a=b'),
      send(MULTIPART_TYPE, multipartOf([['a', 'b']])),
      send({ ...FORM_TYPE, 'content-encoding': 'gzip' }, gzipSync('a=b')),
      send({ ':method': 'GET', ':path': '/?a=b' }),
    ])
    expect(answers.map(outcome)).toEqual(Array(5).fill({ a: 'b' }))
  })

  it('tells an empty body from one of a wrong type', async () => {
    const { send } = await start()
    for (const headers of [{}, JSON_TYPE, MULTIPART_TYPE]) {
      expect(outcome(await send(headers))).toEqual([422, 'body:a:required'])
    }
    expect(outcome(await send({}, 'a=b'))).toEqual(refused(415, 'unsupportedType'))
  })

  it('lets a preflight through, but checks one that has a body and no length', async () => {
    const { start: open, send } = await start()
    const preflight = { ':method': 'OPTIONS', 'access-control-request-method': 'POST', ...JSON_TYPE }
    const passed = kind === 'fetch' ? { status: 204 } : { status: 200, text: '{}' }
    expect(await open(preflight, { endStream: true }).answer()).toMatchObject(passed)
    expect(await send(preflight)).toMatchObject(passed)
    expect(outcome(await send(preflight, '{"a":1}'))).toEqual([422, 'body:a:type'])
    expect(outcome(await send(preflight, '{"a":"b"}'))).toEqual({ a: 'b' })
  })

  it('reads Host, and cookies that come on lines of their own', async () => {
    const { send } = await start({
      host: f.fromHeader(f.string()),
      cookie: f.fromHeader(f.string()),
      b: f.fromCookie(f.integer()),
    })
    const answer = await send({ ':authority': 'localhost', cookie: ['a=1', 'b=2'] })
    expect(outcome(answer)).toEqual({ host: 'localhost', cookie: 'a=1; b=2', b: 2 })
  })

  it.each([{}, { 'content-length': 2 * MEBIBYTE }])(
    'sends a 413 mid-upload and keeps the session: %o',
    async (length) => {
      const { send } = await start()
      expect(outcome(await send({ ...JSON_TYPE, ...length }, Buffer.alloc(2 * MEBIBYTE)))).toEqual(
        refused(413, 'bodyLimit'),
      )
      expect(outcome(await send(FORM_TYPE, 'a=b'))).toEqual({ a: 'b' })
    },
  )

  it('closes a refused stream that never ends, with no error', async () => {
    const { stream, answer } = (await start()).start(JSON_TYPE)
    const closed = once(stream, 'close')
    stream.write(Buffer.alloc(1001))
    expect(outcome(await answer())).toEqual(refused(413, 'bodyLimit'))
    await closed
    expect(stream.rstCode).toBe(0)
  })
})

describe.each([
  ['while it is read', undefined],
  ['before the validator runs', (_req, res) => once(res, 'close').then(() => setImmediate())],
])('a request that is given up %s', (_title, prepare) => {
  it.each([
    ['its stream is reset', ({ controller }) => controller.abort()],
    ['its session is destroyed', ({ session }) => session.destroy()],
  ])('is never taken for a whole one if %s', async (_how, leave) => {
    const rules = { a: core.optional(core.string()) }
    const { port, arrived, decision } = await serveGate(rules, { ...HTTP2, prepare })
    const { session, start } = openHttp2(port)
    const controller = new AbortController()
    const { stream } = start({ ...FORM_TYPE, 'content-length': 500 }, { signal: controller.signal })
    await new Promise((resolve) => stream.write('a=cut', resolve))
    await arrived
    leave({ controller, session })
    expect(await decision).toEqual({ action: 'drop' })
  })
})
