import { once } from 'node:events'
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import fc from 'fast-check'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { hosts, latestHosts } from '../support/hosts.js'
import {
  begin,
  CLOSING,
  concat,
  eventually,
  expectNothingLeft,
  field,
  file,
  form,
  large,
  latch,
  MB,
  MULTIPART,
  newFolder,
  openFilesIn,
  post,
  rawPart,
  requestHead,
  serveUploads,
  sha,
} from './support.js'

afterEach(() => vi.useRealTimers())

/** A handler that takes `first` for the first request, and answers the later ones. */
function firstTime(first) {
  let calls = 0
  return (given) => (calls++ === 0 ? first(given) : {})
}

const closed = (res) => (res.destroyed ? undefined : once(res, 'close'))

describe.each(latestHosts)('$name, when the client leaves', (host) => {
  const { f } = host

  it('survives 200 aborts at random points', async () => {
    const app = await serveUploads(host, { rules: { v: f.list(f.file()), note: f.optional(f.string()) } })
    const body = form(field('note', 'x'), file('v', large.subarray(0, 700_000)), file('x', 'y'), file('v', 'z'))
    const anywhere = fc.noBias(fc.nat(body.length))
    const nearEnd = fc.noBias(fc.nat(300)).map((back) => body.length - back)
    const aborts = fc.sample(
      fc.tuple(fc.oneof(anywhere, nearEnd, fc.nat(200), fc.constant(body.length)), fc.nat(8)),
      200,
    )
    const abort = async ([upTo, wait]) => {
      const socket = await begin(app.port, body, { upTo })
      await new Promise((resolve) => setTimeout(resolve, wait))
      if (wait % 2) socket.resetAndDestroy()
      else socket.destroy()
    }
    while (aborts.length > 0) await Promise.all(aborts.splice(0, 10).map(abort))
    await app.expectRecovered()
    expect(app.errors).toEqual([])
  })

  it('removes a raw body that was cut off', async () => {
    const app = await serveUploads(host, { rules: { v: f.wholeBody(f.file()) } })
    const socket = await begin(app.port, large, { upTo: MB, type: 'video/mp4' })
    await eventually(() => expect(app.stored()).toHaveLength(1))
    socket.destroy()
    await app.expectRecovered(() => post(app.port, large, { 'content-type': 'video/mp4' }))
  })

  it('removes the files when it leaves during an async check', async () => {
    const started = latch()
    const waitForAbort = firstTime(({ signal }) => {
      started.open()
      return once(signal, 'abort')
    })
    const slow = f.checkAsync(async (_file, context) => Boolean(await waitForAbort(context)))
    const app = await serveUploads(host, { rules: { v: f.file(slow) } })
    const socket = await begin(app.port, form(file('v', large)))
    await started
    socket.destroy()
    await app.expectRecovered()
  })

  it('removes the files of a pipelined request that never had its turn', async () => {
    const [bothRunning, gone] = [latch(), latch()]
    let running = 0
    const handler = async ({ req }) => {
      if (++running === 2) bothRunning.open(req.socket)
      await gone
      return {}
    }
    const app = await serveUploads(host, { handler })
    const body = form(file('v', large))
    const socket = await begin(app.port, body)
    socket.write(concat(requestHead(body.length), body))
    const serverSide = await bothRunning
    socket.destroy()
    await new Promise((resolve) => serverSide.once('close', resolve))
    gone.open()
    await app.expectRecovered()
  })
})

describe.each(hosts)('$name, with a handler', (host) => {
  it('that throws', async () => {
    const app = await serveUploads(host, { handler: firstTime(() => Promise.reject(new Error('broken'))) })
    expect((await app.send(file('v', large))).status).toBe(500)
    await app.expectRecovered()
  })

  it('that outlives its client and still reads its file', async () => {
    const [started, read] = [latch(), latch()]
    const handler = firstTime(async ({ valid, res }) => {
      started.open()
      await closed(res)
      // Long enough for a removal that came too early to have happened.
      await new Promise((resolve) => setTimeout(resolve, 50))
      read.open(valid.v.arrayBuffer().then(sha))
      return { sha: await read }
    })
    const app = await serveUploads(host, { handler })
    const socket = await begin(app.port, form(file('v', large)))
    await started
    socket.destroy()
    expect(await read).toBe(sha(large))
    await app.expectRecovered()
  })

  it('that streams the upload back', async () => {
    const app = await serveUploads(host, { handler: firstTime(({ valid }) => Readable.fromWeb(valid.v.stream())) })
    const body = form(file('v', large))
    const answer = await fetch(app.url, { method: 'POST', headers: { 'content-type': MULTIPART }, body })
    expect(sha(await answer.arrayBuffer())).toBe(sha(large))
    await app.expectRecovered()
  })

  it('that streams the upload back to a client who leaves', async () => {
    const responding = latch()
    const handler = firstTime(({ valid, res }) => {
      responding.open(res)
      const endless = async function* () {
        for (;;) yield* valid.v.stream()
      }
      return Readable.from(endless(), { objectMode: false }).on('error', () => {})
    })
    const app = await serveUploads(host, { handler })
    const socket = await begin(app.port, form(file('v', large)))
    await once(socket, 'data')
    const res = await responding
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    socket.destroy()
    await closed(res)
    // On Express, a piped response is never ended once its client has gone.
    if (host.kind === 'express') {
      await vi.advanceTimersByTimeAsync(59_999)
      expect(app.stored()).toHaveLength(1)
      await vi.advanceTimersByTimeAsync(1)
    }
    vi.useRealTimers()
    await app.expectRecovered()
  })
})

describe.each(latestHosts)('$name, with a bad request', (host) => {
  const { f } = host
  const stored = file('v', large)
  const fileHeader = 'Content-Disposition: form-data; name="v"; filename="a"'

  it.each([
    ['ends inside a file', stored.subarray(0, -100)],
    ['ends inside a header', concat(stored, '--edge\r\nContent-Dispo')],
    ['ends inside a text', concat(stored, field('a', 'b'))],
    ['ends after a boundary', concat(stored, '--edge\r\n')],
    ['has a broken header', form(stored, rawPart('no colon', 'x'), stored, rawPart('nor here', 'x'))],
    ['has an endless header', form(stored, rawPart(`X: ${'a'.repeat(20_000)}`, 'x'))],
    ['has bare line feeds', `--edge\n${fileHeader}\n\nx\n--edge--\n`],
    [
      'makes the parser lose a file',
      `--edge\r\n${fileHeader}\r\n\r\n--edge\r\n\r\n${fileHeader}\r\n\r\nx\r\n${CLOSING}`,
    ],
  ])('answers 400 to a body that %s', async (_fault, body) => {
    const app = await serveUploads(host)
    expect(await post(app.port, body)).toEqual({
      status: 400,
      body: { errors: { $: [expect.stringContaining('multipart')] } },
    })
    await app.expectRecovered()
  })

  it('answers every damaged body, and never with a 500', async () => {
    const rules = { v: f.list(f.file()), meta: f.optional(f.jsonEncoded(f.anything())) }
    const app = await serveUploads(host, { rules })
    const lines = form(field('a', 'b'), file('v', 'x'), file('meta', '{}'), file('v', '')).toString().split('\r\n')
    const edits = fc.array(fc.tuple(fc.nat(lines.length), fc.nat(2), fc.subarray(lines, { maxLength: 2 })), {
      maxLength: 4,
    })
    const property = fc.asyncProperty(edits, async (splices) => {
      const damaged = splices.reduce((all, [at, count, added]) => all.toSpliced(at, count, ...added), lines)
      expect([200, 400, 422]).toContain((await post(app.port, damaged.join('\r\n'))).status)
    })
    await fc.assert(property, { numRuns: 150 })
    await app.expectRecovered()
  })

  it('leaves nothing after a 422 or a 413', async () => {
    const rules = { v: f.file(), n: f.optional(f.integer()) }
    const app = await serveUploads(host, { rules, options: { limits: { upload: '2mb' } } })
    expect((await app.send(stored, field('n', 'x'))).status).toBe(422)
    expect((await post(app.port, [stored, stored, CLOSING])).status).toBe(413)
    await app.expectRecovered()
  })

  it('removes a file as soon as it is past its size', async () => {
    const app = await serveUploads(host, { rules: { v: f.file(f.maxSize(large.length)) } })
    const body = form(file('v', concat(large, large)))
    const socket = await begin(app.port, body, { upTo: MB })
    await eventually(() => expect(app.stored()).toHaveLength(1))
    socket.write(body.subarray(MB, 2 * MB))
    await expectNothingLeft(app.tempDir)
    socket.write(body.subarray(2 * MB))
    expect(String(await once(socket, 'data'))).toMatch(/^HTTP\/1.1 422/)
    await app.expectRecovered()
  })
})

describe.each(latestHosts)('$name, with a temp folder', (host) => {
  const { f } = host

  it.each([
    ['a part', { v: f.file() }, (content) => [form(file('v', content))]],
    ['a raw body', { v: f.wholeBody(f.file()) }, (content) => [content, { 'content-type': 'video/mp4' }]],
  ])('that is unusable, fails %s with a 500 that names no path', async (_kind, rules, requestOf) => {
    const tempDir = join(newFolder(), 'blocked')
    writeFileSync(tempDir, '')
    const app = await serveUploads(host, { rules, options: { tempDir } })
    const send = (content) => post(app.port, ...requestOf(content))
    expect(await send(large)).toEqual({
      status: 500,
      body: { thrown: 'Error', message: 'An upload could not be stored' },
    })
    expect(app.errors[0].cause.code).toBe('ENOTDIR')
    expect((await send('small')).status).toBe(200)
    rmSync(tempDir)
    mkdirSync(tempDir)
    await app.expectRecovered(() => send(large))
  })

  it('that is missing, makes it', async () => {
    const tempDir = join(newFolder(), 'a/b')
    const app = await serveUploads(host, { options: { tempDir }, handler: () => readdirSync(tempDir) })
    expect((await app.send(file('v', large))).body).toHaveLength(1)
    await app.expectRecovered()
  })

  it('that is emptied during an upload, fails with a 500', async () => {
    const app = await serveUploads(host)
    const body = form(file('v', large))
    const socket = await begin(app.port, body, { upTo: MB })
    await eventually(() => expect(app.stored()).toHaveLength(1))
    rmSync(join(app.tempDir, app.stored()[0]))
    socket.write(body.subarray(MB))
    expect(String(await once(socket, 'data'))).toMatch(/^HTTP\/1.1 500/)
    expect(app.errors[0].message).toBe('An upload could not be stored')
    await app.expectRecovered()
  })

  it('holds no descriptor for files that are complete', async () => {
    const handler = () => ({ files: app.stored().length, open: openFilesIn(app.tempDir) })
    const app = await serveUploads(host, { rules: { v: f.list(f.file()) }, handler })
    expect((await app.send(...Array(5).fill(file('v', large)))).body).toEqual({ files: 5, open: [] })
    await app.expectRecovered()
  })
})
