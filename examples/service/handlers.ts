import { createHash } from 'node:crypto'
import { type Page, pageOf, type SortKey, ValidationError } from '@fieldgate/core'
import type { Database, Row } from './database.js'
import type { Valid } from './rules.js'
import { hashPassword } from './secrets.js'

const USER = 'id, email, name, bio, status'

interface Search {
  readonly ids?: number[]
  readonly status?: string
  readonly sort: SortKey[]
  readonly offset: number
  readonly limit: number
}

interface Found {
  readonly users: Row[]
  readonly total: number
}

interface StoredPhoto {
  readonly type: string
  readonly size: number
  readonly width?: number
  readonly height?: number
  readonly sha256: string
}

/** What the service does. Each method takes a checked value, and knows no framework. */
export class Handlers {
  readonly #db: Database

  constructor(db: Database) {
    this.#db = db
  }

  async signup({ email, password, name, bio = null }: Valid<'signup'>): Promise<Row> {
    const hash = await hashPassword(password)
    const user = this.#db.first(
      `INSERT INTO users (email, password_hash, name, bio) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING RETURNING ${USER}`,
      email,
      hash,
      name,
      bio,
    )
    // Another signup can take the address between the check and the insert.
    if (!user) throw new ValidationError({ email: ['email is taken'] })
    return user
  }

  listUsers(valid: Valid<'listUsers'>): Page<Row> {
    const { page, per_page: limit, sort, ids, filter } = valid
    const { users, total } = this.#search({ ids, status: filter?.status, sort, offset: (page - 1) * limit, limit })
    return pageOf(users, total, valid)
  }

  sliceUsers({ start, end, field, order, ids, status }: Valid<'sliceUsers'>): Found {
    const direction = order.toLowerCase() === 'desc' ? 'desc' : 'asc'
    return this.#search({ ids, status, sort: [{ field, direction }], offset: start, limit: end - start })
  }

  /** A key that is missing stays as it is, and `null` clears. The column names come from the rules alone. */
  updateUser({ id, ...changes }: Valid<'updateUser'>): Row | undefined {
    const assignments = ['id = id', ...Object.keys(changes).map((column) => `${column} = ?`)].join(', ')
    return this.#db.first(
      `UPDATE users SET ${assignments} WHERE id = ? RETURNING ${USER}`,
      ...Object.values(changes),
      id,
    )
  }

  /** The hash lets a client see that the stored photo is the one that it sent. */
  async setPhoto({ id, photo }: Valid<'setPhoto'>): Promise<StoredPhoto> {
    const { type, size, width, height } = photo
    const content = new Uint8Array(await photo.arrayBuffer())
    this.#db.run('REPLACE INTO photos VALUES (?, ?, ?)', id, type, content)
    return { type, size, width, height, sha256: createHash('sha256').update(content).digest('hex') }
  }

  placeOrder({ user, lines, payment }: Valid<'placeOrder'>): { id: number; cents: number; account: string } {
    const db = this.#db
    const account = (payment.method === 'card' ? payment.number : payment.iban).slice(-4)
    return db.transaction(() => {
      const id = db.number(
        'INSERT INTO orders (user_id, method, account) VALUES (?, ?, ?) RETURNING id',
        user,
        payment.method,
        account,
      )
      for (const { sku, quantity } of lines) {
        db.run('INSERT INTO order_lines SELECT ?, sku, ?, cents FROM products WHERE sku = ?', id, quantity, sku)
      }
      return { id, cents: db.number('SELECT sum(quantity * cents) FROM order_lines WHERE order_id = ?', id), account }
    })
  }

  importProducts(products: Valid<'importProducts'>): { imported: number; total: number } {
    const db = this.#db
    const upsert = 'INSERT INTO products VALUES (?1, ?2, ?3) ON CONFLICT DO UPDATE SET name = ?2, cents = ?3'
    db.transaction(() => {
      for (const { sku, name, cents } of products) db.run(upsert, sku, name, cents)
    })
    return { imported: products.length, total: db.number('SELECT count(*) FROM products') }
  }

  recordPayment({ order, status }: Valid<'paymentEvent'>): Row | undefined {
    return this.#db.first('UPDATE orders SET status = ? WHERE id = ? RETURNING id, status', status, order)
  }

  /** Only names that the rules list reach the text of the query. */
  #search({ ids, status, sort, offset, limit }: Search): Found {
    const from =
      'FROM users WHERE (?1 IS NULL OR id IN (SELECT value FROM json_each(?1))) AND (?2 IS NULL OR status = ?2)'
    const filters = [ids ? JSON.stringify(ids) : null, status ?? null]
    const order = [...sort.map(({ field, direction }) => `${field} ${direction}`), 'id'].join(', ')
    return {
      users: this.#db.all(`SELECT ${USER} ${from} ORDER BY ${order} LIMIT ?3 OFFSET ?4`, ...filters, limit, offset),
      total: this.#db.number(`SELECT count(*) ${from}`, ...filters),
    }
  }
}
