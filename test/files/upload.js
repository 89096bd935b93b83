import { once } from 'node:events'
import { Agent, createServer, request } from 'node:http'
import { json } from 'node:stream/consumers'
import * as f from '@fieldgate/core'
import { createGate } from '@fieldgate/core/http'

const agent = new Agent({ keepAlive: true })
let port

/** A server that answers with the type of the file that it is sent. It does not keep the process alive. */
async function listen() {
  const gate = createGate({ v: f.wholeBody(f.file(f.maxSize('50mb'))) })
  const server = createServer((req, res) =>
    gate.check({ req, res }, ({ action, error, body }) => {
      const failure = { message: error?.message ?? body, cause: error?.cause?.message }
      res.end(JSON.stringify(action === 'pass' ? { type: gate.data(req).v.type } : { failure }))
    }),
  )
  server.on('connection', (socket) => socket.unref())
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  return server.address().port
}

/** The type that a server gives to a file. Rejects if the upload is refused or fails. */
export async function typeOnServer(content, name = 'upload', declaredType = '') {
  port ??= listen()
  const headers = {
    'content-disposition': `attachment; filename*=UTF-8''${Buffer.from(name).toString('hex').replace(/../g, '%$&')}`,
    ...(declaredType && { 'content-type': declaredType }),
  }
  const sent = request({ host: '127.0.0.1', port: await port, method: 'POST', headers, agent })
  const [answer] = await once(sent.end(content), 'response')
  const { type, failure } = await json(answer)
  if (failure) throw new Error(failure.message, { cause: failure.cause })
  return type
}

const anyFile = f.compile(f.file(f.maxSize('50mb')))
const anyImage = f.compile(f.file(f.maxSize('50mb'), f.dimensions()))

/** The type that a standalone call gives to a `File`. */
export const typeAlone = async (file) => (await anyFile.assertAsync(file)).type

/** The size that `dimensions` finds for a `File`, if any. */
export async function sizeOf(file) {
  const { value } = await anyImage.validateAsync(file)
  return value && { width: value.width, height: value.height }
}
