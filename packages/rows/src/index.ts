export type { RowsOptions } from './options.js'
export { rows } from './rows.js'
export type { Table } from './table.js'
