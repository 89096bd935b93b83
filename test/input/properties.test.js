import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib'
import * as core from '@fieldgate/core'
import { createGate } from '@fieldgate/core/http'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { hosts } from '../support/hosts.js'
import { decideOn, flatFormOf } from '../support/in-memory.js'
import { FORM_TYPE, JSON_TYPE, MULTIPART_TYPE, multipartOf, send } from '../support/sockets.js'

const orderRules = (f) => ({
  note: f.string(f.keepCrlf(), f.maxLength(10)),
  price: f.number(),
  gift: f.boolean(),
  due: f.optional(f.date()),
  lines: f.list(f.object({ count: f.integer(f.min(-1e15)), tags: f.list(f.string(f.keepCrlf())) })),
  extras: f.optional(f.record(f.string(), f.integer())),
})

const character = fc.oneof(
  fc.constantFrom(...'&=+% \r\n"[].\ufeff'),
  fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
)
// Blank text is left out, since only JSON can tell it from no value; so is a first U+FEFF, which is a part's BOM.
const text = fc
  .string({ unit: character, maxLength: 12 })
  .filter((value) => value.trim() !== '' && value[0] !== '\ufeff')
const few = (item) => fc.array(item, { minLength: 1, maxLength: 3 })
const day = fc.date({ min: new Date(0), max: new Date('2100-01-01'), noInvalidDate: true })
const order = fc.record(
  {
    note: text,
    price: fc.double({ noNaN: true, noDefaultInfinity: true }),
    gift: fc.boolean(),
    due: day.map((date) => date.toISOString().slice(0, 10)),
    lines: few(fc.record({ count: fc.maxSafeInteger(), tags: few(text) })),
    extras: fc.dictionary(fc.stringMatching(/^[a-z0-9é]{1,4}$/), fc.integer(), { minKeys: 1, maxKeys: 3 }),
  },
  { requiredKeys: ['lines'] },
)

/** Spells a value as form pairs, each level in a way that `choices` picks. */
function pairsOf(value, choices, key) {
  if (typeof value !== 'object') return [[key, String(value)]]
  const choice = choices.next().value
  const canAppend = Array.isArray(value) && typeof value[0] !== 'object'
  return Object.entries(value).flatMap(([name, part]) => {
    const spellings = [`${key}[${name}]`, `${key}.${name}`, ...(canAppend ? [key, `${key}[]`] : [])]
    return pairsOf(part, choices, key === undefined ? name : spellings[choice % spellings.length])
  })
}

function bodiesOf(value, choices) {
  const pairs = pairsOf(value, choices)
  return [
    { headers: JSON_TYPE, body: JSON.stringify(value) },
    { headers: FORM_TYPE, body: `${new URLSearchParams(pairs)}` },
    { headers: MULTIPART_TYPE, body: multipartOf(pairs) },
  ]
}

const choices = fc.infiniteStream(fc.nat(3))

describe.each(hosts)('$name', ({ f, serve }) => {
  async function start() {
    const { port } = await serve({ rules: orderRules(f) })
    return (request) => send(port, request).then(({ status, body }) => ({ status, body }))
  }

  it('gives one result for a value sent as JSON, urlencoded, multipart or a query', async () => {
    const ask = await start()
    const statuses = new Set()
    const property = fc.asyncProperty(order, choices, async (value, spellings) => {
      const bodies = bodiesOf(value, spellings)
      const query = { method: 'GET', path: `/?${bodies[1].body}` }
      const [fromJson, ...fromText] = await Promise.all([...bodies, query].map(ask))
      expect(fromText).toEqual([fromJson, fromJson, fromJson])
      statuses.add(fromJson.status)
    })
    await fc.assert(property, {
      numRuns: 60,
      examples: [[{ note: 'a', price: 1, gift: true, lines: [{ count: 1, tags: ['a'] }] }, Array(9).fill(0).values()]],
    })
    expect(statuses).toEqual(new Set([200, 422]))
  })

  it('gives one result however a body is cut into chunks, even a damaged one', async () => {
    const ask = await start()
    const compressors = { identity: Buffer.from, gzip: gzipSync, deflate: deflateSync, br: brotliCompressSync }
    const encoding = fc.constantFrom(...Object.keys(compressors))
    const sizes = fc.infiniteStream(fc.integer({ min: 1, max: 40 }))
    const lost = fc.constantFrom(0, 0, 0, 1, 7)
    const property = fc.asyncProperty(
      order,
      choices,
      encoding,
      sizes,
      lost,
      async (value, spellings, name, cuts, cut) => {
        for (const sent of bodiesOf(value, spellings)) {
          const whole = compressors[name](sent.body)
          const body = whole.subarray(0, whole.length - cut)
          const chunks = []
          for (let at = 0; at < body.length; at += chunks.at(-1).length)
            chunks.push(body.subarray(at, at + cuts.next().value))
          const headers = { ...sent.headers, 'content-encoding': name }
          expect(await ask({ headers, body: chunks })).toEqual(await ask({ headers, body }))
        }
      },
    )
    await fc.assert(property, { numRuns: 25 })
  })
})

it('splits urlencoded text as URLSearchParams does, and refuses invalid bytes where they are read', async () => {
  const escapes = [
    '%41',
    '%2b',
    '%26',
    '%25',
    '%C3',
    '%A9',
    '%C3%A9',
    '%E2%82%AC',
    '%F0%9F%98%80',
    '%EF%BB%BF',
    '%00',
    '%0D',
    '%7f',
    '%ff',
  ]
  const gates = ['strip', 'keep'].map((unknown) => createGate({ first: core.string() }, { unknown }))
  const read = (gate, sent) => decideOn(gate, FORM_TYPE['content-type'], [Buffer.from(`first=1&${sent}`)])
  const encoded = fc.string({ unit: fc.constantFrom(...'ab4f&&==+%;[]. é€😀', ...escapes), maxLength: 20 })
  const property = fc.asyncProperty(encoded, fc.constantFrom(1, 1, 1, 400), async (piece, times) => {
    const sent = (times > 1 ? piece.replace(/[&=]/g, '') : piece).repeat(times)
    // Node's URLSearchParams garbles raw non-ASCII text beside a stray "%", so it is given that text escaped.
    const expected = [...new URLSearchParams(sent.replace(/[^ -~]/gu, encodeURIComponent))]
    expect((await read(gates[0], sent)).body).toEqual(flatFormOf([['first', '1'], ...expected]))
    expect((await read(gates[1], sent)).status === 400).toBe(expected.flat().join().includes('\ufffd'))
  })
  await fc.assert(property, { numRuns: 3000 })
})
