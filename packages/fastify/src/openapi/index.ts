import type { Api } from '@fieldgate/core'
import type { OpenApiDocument, OpenApiOptions } from '@fieldgate/core/http'
import { apiDocument, isApi, openApiDocument } from '@fieldgate/core/internal'
import type { FastifyInstance } from 'fastify'
import { routesOf } from './catalogue.js'

/**
 * The OpenAPI 3.1 document of every validated route of the app, in all of its scopes, or of endpoints by name.
 * Plugins add their routes as they load, so call it in a handler or after `await app.ready()`.
 */
export function openapi(app: { readonly server: object } | Api, options: OpenApiOptions): OpenApiDocument {
  if (isApi(app)) return apiDocument(app, options)
  if (!app?.server) throw new TypeError('openapi() needs a Fastify instance, or endpoints by name')
  const routes = routesOf(app as FastifyInstance)
  if (!routes) throw new Error('openapi() needs the plugin: `await app.register(fieldgate)` before adding routes')
  return openApiDocument(routes, options)
}
