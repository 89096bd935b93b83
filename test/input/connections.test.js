import { execFile, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { Agent } from 'node:http'
import { PassThrough } from 'node:stream'
import { gzipSync } from 'node:zlib'
import * as core from '@fieldgate/core'
import { describe, expect, it, onTestFinished } from 'vitest'
import { hosts } from '../support/hosts.js'
import { FORM_TYPE, head, JSON_TYPE, MULTIPART_TYPE, multipartOf, openSocket, send } from '../support/sockets.js'
import { CODES, MEBIBYTE, outcome, refused, serveGate } from './support.js'

/** More than the kernel buffers, so that the client is still sending when it is refused. */
const LARGE = Buffer.alloc(12 * MEBIBYTE, ' ')
const TOO_LARGE = refused(413, 'bodyLimit')
const GOOD = `${head({ ...JSON_TYPE, 'content-length': 9 })}{"a":"b"}`
const hasCurl = spawnSync('curl', ['--version']).status === 0
const chunkOf = (data) =>
  Buffer.concat([`${data.length.toString(16)}\r\n`, data, '\r\n'].map((part) => Buffer.from(part)))

describe.each(hosts)('$name', ({ f, serve, isOnNode }) => {
  const start = () => serve({ rules: { a: f.string() }, options: { ...CODES, limits: { body: 1000 } } })

  describe('a client that is still uploading gets its refusal', () => {
    it.each([true, false])('through node:http, with keepAlive: %s', async (keepAlive) => {
      const { port } = await start()
      const agent = new Agent({ keepAlive })
      onTestFinished(() => agent.destroy())
      for (const body of [LARGE, [LARGE]]) {
        expect(outcome(await send(port, { agent, headers: JSON_TYPE, body }))).toEqual(TOO_LARGE)
        expect(outcome(await send(port, { agent, headers: JSON_TYPE, body: '{"a":"b"}' }))).toEqual({ a: 'b' })
      }
    })

    it('through fetch', async () => {
      const { url } = await start()
      for (const body of [LARGE, new Blob([LARGE]).stream()]) {
        const answer = await fetch(url, { method: 'POST', headers: JSON_TYPE, body, duplex: 'half' })
        expect([answer.status, ...(await answer.json())]).toEqual(TOO_LARGE)
      }
    })

    it.runIf(hasCurl).each(['Expect: 100-continue', 'Expect:'])('through curl, with "%s"', async (header) => {
      const { url } = await start()
      const args = ['-sS', '--noproxy', '*', '-H', header, '-w', '%{http_code}', '--data-binary', '@-', url]
      const printed = await new Promise((resolve, reject) => {
        execFile('curl', args, (error, stdout) => (error ? reject(error) : resolve(stdout))).stdin.end(LARGE)
      })
      expect(printed).toBe('["body::bodyLimit"]413')
    })

    // On the Fetch API, closing the connection is the server's business.
    if (!isOnNode) return

    it.each([
      ['a length', { 'content-length': LARGE.length }, [LARGE], TOO_LARGE],
      ['Connection: close', { 'content-length': LARGE.length, connection: 'close' }, [LARGE], TOO_LARGE],
      ['chunks', { 'transfer-encoding': 'chunked' }, [chunkOf(LARGE), chunkOf('')], TOO_LARGE],
      [
        'a wrong type',
        { 'content-length': LARGE.length, 'content-type': 'a/b' },
        [LARGE],
        refused(415, 'unsupportedType'),
      ],
      ['gzip', { 'content-length': LARGE.length, 'content-encoding': 'gzip' }, [LARGE], TOO_LARGE],
    ])('if it writes everything before it reads, with %s', async (_title, headers, pieces, expected) => {
      const client = await openSocket((await start()).port)
      for (const piece of [head({ ...JSON_TYPE, ...headers }), ...pieces]) await client.write(piece)
      const answer = await client.answer()
      expect([outcome(answer), answer.headers.connection]).toEqual([expected, 'close'])
      expect(await client.closesCleanly()).toBe(true)
    })
  })

  it('keeps the connection usable after each refusal of a small body', async () => {
    const client = await openSocket((await start()).port)
    const refusals = [
      [JSON_TYPE, ' '.repeat(5000), 413],
      [{ ...JSON_TYPE, 'content-encoding': 'gzip' }, gzipSync(' '.repeat(MEBIBYTE)), 413],
      [{ 'content-type': 'text/xml' }, GOOD, 415],
      [JSON_TYPE, '{', 400],
      [MULTIPART_TYPE, 'no parts', 400],
      [FORM_TYPE, 'b=1', 422],
    ]
    for (const [headers, body, status] of refusals) {
      await client.write(head({ ...headers, 'content-length': body.length }))
      await client.write(body)
      await client.write(GOOD)
      expect([(await client.answer()).status, outcome(await client.answer())]).toEqual([status, { a: 'b' }])
    }
  })

  it('refuses before the body ends, and closes on a client that never finishes', async () => {
    const client = await openSocket((await start()).port)
    await client.write(head({ ...JSON_TYPE, 'transfer-encoding': 'chunked' }))
    await client.write(chunkOf(' '.repeat(1001)))
    expect(outcome(await client.answer())).toEqual(TOO_LARGE)
    expect(await client.closesCleanly()).toBe(true)
  })
})

describe('a client that leaves mid-body', () => {
  const fields = { a: core.optional(core.string()) }
  const gzipped = { ...JSON_TYPE, 'content-encoding': 'gzip' }
  const afterClose = (_req, res) => once(res, 'close').then(() => {})
  const piped = (req) => ({ stream: req.pipe(new PassThrough()) })

  it.each([
    ['JSON', fields, JSON_TYPE, '{}'],
    ['a form', fields, FORM_TYPE, 'a=cut'],
    ['gzip', fields, gzipped, gzipSync('{}')],
    ['multipart', fields, MULTIPART_TYPE, multipartOf([['a', 'b']])],
    ['a raw file', { a: core.wholeBody(core.file()) }, {}, 'cut'],
    ['a body that waited for slow middleware', fields, FORM_TYPE, 'a=cut', afterClose],
    ['a body that a hook piped into another stream', fields, FORM_TYPE, 'a=cut', piped],
  ])('ends the reading of %s, and nothing is checked', async (_title, rules, headers, sent, prepare) => {
    const { port, arrived, decision } = await serveGate(rules, { prepare })
    const client = await openSocket(port)
    await client.write(head({ ...headers, 'content-length': 500 }))
    await client.write(sent)
    await arrived
    client.socket.destroy()
    expect(await decision).toEqual({ action: 'drop' })
  })
})

const tooLarge = Object.assign(new Error('too large'), { statusCode: 413 })

it.each([
  [new Error('decryption failed'), { action: 'answer', status: 400 }],
  [undefined, { action: 'answer', status: 400 }],
  [tooLarge, { action: 'throw', error: tooLarge }],
])('refuses a stream that a hook put in place of the request and that fails with %s', async (error, expected) => {
  const prepare = () => ({ stream: new PassThrough().on('error', () => {}).destroy(error) })
  const { port, decision } = await serveGate({ a: core.string() }, { prepare })
  await (await openSocket(port)).write(GOOD)
  expect(await decision).toMatchObject(expected)
})
