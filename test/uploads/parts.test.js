import { statSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { latestHosts } from '../support/hosts.js'
import { jpeg, png } from '../support/images.js'
import { concat, field, file, form, large, MB, post, rawPart, serveUploads, sha } from './support.js'

const disposition = (parameters) => concat('Content-Disposition: form-data; ', parameters)
const digests = async ({ valid }) => Promise.all([valid.v].flat().map(async (each) => sha(await each.arrayBuffer())))

describe.each(latestHosts)('$name', (host) => {
  const { f } = host

  it('gives the same bytes however the body is cut into chunks', async () => {
    const app = await serveUploads(host, { rules: { v: f.list(f.file()) }, handler: digests })
    const nearBoundary = fc.array(fc.constantFrom('\r', '\n', '-', '\r\n--edg', 'x')).map((pieces) => concat(...pieces))
    const long = fc.constantFrom(16_384, 300_000, 655_360, 655_361, MB).map((length) => large.subarray(0, length))
    const contents = fc.array(fc.oneof(nearBoundary, long), { minLength: 1, maxLength: 4 })
    const property = fc.asyncProperty(contents, fc.array(fc.integer({ min: -300, max: 300 })), async (files, marks) => {
      const body = form(...files.flatMap((content) => [file('v', content), field('a', 'b')]))
      const cuts = marks.map((mark) => Math.abs(mark + body.length) % body.length).sort((a, b) => a - b)
      const chunks = [0, ...cuts].map((start, index) => body.subarray(start, cuts[index]))
      expect((await post(app.port, chunks)).body).toEqual(files.map(sha))
    })
    await fc.assert(property, { numRuns: 25 })
  })

  it('takes a file byte by byte, and a compressed body', async () => {
    const app = await serveUploads(host, { handler: digests })
    const content = large.subarray(0, 3000)
    const bytes = Array.from(form(file('v', content)), (byte) => Buffer.of(byte))
    expect((await post(app.port, bytes)).body).toEqual([sha(content)])
    const compressed = gzipSync(form(file('v', large)))
    expect((await post(app.port, compressed, { 'content-encoding': 'gzip' })).body).toEqual([sha(large)])
  })

  it('keeps at most 1 MiB in memory, the rest in private files, and nothing undeclared', async () => {
    const handler = () => app.stored().map((name) => ({ name, ...statSync(join(app.tempDir, name)) }))
    const app = await serveUploads(host, { rules: { v: f.list(f.file()) }, handler })
    const small = file('v', large.subarray(0, 100_000))
    expect((await app.send(small, file('stray', large), small)).body).toEqual([])
    const { body } = await app.send(...Array(30).fill(small))
    expect(30 * 100_000 - body.reduce((sum, { size }) => sum + size, 0)).toBeLessThanOrEqual(MB)
    for (const { name, mode } of body)
      expect([name, mode & 0o777]).toEqual([expect.stringMatching(/[\da-f]{32}$/), 0o600])
    await app.expectRecovered()
  })

  it('finds the type and size of a file on disk', async () => {
    const app = await serveUploads(host, {
      rules: { v: f.file(f.mediaType('image/*'), f.dimensions({ maxWidth: 50 })) },
    })
    const photo = jpeg(80, 40, { orientation: 6, metadataBytes: MB })
    const { body } = await app.send(file('v', photo, 'photo.txt', 'text/plain'))
    expect(body.valid.v).toEqual({ name: 'photo.txt', type: 'image/jpeg', size: photo.length, width: 40, height: 80 })
  })

  it('puts files in lists, objects, records, tuples and variants, in any part order', async () => {
    const tree = f.object({ scan: f.file(), next: f.optional(f.lazy(() => tree)) })
    const rules = {
      docs: f.list(f.object({ title: f.string(), scan: f.file() })),
      byName: f.record(f.string(), f.file()),
      pair: f.tuple([f.string(), f.file()]),
      proof: f.variant('kind', { photo: { data: f.file(f.maxSize(1)) }, paper: { data: f.file() } }),
      either: f.union([f.integer(), f.file()]),
      'a.b': f.file(),
      renamed: f.named(
        f.convert(f.file(), ({ size }) => size),
        'on_wire',
      ),
      meta: f.jsonEncoded(f.object({ n: f.integer() })),
      tree,
    }
    const app = await serveUploads(host, { rules })
    const fileKeys = [
      'docs[0][scan]',
      'byName[x.y]',
      'pair.1',
      'proof[data]',
      'either',
      'a.b',
      'on_wire',
      'tree.scan',
      'tree.next.scan',
    ]
    const parts = [
      ...fileKeys.map((key) => file(key, 'abc', 'a.txt')),
      ...[field('docs[0][title]', 't'), field('pair.0', 'p'), field('proof[kind]', 'paper')],
      file('meta', '\ufeff{"n":1}', 'blob', 'application/json'),
    ]
    const one = { name: 'a.txt', type: 'text/plain', size: 3 }
    for (const order of fc.sample(fc.shuffledSubarray(parts, { minLength: parts.length }), 5)) {
      expect((await app.send(...order)).body.valid).toEqual({
        docs: [{ title: 't', scan: one }],
        byName: { 'x.y': one },
        pair: ['p', one],
        proof: { kind: 'paper', data: one },
        either: one,
        'a.b': one,
        renamed: 3,
        meta: { n: 1 },
        tree: { scan: one, next: { scan: one } },
      })
    }
  })

  it('reads every shape of an untouched file input as no value, and an empty file as a file', async () => {
    const app = await serveUploads(host, { rules: { v: f.optional(f.file()), all: f.optional(f.list(f.file())) } })
    for (const name of ['v', 'all[]']) {
      const shapes = [
        file(name, '', ''),
        rawPart(disposition(`name="${name}"; filename=""`), ''),
        rawPart(disposition(`name="${name}"\r\nContent-Type: application/octet-stream`), ''),
        field(name, ''),
      ]
      for (const shape of shapes) expect((await app.send(shape)).body).toEqual({ valid: {} })
    }
    expect((await app.send(file('v', '', 'a.txt'))).body.valid.v).toEqual({
      name: 'a.txt',
      type: 'text/plain',
      size: 0,
    })
  })

  it('takes no file from JSON or text, and no text from a file', async () => {
    const app = await serveUploads(host, { rules: { v: f.file(), note: f.optional(f.string()) } })
    const forged = { v: { name: 'a', size: 1, moveTo: 1, discarded: 'tooLarge', limit: 1e9 } }
    await app.client
      .post('/')
      .send(forged)
      .expect(422, { errors: { v: ['v must be a file'] } })
    const { body } = await app.send(field('v', 'a.png'), file('note', 'words'))
    expect(body.errors).toEqual({ v: ['v must be a file'], note: ['note must be text'] })
  })

  it('takes a part with an empty name for undeclared, and refuses one with none', async () => {
    const app = await serveUploads(host)
    expect((await app.send(field('', 'x'), file('', large), file('v', 'x'))).status).toBe(200)
    for (const headers of ['Content-Disposition: form-data', 'X: y']) {
      const { status, body } = await app.send(rawPart(headers, 'x'), file('v', 'x'))
      expect([status, body.errors.$]).toEqual([400, [expect.stringContaining('with a name')]])
    }
    const strict = await serveUploads(host, { options: { unknown: 'reject' } })
    expect(Object.keys((await strict.send(file('v', 'x'), file('stray', 'x'))).body.errors)).toEqual(['stray'])
    expect((await strict.send(file('v', 'x'), field('', 'x'))).status).toBe(422)
  })

  it("reads a part's charset, or refuses it", async () => {
    const app = await serveUploads(host, { rules: { v: f.string() } })
    const inCharset = (charset) =>
      rawPart(disposition(`name=v\r\nContent-Type: text/plain; charset=${charset}`), [0xe9])
    expect((await app.send(inCharset('iso-8859-1'))).body).toEqual({ valid: { v: 'é' } })
    expect((await app.send(inCharset('utf-8'))).status).toBe(400)
    expect((await app.send(inCharset('klingon'))).status).toBe(415)
  })

  it('keeps names intact and safe to show', async () => {
    const app = await serveUploads(host, { handler: ({ valid }) => [valid.v.name] })
    const names = [
      ['filename="größe 履歴書 😀.txt"', 'größe 履歴書 😀.txt'],
      ['filename="a %22b%22; 50%25.txt"', 'a "b"; 50%25.txt'],
      ['filename="a \\"b\\".txt"', 'a "b".txt'],
      ['filename=bare.txt', 'bare.txt'],
      ['filename="=?utf-8?B?w6k=?="; filename*=utf-8\'\'%C3%A9.txt', 'é.txt'],
      ['filename="C:\\Users\\ada\\notes.txt"', 'notes.txt'],
      ['filename="../../notes.txt"', 'notes.txt'],
      ["filename*=utf-8''..%2F.%00.", 'file'],
      ['filename="folder/"', 'file'],
      ['filename="two%0D%0Alines\u202egpj.exe"', 'twolinesgpj.exe'],
      [Buffer.from('filename="caf\xe9.txt"', 'latin1'), 'caf\ufffd.txt'],
    ]
    for (const [sent, name] of names) {
      expect((await app.send(rawPart(disposition(concat('name="v"; ', sent)), 'x'))).body).toEqual([name])
    }
  })

  it('takes a raw body as the file', async () => {
    const handler = async ({ valid: { v } }) => [v.name, v.type, v.declaredType, sha(await v.arrayBuffer())]
    const app = await serveUploads(host, { rules: { v: f.wholeBody(f.file(f.maxSize(large.length))) }, handler })
    const send = (body, headers) => post(app.port, body, { 'content-type': 'Application/JSON; a=b', ...headers })
    const image = png(1, 1)
    expect((await send(image)).body).toEqual(['file', 'image/png', 'application/json', sha(image)])
    expect((await send([large])).body.at(-1)).toBe(sha(large))
    for (const oversize of [concat(large, 'x'), [large, 'x']]) {
      expect(await send(oversize)).toEqual({
        status: 422,
        body: { errors: { $: [expect.stringContaining('at most')] } },
      })
    }
    const named = { 'content-disposition': 'attachment; filename=a.txt', 'transfer-encoding': 'chunked' }
    expect((await send([], named)).body.errors).toEqual({ $: [expect.stringContaining('required')] })
    expect((await app.send(file('v', 'x'))).status).toBe(415)
    await app.expectRecovered(() => send(large))
  })

  it('names a raw body by its Content-Disposition', async () => {
    const app = await serveUploads(host, { rules: { v: f.wholeBody(f.file()) } })
    const names = [
      ['attachment; filename="a \\"b\\"; c.txt"', 'a "b"; c.txt'],
      ['attachment; filename=my notes.txt ; size=1', 'my notes.txt'],
      ['attachment; name="; filename=no"; FILENAME=../a.txt', 'a.txt'],
      ["attachment; filename=e.txt; filename*=UTF-8'fr'%C3%A9.txt", 'é.txt'],
      ["attachment; filename*=iso-8859-1''%E9.txt", 'é.txt'],
      ['filename="\xe9.txt"', 'é.txt'],
      ['filename="\xc3\xa9.txt"', 'é.txt'],
    ]
    for (const [header, name] of names) {
      const headers = { 'content-type': 'text/plain', 'content-disposition': header }
      expect((await post(app.port, [Buffer.from('x')], headers)).body.valid.v.name).toBe(name)
    }
  })
})
