import { rm } from 'node:fs/promises'
import { createServer } from 'node:http'
import Router from '@koa/router'
import Koa from 'koa'
import { readBody } from './read-body.js'

function serve(router) {
  const app = new Koa().use(router.routes())
  // wrk drops its connections mid-request at the end of each round.
  app.silent = true
  return createServer(app.callback())
}

function accept(ctx, { id }) {
  ctx.body = { id }
}

export function bare() {
  return serve(
    new Router().post('/:kind', async (ctx) => accept(ctx, await new Promise((done) => readBody(ctx.req, done)))),
  )
}

export async function fieldgate() {
  const { validate } = await import('@fieldgate/koa')
  const rules = await import('../support/fieldgate-rules.js')
  const router = new Router()
  router.post('/upload', validate(rules.upload), (ctx) => accept(ctx, ctx.valid))
  router.post('/:kind', validate(rules.flat), (ctx) => accept(ctx, ctx.valid))
  return serve(router)
}

export async function peer(tempDir) {
  const { koaBody } = await import('koa-body')
  const zod = await import('../contenders/zod.js')
  const checking = (check) => (ctx) => {
    const result = check(ctx.request.body)
    if (result.ok) accept(ctx, result.value)
    else Object.assign(ctx, { status: 422, body: { errors: result.errors } })
  }
  const removeFile = async (ctx, next) => {
    await next()
    await rm(ctx.request.files.photo.filepath)
  }
  const router = new Router()
  const uploads = koaBody({ multipart: true, formidable: { maxFileSize: 2 ** 21, uploadDir: tempDir } })
  router.post('/upload', uploads, removeFile, checking(zod.parsedForm))
  router.post('/form', koaBody(), checking(zod.parsedForm))
  router.post('/:kind', koaBody(), checking(zod.flat))
  return serve(router)
}
