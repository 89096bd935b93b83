import { isBlank, type SheetRow } from './formats/sheet.js'
import type { Header, Heading } from './header.js'
import { Fault } from './messages/fault.js'
import { shortened } from './messages/issues.js'

const EXTRA_VALUES = new Fault('extraValues')
const REPEATED_HEADER = new Fault('repeatedHeader')
const WHOLE_PART = /^\s*[-+]?[\d.]+$/
const OTHER_PART = /^\d+(?:\.\d+)?\s*$/

/** Judges whether a row's cells stand under their headings. */
export class RowShape {
  readonly #width: number
  /** The columns that have a heading, where a value in any other is refused. */
  readonly #named: ReadonlySet<number> | undefined
  /** Whether the headings could be a row's values. If not, a repeat of them comes from files that were joined. */
  readonly #mayBeData: boolean
  readonly #headingTexts: readonly string[]
  /** Whether rows end in a separator as a habit, going by the first ones. */
  #endsInSeparator: boolean | undefined

  constructor(
    private readonly header: Header,
    private readonly numberColumns: readonly number[],
    rejectsUnknown: boolean,
  ) {
    const { headings } = header
    this.#width = (headings.at(-1) as Heading).index + 1
    this.#headingTexts = headings.map(({ text }) => text)
    this.#mayBeData = [...header.found].every(({ type }) => type === 'text' || type === 'choice' || type === 'raw')
    if (rejectsUnknown && headings.length < this.#width) this.#named = new Set(headings.map(({ index }) => index))
  }

  /** The rows below the header, less those repeats of it that cannot be data. */
  dataAmong(rows: readonly SheetRow[]): SheetRow[] {
    const { row: headerRow } = this.header
    const data = rows.filter(
      (row) => row.number > headerRow.number && (this.#mayBeData || !this.#repeatsHeader(row.cells)),
    )
    for (const { cells } of data) this.#refuseOtherOrder(cells)
    if (data.length > 1) this.#endsInSeparator ??= this.#showsHabit(data)
    return data
  }

  /** Below a second header with the columns in another order, every row would be misread, so none can be skipped. */
  #refuseOtherOrder(cells: SheetRow['cells']): void {
    const texts = this.#headingTexts
    if (texts.length < 2 || cells.length < this.#width || !cells.includes(texts[0])) return
    const present = new Set(cells)
    if (!texts.every((text) => present.has(text))) return
    const moved = this.header.headings.find(({ column, index, text }) => column && cells[index] !== text)
    if (moved) throw new Fault('repeatedColumn', { column: shortened(moved.text) })
  }

  /** Every row is longer, too, where each has an unquoted `1,5` and nothing in a last column that may be empty. */
  #showsHabit(rows: readonly SheetRow[]): boolean {
    const { row: headerRow, headings } = this.header
    if (!rows.every(({ cells }) => cells.length > headerRow.cells.length)) return false
    if (headings.at(-1)?.column?.isRequired) return true
    const beforeText = this.numberColumns.filter((index) => !this.numberColumns.includes(index + 1))
    return !rows.every(({ cells }) => this.#looksSplit(cells as string[], beforeText))
  }

  faultOf({ cells, fault }: SheetRow): Fault | undefined {
    if (fault) return fault
    if (this.#mayBeData && this.#repeatsHeader(cells)) return REPEATED_HEADER
    for (let index = cells.length - 1; index >= this.#width; index--) if (!isBlank(cells[index])) return EXTRA_VALUES
    const named = this.#named
    if (named && Object.entries(cells).some(([index, cell]) => !named.has(Number(index)) && !isBlank(cell))) {
      return EXTRA_VALUES
    }
    const isLonger = cells.length > this.header.row.cells.length && !this.#endsInSeparator
    return isLonger && this.#looksSplit(cells as string[], this.numberColumns) ? EXTRA_VALUES : undefined
  }

  #repeatsHeader(cells: SheetRow['cells']): boolean {
    const { headings } = this.header
    const isAt = ({ index, text }: Heading): boolean => {
      const cell = cells[index]
      return typeof cell === 'string' && cell.trim() === text.trim()
    }
    return headings.length > 1 && headings.every(isAt)
  }

  /** A separator inside a value, as in `1,5` or `Smith, Jo`, moves the rest along, and may push out only an empty cell. */
  #looksSplit(cells: readonly string[], numberColumns: readonly number[]): boolean {
    if (cells.some((cell, index) => index > 0 && /^ \S/.test(cell))) return true
    const isSplitNumber = (index: number): boolean =>
      WHOLE_PART.test(cells[index] ?? '') && OTHER_PART.test(cells[index + 1] ?? '')
    return this.header.sheet.separator === ',' && numberColumns.some(isSplitNumber)
  }
}
