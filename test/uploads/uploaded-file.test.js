import { once } from 'node:events'
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import * as core from '@fieldgate/core'
import { createGate } from '@fieldgate/core/http'
import fc from 'fast-check'
import { describe, expect, it, onTestFinished } from 'vitest'
import { hosts, latestHosts } from '../support/hosts.js'
import { decideOn } from '../support/in-memory.js'
import {
  expectNothingLeft,
  file,
  interceptWrites,
  large,
  latch,
  newFolder,
  openFilesIn,
  serveUploads,
  sha,
} from './support.js'

const OTHER_DEVICE = '/dev/shm'
const hasOtherDevice = existsSync(OTHER_DEVICE) && statSync(OTHER_DEVICE).dev !== statSync(tmpdir()).dev
const places = [
  ['in memory', large.subarray(0, 5000)],
  ['on disk', large],
]

/** Runs `use` as the handler of one upload, and then checks that nothing is left. */
async function withUpload(host, content, use) {
  const used = latch()
  let isFirst = true
  const handler = async ({ valid }) => {
    if (isFirst) used.open(use(valid.v, app))
    isFirst = false
    await Promise.allSettled([used])
    return {}
  }
  const app = await serveUploads(host, { handler })
  expect((await app.send(file('v', content, 'é.bin', 'video/x-claimed'))).status).toBe(200)
  const result = await used
  await app.expectRecovered()
  return result
}

/** Stands for an object store. */
async function serveBucket() {
  const received = []
  const server = createServer(async (req, res) => {
    received.push({ headers: req.headers, body: await buffer(req) })
    res.end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return { received, url: `http://127.0.0.1:${server.address().port}/key?signature=1` }
}

describe.each(places)('a file %s', (_place, content) => {
  const use = (test) => withUpload(hosts[0], content, test)

  it('is a real File', () =>
    use(async (upload) => {
      expect(upload).toBeInstanceOf(File)
      const facts = { name: 'é.bin', type: 'application/octet-stream', size: content.length }
      expect(upload).toMatchObject({ ...facts, declaredType: 'video/x-claimed' })
      expect(JSON.parse(JSON.stringify(upload))).toEqual(facts)
      const reads = [upload.arrayBuffer(), upload.bytes(), buffer(upload.stream()), new Blob([upload]).arrayBuffer()]
      for (const bytes of await Promise.all(reads)) expect(sha(bytes)).toBe(sha(content))
      expect(await upload.slice(0, 2).text()).toBe('\0\0')
    }))

  it('slices as a Blob does', () =>
    use(async (upload) => {
      const position = fc.option(fc.integer({ min: -content.length - 9, max: content.length + 9 }), { nil: undefined })
      const range = fc.tuple(position, position)
      const property = fc.asyncProperty(range, range, async (outer, inner) => {
        const slice = upload.slice(...outer).slice(...inner, 'Text/Plain')
        const expected = content.subarray(...outer).subarray(...inner)
        expect([slice.size, slice.type]).toEqual([expected.length, 'text/plain'])
        const reads = [slice.arrayBuffer(), buffer(slice.stream()), new Blob([slice]).arrayBuffer()]
        for (const bytes of await Promise.all(reads)) expect(sha(bytes)).toBe(sha(expected))
      })
      await fc.assert(property, { numRuns: 30 })
      expect(upload.slice(0.2, 10.2).size).toBe(10)
      expect(upload.slice(Number.NaN, Infinity).size).toBe(content.length)
    }))

  it('fills the buffers of a BYOB reader', () =>
    use(async (upload) => {
      const reader = upload.stream().getReader({ mode: 'byob' })
      const chunks = []
      for (let read; !read?.done; chunks.push(read.value)) read = await reader.read(new Uint8Array(100_000))
      expect(sha(Buffer.concat(chunks))).toBe(sha(content))
    }))

  it('goes to object storage in a PUT, and on in a form', () =>
    use(async (upload) => {
      const { url, received } = await serveBucket()
      await fetch(url, { method: 'PUT', body: upload, redirect: 'error' })
      const sent = new FormData()
      sent.append('same', upload)
      sent.append('renamed', upload, 'other.bin')
      await fetch(url, { method: 'POST', body: sent })
      const [put, { headers, body }] = received
      expect(put.headers).toMatchObject({ 'content-length': `${content.length}`, 'content-type': upload.type })
      expect(sha(put.body)).toBe(sha(content))
      const files = [...(await new Response(body, { headers }).formData()).values()]
      expect(files.map(({ name }) => name)).toEqual(['é.bin', 'other.bin'])
      for (const each of files) expect(sha(await each.arrayBuffer())).toBe(sha(content))
    }))

  describe.each(latestHosts)('on $name', (host) => {
    async function expectKeptIn(folder) {
      const [first, second] = [join(folder, 'first'), join(folder, 'second')]
      writeFileSync(first, 'older')
      await withUpload(host, content, async (upload) => {
        await upload.moveTo(first)
        await upload.moveTo(first)
        await upload.moveTo(second)
        expect(sha(await upload.arrayBuffer())).toBe(sha(content))
      })
      expect(readdirSync(folder)).toEqual(['first', 'second'])
      for (const path of [first, second]) {
        expect(sha(readFileSync(path))).toBe(sha(content))
        expect(statSync(path)).toMatchObject({ mode: 0o100600, nlink: 1 })
      }
      expect(openFilesIn(folder)).toEqual([])
    }

    it('is kept by moveTo', () => expectKeptIn(newFolder()))

    it('is kept by moveTo on another device', ({ skip }) => {
      skip(!hasOtherDevice, 'there is no second device to write to')
      return expectKeptIn(newFolder(OTHER_DEVICE))
    })

    it('is still there after a moveTo that failed', async () => {
      const folder = newFolder()
      mkdirSync(join(folder, 'taken'))
      await withUpload(host, content, async (upload) => {
        for (const [name, code] of [
          ['missing/a', 'ENOENT'],
          ['taken', 'EISDIR'],
        ]) {
          const failure = { message: 'An upload could not be moved', cause: { code } }
          await expect(upload.moveTo(join(folder, name))).rejects.toMatchObject(failure)
        }
        await upload.moveTo(join(folder, 'kept'))
      })
      expect(readdirSync(folder)).toEqual(['kept', 'taken'])
      expect(sha(readFileSync(join(folder, 'kept')))).toBe(sha(content))
    })
  })
})

describe('a file on disk', () => {
  const use = (test) => withUpload(hosts[0], large, test)

  it('holds no descriptor for a stream that is cancelled or left unread', () =>
    use(async (upload, { tempDir }) => {
      const readers = [upload, upload, upload.slice(1)].map((blob) => blob.stream().getReader())
      for (const reader of readers) expect((await reader.read()).value.length).toBeLessThan(large.length / 2)
      await readers[0].cancel()
      expect(openFilesIn(tempDir)).toEqual([])
    }))

  it('refuses to be cloned, since a worker that read the clone would end the process', () =>
    use(async (upload) => {
      for (const blob of [upload, upload.slice(1)]) expect(() => structuredClone(blob)).toThrow(/not cloneable/)
    }))

  it('says why it cannot be read after its request, and names no path', async () => {
    const upload = await use(async (upload) => upload)
    const failure = { name: 'NotReadableError', message: expect.stringMatching(/^[^/]*moveTo[^/]*$/) }
    await expect(upload.text()).rejects.toMatchObject(failure)
    await expect(buffer(upload.stream())).rejects.toMatchObject(failure)
  })

  it('is kept by a moveTo that the handler did not wait for', async () => {
    const folder = newFolder(hasOtherDevice ? OTHER_DEVICE : undefined)
    const paths = Array.from({ length: 20 }, (_, index) => join(folder, `${index}`))
    let moves
    const handler = ({ valid }) => {
      moves = Promise.all(paths.map((path) => valid.v.moveTo(path)))
      return {}
    }
    const app = await serveUploads(hosts[0], { handler })
    await app.send(file('v', large))
    await moves
    for (const path of paths) expect(statSync(path).size).toBe(large.length)
    await expectNothingLeft(app.tempDir)
  })

  it('has its true size and content past 4 GiB, and is never read in part', async () => {
    const size = 2 ** 32 + 10
    const zeros = Buffer.alloc(2 ** 26)
    let position = 0
    // The zeros are left as a hole in the file.
    await interceptWrites(async (_write, chunks, handle) => {
      const start = position
      for (const chunk of chunks) {
        if (chunk !== zeros) await handle.write(chunk, 0, chunk.length, position)
        position += chunk.length
      }
      return { bytesWritten: position - start }
    })
    const gate = createGate({ v: core.wholeBody(core.file(core.maxSize(size))) }, { tempDir: newFolder() })
    const chunks = [...Array(64).fill(zeros), Buffer.from('\0\0\0\0\0\0\0end')]
    const upload = (await decideOn(gate, 'video/mp4', chunks)).valid.v
    expect(upload.size).toBe(size)
    expect(await upload.slice(-4).text()).toBe('\0end')
    expect(
      String(
        await buffer(
          upload
            .slice(2 ** 32)
            .slice(7)
            .stream(),
        ),
      ),
    ).toBe('end')
    const copied = await new Blob([upload.slice(-3)]).text().catch(({ name }) => name)
    expect(['end', 'NotReadableError']).toContain(copied)
  })
})
