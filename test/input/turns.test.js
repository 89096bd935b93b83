import { execFileSync, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import timers from 'node:timers'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { hosts } from '../support/hosts.js'
import { head, JSON_TYPE, send } from '../support/sockets.js'

const BODY = '{"a":"b"}'
const REQUEST = `${head({ ...JSON_TYPE, 'content-length': BODY.length })}${BODY}`

describe.each(hosts)('$name', ({ f, kind, serve }) => {
  const rules = { a: f.string() }

  it('reads the requests that are waiting before it handles the first', async () => {
    const steps = []
    const { server, port } = await serve({ rules, handler: () => ({ count: steps.push('handled') }) })
    server.prependListener('request', () => steps.push('read'))
    const sockets = []
    while (sockets.length < 3) {
      sockets.push(connect(port, '127.0.0.1'))
      await Promise.all([once(sockets.at(-1), 'connect'), once(server, 'connection')])
    }
    for (const socket of sockets) socket.write(REQUEST)
    await Promise.all(sockets.map((socket) => once(socket, 'data')))
    for (const socket of sockets) socket.destroy()
    expect(steps).toEqual(['read', 'read', 'read', 'handled', 'handled', 'handled'])
  })

  // Over a Unix socket, the end of the connection is read in the same turn as the request.
  it.skipIf(process.platform === 'win32')('handles a whole request whose client has left at once', async () => {
    const handled = []
    const { server } = await serve({ rules, handler: ({ valid }) => ({ count: handled.push(valid) }) })
    const folder = mkdtempSync(join(tmpdir(), 'socket-'))
    const path = join(folder, 'http')
    const door = createServer({ allowHalfOpen: true }, (socket) => server.emit('connection', socket))
    onTestFinished(() => {
      door.close()
      rmSync(folder, { recursive: true, force: true })
    })
    await once(door.listen(path), 'listening')
    const client = `const [, path, text] = process.argv; net.connect(path).write(text, () => process.exit())`
    expect(spawnSync(process.execPath, ['-e', client, path, REQUEST]).status).toBe(0)
    await expect.poll(() => handled).toEqual([{ a: 'b' }])
  })

  // Koa's middleware goes on from a promise, which is later than that.
  it.skipIf(kind === 'koa')("runs the handler between the request's end and its close", async () => {
    const handler = ({ req }) => ({ hasEnded: req.readableEnded, isClosed: req.closed })
    const { client } = await serve({ rules, handler })
    expect((await client.post('/').send({ a: 'b' })).body).toEqual({ hasEnded: true, isClosed: false })
  })

  it('answers while timers are faked', async () => {
    const { port } = await serve({ rules })
    vi.useFakeTimers({ toFake: ['setImmediate'] })
    const spy = vi.spyOn(timers, 'setImmediate').mockImplementation(() => {})
    onTestFinished(() => {
      spy.mockRestore()
      vi.useRealTimers()
    })
    expect((await send(port, { headers: JSON_TYPE, body: BODY })).status).toBe(200)
  })
})

it('answers where timers were faked before it was loaded', () => {
  const script = `
    import { createServer, request } from 'node:http'
    import { mock } from 'node:test'
    mock.timers.enable({ apis: ['setImmediate'] })
    const { string } = await import('@fieldgate/core')
    const { createGate } = await import('@fieldgate/core/http')
    const gate = createGate({ a: string() })
    const server = createServer((req, res) => gate.check({ req, res }, ({ valid }) => res.end(valid.a)))
    server.listen(0, '127.0.0.1', () => {
      const options = { host: '127.0.0.1', port: server.address().port, method: 'POST', headers: ${JSON.stringify(JSON_TYPE)} }
      request(options, (answer) => answer.on('data', (text) => process.stdout.write(text, () => process.exit()))).end('${BODY}')
    })`
  const options = { cwd: new URL('..', import.meta.url), encoding: 'utf8', timeout: 20_000 }
  expect(execFileSync(process.execPath, ['--no-warnings', '--input-type=module', '-e', script], options)).toBe('b')
})
