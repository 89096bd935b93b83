import { ColumnReader, UNSETTLED } from './cells/column-reader.js'
import { hasDecimalComma } from './cells/numbers.js'
import type { Declaration } from './declaration.js'
import type { Sheet, SheetRow } from './formats/sheet.js'
import { nested } from './groups.js'
import { findHeader, type Header, headerFaults, missingColumns } from './header.js'
import { Fault } from './messages/fault.js'
import { shortened } from './messages/issues.js'
import { misspeltColumns } from './misspellings.js'
import type { Settings } from './options.js'
import type { Pacer } from './pacer.js'
import { brokenRow, type PlacedFault, type Records, type RowInput } from './records.js'
import { RowShape } from './row-shape.js'
import { refuseRowsAbove } from './titles.js'

/** The cells that are read in one go. A short row counts as wide as the header. */
const BATCH_CELLS = 2048

/** The rows below a header. */
class SheetRecords implements Records {
  readonly isText = true
  readonly #readers: readonly ColumnReader[]
  readonly #shape: RowShape
  readonly #hasGroups: boolean
  #hasLookedAhead = false

  constructor(
    private readonly header: Header,
    private readonly settings: Settings,
    private readonly pacer: Pacer,
  ) {
    this.#readers = header.headings.flatMap(({ column, index, text }) =>
      column ? new ColumnReader(column, index, shortened(text), settings) : [],
    )
    const numberColumns = this.#readers.filter(({ holdsNumbers }) => holdsNumbers).map(({ index }) => index)
    this.#shape = new RowShape(header, numberColumns, settings.unknown === 'reject')
    this.#hasGroups = this.#readers.some(({ column }) => column.path.length > 1)
  }

  headingAt(path: readonly (string | number)[]): string | undefined {
    return this.#readers.find(({ column }) => column.path.every((name, at) => name === path[at]))?.heading
  }

  async *batches(): AsyncGenerator<RowInput[]> {
    for await (const rows of this.#rows()) {
      let inputs = rows.map((row) => this.#read(row))
      if (inputs.includes(UNSETTLED)) {
        await this.#settle((rows.at(-1) as SheetRow).number)
        inputs = rows.map((row) => this.#read(row))
      }
      yield inputs as RowInput[]
    }
  }

  async *#rows(): AsyncGenerator<readonly SheetRow[]> {
    const { sheet, row: headerRow } = this.header
    const size = Math.ceil(BATCH_CELLS / this.#readers.length)
    for await (const all of sheet.rows(headerRow.isPadded)) {
      const rows = this.#shape.dataAmong(all)
      for (let start = 0; start < rows.length; start += size) yield rows.slice(start, start + size)
    }
  }

  /**
   * Looks through the file, with no rule run, for the cells that show how those up to `lastRow` are meant. The first
   * look ends once it has them. A second goes to the end, so that there is never a third.
   */
  async #settle(lastRow: number): Promise<void> {
    const mayEndEarly = !this.#hasLookedAhead
    this.#hasLookedAhead = true
    const readers = this.#readers.filter(({ convention }) => convention)
    const undeclared = this.header.headings.filter(({ column }) => !column)
    let trustsPoint = this.header.sheet.separator !== ';'
    let rowsLeft = this.settings.maxRows
    for await (const rows of this.#rows()) {
      rowsLeft -= rows.length
      if (rowsLeft < 0) throw new Fault('maxRows', { limit: this.settings.maxRows })
      for (const row of rows) {
        if (!this.#shape.faultOf(row)) for (const reader of readers) reader.read(row.cells[reader.index], row.number)
        trustsPoint &&= !undeclared.some(({ index }) => hasDecimalComma(row.cells[index]))
      }
      const hasPassed = (rows.at(-1) as SheetRow).number >= lastRow
      if (mayEndEarly && hasPassed && readers.every(({ isClear }) => isClear)) return
      await this.pacer.pause()
    }
    const faults = readers.flatMap((reader) => reader.settle(readers, trustsPoint) ?? [])
    if (faults.length > 0) throw faults
  }

  #read(row: SheetRow): RowInput | typeof UNSETTLED {
    const { number, cells } = row
    const misshapen = this.#shape.faultOf(row)
    if (misshapen) return brokenRow(number, misshapen)
    const data: Record<string, unknown> = {}
    let faults: PlacedFault[] | undefined
    for (const reader of this.#readers) {
      const input = reader.read(cells[reader.index], number)
      if (input === UNSETTLED) return UNSETTLED
      if (input instanceof Fault) faults = [...(faults ?? []), { fault: input, path: reader.column.path }]
      else data[reader.column.name] = input
    }
    return { number, data: this.#hasGroups ? nested(data, this.header.found) : data, faults }
  }
}

/** Finds the table among the sheets. Throws the faults of its header. */
export async function sheetRecords(sheets: readonly Sheet[], declaration: Declaration, pacer: Pacer): Promise<Records> {
  const { columns, settings } = declaration
  const header = await findHeader(sheets, columns)
  if (!header) {
    const required = columns.filter(({ isRequired }) => isRequired)
    throw missingColumns(required.length > 0 ? required : columns)
  }
  const faults = headerFaults(header, settings.unknown === 'reject')
  if (faults.length === 0) faults.push(...misspeltColumns(header, columns))
  if (faults.length > 0) throw faults
  // A lone column shows no separator, and a program that writes decimal commas does not quote them.
  const isLoneNumber =
    header.row.cells.length === 1 && [...header.found].every(({ type }) => type === 'number' || type === 'decimal')
  const unsplit = isLoneNumber ? sheets.find(({ separator }) => separator === '\t') : undefined
  const table = { ...header, sheet: unsplit ?? header.sheet }
  await refuseRowsAbove(table, settings, pacer)
  return new SheetRecords(table, settings, pacer)
}
