import type { Fault } from '../messages/fault.js'
import type { Settings } from '../options.js'
import type { Pacer } from '../pacer.js'

export const MAX_COLUMNS = 16_384
export const MAX_ROW_LENGTH = 1_048_576

/** What a workbook's cell holds, where that is not text. */
export type TypedCell =
  | {
      readonly is: 'number'
      readonly value: number /** Its format pads it with zeros to this. */
      readonly width: number
    }
  | { readonly is: 'date' /** Milliseconds since 1970, as if its zone were UTC. */; readonly wall: number }
  | { readonly is: 'boolean'; readonly value: boolean }
  | { readonly is: 'fault'; readonly fault: Fault }

export type Cell = string | TypedCell

/** A row that is not empty. */
export interface SheetRow {
  /** As a spreadsheet shows it. */
  readonly number: number
  /** A workbook's row has gaps where it has no value. */
  readonly cells: readonly (Cell | undefined)[]
  /** Why its cells cannot be trusted. */
  readonly fault?: Fault | undefined
  /** A space follows each of its separators. */
  readonly isPadded?: boolean
}

/** A sheet of a workbook, or text as one separator splits it. */
export interface Sheet {
  readonly separator?: string
  /** Reads it from the top, a few rows at a time. `trims` drops the spaces around cells that are not quoted. */
  rows(trims?: boolean): AsyncIterable<readonly SheetRow[]>
}

/** One file that is being read. */
export interface Source {
  readonly file: Blob
  readonly settings: Settings
  readonly pacer: Pacer
}

// Old programs end a file with Ctrl-Z.
// biome-ignore lint/suspicious/noControlCharactersInRegex: see above
const BLANK = /^[\s\u200b\x1a]*$/

export function isBlank(cell: Cell | undefined): boolean {
  if (typeof cell !== 'string') return cell === undefined
  const first = cell.charCodeAt(0)
  return !(first > 32 && first < 127) && BLANK.test(cell)
}
