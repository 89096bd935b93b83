// Multipart as real clients write it. Each body is read as a small one, and in chunks as the end of a large one, with the same result.
import * as f from '@fieldgate/core'
import { createGate } from '@fieldgate/core/http'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { decideOn } from '../support/in-memory.js'
import { CLOSING, concat, field, file, form, MULTIPART, rawPart } from './support.js'

const latin1 = (text) => Buffer.from(text, 'latin1')
const part = (parameters, content, ...headers) =>
  rawPart(latin1([`Content-Disposition: form-data; ${parameters}`, ...headers].join('\r\n')), latin1(content))
const format = ({ issues }) => issues.map(({ path, code }) => [...path, code].join(':')).join(' ')

async function plain(value) {
  if (Array.isArray(value)) return Promise.all(value.map(plain))
  if (value instanceof File) return [value.relativePath, Buffer.from(await value.arrayBuffer()).toString('latin1')]
  if (typeof value !== 'object') return value
  return Object.fromEntries(
    await Promise.all(Object.entries(value).map(async ([key, each]) => [key, await plain(each)])),
  )
}

async function outcomeOf(gate, chunks, type = MULTIPART) {
  const { action, valid, status, body, error } = await decideOn(gate, type, chunks)
  if (action === 'throw') throw error
  return action === 'pass' ? plain(valid) : `${status} ${body}`
}

/** Makes a body too large to be gathered before it is split. */
const PREAMBLE = concat(Buffer.alloc(140_000), '\r\n')

function readerOf(rules, options) {
  const gate = createGate(rules, { format, ...options })
  return async (body, type) => {
    const whole = await outcomeOf(gate, [Buffer.from(body)], type)
    const byByte = Array.from(Buffer.from(body), (byte) => Buffer.of(byte))
    expect(await outcomeOf(gate, /urlencoded/.test(type) ? byByte : [PREAMBLE, ...byByte], type)).toEqual(whole)
    return whole
  }
}

const rules = { a: f.optional(f.string(f.keepCrlf())), doc: f.optional(f.file()), z: f.optional(f.string()) }
const read = readerOf(rules)
const last = field('z', 'last')

describe('headers', () => {
  it.each([
    ['filename="a.txt";', 'a.txt'],
    ['filename="5" nail.txt"', '5" nail.txt'],
    ['filename="5"; nail.txt"', '5"; nail.txt'],
    ['filename="a \\"b\\"; c=d.txt"', 'a "b"; c=d.txt'],
    ['filename="draft\\"', 'draft/file'],
    [`filename="draft\\"; filename*=utf-8''b.txt`, 'b.txt'],
    [`filename="it's (1).txt"; filename*=utf-8''it's%20(1).txt`, "it's (1).txt"],
    [`filename="a;b.txt"; filename*=utf-8''a;b.txt`, 'a;b.txt'],
    [`filename="50%.txt"; filename*=utf-8''50%.txt`, '50%.txt'],
    [`filename="plain.txt"; filename*=klingon''x.txt`, 'plain.txt'],
    [`filename*=windows-1252''caf%E9+1.txt`, 'café+1.txt'],
    [`filename="plain.txt"; filename*=utf-8''`, 'plain.txt'],
    [`filename*=utf-8''scan%20(1).txt`, 'scan (1).txt'],
    ['\r\n filename = "folded.txt" ; size=1; flag', 'folded.txt'],
    ['filename="site/a/index.html"', 'site/a/index.html'],
    ['filename="/site/../.. /./b.txt"', 'site/b.txt'],
    ['filename="C:\\D:\\up\\b.txt"', 'up/b.txt'],
  ])('name="doc"; %s', async (parameters, path) => {
    expect(await read(form(part(`name="doc"; ${parameters}`, 'x'), last))).toEqual({ doc: [path, 'x'], z: 'last' })
  })

  it.each([
    ["Werkzeug's empty part", '--edge\r\nContent-Disposition: form-data; name="a"\r\n\r\n'],
    ['a padded boundary', '--edge \t\r\nContent-Disposition: form-data; name="a"\r\n\r\n\r\n'],
    ['a preamble', 'This is a form.\r\n'],
  ])('reads on after %s', async (_what, start) => {
    expect(await read(form(start, file('doc', 'x', 'a'), last))).toEqual({ doc: ['a', 'x'], z: 'last' })
  })

  it('takes an epilogue, and a boundary that is not a token', async () => {
    expect(await read(concat(form(last), 'The end.'))).toEqual({ z: 'last' })
    const body = form(last).toString().replaceAll('edge', '----=_Part_0/1')
    expect(await read(body, 'multipart/form-data; boundary=----=_Part_0/1')).toEqual({ z: 'last' })
  })

  it.each([
    ['a line that starts like the boundary', form(field('a', '1\r\n--edgewise\r\n2'), last)],
    ['a line that starts like the closing boundary', form(field('a', '1\r\n--edge--wise'))],
    ['half a closing boundary', form(field('a', '1\r\n--edge-'))],
    ['a part after the closing boundary', form(field('a', '1'), CLOSING, last)],
    ['a part with no blank line', form('--edge\r\nContent-Disposition: form-data; name="a"\r\n', last)],
    ['a part with no headers', form('--edge\r\n\r\n1\r\n', last)],
    ['a line that is no header', form(part('name="a"', 'MQ==', 'broken', 'Content-Transfer-Encoding: base64'))],
    ['a part behind a BOM', concat('\ufeff', form(field('a', '1'), last))],
    ['a part behind a bare line feed', form(field('a', '1').subarray(0, -2), '\n', last)],
    ['a part behind no line break', form(file('doc', 'x').subarray(0, -2), last)],
    ['two names', form(part('name="a"; name="z"', '1'))],
    ['a quote that never closes', form(part('name="a', '1'))],
    ['countless parameters', form(part(`name="a"${'; b=c'.repeat(50)}`, '1'))],
  ])('refuses %s', async (_what, body) => {
    expect(await read(body)).toBe('400 invalidMultipart')
  })
})

it.each([
  [part('name="doc"', 'x', 'Content-Type: image/png'), { doc: ['file', 'x'] }],
  [part('name="doc"; filename=""', 'x'), { doc: ['file', 'x'] }],
  [part('name="doc"', '', 'Content-Type: image/png'), {}],
  [part('name="doc"', 'x', 'Content-Type: text/plain; charset=utf-8'), '422 doc:type'],
  [part('name="a"; filename="a"', 'x', 'Content-Type: application/octet-stream'), { a: 'x' }],
  [part('name="a"', 'x', 'Content-Type: application/octet-stream'), { a: 'x' }],
  [part('name="a"; filename="a.txt"', 'x'), '422 a:type'],
])('lets the declaration decide between file and text (%#)', async (sent, expected) => {
  expect(await read(form(sent))).toEqual(expected)
})

describe('transfer encodings', () => {
  it.each([
    ['BASE64', 'Y2Fm\r\nw6k=\r\n', 'café'],
    ['base64', 'YQ', 'a'],
    ['quoted-printable', 'caf=C3=a9 =\r\n1=3D1= \r\n\r\n2=', 'café 1=1\r\n2'],
    ['8bit', 'a=3D', 'a=3D'],
    ['base64', 'Y', undefined],
    ['base64', 'YQ==YQ==', undefined],
    ['base64', 'Y*Q=', undefined],
    ['quoted-printable', '1=1', undefined],
    ['quoted-printable', '=ZZ', undefined],
  ])('%s %j', async (encoding, sent, text) => {
    const header = `Content-Transfer-Encoding: ${encoding}`
    const refusal = '400 invalidTransferEncoding'
    expect(await read(form(part('name="a"', sent, header)))).toEqual(text ? { a: text } : refusal)
    const asFile = text ? { doc: ['a', Buffer.from(text).toString('latin1')] } : refusal
    expect(await read(form(part('name="doc"; filename="a"', sent, header)))).toEqual(asFile)
    expect(await read(form(part('name="other"', sent, header)))).toEqual({})
  })
})

describe('charsets', () => {
  const legacy = readerOf({ ...rules, größe: f.optional(f.jsonEncoded(f.string())) }, { charset: 'windows-1252' })
  const inCharset = (charset, content) =>
    form(part('name="a"', content, `Content-Type: text/plain; charset=${charset}`))

  it("goes by the BOM, the part's charset, the request's and the route's, in that order", async () => {
    const cyrillic = `${MULTIPART}; charset=windows-1251`
    expect(await legacy(inCharset('shift_jis', '\xff\xfe\xe9\0'), cyrillic)).toEqual({ a: 'é' })
    expect(await legacy(inCharset('shift_jis', '\x93\xfa'), cyrillic)).toEqual({ a: '日' })
    expect(await legacy(form(part('name="a"', '\xc4\xe0')), cyrillic)).toEqual({ a: 'Да' })
    expect(await legacy(form(part('name="a"', '\x80')))).toEqual({ a: '€' })
    expect(await read(form(part('name="a"', '\x80')))).toBe('400 invalidText')
    expect(await read(form(field('a', '\ufffd')))).toEqual({ a: '\ufffd' })
  })

  it('reads names in the charset too, but JSON as UTF-8', async () => {
    const json = part('name="gr\xf6\xdfe"', '"\xc3\xa9"', 'Content-Type: application/json')
    expect(await legacy(form(json, part('name="doc"; filename="\xe9"', 'x')))).toEqual({ größe: 'é', doc: ['é', 'x'] })
  })

  it.each([
    ['other', '200'],
    ['address[other]', '200'],
    ['lines[0][other]', '200'],
    ['\xe9', '200'],
    ['address[city]', '400'],
    ['lines[0][sku]', '400'],
    ['extras[any]', '400'],
    ['extras[\xe9]', '400'],
    ['open[any]', '400'],
  ])('refuses invalid bytes under %j only if it is read', async (key, status) => {
    const nested = {
      address: f.optional(f.object({ city: f.optional(f.string()) })),
      lines: f.optional(f.list(f.object({ sku: f.optional(f.string()) }))),
      extras: f.optional(f.record(f.string(), f.string())),
      open: f.optional(f.object({}, f.unknownKeys('keep'))),
    }
    const statusOf = (outcome) => (typeof outcome === 'string' ? outcome.slice(0, 3) : '200')
    const urlencoded = 'application/x-www-form-urlencoded'
    expect(statusOf(await readerOf(nested)(form(part(`name="${key}"`, '\xe9'))))).toBe(status)
    expect(statusOf(await readerOf(nested)(latin1(`${key}=\xe9`), urlencoded))).toBe(status)
    expect(f.compile(nested).validateForm(`${key.replace('\xe9', '%E9')}=%E9`).ok).toBe(status === '200')
  })
})

describe('at any chunking', () => {
  const gate = createGate(
    { t: f.optional(f.list(f.string(f.allowEmpty(), f.keepCrlf()))), v: f.optional(f.list(f.file())) },
    { format },
  )
  const content = fc.string({ unit: fc.constantFrom('\r', '\n', '\r\n', '-', '--', '\r\n--edg', '--edge', 'x', '=') })
  const written = fc.record({
    isFile: fc.boolean(),
    content: content.filter((text) => !`\r\n${text}`.includes('\r\n--edge')),
    after: fc.constantFrom('', ';', '; size=1'),
    encoding: fc.constantFrom('binary', 'base64', 'quoted-printable'),
    isTerse: fc.boolean(),
  })
  const ENCODERS = {
    binary: (text) => text,
    base64: (text) => btoa(text).replace(/.{8}/g, '$&\r\n'),
    'quoted-printable': (text) => text.replace(/[=\r\n-]/g, (mark) => `=${latin1(mark).toString('hex')}=\r\n`),
  }

  function write({ isFile, content, after, encoding, isTerse }) {
    const name = isFile ? 'name="v"; filename="a"' : 'name="t"'
    const whole = part(name + after, ENCODERS[encoding](content), `Content-Transfer-Encoding: ${encoding}`)
    return isTerse && content === '' ? whole.subarray(0, -2) : whole
  }

  function cut(body, marks) {
    const cuts = marks.map((mark) => mark % body.length).sort((a, b) => a - b)
    return [0, ...cuts].map((start, index) => Buffer.from(body.subarray(start, cuts[index])))
  }

  const marks = fc.array(fc.noBias(fc.nat(5000)), { maxLength: 60, size: 'max' })

  it('no part is lost, merged or cut', async () => {
    const property = fc.asyncProperty(fc.array(written, { maxLength: 5 }), marks, async (parts, marks) => {
      const chunks = cut(form(...parts.map(write)), marks)
      const outcome = await outcomeOf(gate, [PREAMBLE, ...chunks])
      expect(await outcomeOf(gate, chunks)).toEqual(outcome)
      const { t = [], v = [] } = outcome
      expect(t).toEqual(parts.filter(({ isFile }) => !isFile).map(({ content }) => content))
      expect(v).toEqual(parts.filter(({ isFile }) => isFile).map(({ content }) => ['a', content]))
    })
    await fc.assert(property, { numRuns: 1000 })
  })

  it('a damaged body has one result, and passes only with a value for each of its boundaries', async () => {
    const junk = fc.constantFrom('', '\r\n', '\r\n\r\n', '-', ' ', '\r\n--edge', '\r\n--edge--', '\r\n--edge\r\n')
    const edit = fc.tuple(fc.noBias(fc.nat(5000)), fc.nat(4), junk)
    const counter = createGate({ unsent: f.optional(f.string()) }, { format })
    const property = fc.asyncProperty(fc.array(content, { maxLength: 4 }), edit, marks, async (texts, edit, marks) => {
      const sound = form(...texts.map((text) => field('t', text))).toString()
      const at = edit[0] % sound.length
      const body = `${sound.slice(0, at)}${edit[2]}${sound.slice(at + edit[1])}`
      const [whole, pieces] = await Promise.all(
        [[latin1(body)], [PREAMBLE, ...cut(latin1(body), marks)]].map((chunks) => decideOn(counter, MULTIPART, chunks)),
      )
      expect([pieces.action, pieces.body]).toEqual([whole.action, whole.body])
      const boundaries = `\r\n${body}`.split(/\r\n--edge|--edge\r\nContent-Disposition/).length - 1
      if (whole.action === 'pass') expect(Object.values(whole.body).flat()).toHaveLength(boundaries - 1)
      else expect(whole.status).toBe(400)
    })
    await fc.assert(property, { numRuns: 2000 })
  })
})
