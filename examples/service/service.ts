import type { Server } from 'node:http'
import { Database } from './database.js'
import { folderStore } from './photos/folder.js'
import type { PhotoStore } from './photos/store.js'
import { type AddRoute, addRoutes } from './routes.js'
import type { Secrets } from './secrets.js'

/** All of the service but its framework. */
export interface Service {
  forEachRoute(add: AddRoute): void
}

/** Puts a service's routes on one framework, and gives a server that is not listening yet. */
export type Serve = (service: Service) => Server | Promise<Server>

/** What the OpenAPI document says beside the routes. Those that need a key list its header themselves. */
export const about = {
  info: { title: 'Shop', version: '1.0.0', license: { name: 'MIT', identifier: 'MIT' } },
  servers: [{ url: '/' }],
  security: [],
}

export async function createService(secrets: Secrets, photos: PhotoStore = folderStore('.photos')): Promise<Service> {
  const db = await Database.open()
  return { forEachRoute: (add) => addRoutes(db, photos, secrets, add) }
}
