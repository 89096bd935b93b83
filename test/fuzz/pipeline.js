import { ok } from 'node:assert/strict'
import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { text } from 'node:stream/consumers'
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib'
import * as f from '@fieldgate/core'
import { fileSamples } from './files.js'
import { randomJson, randomPairs, shapes } from './samples.js'

const MAX_ANSWER_LENGTH = 262_144
const COMPRESSORS = { gzip: gzipSync, deflate: deflateSync, br: brotliCompressSync }
const CHARSETS = ['utf-8', 'utf-16le', 'latin1', 'shift_jis', 'gb18030', 'iso-2022-jp', 'nope']

const elsewhere = {
  query: f.fromQuery(f.optional(f.anything()), 'any'),
  header: f.fromHeader(f.optional(f.list(f.string())), 'X-Note'),
  cookie: f.fromCookie(f.optional(f.string()), 'a'),
}
const doc = f.optional(f.list(f.file(f.maxSize('8kb'), f.dimensions({ maxWidth: 100 }))))
const routes = {
  '/plain': [{ ...shapes, doc }, {}],
  '/keep': [shapes, { unknown: 'keep', source: 'both', coerce: true, format: 'tree', jit: false }],
  '/reject': [
    { ...shapes, doc },
    { unknown: 'reject', format: 'problem', limits: { body: 300, fields: 4, files: 1, depth: 3 } },
  ],
  '/signed': [{ text: shapes.text, doc, raw: f.rawBody(), ...elsewhere }, {}],
  '/whole': [{ whole: f.wholeBody(f.anything()), ...elsewhere }, { bodyType: 'json' }],
  '/file': [{ file: f.wholeBody(f.file(f.maxSize('8kb'))) }, {}],
}

/** Each makes a server from `[path, rules, options]` rows, and gives `onError` what reaches the framework. */
const servers = {
  async express(rows, onError) {
    const [{ default: express }, { validate }] = await Promise.all([import('express'), import('@fieldgate/express')])
    const app = express()
    for (const [path, ...declared] of rows) app.all(path, validate(...declared), (_req, res) => res.json({}))
    return createServer(app.use((error, _req, _res, _next) => onError(error)))
  },
  async koa(rows, onError) {
    const [{ default: Koa }, { validate }] = await Promise.all([import('koa'), import('@fieldgate/koa')])
    const gates = new Map(rows.map(([path, ...declared]) => [path, validate(...declared)]))
    const app = new Koa().use((ctx) =>
      gates
        .get(ctx.path)(ctx, async () => Object.assign(ctx, { body: {} }))
        .catch(onError),
    )
    // Koa logs each broken connection.
    app.silent = true
    return createServer(app.callback())
  },
  async fastify(rows, onError) {
    const [{ default: fastify }, adapter] = await Promise.all([import('fastify'), import('@fieldgate/fastify')])
    const app = fastify().setErrorHandler(onError)
    await app.register(adapter.fieldgate)
    for (const [path, ...declared] of rows) app.all(path, adapter.validate(...declared), async () => ({}))
    await app.ready()
    return app.server
  },
}

function randomMultipart(random) {
  const files = random.some(2, () => ['doc"; filename="a.png', random.damageBytes(random.pick(fileSamples))])
  const parts = [...randomPairs(random), ...files].flatMap(([name, content]) => [
    `--edge\r\nContent-Disposition: form-data; name="${name}"\r\n`,
    random.oneIn(5) ? `Content-Type: text/plain; charset=${random.pick(CHARSETS)}\r\n\r\n` : '\r\n',
    content,
    '\r\n',
  ])
  return Buffer.concat([...parts, '--edge--\r\n'].map((part) => Buffer.from(part)))
}

function generate(random) {
  const form = () => `${new URLSearchParams(randomPairs(random))}`
  const sometimesDamaged = (bytes) => (random.oneIn(3) ? random.damageBytes(bytes) : Buffer.from(bytes))
  // Within what HTTP allows, so that the request gets past Node's own parser.
  const headerText = (value) =>
    random
      .damageText(value)
      .replace(/[^ -~\xa0-\xff]/g, '')
      .slice(0, 3000)
  const [type, content] = random.pick([
    () => ['application/json', randomJson(random)],
    () => ['application/x-www-form-urlencoded', form()],
    () => ['multipart/form-data; boundary=edge', randomMultipart(random)],
    () => [random.pick(['text/plain', 'image/png', 'application/a+json']), random.pick(fileSamples)],
  ])()
  const labelled = random.oneIn(4) ? `${type}; charset=${random.pick(CHARSETS)}` : type
  const headers = {
    'content-type': random.oneIn(8) ? headerText(labelled) : labelled,
    'content-disposition': headerText("attachment; filename*=UTF-8''%C3%A9.png"),
    'x-note': headerText('a, b'),
    cookie: headerText('a=%C3%A9; b="c"'),
  }
  let body = sometimesDamaged(content)
  if (random.oneIn(4)) {
    headers['content-encoding'] = random.pick(Object.keys(COMPRESSORS))
    body = sometimesDamaged(COMPRESSORS[headers['content-encoding']](body))
  }
  if (random.oneIn(2)) headers['content-length'] = body.length
  else headers['transfer-encoding'] = 'chunked'
  const query = random.oneIn(2) ? headerText(form()).replace(/[^!-~]/g, '') : ''
  return {
    // No DELETE: its rules would leave the body to Fastify's own parser, which is not under test.
    method: random.pick(['POST', 'POST', 'POST', 'PUT', 'GET']),
    path: `${random.pick(Object.keys(routes))}?${query}`,
    headers,
    body,
    cuts: random.some(4, () => random.below(body.length)).sort((a, b) => a - b),
    leaves: random.oneIn(20),
  }
}

async function run(port, { body, cuts, leaves, ...target }) {
  const req = request({ host: '127.0.0.1', port, ...target })
  for (const [index, cut] of cuts.entries()) req.write(body.subarray(cuts[index - 1] ?? 0, cut))
  if (leaves) {
    req.on('error', () => {}).write('', () => req.destroy())
    return new Promise((resolve) => req.once('close', resolve))
  }
  const [res] = await once(req.end(body.subarray(cuts.at(-1) ?? 0)), 'response')
  const answer = await text(res)
  ok([200, 400, 413, 415, 422].includes(res.statusCode), `${res.statusCode} ${answer}`)
  ok(res.statusCode === 200 || JSON.parse(answer).errors, `Not the shape of a refusal: ${answer}`)
  ok(answer.length < MAX_ANSWER_LENGTH, `An answer of ${answer.length} characters`)
}

export async function pipeline(framework, tempDir) {
  const rows = Object.entries(routes).map(([path, [rules, options]]) => [path, rules, { ...options, tempDir }])
  // It ends the process, since the client may have left and no 500 would be seen.
  const server = await servers[framework](rows, (error) => {
    console.error(error)
    process.exit(1)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { generate, run: (input) => run(server.address().port, input) }
}
