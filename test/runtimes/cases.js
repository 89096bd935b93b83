// What is asked of each runtime. A case gets `{ runtime, url, base, tempDir }`, where `base` leads to one adapter's routes.
import assert from 'node:assert/strict'
import { createHash, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { Agent, request } from 'node:http'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { setTimeout as delay } from 'node:timers/promises'
import { promisify } from 'node:util'
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib'
import { png } from '../support/images.js'

const MB = 2 ** 20
const PATIENCE_MS = 20_000
const JSON_TYPE = { 'content-type': 'application/json' }

const sha = (bytes) => createHash('sha256').update(new Uint8Array(bytes)).digest('hex')
const pngOf = (size) => Buffer.concat([png(3, 2), randomBytes(size)], size)
const photo = pngOf(20 * MB)
const smaller = photo.subarray(0, 2 * MB)

function formOf(fields) {
  const form = new FormData()
  for (const [name, value] of Object.entries(fields)) {
    form.append(name, typeof value === 'string' ? value : new File([value], 'ä.png', { type: 'image/png' }))
  }
  return form
}

const post = (url, body, init) =>
  fetch(url, { method: 'POST', body, signal: AbortSignal.timeout(PATIENCE_MS), ...init })

/** A request on a connection of its own, since a runtime may close one on which it has left a body unread. */
const open = (url, headers) =>
  request(url, {
    method: 'POST',
    headers,
    agent: new Agent({ keepAlive: true }),
    signal: AbortSignal.timeout(PATIENCE_MS),
  }).on('error', () => {})

async function encode(content) {
  const encoded = new Response(content)
  const type = encoded.headers.get('content-type')
  return { bytes: Buffer.from(await encoded.arrayBuffer()), headers: type ? { 'content-type': type } : {} }
}

async function ask(url, content, headers) {
  const body = await encode(content)
  const sending = open(url, { ...body.headers, ...headers }).end(body.bytes)
  const [answer] = await once(sending, 'response')
  return [answer.statusCode, await json(answer).finally(() => sending.agent.destroy())]
}

const failedKeys = ([status, { errors }]) => [status, ...Object.keys(errors)]

async function eventually(check) {
  for (const start = Date.now(); ; await delay(20)) {
    try {
      return await check()
    } catch (error) {
      if (Date.now() - start > PATIENCE_MS / 4) throw error
    }
  }
}

const tempFilesIn = (folder) => readdirSync(folder).filter((name) => name.startsWith('fieldgate-'))
const nothingLeftIn = (folder) => eventually(() => assert.deepEqual(tempFilesIn(folder), []))

/** Sends a form but for its last bytes, and gives the request. */
async function begin(url, fields, missingBytes) {
  const { bytes, headers } = await encode(formOf(fields))
  const sending = open(url, { ...headers, 'content-length': bytes.length })
  sending.write(bytes.subarray(0, bytes.length - missingBytes))
  return sending
}

export const everywhere = {
  async 'takes JSON and forms'({ base }) {
    const valid = [200, { name: 'Zoë', age: 36 }]
    assert.deepEqual(await ask(`${base}/member`, '{"name":" Zoë ","age":36,"admin":true}', JSON_TYPE), valid)
    assert.deepEqual(await ask(`${base}/member`, new URLSearchParams('name=Zoë&age=36')), valid)
    assert.deepEqual(await ask(`${base}/member`, formOf({ name: 'Zoë', age: '36' })), valid)
  },

  async 'refuses bad ones, each time'({ base }) {
    for (let round = 0; round < 3; round++) {
      for (const sent of [['{"name":"A","age":3}', JSON_TYPE], [new URLSearchParams('name=A&age=x')], []]) {
        assert.deepEqual(failedKeys(await ask(`${base}/member`, ...sent)), [422, 'name', 'age'])
      }
    }
    assert.deepEqual(failedKeys(await ask(`${base}/member`, '{"name":', JSON_TYPE)), [400, '$'])
    assert.deepEqual(failedKeys(await ask(`${base}/member`, '{"name":"Ada","age":36}')), [415, '$'])
  },

  async 'refuses a body past the limit, with a length or without'({ base }) {
    for (const size of [MB + 1, 3 * MB, 20 * MB]) {
      for (const headers of [JSON_TYPE, { ...JSON_TYPE, 'transfer-encoding': 'chunked' }]) {
        assert.deepEqual(failedKeys(await ask(`${base}/member`, ' '.repeat(size), headers)), [413, '$'])
      }
    }
  },

  async 'undoes compression, and refuses what is cut short or unpacks past the limit'({ base }) {
    for (const [encoding, compress] of Object.entries({
      gzip: gzipSync,
      deflate: deflateSync,
      br: brotliCompressSync,
    })) {
      const send = (body) => ask(`${base}/member`, body, { ...JSON_TYPE, 'content-encoding': encoding })
      const packed = compress('{"name":"Ada","age":36}')
      assert.deepEqual(await send(packed), [200, { name: 'Ada', age: 36 }])
      assert.deepEqual(failedKeys(await send(packed.subarray(0, -3))), [400, '$'])
      assert.deepEqual(failedKeys(await send(compress(' '.repeat(2 * MB)))), [413, '$'])
    }
  },

  async 'reads a legacy charset'({ base }) {
    const type = { 'content-type': 'application/x-www-form-urlencoded; charset=windows-1252' }
    assert.deepEqual(await ask(`${base}/member`, 'name=Zo%EB%80&age=36', type), [200, { name: 'Zoë€', age: 36 }])
  },

  async 'reads path parameters'({ url }) {
    assert.deepEqual(await ask(`${url}/teams/7`), [200, { team: 7 }])
    assert.deepEqual(failedKeys(await ask(`${url}/teams/x`)), [422, 'team'])
  },

  async 'takes an upload of 20 MB'({ base, tempDir }) {
    const described = { name: 'ä.png', type: 'image/png', size: photo.length, sha: sha(photo) }
    assert.deepEqual(await ask(`${base}/upload`, formOf({ photo })), [200, described])
    await nothingLeftIn(tempDir)
  },

  async 'refuses a file that only claims its type'({ base, tempDir }) {
    assert.deepEqual(failedKeys(await ask(`${base}/upload`, formOf({ photo: Buffer.alloc(20 * MB) }))), [422, 'photo'])
    await nothingLeftIn(tempDir)
  },

  async "gives a file's bytes however they are asked for"({ base }) {
    for (const content of [photo.subarray(0, 1000), smaller]) {
      const [, hashes] = await ask(`${base}/ways`, formOf({ photo: content }))
      const ways = ['itself', 'stream', 'response', 'slices', 'blob', 'form']
      assert.deepEqual(hashes, Object.fromEntries(ways.map((way) => [way, sha(content)])))
    }
  },

  async 'streams an upload back to a slow reader'({ base, tempDir }) {
    for (const route of ['echo', 'echoStream']) {
      const answer = await post(`${base}/${route}`, formOf({ photo }))
      await delay(200)
      assert.equal(sha(await answer.arrayBuffer()), sha(photo))
      if (route === 'echo') assert.equal(answer.headers.get('content-type'), 'image/png')
      await nothingLeftIn(tempDir)
    }
  },
}

export const onDisk = {
  async 'keeps a file with moveTo'({ base, tempDir }) {
    const path = join(tempDir, 'kept')
    for (const content of [photo.subarray(0, 1000), smaller]) {
      assert.deepEqual(await ask(`${base}/keep`, formOf({ photo: content, path })), [200, 'kept'])
      await nothingLeftIn(tempDir)
      assert.equal(sha(readFileSync(path)), sha(content))
    }
  },
}

export const withoutDisk = {
  async 'rejects moveTo'({ base, tempDir }) {
    const [, message] = await ask(`${base}/keep`, formOf({ photo: smaller, path: join(tempDir, 'kept') }))
    assert.match(message, /needs a file system|could not be moved/)
  },

  async 'limits uploads to 25 MB'({ base }) {
    for (const size of [25 * MB + 1, 40 * MB]) {
      const [status, { errors }] = await ask(`${base}/upload`, formOf({ photo: pngOf(size) }))
      assert.equal(status, 413)
      assert.match(errors.$[0], /25 MB/)
    }
  },
}

export const closingOnAnswer = {
  async 'lets a client finish sending a refused body'({ base }) {
    for (const length of [{ 'content-length': 4 * MB }, { 'transfer-encoding': 'chunked' }]) {
      const sending = open(`${base}/member`, { ...JSON_TYPE, ...length })
      const sendAll = async () => {
        for (let part = 0; part < 4; part++) {
          await promisify(sending.write).call(sending, ' '.repeat(MB))
          await delay(50)
        }
        await promisify(sending.end).call(sending)
      }
      const [[answer]] = await Promise.all([once(sending, 'response'), sendAll()])
      assert.deepEqual(failedKeys([answer.statusCode, await json(answer)]), [413, '$'])
      sending.agent.destroy()
    }
  },

  async 'answers a client that stalls in a refused body'({ base }) {
    const sending = await begin(`${base}/upload`, { photo: pngOf(26 * MB) }, 25 * MB)
    const [answer] = await once(sending, 'response')
    assert.equal(answer.statusCode, 413)
    sending.agent.destroy()
  },
}

export const leaving = {
  async 'leaves no file of a client that leaves mid-upload'({ base, tempDir }) {
    const sending = await begin(`${base}/upload`, { photo: smaller }, 1000)
    await eventually(() => assert.equal(tempFilesIn(tempDir).length, 1))
    sending.destroy()
    await nothingLeftIn(tempDir)
  },

  async 'aborts the signal of a check when the client leaves'({ base, tempDir, runtime }) {
    // After any but a tiny body, Deno notices that a client has left only when it answers.
    const fields = runtime === 'deno' ? {} : { photo: smaller }
    const waits = async () => (await ask(`${base}/waits`))[1]
    const { begun } = await waits()
    const sending = await begin(`${base}/wait?name=Ada`, fields, 0)
    await eventually(async () => assert.deepEqual(await waits(), { begun: begun + 1, aborted: begun }))
    sending.destroy()
    await eventually(async () => assert.equal((await waits()).aborted, begun + 1))
    await nothingLeftIn(tempDir)
  },

  async 'leaves no file of a client that leaves mid-download'({ base, tempDir }) {
    const answer = await post(`${base}/echoStream`, formOf({ photo }))
    await answer.body.cancel()
    await nothingLeftIn(tempDir)
  },
}

export const serverAction = {
  async 'checks the form of a server action, and its file by content'({ url }) {
    const [action] = /\$ACTION_ID_\w+/.exec(await (await fetch(url)).text())
    async function submit(name, content) {
      const form = formOf({ [action]: '', name })
      form.append('archive', new File([content], 'a.zip', { type: 'application/zip' }))
      const answer = await post(url, form, { redirect: 'manual', headers: { origin: url } })
      return JSON.parse(new URL(answer.headers.get('location'), url).searchParams.get('outcome'))
    }
    const zip = Buffer.concat([Buffer.from('PK\x03\x04')], 20 * MB)
    assert.deepEqual(await submit('Ada', zip), {
      name: 'a.zip',
      type: 'application/zip',
      size: zip.length,
      sha: sha(zip),
    })
    assert.deepEqual(Object.keys(await submit('A', Buffer.concat([Buffer.from('MZ')], 5000))), ['name', 'archive'])
  },
}
