// Mounts endpoints on each framework, on the app that the other HTTP tests use.
import Router from '@koa/router'
import { hosts as allHosts } from '../support/hosts.js'

/** Koa takes routes on a router, and the others on the app. */
function routesOf(host, app) {
  if (host.kind !== 'koa') return app
  const router = new Router()
  app.use(router.routes())
  return router
}

export const hosts = allHosts.filter(({ kind }) => ['express', 'koa', 'fastify'].includes(kind))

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
