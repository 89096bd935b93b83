// With no socket, the response's body is all that tells when temp files may go.
import { readdirSync } from 'node:fs'
import { setTimeout as delay } from 'node:timers/promises'
import * as forFetch from '@fieldgate/fetch'
import * as f from '@fieldgate/hono'
import { Hono } from 'hono'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { expectNothingLeft, file, form, large, latch, MULTIPART, newFolder, sha } from '../uploads/support.js'

const rules = { v: f.file() }

const adapters = {
  handle: (options, respond) => forFetch.handle(rules, options, respond),
  Hono: (options, respond) =>
    new Hono()
      .onError((_error, c) => c.body(null, 500))
      .use(f.validate(rules, options))
      .post('/', f.validate(rules, options), (c) => respond(c.var.valid)).fetch,
}

describe.each(Object.entries(adapters))('%s', (_name, handlerOf) => {
  function send(respond, signal) {
    const tempDir = newFolder()
    const request = new Request('http://localhost/', {
      method: 'POST',
      headers: { 'content-type': MULTIPART },
      body: form(file('v', large)),
      signal,
    })
    return { tempDir, answer: handlerOf({ tempDir }, respond)(request) }
  }
  const echo = ({ v }) =>
    new Response(v, {
      status: 201,
      headers: [
        ['set-cookie', 'a=1'],
        ['set-cookie', 'b=2'],
      ],
    })

  test('a response can stream the upload back, with its own status and headers', async () => {
    const { tempDir, answer } = send(echo)
    const response = await answer
    await delay(20)
    expect([response.status, response.headers.getSetCookie(), sha(await response.arrayBuffer())]).toEqual([
      201,
      ['a=1', 'b=2'],
      sha(large),
    ])
    await expectNothingLeft(tempDir)
  })

  const failing = () => new Response(new ReadableStream({ pull: (controller) => controller.error(new Error('no')) }))

  test.each([
    ['is cancelled', echo, (response) => response.body.cancel()],
    ['has no body', () => new Response(null, { status: 204 }), () => {}],
    ['fails', failing, (response) => response.text()],
    ['is never made', () => Promise.reject(new Error('no')), () => {}],
  ])('the files go when the response %s', async (_title, respond, read) => {
    const { tempDir, answer } = send(respond)
    await answer.then(read).catch(() => {})
    await expectNothingLeft(tempDir)
  })

  test('a client that leaves takes no file from a handler that is still running', async () => {
    const client = new AbortController()
    const read = latch()
    const { tempDir } = send(async ({ v }) => {
      client.abort()
      await delay(20)
      read.open(sha(await v.arrayBuffer()))
      return Response.json({})
    }, client.signal)
    expect(await read).toBe(sha(large))
    await expectNothingLeft(tempDir)
  })

  test('a response that nobody reads keeps them for a minute', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    onTestFinished(() => vi.useRealTimers())
    const { tempDir, answer } = send(echo)
    await answer
    expect(readdirSync(tempDir)).toHaveLength(1)
    vi.advanceTimersByTime(60_000)
    await expectNothingLeft(tempDir)
  })
})
