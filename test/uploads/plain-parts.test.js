import { createRequire } from 'node:module'
import { buffer } from 'node:stream/consumers'
import { finished } from 'node:stream/promises'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { plainParts } from '../../packages/core/src/http/plain-parts.js'
import { MULTIPART } from './support.js'

const busboy = createRequire(new URL('../../packages/core/', import.meta.url))('busboy')

async function readByBusboy(body) {
  const parts = []
  const parser = busboy({ headers: { 'content-type': MULTIPART }, defParamCharset: 'utf8', preservePath: true })
    .on('field', (name, text) => parts.push({ name, text }))
    .on('file', (name, stream, { filename = '', mimeType }) =>
      parts.push(buffer(stream).then((content) => ({ name, file: { filename, mimeType }, content }))),
    )
  await finished(parser.end(body))
  return Promise.all(parts)
}

// Each character stands for a byte.
const textOf = (...pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 3 }).map((all) => all.join(''))
const mostly = (usual, other) => fc.oneof({ weight: 4, arbitrary: usual }, other)
const ODD = [
  '"',
  '\\',
  '\t',
  '\0',
  '\x7f',
  '\r',
  '\n',
  '\r\n',
  '-',
  '--edge',
  '\r\n--edge',
  '\r\n\r\n',
  ' ',
  '; charset=latin1',
]
const word = mostly(
  textOf('a', '[0]', '%22', '; b=', '/', '\xc3\xa9', '\xc3', '\xff', '\xef\xbb\xbf'),
  textOf('a', ...ODD),
)
const type = fc.constantFrom('image/PNG', 'Application/Octet-Stream', 'text/plain', 'text/plain; charset=latin1', 'x')
const part = fc
  .tuple(word, fc.option(word, { freq: 2 }), fc.option(type, { freq: 2 }), word)
  .map(
    ([name, filename, type, content]) =>
      `--edge\r\nContent-Disposition: form-data; name="${name}"${filename === null ? '' : `; filename="${filename}"`}\r\n` +
      `${type ? `content-type: ${type}\r\n` : ''}\r\n${content}\r\n`,
  )
const damage = fc.option(fc.tuple(fc.noBias(fc.nat()), fc.nat(4), textOf(...ODD)), { freq: 2 })

it('reads a body as busboy does, or leaves it to busboy', async () => {
  let taken = 0
  const property = fc.asyncProperty(
    fc.array(part, { maxLength: 3 }),
    textOf('\r\n'),
    damage,
    async (parts, end, edit) => {
      const whole = `${parts.join('')}--edge--${end}`
      const [place, removed, added] = edit ?? [0, 0, '']
      const at = place % whole.length
      const body = Buffer.from(whole.slice(0, at) + added + whole.slice(at + removed), 'latin1')
      const plain = plainParts(body, 'edge')
      if (!plain) return
      taken += plain.length
      const read = plain.map((each) => (each.file ? each : { name: each.name, text: each.content.toString() }))
      expect(read).toEqual(await readByBusboy(body))
    },
  )
  await fc.assert(property, { numRuns: 5000 })
  expect(taken).toBeGreaterThan(300)
})

it('takes what fetch sends', async () => {
  const form = new FormData()
  form.append('title', 'é')
  form.append('photo', new File(['x'], 'é.png', { type: 'image/png' }))
  const sent = new Response(form)
  const boundary = sent.headers.get('content-type').split('=')[1]
  expect(plainParts(Buffer.from(await sent.arrayBuffer()), boundary)).toEqual([
    { name: 'title', file: undefined, content: Buffer.from('é') },
    { name: 'photo', file: { filename: 'é.png', mimeType: 'image/png' }, content: Buffer.from('x') },
  ])
})
