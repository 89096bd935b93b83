import { randomBytes } from 'node:crypto'
import zlib, { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { hosts, nodeHosts } from '../support/hosts.js'
import { FORM_TYPE, head, JSON_TYPE, MULTIPART_TYPE, multipartOf, openSocket, send } from '../support/sockets.js'
import { CODES, MEBIBYTE, outcome, refused } from './support.js'

const latin1 = (text) => Buffer.from(text, 'latin1')
const utf16le = (text) => Buffer.from(text, 'utf16le')
const utf16be = (text) => utf16le(text).swap16()
const JSON_TEXT = '{"name":"Zoë €"}'
const VALUE = { name: 'Zoë €' }
const BODIES = [
  [JSON_TYPE, JSON_TEXT],
  [FORM_TYPE, 'name=Zo%C3%AB+%E2%82%AC'],
  [MULTIPART_TYPE, multipartOf([['name', 'Zoë €']])],
]
const json = (charset) => `application/json; charset=${charset}`
const form = (charset) => `application/x-www-form-urlencoded; charset=${charset}`

describe.each(hosts)('$name', ({ f, serve }) => {
  async function start(options, rules = { name: f.string() }) {
    const { port } = await serve({ rules, options: { ...CODES, ...options } })
    return async (headers, body) =>
      outcome(await send(port, { headers: typeof headers === 'string' ? { 'content-type': headers } : headers, body }))
  }

  it('reads every spelling of the JSON content type', async () => {
    const post = await start()
    const types = ['APPLICATION/JSON', 'application/json;', 'application/json ; Charset="UTF-8"', json('utf8')]
    for (const type of [...types, 'application/vnd.api+json', 'application/merge-patch+json; v=1', json('')]) {
      expect(await post(type, JSON_TEXT), type).toEqual(VALUE)
    }
  })

  it('refuses other content types, and a body with none', async () => {
    const post = await start()
    expect(await post(`application/json; a=${' '.repeat(8000)}b`, JSON_TEXT)).toEqual(
      await post('application/json', JSON_TEXT),
    )
    for (const type of ['text/plain', 'application/jsonp', 'image/x+json', 'json', ';', 'multipart/mixed', {}]) {
      expect(await post(type, JSON_TEXT)).toEqual(refused(415, 'unsupportedType'))
      expect(await post(type, [JSON_TEXT])).toEqual(refused(415, 'unsupportedType'))
    }
  })

  it('finds no fields in an empty body, whatever its type and framing', async () => {
    const post = await start()
    const gzipped = { ...JSON_TYPE, 'content-encoding': 'gzip' }
    const required = [422, 'body:name:required']
    for (const headers of [JSON_TYPE, FORM_TYPE, MULTIPART_TYPE, 'text/xml', json('nope'), gzipped, {}]) {
      expect([await post(headers, ''), await post(headers, [])], JSON.stringify(headers)).toEqual([required, required])
    }
    expect(await post(gzipped, gzipSync(''))).toEqual(required)
    expect(await post(JSON_TYPE, '\ufeff')).toEqual(required)
  })

  it('reads charsets and byte order marks', async () => {
    const post = await start()
    const cases = [
      [JSON_TYPE, `\ufeff${JSON_TEXT}\r\n`],
      [JSON_TYPE, utf16le(`\ufeff${JSON_TEXT}`)],
      [json('utf-8'), utf16be(`\ufeff${JSON_TEXT}`)],
      [json('utf-16'), utf16be(`\ufeff${JSON_TEXT}`)],
      [json('utf-16le'), utf16le(JSON_TEXT)],
      [json('utf-16be'), utf16be(JSON_TEXT)],
      [json('windows-1252'), latin1('{"name":"Zoë \x80"}')],
      [json('iso-8859-15'), latin1('{"name":"Zoë \xa4"}')],
      [FORM_TYPE, '\ufeffname=Zoë+€'],
      [form('ISO-8859-1'), 'name=Zo%EB+%80'],
      [form('windows-1252'), latin1('name=Zoë+\x80')],
    ]
    for (const [index, [type, body]] of cases.entries()) expect(await post(type, body), `case ${index}`).toEqual(VALUE)
    // The second byte of the first character is an unescaped backslash.
    expect(await post(form('shift_jis'), 'name=%95\\%8E%A6+5%')).toEqual({ name: '表示 5%' })
    expect(await post(JSON_TYPE, '{"name":"\ufffd"}')).toEqual({ name: '\ufffd' })
  })

  it('refuses bytes and charsets that it cannot read', async () => {
    const post = await start()
    const cases = [
      [JSON_TYPE, latin1('{"name":"Zoë"}'), 400, 'invalidText'],
      [FORM_TYPE, 'name=Zo%EB', 400, 'invalidText'],
      [FORM_TYPE, 'name=%ED%A0%80', 400, 'invalidText'],
      [form('shift_jis'), 'name=%95', 400, 'invalidText'],
      [json('utf-16le'), utf16le(JSON_TEXT).subarray(1), 400, 'invalidText'],
      [JSON_TYPE, utf16le('{"name":"a"}'), 400, 'wideText'],
      [FORM_TYPE, utf16be('name=a'), 400, 'wideText'],
      [JSON_TYPE, latin1('\xff\xfe\0\0{\0\0\0}\0\0\0'), 415, 'unsupportedCharset'],
      [json('utf-7'), JSON_TEXT, 415, 'unsupportedCharset'],
      [form('nope'), ['name=a'], 415, 'unsupportedCharset'],
    ]
    for (const [type, body, status, code] of cases) expect(await post(type, body)).toEqual(refused(status, code))
  })

  it('says when JSON is sent as a form', async () => {
    const post = await start()
    for (const body of [JSON_TEXT, ' {}', '[{"a":"b=c"}]', '[1, 2]', '[1,"a=b"]', '{name:a}', "'{name:a}'"]) {
      expect(await post(FORM_TYPE, body), body).toEqual(refused(400, 'jsonAsForm'))
    }
    expect(await post(FORM_TYPE, '[0]=a&name={"a":1}')).toEqual({ name: '{"a":1}' })
  })

  it('takes only what accept lists, and what bodyType forces', async () => {
    const formOnly = await start({ accept: ['form'] })
    const wrong = refused(415, 'unsupportedType')
    expect(await Promise.all(BODIES.map((sent) => formOnly(...sent)))).toEqual([wrong, VALUE, wrong])
    const asJson = await start({ bodyType: 'json' })
    const asForm = await start({ bodyType: 'form' })
    for (const type of [JSON_TYPE, FORM_TYPE, MULTIPART_TYPE, 'text/plain', 'nonsense', {}]) {
      expect([await asJson(type, JSON_TEXT), await asForm(type, 'name=Zoë+€')]).toEqual([VALUE, VALUE])
    }
  })

  it('refuses JSON that is no object once, at the root', async () => {
    const post = await start()
    for (const body of ['[]', '5', '"a"', 'true']) expect(await post(JSON_TYPE, body)).toEqual([422, 'body::type'])
  })

  describe.each([
    ['gzip', gzipSync],
    ['X-GZIP', gzipSync],
    ['deflate', deflateSync],
    ['deflate', deflateRawSync],
    ['br', brotliCompressSync],
  ])('with Content-Encoding: %s (%#)', (encoding, compress) => {
    const encoded = (type) => ({ ...type, 'content-encoding': encoding })

    it('reads each kind of body, whole or byte by byte', async () => {
      const post = await start()
      for (const [type, body] of BODIES) {
        const packed = compress(body)
        const bytes = Array.from(packed, (byte) => Buffer.of(byte))
        expect([await post(encoded(type), packed), await post(encoded(type), bytes)]).toEqual([VALUE, VALUE])
      }
    })

    it('refuses data that is cut short, is followed by more or is not compressed', async () => {
      const post = await start()
      for (const [type, body] of BODIES) {
        const packed = compress(body)
        const followed = ['x', '\0', 'x'.repeat(60_000)].flatMap((more) => [
          Buffer.concat([packed, Buffer.from(more)]),
          [packed, more],
        ])
        for (const sent of [packed.subarray(0, -1), packed.subarray(0, 5), Buffer.alloc(9, 0xff), ...followed]) {
          expect(await post(encoded(type), sent)).toEqual(refused(400, 'invalidCompression'))
        }
      }
    })

    it('counts the limit after decompression', async () => {
      const post = await start({ limits: { body: 100_000 } })
      expect(await post(encoded(JSON_TYPE), compress('{"name":"a"}'.padEnd(100_000)))).toEqual({ name: 'a' })
      for (const size of [100_001, 2 * MEBIBYTE]) {
        expect(await post(encoded(JSON_TYPE), compress('{"name":"a"}'.padEnd(size)))).toEqual(refused(413, 'bodyLimit'))
      }
    })
  })

  it('reads gzip in several members, but not an endless run of empty ones', async () => {
    const post = await start({ limits: { body: 1000 } })
    const headers = { ...JSON_TYPE, 'content-encoding': 'gzip' }
    expect(await post(headers, [gzipSync('{"name":'), gzipSync('"a"}')])).toEqual({ name: 'a' })
    expect(await post(headers, Buffer.concat(Array(5000).fill(gzipSync(''))))).toEqual(refused(413, 'bodyLimit'))
  })

  it('refuses other encodings, and passes identity', async () => {
    const post = await start()
    for (const encoding of ['compress', 'gzip, br', 'constructor']) {
      const headers = { ...JSON_TYPE, 'content-encoding': encoding }
      expect(await post(headers, JSON_TEXT)).toEqual(refused(415, 'unsupportedEncoding'))
    }
    expect(await post({ ...JSON_TYPE, 'content-encoding': 'Identity' }, JSON_TEXT)).toEqual(VALUE)
  })

  it('keeps the order of thousands of small chunks', async () => {
    const name = Array.from({ length: 1000 }, (_, index) => index).join('-')
    expect(await (await start())(JSON_TYPE, [...JSON.stringify({ name })])).toEqual({ name })
  })

  it('serves a client that waits for 100 Continue, and refuses it before it sends too much', async () => {
    const { port } = await serve({ rules: { name: f.string() }, options: CODES })
    const client = await openSocket(port)
    const expecting = (length) => head({ ...JSON_TYPE, expect: '100-continue', 'content-length': length })
    await client.write(expecting(Buffer.byteLength(JSON_TEXT)))
    expect((await client.answer()).status).toBe(100)
    await client.write(JSON_TEXT)
    expect(outcome(await client.answer())).toEqual(VALUE)
    await client.write(expecting(2 * MEBIBYTE))
    expect((await client.answer()).status).toBe(100)
    expect(outcome(await client.answer())).toEqual(refused(413, 'bodyLimit'))
  })
})

describe.each(hosts)('$name', ({ f, serve }) => {
  it.each(['UTF-8', 'none', 'binary'])('takes Content-Encoding: %s for none', async (encoding) => {
    const { client } = await serve({ rules: { a: f.string() } })
    await client.post('/').set('content-encoding', encoding).send({ a: 'b' }).expect(200)
  })

  it('reads zstd where the runtime has it, and else says what it takes', async () => {
    const { port } = await serve({ rules: { a: f.string() }, options: CODES })
    const post = (body) => send(port, { headers: { ...FORM_TYPE, 'content-encoding': 'zstd' }, body })
    if (!zlib.zstdCompressSync) {
      const { status, headers } = await post('a=b')
      return expect([status, headers['accept-encoding']]).toEqual([415, 'gzip, deflate, br, identity'])
    }
    const a = randomBytes(100_000).toString('hex')
    const packed = zlib.zstdCompressSync(`a=${a}`)
    expect(outcome(await post(packed))).toEqual({ a })
    const cuts = [1, 2, 3, 20].map((lost) => packed.subarray(0, -lost))
    for (const damaged of [...cuts, Buffer.concat([packed, Buffer.from('x')])]) {
      expect(outcome(await post(damaged))).toEqual(refused(400, 'invalidCompression'))
    }
  })

  it('uses the charset option for a form that names none, and never for JSON or the query', async () => {
    const rules = { a: f.string(), q: f.fromQuery(f.optional(f.string())) }
    const { client } = await serve({ rules, options: { charset: 'windows-1252' } })
    await client
      .post('/?q=%C3%A9')
      .type('form')
      .send('a=%80')
      .expect(200, { valid: { a: '€', q: 'é' } })
    await client
      .post('/')
      .send({ a: '€' })
      .expect(200, { valid: { a: '€' } })
    expect(() => f.validate(rules, { charset: 'klingon' })).toThrow('charset')
  })

  it('lets an empty JSON body lack a required object as {} does', async () => {
    const user = f.object({ bio: f.optional(f.string()) })
    const post = async (rules, headers, options) =>
      outcome(await send((await serve({ rules, options: { ...CODES, ...options } })).port, { headers }))
    expect(await post({ user }, JSON_TYPE)).toEqual([422, 'body:user:required'])
    expect(await post({ user }, {}, { accept: ['json'] })).toEqual([422, 'body:user:required'])
    expect(await post({ all: f.wholeBody(f.object({ user })) }, JSON_TYPE)).toEqual([422, 'body:user:required'])
    expect(await post({ all: f.wholeBody(f.optional(user)) }, JSON_TYPE)).toEqual({})
    expect(await post({ user }, FORM_TYPE)).toEqual({ user: {} })
  })
})

describe.each(nodeHosts)('$name', ({ f, serve }) => {
  it('leaves no way to a prototype in the unchecked body', async () => {
    const handler = ({ body, valid }) => [JSON.stringify(body), valid.constructor]
    const { client } = await serve({ rules: { constructor: f.anything() }, handler })
    await client
      .post('/')
      .type('json')
      .send('{"constructor":{"prototype":1}}')
      .expect(200, ['{}', { prototype: 1 }])
    const nested = '{"constructor":[{"a":{"constructor":{"prototype":1}}}]}'
    await client
      .post('/')
      .type('json')
      .send(nested)
      .expect(200, ['{"constructor":[{"a":{}}]}', JSON.parse(nested).constructor])
  })
})
