// One contender's upload server. Arguments: its name and a temp folder. Each stores the file and answers with its size.
import { createWriteStream } from 'node:fs'
import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'

const [name, tempDir] = process.argv.slice(2)
const MAX_BYTES = 2 ** 30

const load = async (module) => (await import(module)).default
const gateOf = (f) => f.validate({ upload: f.file(f.maxSize(MAX_BYTES)) }, { tempDir })

const servers = {
  async 'fieldgate on Express'() {
    const app = (await load('express'))()
    return app.post('/', gateOf(await import('@fieldgate/express')), (req, res) => res.json(req.valid.upload.size))
  },
  async multer() {
    const [express, multer] = await Promise.all([load('express'), load('multer')])
    return express().post('/', multer({ dest: tempDir }).single('upload'), async (req, res) => {
      res.json(req.file.size)
      await rm(req.file.path)
    })
  },
  async 'fieldgate on Koa'() {
    return new (await load('koa'))().use(gateOf(await import('@fieldgate/koa'))).use((ctx) => {
      ctx.body = ctx.valid.upload.size
    })
  },
  async 'koa-body'() {
    const { koaBody } = await import('koa-body')
    const formidable = { uploadDir: tempDir, maxFileSize: MAX_BYTES }
    return new (await load('koa'))().use(koaBody({ multipart: true, formidable })).use((ctx) => {
      const { size, filepath } = ctx.request.files.upload
      ctx.body = size
      rm(filepath)
    })
  },
  async 'fieldgate on Fastify'() {
    const f = await import('@fieldgate/fastify')
    const app = (await load('fastify'))()
    await app.register(f.fieldgate)
    await app.post('/', gateOf(f), async (request) => request.valid.upload.size).ready()
    return app.server
  },
  async 'fieldgate on Hono'() {
    const [{ Hono }, { createAdaptorServer }] = await Promise.all([import('hono'), import('@hono/node-server')])
    const app = new Hono().post('/', gateOf(await import('@fieldgate/hono')), (c) => c.json(c.var.valid.upload.size))
    return createAdaptorServer({ fetch: app.fetch })
  },
  async '@fastify/multipart'() {
    const app = (await load('fastify'))()
    await app.register(await load('@fastify/multipart'), { limits: { fileSize: MAX_BYTES } })
    app.post('/', async (request) => {
      const target = createWriteStream(join(tempDir, request.id))
      await pipeline((await request.file()).file, target)
      rm(target.path)
      return target.bytesWritten
    })
    await app.ready()
    return app.server
  },
}

const server = (await servers[name]()).listen(0, '127.0.0.1', () => process.send(server.address().port))

// Sampled, because the system's own peak may be that of the start-up, or of the parent process.
let peak = 0
const sample = () => {
  peak = Math.max(peak, process.memoryUsage.rss())
}
setInterval(sample, 5)
process.on('message', () => {
  sample()
  process.send({ peak, now: process.memoryUsage.rss() })
  peak = 0
})
process.on('disconnect', () => process.exit())
