import * as f from '@fieldgate/core'
import { declareApi } from './api.js'
import type { Database } from './database.js'
import { createHandlers } from './handlers.js'
import type { PhotoStore } from './photos/store.js'
import { isSameSecret, type Secrets, signatureOf } from './secrets.js'

/** Rules that are checked before an endpoint's own, and are refused with a status of their own. */
export interface Guard {
  readonly rules: f.Rules
  readonly status: number
}

/** Puts one endpoint on a framework. */
export type AddRoute = <E extends f.Endpoint>(endpoint: E, guards: Guard[], handler: f.Handler<E>) => void

function createGuards(db: Database, secrets: Secrets) {
  const isSigned = (given: string, body?: Uint8Array): boolean =>
    body !== undefined && isSameSecret(given, signatureOf(body, secrets.webhookSecret))
  const id = f.integer(f.check((value) => db.has('users', 'id', value), { code: 'notFound' }))
  const key = f.string(f.check((given) => isSameSecret(given, secrets.apiKey), { code: 'wrongKey' }))
  const signature = f.string(
    f.check((given, { siblings }) => isSigned(given, siblings.body), { code: 'wrongSignature' }),
  )
  return {
    /** It answers before a body is read. */
    knownUser: { status: 404, rules: { id: f.fromPath(id) } },
    apiKey: { status: 401, rules: { key: f.fromHeader(key, 'X-Api-Key') } },
    /** Apart from the event's fields, so that a stranger learns nothing about orders. */
    signed: { status: 401, rules: { body: f.rawBody(), signature: f.fromHeader(signature, 'X-Signature') } },
  } satisfies Record<string, Guard>
}

export function addRoutes(db: Database, photos: PhotoStore, secrets: Secrets, add: AddRoute): void {
  const api = declareApi(db)
  const handlers = createHandlers(db, photos)
  const { knownUser, apiKey, signed } = createGuards(db, secrets)
  add(api.signup, [], handlers.signup)
  add(api.listUsers, [], handlers.listUsers)
  add(api.updateUser, [knownUser], handlers.updateUser)
  add(api.setPhoto, [knownUser], handlers.setPhoto)
  add(api.getPhoto, [], handlers.getPhoto)
  add(api.placeOrder, [], handlers.placeOrder)
  add(api.recordPayment, [signed], handlers.recordPayment)
  add(api.admin.sliceUsers, [apiKey], handlers.sliceUsers)
  add(api.admin.importProducts, [apiKey], handlers.importProducts)
}
