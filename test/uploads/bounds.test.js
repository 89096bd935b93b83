// What one upload can make the server store, inflate or read.
import { randomBytes } from 'node:crypto'
import zlib from 'node:zlib'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { CODES } from '../input/support.js'
import { hosts, latestHosts } from '../support/hosts.js'
import { jpeg } from '../support/images.js'
import {
  begin,
  concat,
  eventually,
  field,
  file,
  form,
  large,
  MB,
  post,
  rawPart,
  requestHead,
  serveUploads,
} from './support.js'

const brotli = (body) => zlib.brotliCompressSync(body, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 1 } })

describe.each(latestHosts)('$name', (host) => {
  const { f } = host

  it.each([
    ['one file', f.file(), ['v', 'v', 'v'], 1, 'body:v:type'],
    ['a list', f.list(f.file(), f.maxLength(2)), ['v', 'v[]', 'v', 'v'], 2, 'body:v:maxLength'],
    ['a list out of order', f.list(f.file(), f.maxLength(2)), ['v[3]', 'v[2]', 'v[1]', 'v[0]'], 2, 'body:v:maxLength'],
    ['rows', f.list(f.object({ a: f.file() }), f.maxLength(1)), ['v.0.a', 'v[1][a]', 'v.2.a'], 1, 'body:v:maxLength'],
    ['a record', f.record(f.string(), f.file(), f.maxLength(1)), ['v.a', 'v.b'], 1, 'body:v:maxLength'],
    ['alternatives', f.union([f.file(), f.list(f.file(), f.maxLength(2))]), ['v', 'v', 'v', 'v'], 2, 'body:v:type'],
  ])('stores no more files than %s can hold', async (_what, v, keys, count, code) => {
    const format = (failure) => [app.stored().length, ...CODES.format(failure)]
    const app = await serveUploads(host, { rules: { v }, options: { format } })
    expect((await app.send(...keys.map((key) => file(key, large)))).body).toEqual([count, code])
  })

  it('counts no untouched input among the files of a list', async () => {
    const app = await serveUploads(host, { rules: { v: f.list(f.optional(f.file()), f.maxLength(1)) } })
    expect((await app.send(file('v', '', ''), file('v', 'x', 'a'))).body.valid.v).toMatchObject([{ name: 'a' }])
  })

  const paddedPart = rawPart(`Content-Disposition: form-data; name="z"\r\nX: ${'x'.repeat(16_000)}`, 'x')

  it.each([
    ['part headers', () => form(...Array(400).fill(paddedPart)), 'partHeadersLimit'],
    ['a preamble', () => concat(Buffer.alloc(8 * MB), '\r\n', form()), 'partHeadersLimit'],
    ['an undeclared file', () => form(file('stray', Buffer.alloc(8 * MB))), 'uploadLimit'],
    ['repeats', () => form(...Array(8).fill(file('v', Buffer.alloc(MB)))), 'uploadLimit'],
    ['a file past its size', () => form(file('v', Buffer.alloc(8 * MB))), 'uploadLimit'],
  ])('counts %s that a compressed body inflates to', async (_what, makeBody, code) => {
    const app = await serveUploads(host, { rules: { v: f.file(f.maxSize(MB)) }, options: CODES })
    expect((await post(app.port, brotli(makeBody()), { 'content-encoding': 'br' })).body).toEqual([`body::${code}`])
  })

  it('stores no more of a compressed body than its size and the declared sizes account for', async () => {
    const app = await serveUploads(host, { rules: { v: f.list(f.file(f.maxSize(MB))) }, options: CODES })
    const send = (count) =>
      post(app.port, brotli(form(...Array(count).fill(file('v', Buffer.alloc(MB))))), { 'content-encoding': 'br' })
    expect([(await send(2)).status, (await send(9)).body]).toEqual([200, ['body::uploadLimit']])
  })

  it('refuses compressed data that goes on without giving anything', async () => {
    const app = await serveUploads(host, { options: CODES })
    const body = Buffer.concat([...Array(100_000).fill(zlib.gzipSync('')), zlib.gzipSync(form(file('v', 'x')))])
    expect((await post(app.port, body, { 'content-encoding': 'gzip' })).body).toEqual(['body::invalidCompression'])
  })

  it('passes over an undeclared file that was really sent, compressed or not', async () => {
    const app = await serveUploads(host, { rules: { a: f.string() } })
    const body = form(file('stray', randomBytes(3 * MB)), field('a', 'b'))
    expect((await post(app.port, body)).status).toBe(200)
    expect((await post(app.port, brotli(body), { 'content-encoding': 'br' })).status).toBe(200)
  })
})

it('makes no brotli decoder for a few bytes whose client stalls', async () => {
  const created = vi.spyOn(zlib.BrotliDecompress.prototype, 'write')
  onTestFinished(() => created.mockRestore())
  const app = await serveUploads(hosts[0])
  const body = brotli(form(file('v', Buffer.alloc(9 * MB))))
  const socket = await begin(app.port, body, {
    upTo: 0,
    type: 'multipart/form-data; boundary=edge\r\nContent-Encoding: br',
  })
  for (const piece of [body.subarray(0, 20), body.subarray(20, -1)])
    await new Promise((sent) => socket.write(piece, sent))
  expect((await app.send(file('v', 'x'))).status).toBe(200)
  expect([created.mock.calls.length, app.stored()]).toEqual([0, []])
  socket.write(body.subarray(-1))
  await eventually(() => expect(String(socket.read())).toMatch(/^HTTP\/1.1 200/))
})

it('aborts the signal of a pipelined request when its client leaves, with no warning', async () => {
  const { f } = hosts[0]
  const warned = vi.spyOn(process, 'emitWarning')
  onTestFinished(() => warned.mockRestore())
  const signals = []
  const wait = f.checkAsync((_value, { signal }) => new Promise(() => signals.push(signal)))
  const app = await serveUploads(hosts[0], { rules: { a: f.string(wait) } })
  const body = form(field('a', 'b'))
  const socket = await begin(app.port, body)
  socket.write(concat(...Array(14).fill(concat(requestHead(body.length), body))))
  await eventually(() => expect(signals).toHaveLength(15))
  socket.destroy()
  await eventually(() => expect(signals.filter(({ aborted }) => !aborted)).toEqual([]))
  expect(warned).not.toHaveBeenCalled()
})

it('lets a hundred crafted files share the reading that one may take', async () => {
  const { f } = hosts[0]
  const app = await serveUploads(hosts[0], {
    rules: {
      v: f.list(
        f.fallback(
          f.convert(f.file(f.dimensions({ minWidth: 1 })), () => 'measured'),
          'unread',
        ),
      ),
    },
  })
  const photo = jpeg(2, 1)
  const padded = concat(photo.subarray(0, 2), ...Array(5000).fill([0xff, 0xfe, 0, 2]), photo.subarray(2))
  const { body } = await app.send(...Array(9).fill(file('v', padded)), file('v', photo))
  expect([body.valid.v[0], body.valid.v[8], body.valid.v[9]]).toEqual(['measured', 'unread', 'measured'])
})
