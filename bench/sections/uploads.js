// How much resident memory large uploads add to a server, and how fast they go. It runs on the build.
import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { request } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { printTable } from '../support/figures.js'

const MB = 2 ** 20
const CONTENDERS = [
  'fieldgate on Express',
  'multer',
  'fieldgate on Koa',
  'koa-body',
  'fieldgate on Fastify',
  '@fastify/multipart',
  'fieldgate on Hono',
]
const LOADS = [
  { load: 'One upload of 500 MB', uploads: 1, megabytes: 500, limitMb: 48 },
  { load: '100 uploads of 20 MB at once', uploads: 100, megabytes: 20, limitMb: 200 },
]

const BOUNDARY = '----FormBoundary7MA4YWxkTrZu0gW1'
const DISPOSITION = 'Content-Disposition: form-data; name="upload"; filename="data.bin"'
const HEAD = `--${BOUNDARY}\r\n${DISPOSITION}\r\nContent-Type: application/octet-stream\r\n\r\n`
const TAIL = `\r\n--${BOUNDARY}--\r\n`
const megabyte = randomBytes(MB)

async function upload(port, megabytes) {
  const headers = {
    'content-type': `multipart/form-data; boundary=${BOUNDARY}`,
    'content-length': HEAD.length + megabytes * MB + TAIL.length,
  }
  const req = request({ host: '127.0.0.1', port, method: 'POST', headers, agent: false })
  const body = [HEAD, ...Array(megabytes).fill(megabyte), TAIL]
  const [[res]] = await Promise.all([once(req, 'response'), pipeline(body, req)])
  assert.equal(await json(res), megabytes * MB)
}

/** Each measurement has a new process, since one that has grown does not shrink again. */
async function measure(contender, { uploads, megabytes, limitMb }) {
  const folder = await mkdtemp(join(tmpdir(), 'upload-memory-'))
  const server = fork(new URL('uploads-server.js', import.meta.url), [contender, folder])
  const exit = once(server, 'exit')
  const nextMessage = async () => {
    const stopped = exit.then(() => assert.fail(`The server for ${contender} stopped`))
    return (await Promise.race([once(server, 'message'), stopped]))[0]
  }
  const memory = () => server.send('memory') && nextMessage()
  try {
    const port = await nextMessage()
    // Code that is loaded for the first upload is not memory that an upload needs.
    await upload(port, 1)
    const before = await memory()
    const start = performance.now()
    await Promise.all(Array.from({ length: uploads }, () => upload(port, megabytes)))
    const seconds = (performance.now() - start) / 1000
    const addedMb = Math.round(((await memory()).peak - before.now) / MB)
    const mbPerSecond = Math.round((uploads * megabytes) / seconds)
    return { addedMb, mbPerSecond, limitMb: contender.startsWith('fieldgate') ? limitMb : undefined }
  } finally {
    server.kill()
    await exit
    await rm(folder, { recursive: true, force: true })
  }
}

export async function run({ only = '' }) {
  const rows = []
  for (const contender of CONTENDERS.filter((name) => new RegExp(only, 'i').test(name))) {
    const cells = [contender]
    for (const load of LOADS) {
      const { addedMb, mbPerSecond, limitMb } = await measure(contender, load)
      if (addedMb > limitMb) process.exitCode = 1
      cells.push(`${addedMb} MB${addedMb > limitMb ? `, over the bound of ${limitMb}` : ''}`, `${mbPerSecond} MB/s`)
    }
    rows.push(cells)
  }
  printTable('Uploads: added resident memory, and speed', ['', ...LOADS.flatMap(({ load }) => [load, 'Speed'])], rows)
}
