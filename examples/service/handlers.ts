import { createHash, randomUUID } from 'node:crypto'
import { type Handler, pageOf, type SortKey, ValidationError } from '@fieldgate/core'
import type { ShopApi, User } from './api.js'
import type { Database } from './database.js'
import { discard, type PhotoStore, storeThen } from './photos/store.js'
import { hashPassword } from './secrets.js'

type Endpoints = Omit<ShopApi, 'admin'> & ShopApi['admin']
type Handlers = { [Name in keyof Endpoints]: Handler<Endpoints[Name]> }

interface Search {
  readonly ids?: number[]
  readonly status?: string
  readonly sort: SortKey[]
  readonly offset: number
  readonly limit: number
}

/** Only names that the rules list reach the text of the query. */
function searchUsers(db: Database, { ids, status, sort, offset, limit }: Search): { users: User[]; total: number } {
  const from =
    'FROM users WHERE (?1 IS NULL OR id IN (SELECT value FROM json_each(?1))) AND (?2 IS NULL OR status = ?2)'
  const filters = [ids ? JSON.stringify(ids) : null, status ?? null]
  const order = [...sort.map(({ field, direction }) => `${field} ${direction}`), 'id'].join(', ')
  return {
    users: db.all<User>(`SELECT * ${from} ORDER BY ${order} LIMIT ?3 OFFSET ?4`, ...filters, limit, offset),
    total: db.number(`SELECT count(*) ${from}`, ...filters),
  }
}

async function sha256Of(file: File): Promise<string> {
  const hash = createHash('sha256')
  await file.stream().pipeTo(new WritableStream({ write: (chunk) => void hash.update(chunk) }))
  return hash.digest('hex')
}

/** What the service does. Each handler takes a checked value, and knows no framework. */
export function createHandlers(db: Database, photos: PhotoStore): Handlers {
  return {
    async signup({ email, password, name, bio = null }) {
      const insert = 'INSERT INTO users (email, password_hash, name, bio) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING'
      const user = db.first<User>(`${insert} RETURNING *`, email, await hashPassword(password), name, bio)
      // Another signup can take the address between the check and the insert.
      if (!user) throw new ValidationError({ email: ['email is taken'] })
      return { status: 201, body: user }
    },

    listUsers(valid) {
      const { page, per_page: limit, sort, ids, filter } = valid
      const { users, total } = searchUsers(db, { ids, status: filter?.status, sort, offset: (page - 1) * limit, limit })
      return { status: 200, body: pageOf(users, total, valid) }
    },

    sliceUsers({ start, end, field, order, ids, status }) {
      const sort: SortKey[] = [{ field, direction: order.toLowerCase() === 'desc' ? 'desc' : 'asc' }]
      const { users, total } = searchUsers(db, { ids, status, sort, offset: start, limit: end - start })
      return { status: 200, body: users, headers: { 'X-Total-Count': total } }
    },

    /** A key that is missing stays as it is, and `null` clears. The column names come from the rules alone. */
    updateUser({ id, ...changes }) {
      const assignments = ['id = id', ...Object.keys(changes).map((column) => `${column} = ?`)].join(', ')
      const user = db.first<User>(
        `UPDATE users SET ${assignments} WHERE id = ? RETURNING *`,
        ...Object.values(changes),
        id,
      )
      return user ? { status: 200, body: user } : { status: 404, body: { errors: { id: ['id does not exist'] } } }
    },

    /** The hash lets a client see that the stored photo is the one that it sent. */
    async setPhoto({ id, photo }) {
      const { type, size, width, height } = photo
      const sha256 = await sha256Of(photo)
      // A new key each time, so that a failure leaves the earlier photo as it was.
      const key = `${randomUUID()}.${type.replace('image/', '')}`
      const replaced = await storeThen(photos, key, photo, () => {
        const earlier = db.first<{ key: string }>('SELECT key FROM photos WHERE user_id = ?', id)
        db.run('REPLACE INTO photos VALUES (?, ?)', id, key)
        return earlier
      })
      if (replaced) await discard(photos, replaced.key)
      return { status: 200, body: { key, type, size, width, height, sha256 } }
    },

    async getPhoto({ key }) {
      const content = await photos.get(key)
      if (!content) return { status: 404, body: { errors: { key: ['key does not exist'] } } }
      return { status: 200, body: new File([content], key, { type: `image/${key.split('.')[1]}` }) }
    },

    placeOrder({ user, lines, payment }) {
      const account = (payment.method === 'card' ? payment.number : payment.iban).slice(-4)
      const id = db.transaction(() => {
        const insert = 'INSERT INTO orders (user_id, method, account) VALUES (?, ?, ?) RETURNING id'
        const order = db.number(insert, user, payment.method, account)
        for (const { sku, quantity } of lines) {
          db.run('INSERT INTO order_lines SELECT ?, sku, ?, cents FROM products WHERE sku = ?', order, quantity, sku)
        }
        return order
      })
      const cents = db.number('SELECT sum(quantity * cents) FROM order_lines WHERE order_id = ?', id)
      return { status: 201, body: { id, cents, account } }
    },

    /** A transaction on this database cannot wait, so all rows come as one batch. */
    async importProducts({ products }) {
      const upsert = 'INSERT INTO products VALUES (?1, ?2, ?3) ON CONFLICT DO UPDATE SET name = ?2, cents = ?3'
      for await (const batch of products.batches(products.count || 1)) {
        db.transaction(() => {
          for (const { sku, name, cents } of batch) db.run(upsert, sku, name, cents)
        })
      }
      return { status: 200, body: { imported: products.count, total: db.number('SELECT count(*) FROM products') } }
    },

    recordPayment({ order, status }) {
      db.run('UPDATE orders SET status = ? WHERE id = ?', status, order)
      return { status: 200, body: { id: order, status } }
    },
  }
}
