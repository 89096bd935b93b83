// Measures how time and memory grow with the size of a request: node bench/growth.js [part of a shape's name]
// Each figure comes from a process of its own, which feeds the pipeline from memory, with the default limits.
import { execFileSync } from 'node:child_process'
import { IncomingMessage, ServerResponse } from 'node:http'
import { Socket } from 'node:net'
import { cpus } from 'node:os'
import { setImmediate } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import * as f from '@fieldgate/core'
import { createGate } from '@fieldgate/core/http'

const USUAL_BYTES = 100_000
const SOCKET_READ_BYTES = 65_536
const MEASURE_MS = 400

const JSON_TYPE = { 'content-type': 'application/json' }
const FORM_TYPE = { 'content-type': 'application/x-www-form-urlencoded' }
const GZIPPED = { ...JSON_TYPE, 'content-encoding': 'gzip' }
const times = (count, make) => Array.from({ length: Math.floor(count) }, (_, index) => make(index))
const run = (piece, bytes) => piece.repeat(bytes / piece.length)
const json = (rules, body, more) => ({ rules, body, headers: JSON_TYPE, ...more })
const form = (rules, body, more) => ({ rules, body, headers: FORM_TYPE, ...more })

const lines = { a: f.list(f.object({ sku: f.string(f.maxLength(200)), count: f.integer(f.min(1)) })) }
const oneText = { a: f.string() }
const integers = { a: f.list(f.integer()) }
const tree = f.object({
  a: f.optional(
    f.record(
      f.string(),
      f.lazy(() => tree),
    ),
  ),
  b: f.optional(f.integer()),
})
const textOf = (bytes) => `{"a":"${run('x', bytes)}"}`
const pairs = (bytes, make) => times(bytes / 100, make).join('&')

function multipart(bytes) {
  const part = (index) => `--edge\r\nContent-Disposition: form-data; name="a[${index}]"\r\n\r\n${run('x', 38)}\r\n`
  const headers = { 'content-type': 'multipart/form-data; boundary=edge' }
  return { rules: { a: f.list(f.string()) }, headers, body: `${times(bytes / 100, part).join('')}--edge--\r\n` }
}

/** Each shape: the status that it must get, and its request at about a given size. */
const shapes = {
  'JSON, order lines': [
    200,
    (n) => json(lines, JSON.stringify({ a: times(n / 40, () => ({ sku: run('x', 19), count: 2 })) })),
  ],
  'Form, order lines': [
    200,
    (n) => form(lines, times(n / 200, (i) => `a[${i}][sku]=${run('x', 165)}&a[${i}][count]=2`).join('&')),
  ],
  'Multipart, text parts': [200, multipart],
  'JSON, one-digit items': [200, (n) => json(integers, `{"a":[${run('1,', n)}1]}`)],
  'JSON, every item wrong': [422, (n) => json(lines, `{"a":[${run('1,', n)}1]}`)],
  'JSON, unknown keys kept': [
    200,
    (n) =>
      json({ a: f.optional(f.string()) }, `{${times(n / 12, (i) => `"k${i}":1`)}}`, { options: { unknown: 'keep' } }),
  ],
  'JSON, `unique()` objects': [
    200,
    (n) => json(f.list(f.object({ a: f.integer() }), f.unique()), `[${times(n / 12, (i) => `{"a":${i}}`)}]`),
  ],
  'JSON, nested arrays': [413, (n) => json(f.anything(), run('[', n / 2) + run(']', n / 2))],
  'JSON, `__proto__` beside empty objects': [
    200,
    (n) => json(oneText, `{"a":"x","__proto__":1,"b":[${run('{},', n - 3)}1]}`),
  ],
  'JSON, a fault at the end': [400, (n) => json(integers, `{"a":[${run('1,', n)}]}`)],
  'JSON, one endless `bigint`': [422, (n) => json({ a: f.bigint() }, `{"a":"${run('7', n)}"}`)],
  'JSON, zoned times': [
    200,
    (n) =>
      json(
        f.list(f.dateTime(f.timeZone('Europe/Lisbon'))),
        JSON.stringify(times(n / 19, (i) => `${1950 + (i % 8000)}-07-${10 + (i % 19)}T12:00`)),
      ),
  ],
  'Form, huge indexes in reverse': [
    200,
    (n) =>
      form(
        integers,
        pairs(n, (i) => `a[${run('9', 87)}${1e6 - i}]=1`),
      ),
  ],
  'Form, keys 42 levels deep': [
    200,
    (n) =>
      form(
        tree,
        pairs(n, (i) => `a.k${i}${run('.a.k', 80)}.b=1`),
      ),
  ],
  'Form, one endless key': [413, (n) => form({ a: f.anything() }, `a${run('[a]', n)}=1`)],
  'Form, only plus signs': [200, (n) => form(oneText, `a=x${run('+', n)}`)],
  'Form, only escapes': [200, (n) => form(oneText, `a=${run('%C3%A9%41', n)}`)],
  'Form, Shift_JIS': [
    200,
    (n) =>
      form(oneText, `a=${run('%95%5C', n)}`, {
        headers: { 'content-type': `${FORM_TYPE['content-type']}; charset=shift_jis` },
      }),
  ],
  'Form, `separator()` items': [
    200,
    (n) => form({ a: f.list(f.integer(), f.separator(',')) }, `a[0]=1&a=${run('1,', n)}`),
  ],
  'Form, only separators': [422, (n) => form({ a: f.list(f.integer(), f.separator(',')) }, `a=${run(',', n)}`)],
  'One-byte chunks': [200, (n) => json(oneText, textOf(n), { chunkBytes: 1 })],
  'One-byte chunks of gzip': [
    200,
    (n) => json(oneText, gzipSync(textOf(n), { level: 0 }), { headers: GZIPPED, chunkBytes: 1 }),
  ],
  'gzip that expands 1,000 times': [
    413,
    (n) => json(oneText, Buffer.concat(Array(n / 1000).fill(gzipSync(Buffer.alloc(1e6)))), { headers: GZIPPED }),
  ],
}

async function statusOf(gate, { headers, body, chunkBytes = SOCKET_READ_BYTES }) {
  const req = Object.assign(new IncomingMessage(new Socket()), { method: 'POST', url: '/', headers })
  const res = new ServerResponse(req)
  const decided = new Promise((decide) => gate.check({ req, res }, decide))
  for (let at = 0; at < body.length; at += chunkBytes) {
    if (!req.push(Buffer.from(body.subarray(at, at + chunkBytes)))) await setImmediate()
    while (req.isPaused()) await setImmediate()
    if (at === 0) await setImmediate()
  }
  req.complete = true
  req.push(null)
  const decision = await decided
  if (decision.action === 'throw') throw decision.error
  return decision.status ?? 200
}

function cpuMilliseconds() {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}

async function measure(name, bytes) {
  const [expected, requestOf] = shapes[name]
  const { rules, options, body, ...rest } = requestOf(bytes)
  const sent = { ...rest, body: Buffer.from(body) }
  const gate = createGate(rules, options)
  const before = process.memoryUsage.rss()
  const status = await statusOf(gate, sent)
  const megabytes = Math.max(0, process.resourceUsage().maxRSS * 1024 - before) / 1e6
  if (status !== expected) throw new Error(`${name}: expected ${expected}, got ${status}`)
  const start = cpuMilliseconds()
  let rounds = 0
  for (; cpuMilliseconds() - start < MEASURE_MS; rounds++) await statusOf(gate, sent)
  return { status, megabytes, milliseconds: (cpuMilliseconds() - start) / rounds }
}

function printTable(filter = '') {
  const inChild = (name, bytes) =>
    JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), name, bytes]))
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`)
  console.log('| Shape | Status | CPU ms, 100 kB | CPU ms, 1 MB | Growth | Peak MB, 100 kB | Peak MB, 1 MB |')
  console.log('|---|--:|--:|--:|--:|--:|--:|')
  for (const name of Object.keys(shapes).filter((each) => each.includes(filter))) {
    const both = [inChild(name, USUAL_BYTES), inChild(name, 10 * USUAL_BYTES)]
    const [usual, large] = both.map(({ milliseconds }) => milliseconds)
    const memory = both.map(({ megabytes }) => megabytes.toFixed(0))
    const cells = [
      name,
      both[1].status,
      usual.toFixed(1),
      large.toFixed(1),
      `${(large / usual).toFixed(1)}×`,
      ...memory,
    ]
    console.log(`| ${cells.join(' | ')} |`)
  }
}

const [name, bytes] = process.argv.slice(2)
if (bytes) console.log(JSON.stringify(await measure(name, Number(bytes))))
else printTable(name)
