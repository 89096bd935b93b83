// Runs the compiled service too, so it needs the build and `tsc -p examples`.
import { spawn } from 'node:child_process'
import { createHash, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { mkdtemp, readdir, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import * as f from '@fieldgate/core'
import { createClient } from '@fieldgate/core/client'
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { api } from '../../examples/service/api.ts'
import { Database } from '../../examples/service/database.ts'
import { createHandlers } from '../../examples/service/handlers.ts'
import { s3Store } from '../../examples/service/photos/s3.ts'
import { bytes, png } from '../support/images.js'
import { Bucket, startSeaweed } from './seaweed.js'
import { testStore } from './store-contract.js'

const main = fileURLToPath(new URL('../../examples/dist/service/main.js', import.meta.url))
const large = bytes(png(80, 64), randomBytes(19 * 2 ** 20))
const digest = (algorithm, content) => createHash(algorithm).update(content).digest('hex')

let seaweed
beforeAll(async () => {
  seaweed = await startSeaweed()
})
afterAll(() => seaweed?.stop())

const openStore = () => s3Store(Bucket, seaweed.env.AWS_ENDPOINT_URL)
const keys = async () => ((await seaweed.s3.listObjectsV2({ Bucket })).Contents ?? []).map(({ Key }) => Key)
afterEach(async () => {
  for (const Key of await keys()) await seaweed.s3.deleteObject({ Bucket, Key })
})

/** A process of the service with a folder of its own, as on another machine, and with one user. */
async function startProcess(framework) {
  const folder = await mkdtemp(join(tmpdir(), 'fieldgate-machine-'))
  const env = { ...seaweed.env, PHOTO_BUCKET: Bucket, TMPDIR: folder, PORT: '0', API_KEY: 'k', WEBHOOK_SECRET: 's' }
  const child = spawn(process.execPath, [main, framework], { cwd: folder, env, stdio: ['ignore', 'pipe', 'inherit'] })
  onTestFinished(async () => {
    child.kill()
    await rm(folder, { recursive: true })
  })
  const [line] = await once(child.stdout.setEncoding('utf8'), 'data')
  const shop = createClient(api, { baseUrl: /http\S+/.exec(line)[0] })
  await shop.signup({ name: 'Ada', email: 'ada@example.com', password: 'twelve or more' })
  const upload = (content, id = 1) => shop.setPhoto({ id, photo: new File([content], 'photo') })
  return { shop, upload, localFiles: () => readdir(folder) }
}

describe('the store', () => testStore(() => ({ store: openStore(), keys })))

test('a photo that one process stores in one put, another serves', async () => {
  const [one, other] = await Promise.all([startProcess('express'), startProcess('fastify')])
  const { key } = (await one.upload(large)).body
  // An object that came in parts has another kind of ETag.
  const stored = { ETag: `"${digest('md5', large)}"`, ContentType: 'image/png' }
  expect(await seaweed.s3.headObject({ Bucket, Key: key })).toMatchObject(stored)
  const { body } = await other.shop.getPhoto({ key })
  expect([body.type, digest('sha256', Buffer.from(await body.arrayBuffer()))]).toEqual([
    'image/png',
    digest('sha256', large),
  ])
  await expect.poll(one.localFiles).toEqual([])

  const next = (await one.upload(png(64, 64))).body
  expect(await keys()).toEqual([next.key])
  expect((await other.shop.getPhoto({ key })).status).toBe(404)
})

test('a refusal stores nothing', async () => {
  const { upload, localFiles } = await startProcess('koa')
  for (const content of [bytes(png(80, 63), large), bytes('MZ', large), bytes(large, large)]) {
    expect((await upload(content)).status).toBe(422)
  }
  expect((await upload(png(64, 64), 2)).status).toBe(404)
  expect(await keys()).toEqual([])
  await expect.poll(localFiles).toEqual([])
})

test("a write that the database refuses removes the service's object again", async () => {
  const store = openStore()
  const put = vi.spyOn(store, 'put')
  const { setPhoto } = createHandlers(await Database.open(), store)
  const photo = await f.compile(f.file()).assertAsync(new File([png(64, 64)], 'photo'))
  // As if the user had been deleted during the upload.
  await expect(setPhoto({ id: 1, photo })).rejects.toThrow(/FOREIGN KEY/)
  expect(put).toHaveResolved()
  expect(await keys()).toEqual([])
})
