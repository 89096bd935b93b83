import * as f from '@fieldgate/core'
import type { Database } from './database.js'
import { isSameSecret, type Secrets, signatureOf } from './secrets.js'

const COLUMNS = ['id', 'name', 'email'] as const

const id = f.integer(f.min(1))
const sku = f.string(f.trim(), f.toUpperCase(), f.maxLength(32))
const name = f.string(f.trim(), f.maxLength(80))
const bio = f.optional(f.nullable(f.string(f.trim(), f.maxLength(500))))
const status = f.oneOf(['active', 'suspended'])

/** Every route's rules. They are made in a function because some checks ask the database. */
export function createRules(db: Database, secrets: Secrets) {
  const isIn = (table: string, column: string) => (value: string | number) =>
    db.first(`SELECT 1 FROM ${table} WHERE ${column} = ?`, value) !== undefined
  const isTaken = isIn('users', 'email')
  const existing = (table: string) => f.integer(f.check(isIn(table, 'id'), { code: 'notFound' }))

  return {
    signup: {
      email: f.string(
        f.trim(),
        f.toLowerCase(),
        f.email(),
        f.check((email) => !isTaken(email), { code: 'taken' }),
      ),
      password: f.string(f.minLength(12), f.maxLength(200)),
      name,
      bio,
    },

    listUsers: {
      ...f.pagination({ perPage: 20, maxPerPage: 100 }),
      sort: f.optional(f.sortBy(COLUMNS), []),
      ids: f.optional(f.list(id, f.separator(','), f.maxLength(100))),
      filter: f.optional(f.object({ status: f.optional(status) })),
    },

    /** The same listing, as json-server's clients ask for it. */
    sliceUsers: {
      start: f.named(f.integer(f.min(0)), '_start'),
      end: f.named(
        f.integer(
          f.greaterThan(f.ref('start')),
          f.check((end, { siblings: { start = end } }) => end - start <= 100, { code: 'tooManyRows' }),
        ),
        '_end',
      ),
      field: f.named(f.optional(f.oneOf(COLUMNS), 'id'), '_sort'),
      order: f.named(f.optional(f.oneOf(['ASC', 'DESC', 'asc', 'desc']), 'ASC'), '_order'),
      ids: f.named(f.optional(f.list(id, f.maxLength(100))), 'id'),
      status: f.optional(status),
    },

    /** A validator of its own, so that it answers 404, and before a body is read. */
    knownUser: { id: f.fromPath(existing('users')) },

    updateUser: f.partial({ id: f.fromPath(id), name, bio, status }),

    setPhoto: {
      id: f.fromPath(id),
      photo: f.file(
        f.maxSize('20mb'),
        f.mediaType(['image/png', 'image/jpeg']),
        f.dimensions({ minWidth: 64, minHeight: 64 }),
      ),
    },

    placeOrder: {
      user: existing('users'),
      lines: f.list(
        f.object({
          sku: f.string(f.trim(), f.toUpperCase(), f.check(isIn('products', 'sku'), { code: 'notFound' })),
          quantity: f.optional(f.integer(f.between(1, 99)), 1),
        }),
        f.minLength(1),
        f.maxLength(50),
        f.unique({ by: 'sku' }),
      ),
      payment: f.variant('method', {
        card: { number: f.string(f.secret(), f.minLength(12), f.maxLength(19), f.luhn()) },
        bank: { iban: f.string(f.iban()) },
      }),
    },

    apiKey: {
      key: f.fromHeader(
        f.string(f.check((key) => isSameSecret(key, secrets.apiKey), { code: 'wrongKey' })),
        'X-Api-Key',
      ),
    },

    importProducts: f.list(
      f.object({ sku, name, cents: f.integer(f.between(0, 100_000_000)) }),
      f.maxLength(5000),
      f.unique({ by: 'sku' }),
    ),

    /** Apart from the event's fields, so that a stranger learns nothing about orders. */
    signed: {
      body: f.rawBody(),
      signature: f.fromHeader(
        f.string(
          f.check(
            (given, { siblings: { body } }) =>
              body !== undefined && isSameSecret(given, signatureOf(body, secrets.webhookSecret)),
            { code: 'wrongSignature' },
          ),
        ),
        'X-Signature',
      ),
    },

    paymentEvent: { order: existing('orders'), status: f.oneOf(['paid', 'failed']) },
  }
}

export type ServiceRules = ReturnType<typeof createRules>

/** What a route's handler gets. */
export type Valid<Route extends keyof ServiceRules> = f.Infer<ServiceRules[Route]>
