import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as f from '@fieldgate/core'
import { de } from '@fieldgate/core/locales'
import request from 'supertest'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { route } from '../../examples/recipes/node-http.ts'
import { comment } from '../../examples/recipes/sanitise-html.ts'
import { maxWords } from '../../examples/recipes/shared-rule.ts'
import { createUploadServer } from '../../examples/recipes/tus-metadata.ts'

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'recipe-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

it('shows each recipe as its file has it', () => {
  const page = new URL('../../docs/recipes.md', import.meta.url)
  const shown = [...readFileSync(page, 'utf8').matchAll(/\]\((\.\.\/[^)]+)\):\n\n```\w+\n(.*?)```/gs)]
  expect(shown).toHaveLength(8)
  for (const [, path, code] of shown) expect(code).toBe(readFileSync(new URL(path, page), 'utf8'))
})

it('sanitises HTML', () => {
  const { validate } = f.compile(comment)
  expect(validate({ body: '<p onclick="x()">Hi<script>x()</script></p>' }).value).toEqual({ body: '<p>Hi</p>' })
  expect(validate({ body: '<script>x()</script>' }).errors).toEqual({ body: ['body is required'] })
})

it('checks the metadata of a resumable upload', async () => {
  const folder = scratchFolder()
  const tus = createUploadServer(folder)
  const client = request(createServer((req, res) => tus.handle(req, res)))
  const create = (metadata) =>
    client.post('/files').set({
      'tus-resumable': '1.0.0',
      'upload-length': '5',
      'upload-metadata': Object.entries(metadata)
        .map(([key, text]) => `${key} ${btoa(text)}`)
        .join(),
    })
  const refused = await create({ album: 'first' }).expect(422)
  expect(Object.keys(JSON.parse(refused.text).errors)).toEqual(['filename', 'album'])
  expect(readdirSync(folder)).toEqual([])

  const { headers } = await create({ filename: 'a.txt', album: '007', extra: 'x' }).expect(201)
  const stored = await tus.datastore.getUpload(headers.location.split('/').at(-1))
  expect(stored.metadata).toEqual({ filename: 'a.txt', album: '7', shared: 'false' })
})

it('shares a rule with its translations', () => {
  const { validate } = f.compile({ title: f.string(maxWords(2)) }, { locales: { de } })
  expect(validate({ title: ' two words ' }).ok).toBe(true)
  expect(validate({ title: 'a b c' }).errors.title).toEqual(['title must have at most 2 words'])
  expect(validate({ title: 'a b c' }, { locale: 'de' }).errors.title).toEqual(['title darf höchstens 2 Wörter haben'])
  expect(() => f.compile({ title: f.string(maxWords(0)) })).toThrow(/"title": maxWords\(\) needs/)
})

describe('the node:http adapter', () => {
  const rules = { count: f.integer(), doc: f.optional(f.file()) }
  const reply = async ({ count, doc }, _req, res) => res.end(`${count} ${(await doc?.text())?.length}`)

  it('reads JSON and forms, and refuses what is wrong', async () => {
    const client = request(createServer(route(rules, reply)))
    await client.post('/').send({ count: 1 }).expect(200, '1 undefined')
    await client.post('/').type('form').send('count=2').expect(200, '2 undefined')
    await client.get('/?count=x').expect(422, { errors: { count: ['count must be a whole number'] } })
    await client.post('/').type('json').send('{').expect(400)
  })

  it('takes a large upload and leaves no file', async () => {
    const tempDir = scratchFolder()
    const client = request(createServer(route(rules, reply, { tempDir })))
    await client.post('/').field('count', '3').attach('doc', Buffer.alloc(2e6, 'a'), 'a.txt').expect(200, '3 2000000')
    await vi.waitFor(() => expect(readdirSync(tempDir)).toEqual([]), 10_000)
  })
})
