import { createHash, randomBytes } from 'node:crypto'
import { mkdtemp, readdir, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import * as f from '@fieldgate/nest'
import {
  Param,
  ParseIntPipe,
  Post,
  Res,
  StreamableFile,
  UploadedFile,
  UseGuards,
  UseInterceptors,
} from '@nestjs/common'
import { FileInterceptor as onExpress } from '@nestjs/platform-express'
import { FileInterceptor as onFastify } from '@nestjs/platform-fastify/multipart'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { bytes, png } from '../support/images.js'
import { head, JSON_TYPE, MULTIPART_TYPE, multipartOf, openSocket, send } from '../support/sockets.js'
import { platforms, serve } from './app.js'

const photo = bytes(png(3, 2), randomBytes(20 * 2 ** 20))
const small = photo.subarray(0, 2 * 2 ** 20)
const rules = { title: f.string(), photo: f.file(f.maxSize('25mb'), f.mediaType(['image/png'])) }

const sha = (content) => createHash('sha256').update(content).digest('hex')
const summary = async ({ photo }) => ({ type: photo.type, sha: sha(Buffer.from(await photo.arrayBuffer())) })
const form = (content, title = 'A') => ({
  headers: MULTIPART_TYPE,
  body: multipartOf([
    ['photo', content, 'a.png'],
    ['title', title],
  ]),
})

let tempDir
const stored = () => readdir(tempDir)
beforeEach(async () => {
  tempDir = await mkdtemp(join(tmpdir(), 'fieldgate-nest-'))
})
afterEach(() => rm(tempDir, { recursive: true }))
const expectNoFiles = () => expect.poll(stored, { timeout: 10_000 }).toEqual([])

async function start(port, { headers, body }, sentBytes = body.length) {
  const client = await openSocket(port)
  await client.write(bytes(head({ ...headers, 'content-length': body.length }), body.subarray(0, sentBytes)))
  return client
}

describe.each(platforms)('Nest on $name', (platform) => {
  const serveUpload = (handler, { decorators = [Post()], parameters = [], own = rules } = {}) =>
    serve(platform, { upload: [decorators, [f.Valid(own), ...parameters], handler] }, { defaults: { tempDir } })

  test('20 MB go through a temp file, which is removed', async () => {
    const port = await serveUpload(async (valid) => ({ ...(await summary(valid)), files: (await stored()).length }))
    expect((await send(port, form(photo))).body).toEqual({ type: 'image/png', sha: sha(photo), files: 1 })
    await expectNoFiles()
  })

  test('a refusal, a failed handler and a failed pipe leave no file', async () => {
    const settings = { decorators: [Post(':id')], parameters: [Param('id', ParseIntPipe)] }
    const port = await serveUpload(() => Promise.reject(new Error('No database')), settings)
    const failures = async (request) => Object.keys((await send(port, { path: '/1', ...request })).body.errors)
    expect(await failures(form(small, ''))).toEqual(['title'])
    expect(await failures(form(bytes('MZ', small)))).toEqual(['photo'])
    expect((await send(port, { path: '/1', ...form(small) })).status).toBe(500)
    expect((await send(port, { path: '/x', ...form(small) })).status).toBe(400)
    await expectNoFiles()
  })

  test('a guard refuses before the upload has arrived, and nothing is stored', async () => {
    const port = await serveUpload(summary, { decorators: [Post(), UseGuards({ canActivate: () => false })] })
    const client = await start(port, form(photo), 1000)
    expect((await client.answer()).status).toBe(403)
    expect(await stored()).toEqual([])
  })

  test('a FileInterceptor keeps its file beside rules for the text, and takes none from another route', async () => {
    const taking = UseInterceptors({ Express: onExpress, Fastify: onFastify }[platform.name]('photo'))
    const passing = UseInterceptors({ intercept: (_context, next) => next.handle() })
    const both = ({ title }, { size }) => ({ title, size })
    const port = await serve(platform, {
      older: [[Post('older'), taking], [f.Valid({ title: f.string(f.trim()) }), UploadedFile()], both],
      newer: [[Post('newer'), passing], [f.Valid(rules)], summary],
    })
    const content = small.subarray(0, 9000)
    expect((await send(port, { path: '/older', ...form(content, ' A ') })).body).toEqual({ title: 'A', size: 9000 })
    expect((await send(port, { path: '/newer', ...form(content) })).body.sha).toBe(sha(content))
  })

  test('a raw body is a file, even if it is labelled as JSON', async () => {
    const port = await serveUpload(summary, { own: { photo: f.wholeBody(f.file()) } })
    expect((await send(port, { headers: JSON_TYPE, body: small })).body).toEqual({ type: 'image/png', sha: sha(small) })
  })

  test('a client that leaves during its upload reaches no handler and leaves no file', async () => {
    const handler = vi.fn(summary)
    const port = await serveUpload(handler)
    const client = await start(port, form(photo), small.length)
    await expect.poll(stored, { timeout: 10_000 }).toHaveLength(1)
    client.socket.destroy()
    await expectNoFiles()
    expect(handler).not.toHaveBeenCalled()
    expect((await send(port, form(small))).status).toBe(201)
  })

  test('a handler keeps its file after the client has left', async () => {
    let client
    const read = vi.fn()
    const handler = async (valid, response) => {
      const closed = new Promise((resolve) => (response.raw ?? response).once('close', resolve))
      client.socket.destroy()
      await closed
      await new Promise((resolve) => setTimeout(resolve, 50))
      read(await summary(valid))
    }
    const port = await serveUpload(handler, { parameters: [Res()] })
    const { headers, body } = form(small)
    client = await openSocket(port)
    client.socket.write(bytes(head({ ...headers, 'content-length': body.length }), body))
    await expect.poll(() => read.mock.calls, { timeout: 10_000 }).toEqual([[{ type: 'image/png', sha: sha(small) }]])
    await expectNoFiles()
  })

  test('an answer can stream the upload back', async () => {
    const port = await serveUpload((valid) => new StreamableFile(Readable.fromWeb(valid.photo.stream())))
    const answer = await fetch(`http://127.0.0.1:${port}`, { method: 'POST', ...form(small) })
    expect(sha(Buffer.from(await answer.arrayBuffer()))).toBe(sha(small))
    await expectNoFiles()
  })
})
