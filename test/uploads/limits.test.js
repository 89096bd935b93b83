import { once } from 'node:events'
import { connect } from 'node:net'
import * as f from '@fieldgate/core'
import { describe, expect, it } from 'vitest'
import { hosts, latestHosts } from '../support/hosts.js'
import { begin, CLOSING, concat, field, file, form, large, MB, post, requestHead, serveUploads } from './support.js'

describe.each(latestHosts)('$name', (host) => {
  const rules = {
    v: f.optional(f.list(f.file())),
    a: f.optional(f.list(f.string())),
    meta: f.optional(f.jsonEncoded(f.anything())),
  }
  const upload = form(file('v', large)).length

  it.each([
    ['body', 10, (over) => [field('a', 'ééé'), file('v', large), field('a', `abcd${'e'.repeat(over)}`)]],
    ['body', 100_000, (over) => [field('a', 'x'.repeat(100_000 + over)), file('v', large)]],
    ['body', 10, (over) => [field('a', 'abc'), file('meta', `"12345${'6'.repeat(over)}"`)]],
    ['fields', 3, (over) => [file('v', large), ...Array(3 + over).fill(field('a', 'x'))]],
    ['files', 3, (over) => [file('v', large), ...Array(2 + over).fill(file('stray', 'x'))]],
    ['upload', upload, (over) => [file('v', concat(large, 'x'.repeat(over)))]],
  ])('passes exactly at limits.%s = %i, and answers 413 past it', async (name, limit, partsOf) => {
    const app = await serveUploads(host, { rules, options: { limits: { [name]: limit } } })
    for (const past of [form(...partsOf(1)), [...partsOf(1), CLOSING]]) {
      expect(await post(app.port, past)).toEqual({
        status: 413,
        body: { errors: { $: [expect.stringContaining('limit')] } },
      })
    }
    await app.expectRecovered(() => app.send(...partsOf(0)))
  })

  it('refuses an endless text part without waiting for its end', async () => {
    const app = await serveUploads(host, { rules, options: { limits: { body: '1kb' } } })
    const socket = await begin(app.port, form(file('v', large), field('a', 'x'.repeat(MB))), { upTo: 1.5 * MB })
    expect(String(await once(socket, 'data'))).toMatch(/^HTTP\/1.1 413/)
    await app.expectRecovered()
  })

  it('reports a file past 10 MiB, or past its maxSize, beside the other errors', async () => {
    const app = await serveUploads(host, { rules: { v: f.file(), small: f.file(f.maxSize(3)), n: f.integer() } })
    const send = (over, n) =>
      app.send(file('v', Buffer.alloc(10 * MB + over)), file('small', 'x'.repeat(3 + over)), field('n', n))
    expect((await send(1, 'x')).body.errors).toEqual({
      v: ['v must be at most 10 MB'],
      small: ['small must be at most 3 B'],
      n: ['n must be a whole number'],
    })
    await app.expectRecovered(() => send(0, '1'))
  })

  it('never fails on a file that is nested to the depth limit or past it', async () => {
    const tree = f.object({ v: f.optional(f.file()), next: f.optional(f.lazy(() => tree)) })
    const app = await serveUploads(host, { rules: tree, options: { limits: { depth: 4 } } })
    const answers = await Promise.all([0, 3, 4, 5].map((depth) => app.send(file(`${'next.'.repeat(depth)}v`, 'x'))))
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 413, 413])
  })
})

describe('the default upload limit', () => {
  const sized = (megabytes) => f.file(f.maxSize(megabytes * MB))
  const tree = f.object({ v: sized(200), more: f.optional(f.list(f.lazy(() => tree))) })

  it.each([
    ['small files', { a: f.file(), b: f.list(f.file()) }, 100],
    ['two files', { a: sized(200), b: f.optional(sized(50)) }, 251],
    ['a list with a maximum', { a: f.list(sized(50), f.minLength(1), f.maxLength(4)) }, 201],
    ['a list with a length', { a: f.list(sized(50), f.exactLength(3)) }, 151],
    ['a list with a minimum', { a: f.list(sized(50), f.minLength(3)) }, 151],
    ['a list longer than limits.files', { a: f.list(sized(2), f.maxLength(500)) }, 201],
    ['an open list', { a: f.list(sized(200)) }, 201],
    [
      'a conditional maximum',
      {
        a: f.list(
          sized(50),
          f.maxLength(4),
          f.when(() => false, f.maxLength(1)),
        ),
      },
      201,
    ],
    ['alternatives', { a: f.variant('kind', { x: { v: sized(200) }, y: { w: sized(300) } }) }, 301],
    ['one field used twice', { a: f.tuple(Array(2).fill(sized(200))) }, 401],
    ['a recursive field', { tree }, 401],
  ])('for %s', async (_name, rules, megabytes) => {
    const app = await serveUploads(hosts[0], { rules })
    const socket = connect(app.port, '127.0.0.1')
    socket.write(requestHead(2 ** 40))
    expect(String(await once(socket, 'data'))).toContain(`limit of ${megabytes} MB`)
    socket.destroy()
  })
})
