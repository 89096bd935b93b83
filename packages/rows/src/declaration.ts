import type { Rules } from '@fieldgate/core'
import { type Column, columnsOf } from './columns.js'
import { type RowsOptions, type Settings, settingsOf } from './options.js'

/** What `rows` was given, worked out once for all files. */
export interface Declaration {
  readonly fields: Rules
  readonly settings: Settings
  readonly columns: readonly Column[]
}

/** Throws for a mistake in the fields or the options. */
export function declareTable(fields: Rules, options: RowsOptions): Declaration {
  const settings = settingsOf(options)
  const columns = columnsOf(fields)
  const stranger = settings.uniqueBy.find((name) => !columns.some(({ key }) => key === name))
  if (stranger !== undefined) throw new TypeError(`The option "uniqueBy" names "${stranger}", which is not declared`)
  return { fields, settings, columns }
}
