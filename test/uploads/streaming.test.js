import { once } from 'node:events'
import { describe, expect, it } from 'vitest'
import { latestHosts } from '../support/hosts.js'
import {
  begin,
  concat,
  eventually,
  file,
  form,
  interceptWrites,
  large,
  latch,
  MB,
  MULTIPART,
  post,
  serveUploads,
  sha,
} from './support.js'

const content = concat(large, large, large)

describe.each(latestHosts)('$name', (host) => {
  const { f } = host

  it.each([
    ['one file', f.file(), form(file('v', content)), MULTIPART],
    ['many small files', f.list(f.file()), form(...Array(60).fill(file('v', large.subarray(0, 50_000)))), MULTIPART],
    ['a raw body', f.wholeBody(f.file()), content, 'video/mp4'],
  ])('stops reading %s while the disk is stalled', async (_kind, v, body, type) => {
    const diskIsBack = latch()
    await interceptWrites((write) => diskIsBack.then(write))
    const app = await serveUploads(host, { rules: { v } })
    const request = once(app.server, 'request')
    const socket = await begin(app.port, body, { upTo: 0, type })
    socket.write(body)
    const [req] = await request
    await eventually(() => expect([req.isPaused(), req.socket.isPaused()]).toEqual([true, true]))
    // Between the socket and a Fetch request, the server has web streams that hold a few chunks of their own.
    expect(req.socket.bytesRead - req.readableLength).toBeLessThan(host.isOnNode ? MB : 1.5 * MB)
    diskIsBack.open()
    expect(String(await once(socket, 'data'))).toMatch(/^HTTP\/1.1 200/)
    await app.expectRecovered(() => post(app.port, body, { 'content-type': type }))
  })
})

const hostOf = (kind) => latestHosts.find((host) => host.kind === kind)

it.each([
  ['Koa sends the file itself', 'koa', (upload) => upload],
  ["Fastify sends the file's web stream", 'fastify', (upload) => upload.stream()],
  ['Fastify sends a Response of it', 'fastify', (upload) => new Response(upload)],
])('%s as the answer', async (_name, kind, answerOf) => {
  const app = await serveUploads(hostOf(kind), { handler: ({ valid }) => answerOf(valid.v) })
  const send = () =>
    fetch(app.url, { method: 'POST', headers: { 'content-type': MULTIPART }, body: form(file('v', content)) })
  await app.expectRecovered(async () => {
    const answer = await send()
    expect(sha(await answer.arrayBuffer())).toBe(sha(content))
    return answer
  })
})
