// One declaration on each framework, as a user of the installed packages writes it.
import { createServer, type Server } from 'node:http'
import * as f from '@fieldgate/core'
import * as onExpress from '@fieldgate/express'
import * as onFastify from '@fieldgate/fastify'
import * as onKoa from '@fieldgate/koa'
import { Router } from '@koa/router'
import express from 'express'
import fastify from 'fastify'
import Koa from 'koa'

const signup = {
  email: f.string(f.trim(), f.email()),
  age: f.optional(f.integer(f.min(18))),
  upload: f.optional(f.file(f.maxSize('1mb'))),
}

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
type Signup = f.Infer<typeof signup>

/** Compiles only if the age is inferred exactly, which `any` is not. */
const summary = <T extends Signup>({ email, age, upload }: T, _inferred: Same<T['age'], number | undefined>) => ({
  email,
  age,
  type: upload?.type,
})

export const apps: Record<string, () => Promise<Server>> = {
  async express() {
    const app = express().post('/', onExpress.validate(signup), (req, res) => {
      res.json(summary(req.valid, true))
    })
    return createServer(app)
  },

  async koa() {
    const router = new Router().post('/', onKoa.validate(signup), (ctx) => {
      ctx.body = summary(ctx.valid, true)
    })
    return createServer(new Koa().use(router.routes()).callback())
  },

  async fastify() {
    const app = fastify()
    await app.register(onFastify.fieldgate)
    app.post('/', onFastify.validate(signup), async (request) => summary(request.valid, true))
    await app.ready()
    return app.server
  },
}

// @ts-expect-error: the rule does not fit the type
export const misfit = () => f.integer(f.email())
