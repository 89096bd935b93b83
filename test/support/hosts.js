// One way to write an app for every framework, so that each HTTP test runs on all of them.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { Readable } from 'node:stream'
import * as forExpress from '@fieldgate/express'
import * as forFastify from '@fieldgate/fastify'
import * as forFetch from '@fieldgate/fetch'
import * as forHono from '@fieldgate/hono'
import * as forKoa from '@fieldgate/koa'
import { getRequestListener } from '@hono/node-server'
import Router from '@koa/router'
import express5 from 'express'
import express4 from 'express4'
import fastify from 'fastify'
import { Hono as Hono5 } from 'hono'
import Koa3 from 'koa'
import Koa2 from 'koa2'
import supertest from 'supertest'
import { onTestFinished } from 'vitest'

const showValid = ({ valid }) => ({ valid })
const thrown = (error) => ({ thrown: error.name, message: error.message })

function expressApp(express, { path, appWide, gates, handler, errorHandler, before, after, errors }, create) {
  const app = express()
  before?.(app)
  if (appWide) app.use(forExpress.validate(appWide))
  after?.(app)
  app.all(path, ...gates, async (req, res, next) => {
    try {
      const body = await handler({ valid: req.valid, body: req.body, request: req, req, res })
      if (body?.pipe) body.pipe(res)
      else res.json(body)
    } catch (error) {
      next(error)
    }
  })
  if (errorHandler) app.use(errorHandler)
  app.use((error, _req, res, _next) => {
    errors.push(error)
    res.status(error.status ?? 500).json(thrown(error))
  })
  return create(app)
}

function koaApp(Koa, { path, appWide, gates, handler, errorHandler, before, after, errors }, create) {
  const app = new Koa()
  app.silent = true
  app.use((ctx, next) =>
    next().catch((error) => {
      errors.push(error)
      Object.assign(ctx, { status: error.status ?? 500, body: thrown(error) })
    }),
  )
  if (errorHandler) app.use(errorHandler)
  before?.(app)
  if (appWide) app.use(forKoa.validate(appWide))
  after?.(app)
  const router = new Router().all(path, ...gates, async (ctx) => {
    ctx.body = await handler({ valid: ctx.valid, body: ctx.request.body, request: ctx, req: ctx.req, res: ctx.res })
  })
  return create(app.use(router.routes()).callback())
}

async function fastifyApp({ path, appWide, gates, handler, errorHandler, before, after, errors, http2 }) {
  const app = fastify({ http2 })
  app.setErrorHandler((error, _request, reply) => {
    errors.push(error)
    reply.code(error.status ?? error.statusCode ?? 500).send(thrown(error))
  })
  await before?.(app)
  await app.register(forFastify.fieldgate, { rules: appWide })
  await after?.(app)
  await app.register(async (scope) => {
    if (errorHandler) scope.setErrorHandler(errorHandler)
    scope.all(path, Object.assign({}, ...gates), async (request, reply) =>
      handler({ valid: request.valid, body: request.body, request, req: request.raw, res: reply.raw }),
    )
  })
  await app.ready()
  return app.server
}

const responseOf = (body) => (body?.pipe ? new Response(Readable.toWeb(body)) : Response.json(body))

/** Hono routes, and its Node server turns sockets into requests of the Fetch API. */
function listenerOf(route, { errorHandler, errors }) {
  const keep = (error, c) => {
    errors.push(error)
    return c.json(thrown(error), error.status ?? 500)
  }
  const app = new Hono5().onError((error, c) =>
    errorHandler && error instanceof forHono.ValidationError ? errorHandler(error, c) : keep(error, c),
  )
  route(app)
  return getRequestListener(app.fetch, { overrideGlobalObjects: false })
}

function honoApp({ path, appWide, gates, handler, before, after, ...setup }, create) {
  const route = (app) => {
    before?.(app)
    if (appWide) app.use(forHono.validate(appWide))
    after?.(app)
    app.all(path, ...gates, async (c) => {
      const body = await handler({ valid: c.var.valid, request: c, req: c.env.incoming, res: c.env.outgoing })
      return responseOf(body)
    })
  }
  return create(listenerOf(route, setup))
}

/** `handle` is no middleware, so here a validator is what wraps a handler in it. They stack by nesting. */
const fetchAdapter = {
  ...forFetch,
  validate(rules, options) {
    const handler = forFetch.handle(rules, options, (valid, _request, { next }) => next(valid))
    return (request, params, next) => handler(request, { params, next })
  },
}

function fetchApp({ path, appWide, gates, handler, before, ...setup }, create) {
  const stack = appWide ? [fetchAdapter.validate(appWide), ...gates] : gates
  const route = (app) => {
    before?.(app)
    app.all(path, (c) => {
      const request = c.req.raw
      const from = (index) => async (valid) => {
        if (index < stack.length) return stack[index](request, Promise.resolve(c.req.param()), from(index + 1))
        return responseOf(await handler({ valid, request, req: c.env.incoming, res: c.env.outgoing }))
      }
      return from(0)()
    })
  }
  return create(listenerOf(route, setup))
}

function host(name, kind, f, build) {
  /**
   * Starts an app on a free loopback port, and stops it when the test ends.
   *
   * - `rules` and `options` make the route's validator; or `gates` lists its validators. `appWide` are rules for all.
   * - `handler({ valid, body, request, req, res })` returns the JSON body or a stream. Default: `{ valid }`.
   * - `errorHandler` is a `handleErrors()`. What passes it is kept in `errors` and answered as `{ thrown, message }`.
   * - `before(app)` and `after(app)` mount other middleware around the app-wide validator.
   * - `create(listener)` makes the server for all but Fastify, which takes `http2: true`.
   */
  async function serve({ rules, options, create = createServer, ...given }) {
    const gates = rules ? [f.validate(rules, options)] : []
    const setup = { path: '/', gates, handler: showValid, errors: [], ...given }
    const server = await build(setup, create)
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => {
      server.close()
      server.closeAllConnections?.()
    })
    const { port } = server.address()
    const url = `http://127.0.0.1:${port}`
    return { server, port, url, errors: setup.errors, client: supertest(url) }
  }
  return { name, kind, f, serve, isOnNode: kind !== 'hono' && kind !== 'fetch' }
}

/** The frameworks that hand over Node's own request and response. */
export const nodeHosts = [
  host('Express 5', 'express', forExpress, (...args) => expressApp(express5, ...args)),
  host('Express 4', 'express', forExpress, (...args) => expressApp(express4, ...args)),
  host('Koa 3', 'koa', forKoa, (...args) => koaApp(Koa3, ...args)),
  host('Koa 2', 'koa', forKoa, (...args) => koaApp(Koa2, ...args)),
  host('Fastify 5', 'fastify', forFastify, fastifyApp),
]

const hono = host('Hono 5', 'hono', forHono, honoApp)

export const fetchHosts = [hono, host('Fetch', 'fetch', fetchAdapter, fetchApp)]

/** Those with middleware and an error handler, which `handle` has no need of. */
export const middlewareHosts = [...nodeHosts, hono]

/** For the tests of the contract. */
export const hosts = [...nodeHosts, ...fetchHosts]

const isLatest = ({ name }) => name !== 'Express 4' && name !== 'Koa 2'

/** The newest version of each framework, for slow tests. */
export const latestHosts = hosts.filter(isLatest)
export const latestNodeHosts = nodeHosts.filter(isLatest)
