// The demo and the example service, as Chromium, curl and fetch reach them.
import { execFile } from 'node:child_process'
import { createHash, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { openAsBlob } from 'node:fs'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { serve as express } from '../../examples/service/express.ts'
import { serve as fastify } from '../../examples/service/fastify.ts'
import { serve as koa } from '../../examples/service/koa.ts'
import { createService } from '../../examples/service/service.ts'
import { runningDemo } from '../forms/demo-process.js'
import { png } from '../support/images.js'
import { scratchPhotos } from '../support/photos.js'
import { describeInChromium } from './chromium.js'

const MEGABYTE = 1_048_576
const pictures = {}
let folder

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'fieldgate-clients-'))
  for (const megabytes of [2, 20]) {
    const head = png(64, 64)
    const content = Buffer.concat([head, randomBytes(megabytes * MEGABYTE - head.length)])
    const path = join(folder, `größe ${megabytes}.png`)
    await writeFile(path, content)
    pictures[megabytes] = { path, size: content.length, sha256: createHash('sha256').update(content).digest('hex') }
  }
})
afterAll(() => rm(folder, { recursive: true, force: true }))

/** Runs in Node and in the page alike. `file` is a `File`, or a file input that holds one. */
async function fetchAnswer({ url, method, as, fields, fileName }, file) {
  const data = new FormData()
  for (const [name, value] of Object.entries(fields)) data.set(name, value)
  if (fileName) data.set(fileName, file.files?.[0] ?? file)
  const body = { json: JSON.stringify(fields), form: new URLSearchParams(fields), multipart: data }[as]
  const headers = as === 'json' ? { 'content-type': 'application/json' } : {}
  const response = await fetch(url, { method, headers, body })
  return { status: response.status, body: await response.json() }
}

const withFetch = async ({ path, ...request }) =>
  fetchAnswer(request, path && new File([await openAsBlob(path)], 'a.png'))

async function withCurl({ url, method, as, fields, fileName, path }) {
  const each = (flag) => Object.entries(fields).flatMap(([name, value]) => [flag, `${name}=${value}`])
  const body = {
    json: ['--json', JSON.stringify(fields)],
    form: each('--data-urlencode'),
    multipart: [...each('--form-string'), '--form', `${fileName}=@${path}`],
  }[as]
  const flags = ['-sS', '--noproxy', '*', '-X', method, '-w', '\n%{http_code}']
  const { stdout } = await promisify(execFile)('curl', [...flags, ...body, url])
  return { status: Number(stdout.slice(-3)), body: JSON.parse(stdout.slice(0, -4)) }
}

const withPage =
  (page) =>
  async ({ path, ...request }) => {
    const home = new URL('/openapi.json', request.url).href
    if (page.url() !== home) await page.goto(home)
    await page.evaluate(() => document.body.prepend(Object.assign(document.createElement('input'), { type: 'file' })))
    if (path) await page.locator('input[type=file]').first().setInputFiles(path)
    return page.evaluate(`(${fetchAnswer})(${JSON.stringify(request)}, document.querySelector('input[type=file]'))`)
  }

function testsFor(openClient) {
  const password = 'twelve & more = 100%'

  test.each(Object.entries({ express, koa, fastify }))('the service on %s', async (_name, serve) => {
    const server = await serve(await createService({ apiKey: 'key', webhookSecret: 'secret' }, await scratchPhotos()))
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => {
      server.close()
      server.closeAllConnections()
    })
    const send = await openClient()
    const users = `http://127.0.0.1:${server.address().port}/users`
    for (const as of ['json', 'form']) {
      const user = { name: 'Zoë + 李', email: `${as}@example.com` }
      const answer = await send({ url: users, method: 'POST', as, fields: { ...user, password } })
      expect(answer).toMatchObject({ status: 201, body: user })
    }
    const { path, ...stored } = pictures[20]
    const upload = { url: `${users}/1/photo`, method: 'PUT', as: 'multipart', fields: {}, fileName: 'photo', path }
    expect(await send(upload)).toEqual({
      status: 200,
      body: { ...stored, key: expect.any(String), type: 'image/png', width: 64, height: 64 },
    })
  })

  test('the demo', async () => {
    const send = await openClient()
    const account = { name: 'Zoë + 李', email: 'you@example.com', age: 36, terms: true }
    const signup = { url: `${demo.url}/signup`, method: 'POST', fields: { ...account, password, confirm: password } }
    for (const as of ['json', 'form'])
      expect(await send({ ...signup, as })).toMatchObject({ status: 200, body: account })

    const upload = { ...signup, as: 'multipart', fileName: 'avatar' }
    const { path, size } = pictures[2]
    expect(await send({ ...upload, path })).toMatchObject({ status: 200, body: { ...account, avatar: { size } } })
    const tooLarge = await send({ ...upload, path: pictures[20].path })
    expect(tooLarge).toEqual({ status: 422, body: { errors: { avatar: [expect.stringContaining('2 MB')] } } })
  })
}

const demo = runningDemo()

describe('fetch', () => testsFor(() => withFetch))
describe('curl', () => testsFor(() => withCurl))
describeInChromium('Chromium', (openPage) => testsFor(async () => withPage(await openPage())))
