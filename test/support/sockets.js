// Clients that control each byte and its timing, which supertest and fetch hide.
import { once } from 'node:events'
import { request } from 'node:http'
import { connect as connectHttp2, createServer as createHttp2Server } from 'node:http2'
import { connect } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

export const JSON_TYPE = { 'content-type': 'application/json' }
export const FORM_TYPE = { 'content-type': 'application/x-www-form-urlencoded' }
export const MULTIPART_TYPE = { 'content-type': 'multipart/form-data; boundary=edge-0f3a' }

/** Spread into `serve()` for a server that speaks HTTP/2 without TLS. Express cannot. */
export const HTTP2 = { create: createHttp2Server, http2: true }

/** A body for `MULTIPART_TYPE`, from `[name, text]` and `[name, content, fileName]`. */
export function multipartOf(parts) {
  const pieces = parts.flatMap(([name, content, fileName]) => [
    `--edge-0f3a\r\nContent-Disposition: form-data; name="${name}"${fileName ? `; filename="${fileName}"` : ''}\r\n\r\n`,
    content,
    '\r\n',
  ])
  return Buffer.concat([...pieces, '--edge-0f3a--\r\n'].map((piece) => Buffer.from(piece)))
}

function answerOf(status, headers, bytes) {
  const text = bytes.toString()
  return { status, headers, text, body: /json/.test(headers['content-type']) && text ? JSON.parse(text) : undefined }
}

/** Sends one request. A `body` that is an array goes chunked, an item to a chunk. */
export function send(port, { method = 'POST', path = '/', headers = {}, body = '', agent = false } = {}) {
  const framing = Array.isArray(body)
    ? { 'transfer-encoding': 'chunked' }
    : { 'content-length': Buffer.byteLength(body) }
  return new Promise((resolve, reject) => {
    const req = request({ host: '127.0.0.1', port, method, path, agent, headers: { ...framing, ...headers } })
    req.on('error', reject).on('response', (res) => {
      buffer(res).then((bytes) => resolve(answerOf(res.statusCode, res.headers, bytes)), reject)
    })
    for (const chunk of [body].flat()) req.write(Buffer.from(chunk))
    req.end()
  })
}

/** The head of an HTTP/1.1 request. A header whose value is an array is repeated. */
export function head(headers = {}, line = 'POST /') {
  const lines = Object.entries(headers).flatMap(([name, value]) => [value].flat().map((each) => `${name}: ${each}\r\n`))
  return `${line} HTTP/1.1\r\nHost: localhost\r\n${lines.join('')}\r\n`
}

/** Opens a bare connection, which reads nothing until it is asked to. */
export async function openSocket(port) {
  const socket = connect(port, '127.0.0.1').pause()
  onTestFinished(() => socket.destroy())
  await once(socket, 'connect')
  const incoming = socket[Symbol.asyncIterator]()
  let unread = Buffer.alloc(0)
  async function readUntil(isEnough) {
    while (!isEnough()) {
      const { value, done } = await incoming.next()
      if (done) throw new Error('The connection closed before a whole answer came')
      unread = Buffer.concat([unread, value])
    }
  }
  return {
    socket,
    write: (data) =>
      new Promise((resolve, reject) => socket.write(data, (error) => (error ? reject(error) : resolve()))),
    /** The next answer, which may be a `100 Continue`. */
    async answer() {
      await readUntil(() => unread.includes('\r\n\r\n'))
      const start = unread.indexOf('\r\n\r\n') + 4
      const [statusLine, ...lines] = unread.toString('latin1', 0, start - 4).split('\r\n')
      const headers = Object.fromEntries(lines.map((line) => line.toLowerCase().split(': ')))
      const end = start + Number(headers['content-length'] ?? 0)
      await readUntil(() => unread.length >= end)
      const bytes = unread.subarray(start, end)
      unread = unread.subarray(end)
      return answerOf(Number(statusLine.split(' ')[1]), headers, bytes)
    },
    /** Whether the server's next act is to close. A reset rejects. */
    closesCleanly: async () => (await incoming.next()).done,
  }
}

/** Opens an HTTP/2 session. Its requests carry no length unless one is given. */
export function openHttp2(port) {
  const session = connectHttp2(`http://127.0.0.1:${port}`)
  onTestFinished(() => session.destroy())
  function start(headers, options) {
    const stream = session.request({ ':method': 'POST', ':path': '/', ...headers }, options)
    // Resets are part of the tests; one that comes before the answer still rejects it.
    stream.on('error', () => {})
    const answer = () =>
      new Promise((resolve, reject) => {
        const chunks = []
        stream.once('error', reject).once('response', (got) => {
          stream.on('data', (chunk) => chunks.push(chunk))
          stream.once('end', () => resolve(answerOf(got[':status'], got, Buffer.concat(chunks))))
        })
      })
    return { stream, answer }
  }
  function sendWhole(headers, body) {
    const { stream, answer } = start(headers)
    stream.end(body)
    return answer()
  }
  return { session, start, send: sendWhole }
}
