import {
  type AnyField,
  convertAsync,
  type Field,
  type Fields,
  file,
  type Infer,
  maxSize,
  type Step,
  type UploadedFile,
} from '@fieldgate/core'
import type { NestedCheck } from '@fieldgate/core/internal/nested'
import { checkTable } from './check-table.js'
import { declareTable } from './declaration.js'
import { describeTable } from './describe.js'
import type { RowsOptions } from './options.js'
import type { Table } from './table.js'

/**
 * A file that holds a table: CSV, TSV, NDJSON or an xlsx sheet. Every row is checked against `fields`, a map or an
 * `object`, before the handler runs. `rules` are the file's own, such as `label` or `extension`.
 */
export function rows<R extends Fields | AnyField>(
  fields: R,
  options: RowsOptions<NoInfer<keyof Infer<R> & string>> = {},
  ...rules: Step<UploadedFile, 'file'>[]
): Field<Table<Infer<R>>, false, Blob> {
  const declaration = declareTable(fields, options)
  const nested: NestedCheck<UploadedFile> = (upload, context, run, node) =>
    checkTable(declaration, upload, { context, run, node })
  const read = (): never => {
    throw new TypeError('@fieldgate/rows needs @fieldgate/core of the same version')
  }
  const upload = file(maxSize(declaration.settings.maxSize), describeTable(declaration), ...rules)
  return convertAsync(upload, Object.assign(read, { nested }))
}
