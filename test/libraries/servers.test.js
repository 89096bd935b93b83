import { once } from 'node:events'
import * as f from '@fieldgate/core'
import { sValidator } from '@hono/standard-validator'
import { createTRPCClient, httpLink } from '@trpc/client'
import { initTRPC } from '@trpc/server'
import { createHTTPServer } from '@trpc/server/adapters/standalone'
import { Hono } from 'hono'
import { describe, expect, it, onTestFinished } from 'vitest'
import { png } from '../support/images.js'

const rules = {
  name: f.string(
    f.trim(),
    f.checkAsync(async (name) => name !== 'root'),
  ),
  age: f.optional(f.integer(f.min(18))),
  role: f.optional(f.oneOf(['user', 'admin']), 'user'),
}

describe.each([
  ['compile', f.compile],
  ['toStandardSchema', f.toStandardSchema],
])('%s', (_name, make) => {
  it('gives a tRPC resolver the checked value, and its client a 400', async () => {
    const t = initTRPC.create()
    const router = t.router({ add: t.procedure.input(make(rules)).mutation(({ input }) => input) })
    const server = createHTTPServer({ router }).listen(0, '127.0.0.1')
    await once(server, 'listening')
    onTestFinished(() => server.close().closeAllConnections())
    const client = createTRPCClient({ links: [httpLink({ url: `http://127.0.0.1:${server.address().port}` })] })

    expect(await client.add.mutate({ name: ' a ', isAdmin: true })).toEqual({ name: 'a', role: 'user' })
    await expect(client.add.mutate({ name: 'root' })).rejects.toMatchObject({
      message: 'name is not valid',
      data: { httpStatus: 400 },
    })
  })

  it("checks JSON, a query and a form under Hono's standard validator", async () => {
    const upload = { ...rules, photo: f.file(f.mediaType(['image/png'])) }
    const app = new Hono()
      .post('/', sValidator('json', make(rules)), (c) => c.json(c.req.valid('json')))
      .get('/', sValidator('query', make(rules, { coerce: true })), (c) => c.json(c.req.valid('query')))
      .put('/', sValidator('form', make(upload, { coerce: true })), (c) => c.json(c.req.valid('form').photo.type))
    const post = (body) =>
      app.request('/', { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) })
    const body = new FormData()
    body.append('name', 'a')
    body.append('age', '')
    body.append('photo', new Blob([png(1, 1)]))

    expect(await (await post({ name: ' a ', isAdmin: true })).json()).toEqual({ name: 'a', role: 'user' })
    expect(await (await app.request('/?name=a&age=18&role=')).json()).toEqual({ name: 'a', age: 18, role: 'user' })
    expect(await (await app.request('/', { method: 'PUT', body })).json()).toBe('image/png')
    const refusal = await post({ name: 'a', age: 17 })
    expect([refusal.status, (await refusal.json()).error]).toMatchObject([400, [{ path: ['age'], code: 'min' }]])
  })
})
