import { createHash, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readdirSync, readlinkSync, realpathSync, rmSync } from 'node:fs'
import { open as openFile } from 'node:fs/promises'
import { request } from 'node:http'
import { connect } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, vi } from 'vitest'

export const MB = 2 ** 20
export const MULTIPART = 'multipart/form-data; boundary=edge'
export const CLOSING = '--edge--\r\n'

/** Too large to stay in memory. It starts with no signature. */
export const large = randomBytes(MB + 12_345).fill(0, 0, 600)

export const sha = (bytes) => createHash('sha256').update(new Uint8Array(bytes)).digest('hex')
export const concat = (...pieces) => Buffer.concat(pieces.map((piece) => Buffer.from(piece)))

export const rawPart = (headers, content) => concat('--edge\r\n', headers, '\r\n\r\n', content, '\r\n')
export const field = (name, value) => rawPart(`Content-Disposition: form-data; name="${name}"`, value)
export const file = (name, content, filename = 'a.bin', type = 'application/octet-stream') =>
  rawPart(`Content-Disposition: form-data; name="${name}"; filename="${filename}"\r\nContent-Type: ${type}`, content)
export const form = (...parts) => concat(...parts, CLOSING)

export const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 5 })

export function newFolder(parent = tmpdir()) {
  const folder = realpathSync(mkdtempSync(join(parent, 'uploads-')))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** The files in a folder that a process has open, deleted ones too. Only Linux tells. */
export function openFilesIn(folder, pid = process.pid) {
  const table = `/proc/${pid}/fd`
  return (existsSync(table) ? readdirSync(table) : []).flatMap((descriptor) => {
    try {
      const target = readlinkSync(join(table, descriptor))
      return target.startsWith(`${folder}/`) ? [target] : []
    } catch {
      return []
    }
  })
}

export const expectNothingLeft = (folder, pid) =>
  eventually(() => expect([...readdirSync(folder), ...openFilesIn(folder, pid)]).toEqual([]))

/** Posts a body, or a list of chunks with no `Content-Length`. */
export async function post(port, body, headers = {}) {
  const req = request({ host: '127.0.0.1', port, method: 'POST', headers: { 'content-type': MULTIPART, ...headers } })
  if (Array.isArray(body)) for (const chunk of body) req.write(chunk)
  const [res] = await once(req.end(Array.isArray(body) ? undefined : body), 'response')
  req.on('error', () => {})
  return { status: res.statusCode, body: JSON.parse(await text(res)) }
}

export const requestHead = (length, type = MULTIPART) =>
  `POST / HTTP/1.1\r\nHost: localhost\r\nContent-Type: ${type}\r\nContent-Length: ${length}\r\n\r\n`

/** Sends a request, or only its first bytes, and leaves the socket open and unread. */
export async function begin(port, body, { upTo = body.length, type } = {}) {
  const socket = connect(port, '127.0.0.1').on('error', () => {})
  onTestFinished(() => void socket.destroy())
  await new Promise((sent) => socket.write(concat(requestHead(body.length, type), body.subarray(0, upTo)), sent))
  return socket
}

/** Has `intercept(write, chunks, handle)` stand between the product and the disk, until the test ends. */
export async function interceptWrites(intercept) {
  const handle = await openFile(process.execPath)
  const prototype = Object.getPrototypeOf(handle)
  await handle.close()
  const { writev } = prototype
  const spy = vi.spyOn(prototype, 'writev').mockImplementation(function (chunks) {
    return intercept(() => writev.call(this, chunks), chunks, this)
  })
  onTestFinished(() => spy.mockRestore())
}

/** A promise with its `resolve` as `open`. */
export function latch() {
  let open
  const promise = new Promise((resolve) => {
    open = resolve
  })
  return Object.assign(promise, { open })
}

/** A host's app with a temp folder of its own. By default its one field is the file `v`. */
export async function serveUploads({ f, serve }, { rules = { v: f.file() }, options, ...setup } = {}) {
  const tempDir = options?.tempDir ?? newFolder()
  const app = await serve({ rules, options: { ...options, tempDir }, ...setup })
  const send = (...parts) => post(app.port, form(...parts))
  /** What has to hold after any fault. `next` is a request that should pass. */
  async function expectRecovered(next = () => send(file('v', large))) {
    await expectNothingLeft(tempDir)
    expect((await next()).status).toBe(200)
    await expectNothingLeft(tempDir)
  }
  return { ...app, tempDir, send, expectRecovered, stored: () => readdirSync(tempDir) }
}
