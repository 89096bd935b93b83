// Tells the titles above a header from rows of the table, which stand there once a sheet is sorted with its header.
import { ColumnReader, UNSETTLED } from './cells/column-reader.js'
import { type Cell, isBlank, type SheetRow } from './formats/sheet.js'
import type { Header } from './header.js'
import { Fault } from './messages/fault.js'
import type { Settings } from './options.js'
import type { Pacer } from './pacer.js'

/** The rows below the header that show how full the table's rows are. */
const SAMPLE_ROWS = 100
/** The first cell of `Account:,123`, or a comment. */
const LABEL = /[:：]$|^#\s/

interface Size {
  readonly cells: number
  /** Its cells that are not empty. */
  readonly values: number
}

/** A row above the header that could be one of the table. */
interface Suspect extends Size {
  readonly number: number
  /** It opens with words, and has at most one value of another kind, as `Report,2026` does. */
  readonly mayBeTitle: boolean
}

const valuesOf = ({ cells }: SheetRow): Cell[] => Object.values(cells).filter((cell): cell is Cell => !isBlank(cell))

function fits(reader: ColumnReader, { cells, number }: SheetRow): boolean {
  const input = reader.read(cells[reader.index], number)
  return input === UNSETTLED || (!(input instanceof Fault) && reader.column.takes(input))
}

function asSuspect(row: SheetRow, readers: readonly ColumnReader[], width: number): Suspect | undefined {
  const values = valuesOf(row)
  if (typeof values[0] === 'string' && LABEL.test(values[0].trim())) return undefined
  const isFilled = ({ index }: ColumnReader): boolean => !isBlank(row.cells[index])
  const filled = readers.filter(isFilled)
  const fitting = filled.filter((reader) => fits(reader, row))
  const lacking = readers.filter((reader) => !isFilled(reader) && !reader.column.mayBeEmpty)
  const overflows = row.cells.findLastIndex((cell) => !isBlank(cell)) >= width
  const errors = filled.length - fitting.length + lacking.length + Number(overflows)
  const telling = fitting.filter(({ column }) => !column.takesWords)
  // A row of the table may have errors too. A label and its value are too few cells to show that.
  const isRowLike = errors === 0 ? fitting.length > 0 : values.length > 2 && telling.length >= errors
  if (!isRowLike) return undefined
  const first = row.cells.findIndex((cell) => !isBlank(cell))
  const mayBeTitle = telling.length <= 1 && telling[0]?.index !== first
  return { number: row.number, cells: row.cells.length, values: values.length, mayBeTitle }
}

/** What stands around a header. */
interface Surroundings {
  readonly suspects: Suspect[]
  /** The number of the last empty row above it, or 0. */
  gap: number
  readonly below: Size[]
}

async function surroundingsOf(header: Header, settings: Settings, pacer: Pacer): Promise<Surroundings> {
  const { sheet, row: headerRow, headings } = header
  // Readers of their own, so that a title has no say in how the table's numbers and dates are read.
  const readers = headings.flatMap(({ column, index, text }) =>
    column ? new ColumnReader(column, index, text, settings) : [],
  )
  const width = (headings.at(-1)?.index ?? 0) + 1
  const found: Surroundings = { suspects: [], gap: 0, below: [] }
  let previous = 0
  for await (const rows of sheet.rows(headerRow.isPadded)) {
    for (const row of rows) {
      if (row.number > headerRow.number) found.below.push({ cells: row.cells.length, values: valuesOf(row).length })
      else if (row.number > previous + 1) found.gap = row.number - 1
      const suspect = row.number < headerRow.number && asSuspect(row, readers, width)
      if (suspect) found.suspects.push(suspect)
      if (row.number >= headerRow.number && (found.suspects.length === 0 || found.below.length === SAMPLE_ROWS)) {
        return found
      }
      previous = row.number
      if (pacer.isDue) await pacer.pause()
    }
  }
  return found
}

/** Throws for a row above the header that cannot be told from the table's own. */
export async function refuseRowsAbove(header: Header, settings: Settings, pacer: Pacer): Promise<void> {
  if (header.rowsAbove === 0) return
  const { suspects, gap, below } = await surroundingsOf(header, settings, pacer)
  // A workbook's row ends at its last value, so only text shows how many cells a row was written with.
  const isText = header.sheet.separator !== undefined
  const isSmaller = ({ cells, values }: Size): boolean =>
    (below.length > 0 && below.every((row) => values * 2 <= row.values)) ||
    (isText && cells < header.row.cells.length && below.every((row) => cells < row.cells))
  const doubtful = suspects.filter((row) => !(row.mayBeTitle && isSmaller(row)))
  // Sorting leaves no empty row inside a table. Several full rows are a table by themselves, though.
  const mayBePreamble = doubtful.filter(({ values }) => values > 1).length <= 1
  const row = doubtful.find(({ number, mayBeTitle }) => !(mayBeTitle && mayBePreamble && number < gap))
  if (row) throw new Fault('rowAboveHeader', { row: row.number, headerRow: header.row.number })
}
