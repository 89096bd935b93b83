// A proxy behind a validator gets the body that was sent, or an error that says why it cannot.
import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { PassThrough } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { brotliCompressSync } from 'node:zlib'
import express from 'express'
import { createProxyMiddleware, fixRequestBody } from 'http-proxy-middleware'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { latestNodeHosts } from '../support/hosts.js'
import { FORM_TYPE, JSON_TYPE, MULTIPART_TYPE, multipartOf, send } from '../support/sockets.js'

const upload = multipartOf([
  ['a', 'b'],
  ['doc', 'words', 'a.txt'],
])

async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  onTestFinished(() => server.close().closeAllConnections())
  await once(server, 'listening')
  return server.address().port
}

/** Answers with the body that it got. */
const startUpstream = () =>
  listen((req, res) => buffer(req).then((body) => res.end(body.toString('hex')), req.destroy.bind(req, undefined)))

const WAYS = {
  pipe: (req, upstream) => void req.pipe(upstream),
  'pipe, with the headers sent first'(req, upstream) {
    upstream.flushHeaders()
    req.pipe(upstream)
  },
  pipeline: (req, upstream) => pipeline(req, upstream),
  async iteration(req, upstream) {
    for await (const chunk of req) upstream.write(chunk)
    upstream.end()
  },
}

describe.each(latestNodeHosts)('$name', ({ f, serve }) => {
  async function startProxy(rules, forward) {
    const port = await startUpstream()
    async function handler({ req }) {
      const upstream = request({ host: '127.0.0.1', port, method: 'POST', headers: req.headers })
      const [[answer]] = await Promise.all([once(upstream, 'response'), forward(req, upstream)])
      return { hex: String(await buffer(answer)) }
    }
    return (await serve({ rules, handler })).port
  }

  describe.each(Object.entries(WAYS))('by %s', (_way, forward) => {
    it.each([
      ['a form with a file', { doc: f.file() }, MULTIPART_TYPE, upload],
      ['a form with an undeclared file', { a: f.string() }, MULTIPART_TYPE, [upload]],
      ['a raw file', { doc: f.wholeBody(f.file()) }, { 'content-type': 'text/plain' }, ['words']],
    ])('fails with the cause for %s', async (_what, rules, headers, body) => {
      const answer = await send(await startProxy(rules, forward), { headers, body })
      expect([answer.status, answer.body.message]).toEqual([500, expect.stringContaining('has read this upload')])
    })

    it.each([
      ['an upload beside rawBody()', { doc: f.file(), raw: f.rawBody() }, MULTIPART_TYPE, upload],
      ['a form', { a: f.string() }, FORM_TYPE, Buffer.from('a=b')],
      [
        'compressed JSON',
        { a: f.string() },
        { ...JSON_TYPE, 'content-encoding': 'br' },
        brotliCompressSync('{"a":"b"}'),
      ],
    ])('forwards %s as it was sent', async (_what, rules, headers, body) => {
      const port = await startProxy(rules, forward)
      for (const sent of [body, [body]])
        expect((await send(port, { headers, body: sent })).body).toEqual({ hex: body.toString('hex') })
    })
  })

  it('breaks the response off where nobody listens for the error', async () => {
    const warned = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    onTestFinished(() => warned.mockRestore())
    const handler = ({ req }) => new Promise(() => req.pipe(new PassThrough()))
    const { port } = await serve({ rules: { doc: f.file() }, handler })
    await expect(send(port, { headers: MULTIPART_TYPE, body: upload })).rejects.toThrow('socket hang up')
    expect(warned.mock.calls[0][0].message).toContain('has read this upload')
  })

  it('fails with the cause for a proxy that listens for the data', async () => {
    const forward = (req, upstream) =>
      once(
        req.on('data', (chunk) => upstream.write(chunk)),
        'end',
      )
    const answer = await send(await startProxy({ doc: f.file() }, forward), { headers: MULTIPART_TYPE, body: upload })
    expect([answer.status, answer.body.message]).toEqual([500, expect.stringContaining('has read this upload')])
  })

  it('fails for a proxy that writes a body of its own without the files', async () => {
    const forward = (req, upstream) => void req.pipe(upstream).write('{"a":"b"}')
    const port = await startProxy({ doc: f.file(), raw: f.rawBody() }, forward)
    expect((await send(port, { headers: MULTIPART_TYPE, body: upload })).status).toBe(500)
  })
})

it.each([{}, { proxyReq: fixRequestBody }])(
  'http-proxy-middleware with %o forwards JSON once, and no upload',
  async (on) => {
    const { f } = latestNodeHosts[0]
    const proxy = createProxyMiddleware({ target: `http://127.0.0.1:${await startUpstream()}`, on })
    const port = await listen(express().use(f.validate({ a: f.string(), doc: f.optional(f.file()) }), proxy))
    const forwarded = await send(port, { headers: JSON_TYPE, body: '{"a":"b"}' })
    expect(Buffer.from(forwarded.text, 'hex').toString()).toBe('{"a":"b"}')
    expect((await send(port, { headers: MULTIPART_TYPE, body: upload })).status).toBe(500)
  },
)
