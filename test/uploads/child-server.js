// An upload server for the tests that need a process of its own. Arguments: the framework and the temp folder.
import { closeSync, openSync } from 'node:fs'
import * as forExpress from '@fieldgate/express'
import * as forFastify from '@fieldgate/fastify'
import * as forKoa from '@fieldgate/koa'

const [kind, tempDir] = process.argv.slice(2)
const gateOf = (f) => f.validate({ v: f.file() }, { tempDir })
const describe = (error) => ({ message: error.message, code: error.cause?.code })

function takeDescriptors() {
  const descriptors = []
  try {
    for (;;) descriptors.push(openSync(process.execPath))
  } catch {
    return descriptors
  }
}

const servers = {
  async express() {
    const app = (await import('express')).default()
    app.post('/', gateOf(forExpress), (req, res) => res.json(req.valid))
    return app.use((error, _req, res, _next) => res.status(500).json(describe(error)))
  },
  async koa() {
    return new (await import('koa')).default()
      .use((ctx, next) => next().catch((error) => Object.assign(ctx, { status: 500, body: describe(error) })))
      .use(gateOf(forKoa))
      .use((ctx) => Object.assign(ctx, { body: ctx.valid }))
  },
  async fastify() {
    const app = (await import('fastify')).default()
    app.setErrorHandler((error, _request, reply) => reply.code(500).send(describe(error)))
    await app.register(forFastify.fieldgate)
    await app.post('/', gateOf(forFastify), async (request) => request.valid).ready()
    return app.server
  },
}

const server = (await servers[kind]()).listen(0, '127.0.0.1', () => process.send(server.address().port))

// Each message takes all descriptors that are free, or gives them back.
let taken
process.on('message', () => {
  for (const descriptor of taken ?? []) closeSync(descriptor)
  taken = taken ? undefined : takeDescriptors()
  process.send('done')
})
// Another thread may have had one open at that moment, as the sweep at start-up does, and freed it since.
server.prependListener('request', () => taken?.push(...takeDescriptors()))
process.on('disconnect', () => process.exit())
