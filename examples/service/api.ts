// The service's endpoints, shared with its clients. Nothing here may import server code.
import * as f from '@fieldgate/core'
import { rows } from '@fieldgate/rows'

/** What some rules ask the server's database. */
export interface Lookups {
  has(table: 'users' | 'products' | 'orders', column: 'id' | 'email' | 'sku', value: string | number): boolean
}

const COLUMNS = ['id', 'name', 'email'] as const

const id = f.integer(f.min(1))
const sku = f.string(f.trim(), f.toUpperCase(), f.maxLength(32), f.example('MUG-1'))
const name = f.string(f.trim(), f.maxLength(80))
const bio = f.nullable(f.string(f.trim(), f.maxLength(500)))
const status = f.oneOf(['active', 'suspended'])
/** The service makes these, and nothing else may reach a store. */
const photoKey = f.string(
  f.pattern(/^[\da-f-]{36}\.(png|jpeg)$/),
  f.example('3f2b8c1e-5d4a-4e6f-9a7b-0c1d2e3f4a5b.png'),
)
const count = f.integer(f.min(0))

/** A user as the service shows one. The password's hash is not declared, so it is never sent. */
const user = f.object({ id, email: f.string(f.email()), name, bio, status }, f.schemaName('User'))

/** What a guard answers. */
const refusal = f.object({ errors: f.record(f.string(), f.list(f.string())) }, f.schemaName('Refusal'))

export type User = f.Infer<typeof user>

export function declareApi(lookups: Lookups) {
  const existing = (table: 'users' | 'orders') =>
    f.integer(
      f.check((value) => lookups.has(table, 'id', value), { code: 'notFound' }),
      f.example(1),
    )

  return {
    signup: f.endpoint('POST /users', {
      request: {
        email: f.string(
          f.trim(),
          f.toLowerCase(),
          f.email(),
          f.check((email) => !lookups.has('users', 'email', email), { code: 'taken' }),
          f.example('ada@example.com'),
        ),
        password: f.string(f.minLength(12), f.maxLength(200), f.example('twelve or more letters')),
        name,
        bio: f.optional(bio),
      },
      responses: { 201: user },
      doc: { operationId: 'signup', summary: 'Sign up' },
    }),

    listUsers: f.endpoint('GET /users', {
      request: {
        ...f.pagination({ perPage: 20, maxPerPage: 100 }),
        sort: f.optional(f.sortBy(COLUMNS), []),
        ids: f.optional(f.list(id, f.separator(','), f.maxLength(100))),
        filter: f.optional(f.object({ status: f.optional(status) })),
      },
      responses: {
        200: { data: f.list(user), meta: f.object({ page: count, per_page: count, total: count, pages: count }) },
      },
      doc: { operationId: 'listUsers', summary: 'List users by page' },
    }),

    updateUser: f.endpoint('PATCH /users/:id', {
      request: f.partial({ id: f.fromPath(id), name, bio, status }),
      responses: { 200: user, 404: refusal },
      doc: { operationId: 'updateUser', summary: 'Change a user' },
    }),

    setPhoto: f.endpoint('PUT /users/:id/photo', {
      request: {
        id: f.fromPath(id),
        photo: f.file(
          f.maxSize('20mb'),
          f.mediaType(['image/png', 'image/jpeg']),
          f.dimensions({ minWidth: 64, minHeight: 64 }),
        ),
      },
      responses: {
        200: {
          key: photoKey,
          type: f.string(),
          size: count,
          width: f.optional(count),
          height: f.optional(count),
          sha256: f.string(),
        },
        404: refusal,
      },
      doc: { operationId: 'setPhoto', summary: "Set a user's photo" },
    }),

    getPhoto: f.endpoint('GET /photos/:key', {
      request: { key: f.fromPath(photoKey) },
      responses: { 200: f.file(), 404: refusal },
      doc: { operationId: 'getPhoto', summary: 'Download a photo' },
    }),

    placeOrder: f.endpoint('POST /orders', {
      request: {
        user: existing('users'),
        lines: f.list(
          f.object({
            sku: f.string(
              f.trim(),
              f.toUpperCase(),
              f.check((value) => lookups.has('products', 'sku', value), { code: 'notFound' }),
              f.example('MUG-1'),
            ),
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
      responses: { 201: { id, cents: count, account: f.string(f.description('Its last four characters')) } },
      doc: { operationId: 'placeOrder', summary: 'Place an order' },
    }),

    recordPayment: f.endpoint('POST /webhooks/payments', {
      request: { order: existing('orders'), status: f.oneOf(['paid', 'failed']) },
      responses: { 200: { id, status: f.oneOf(['paid', 'failed']) }, 401: refusal },
      doc: { operationId: 'recordPayment', summary: "Take a payment provider's event" },
    }),

    admin: {
      sliceUsers: f.endpoint('GET /admin/users', {
        request: {
          start: f.named(f.integer(f.min(0)), '_start'),
          end: f.named(
            f.integer(
              f.greaterThan(f.ref('start')),
              f.check((end, { siblings: { start = end } }) => end - start <= 100, { code: 'tooManyRows' }),
              f.example(10),
            ),
            '_end',
          ),
          field: f.named(f.optional(f.oneOf(COLUMNS), 'id'), '_sort'),
          order: f.named(f.optional(f.oneOf(['ASC', 'DESC', 'asc', 'desc']), 'ASC'), '_order'),
          ids: f.named(f.optional(f.list(id, f.maxLength(100))), 'id'),
          status: f.optional(status),
        },
        responses: { 200: f.list(user), 401: refusal },
        doc: { operationId: 'sliceUsers', summary: "List users as json-server's clients ask for them" },
      }),

      importProducts: f.endpoint('POST /admin/products', {
        request: {
          products: rows(
            { sku, name, cents: f.integer(f.between(0, 100_000_000)) },
            { maxSize: '2mb', maxRows: 5000, uniqueBy: 'sku' },
          ),
        },
        responses: { 200: { imported: count, total: count }, 401: refusal },
        doc: { operationId: 'importProducts', summary: 'Import products from a spreadsheet, all or none' },
      }),
    },
  }
}

/** For `createClient`, which runs no rule. */
export const api = declareApi({
  has() {
    throw new Error('Only the server can look this up')
  },
})

export type ShopApi = typeof api
