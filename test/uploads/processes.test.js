// These run on the build, in processes of their own.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import * as f from '@fieldgate/express'
import { describe, expect, it, onTestFinished } from 'vitest'
import { hosts } from '../support/hosts.js'
import {
  begin,
  concat,
  eventually,
  expectNothingLeft,
  file,
  form,
  large,
  MB,
  newFolder,
  post,
  serveUploads,
} from './support.js'

const script = fileURLToPath(new URL('child-server.js', import.meta.url))
const body = form(file('v', large))

async function start(kind, folder, setUp = ':') {
  const command = ['-c', `${setUp} && exec "$@"`, 'sh', process.execPath, script, kind, folder]
  const child = spawn('sh', command, { stdio: ['ignore', 'inherit', 'inherit', 'ipc'] })
  onTestFinished(() => void child.kill())
  const [port] = await once(child, 'message')
  return { child, port }
}

describe.skipIf(process.platform === 'win32').each(['express', 'koa', 'fastify'])('%s', (kind) => {
  it('answers 500 when the disk takes no more, also within the last write', async () => {
    const folder = newFolder()
    // Files of at most 2 MiB, in blocks of 512 bytes. Unlike a small disk, this needs no privileges.
    const { child, port } = await start(kind, folder, 'ulimit -f 4096')
    for (const size of [2 * MB + 1, 3 * MB]) {
      expect(await post(port, form(file('v', concat(large, large, large).subarray(0, size))))).toEqual({
        status: 500,
        body: { message: 'An upload could not be stored', code: 'EFBIG' },
      })
      await expectNothingLeft(folder, child.pid)
    }
    expect((await post(port, body)).status).toBe(200)
    await expectNothingLeft(folder, child.pid)
  })

  it('takes uploads again after a moment without descriptors', async () => {
    const { child, port } = await start(kind, newFolder(), 'ulimit -n 128')
    const toggle = () => child.send('descriptors') && once(child, 'message')
    // A connection that is kept alive, and has had an upload which needed no file-type.
    expect((await post(port, form(file('v', 'text')))).status).toBe(200)
    await toggle()
    const gzip = form(file('v', gzipSync('words')))
    expect((await post(port, gzip)).body.v.type).toBe('application/gzip')
    expect((await post(port, body)).body).toEqual({ message: 'An upload could not be stored', code: 'EMFILE' })
    await toggle()
    expect((await post(port, body)).status).toBe(200)
  })

  it("sweeps the files of a killed process, and leaves a live one's", async () => {
    const folder = newFolder()
    const [killed, live] = await Promise.all([start(kind, folder), start(kind, folder)])
    const [, socket] = await Promise.all([killed, live].map(({ port }) => begin(port, body, { upTo: MB })))
    await eventually(() => expect(readdirSync(folder)).toHaveLength(2))
    killed.child.kill('SIGKILL')
    await once(killed.child, 'exit')
    f.validate({ v: f.file() }, { tempDir: folder })
    await eventually(() => expect(readdirSync(folder)).toEqual([expect.stringContaining(`-${live.child.pid}-`)]))
    socket.write(body.subarray(MB))
    expect(String(await once(socket, 'data'))).toMatch(/^HTTP\/1.1 200/)
    await expectNothingLeft(folder, live.child.pid)
  })
})

it('sweeps by age where the process cannot be asked, and leaves what is not a temp file', async () => {
  const folder = newFolder()
  const app = await serveUploads(hosts[0], { handler: () => app.stored() })
  const [prefix, here, pid, , random] = (await app.send(file('v', large))).body[0].split('-')
  const nameOf = (place, hoursAgo) => [prefix, place, pid, Date.now() - hoursAgo * 3_600_000, random].join('-')
  const kept = [nameOf(here, 0), nameOf('00000000', 23), 'fieldgate-notes.txt']
  // The first was made before this process began, by one that had the same id.
  const swept = [nameOf(here, 23), nameOf('00000000', 25)]
  for (const name of [...kept, ...swept]) writeFileSync(join(folder, name), '')
  f.validate({ v: f.file() }, { tempDir: folder })
  await eventually(() => expect(readdirSync(folder).sort()).toEqual(kept.sort()))
})
