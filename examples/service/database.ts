import initSqlJs, { type Database as Sqlite, type SqlValue } from 'sql.js'
import type { Lookups } from './api.js'

type Columns = Record<string, SqlValue>

const SCHEMA = `
  PRAGMA foreign_keys = ON;
  CREATE TABLE users (
    id INTEGER PRIMARY KEY, email TEXT NOT NULL UNIQUE, password_hash TEXT NOT NULL,
    name TEXT NOT NULL, bio TEXT, status TEXT NOT NULL DEFAULT 'active'
  );
  CREATE TABLE photos (user_id INTEGER PRIMARY KEY REFERENCES users, key TEXT NOT NULL);
  CREATE TABLE products (sku TEXT PRIMARY KEY, name TEXT NOT NULL, cents INTEGER NOT NULL);
  CREATE TABLE orders (
    id INTEGER PRIMARY KEY, user_id INTEGER NOT NULL REFERENCES users,
    method TEXT NOT NULL, account TEXT NOT NULL, status TEXT NOT NULL DEFAULT 'open'
  );
  CREATE TABLE order_lines (
    order_id INTEGER NOT NULL REFERENCES orders, sku TEXT NOT NULL REFERENCES products,
    quantity INTEGER NOT NULL, cents INTEGER NOT NULL
  );
`

/** SQLite, in memory. */
export class Database implements Lookups {
  readonly #sqlite: Sqlite

  private constructor(sqlite: Sqlite) {
    this.#sqlite = sqlite
  }

  static async open(): Promise<Database> {
    const sql = await initSqlJs()
    return new Database(new sql.Database().run(SCHEMA))
  }

  /** `Row` is taken on trust. A response checks it again before it is sent. */
  all<Row extends Columns>(sql: string, ...values: SqlValue[]): Row[] {
    const statement = this.#sqlite.prepare(sql, values)
    try {
      const rows: Row[] = []
      while (statement.step()) rows.push(statement.getAsObject() as Row)
      return rows
    } finally {
      statement.free()
    }
  }

  first<Row extends Columns>(sql: string, ...values: SqlValue[]): Row | undefined {
    return this.all<Row>(sql, ...values)[0]
  }

  has(...[table, column, value]: Parameters<Lookups['has']>): boolean {
    return this.first(`SELECT 1 FROM ${table} WHERE ${column} = ?`, value) !== undefined
  }

  /** The number that a statement gives, such as a count or a new id. */
  number(sql: string, ...values: SqlValue[]): number {
    return Number(Object.values(this.first(sql, ...values) ?? {})[0])
  }

  run(sql: string, ...values: SqlValue[]): void {
    this.#sqlite.run(sql, values)
  }

  transaction<T>(work: () => T): T {
    this.run('BEGIN')
    try {
      const result = work()
      this.run('COMMIT')
      return result
    } catch (error) {
      this.run('ROLLBACK')
      throw error
    }
  }
}
