// Mounts endpoints on each framework, on the app that the other HTTP tests use.
import { createClient } from '@fieldgate/core/client'
import Router from '@koa/router'
import { middlewareHosts } from '../support/hosts.js'

/** Koa takes routes on a router, and the others on the app. */
function routesOf(host, app) {
  if (host.kind !== 'koa') return app
  const router = new Router()
  app.use(router.routes())
  return router
}

export const hosts = middlewareHosts

/** Starts an app. `add(mount, routes)` gets a `mount` that knows the app. A `ValidationError` is answered. */
export function serveEndpoints(host, add, setup = {}) {
  const addRoutes = (app) => {
    const routes = routesOf(host, app)
    add((...args) => host.f.mount(routes, ...args), routes)
  }
  const errorHandler = host.f.handleErrors()
  // Fastify's error handlers belong to a scope, and pass an error on to that of the scope around it.
  const inScope = (app) => app.register(async (scope) => addRoutes(scope.setErrorHandler(errorHandler)))
  return host.serve({ path: '/other', errorHandler, after: host.kind === 'fastify' ? inScope : addRoutes, ...setup })
}

/** Serves one endpoint, and gives a function that calls it. `got` lists what the handler was given. */
export async function serveOne(host, endpoint, handler = () => ({ status: 204 }), options = {}) {
  const got = []
  const noting = (valid, ...args) => {
    got.push(valid)
    return handler(valid, ...args)
  }
  const app = await serveEndpoints(host, (mount) => mount(endpoint, options, noting))
  return { ...app, got, call: createClient({ endpoint }, { baseUrl: app.url }).endpoint }
}

/** A value with its files read, so that it can be compared. */
export async function withFilesRead(value) {
  if (value instanceof Blob) return { file: value.name, content: await value.text() }
  if (Array.isArray(value)) return Promise.all(value.map(withFilesRead))
  if (value === null || Object.getPrototypeOf(value ?? 0) !== Object.prototype) return value
  const entries = Object.entries(value).map(async ([key, part]) => [key, await withFilesRead(part)])
  return Object.fromEntries(await Promise.all(entries))
}
