import { Fault } from '../../messages/fault.js'
import { type Cell, isBlank, MAX_COLUMNS, MAX_ROW_LENGTH, type SheetRow } from '../sheet.js'
import { RichText } from './strings.js'
import { type Book, cellOf, type StoredCell } from './values.js'
import { type Attributes, stepThrough, type XmlReader } from './xml.js'
import { DAMAGED, TOO_LARGE } from './zip-directory.js'

/** No spreadsheet has more. */
const LAST_ROW = 1_048_576
const REFERENCE = /^([A-Z]{1,7})(\d*)$/

function columnIndex(letters: string): number {
  let number = 0
  for (let at = 0; at < letters.length; at++) number = number * 26 + letters.charCodeAt(at) - 64
  return number - 1
}

/** Puts rows together. A row or a cell that does not say where it is follows the one before it. */
class WorksheetReader implements XmlReader {
  readonly rows: SheetRow[] = []
  readonly #inline = new RichText()
  #isInData = false
  #isInValue = false
  #lastRow = 0
  #row = 0
  #rowLength = 0
  #column = -1
  #cells: (Cell | undefined)[] | undefined
  #cell: StoredCell | undefined

  /** `textLeft` bounds the text of all cells, which can repeat one long shared string without end. */
  constructor(
    private readonly book: Book,
    private textLeft: number,
  ) {}

  open(name: string, attributes: Attributes): void {
    const cell = this.#cell
    if (cell) {
      if (name === 'v') {
        this.#isInValue = true
        cell.value = ''
      } else if (name === 'f') cell.hasFormula = true
      else if (name === 'c' || name === 'row') throw DAMAGED
      else this.#inline.open(name)
    } else if (name === 'sheetData') this.#isInData = true
    else if (this.#isInData && name === 'c') this.#openCell(attributes)
    else if (this.#isInData && name === 'row') this.#openRow(attributes)
  }

  text(text: string): void {
    const cell = this.#cell
    if (cell && this.#isInValue) {
      cell.value += text
      this.#checkLength((cell.value as string).length)
    } else if (cell) this.#inline.add(text)
  }

  close(name: string): void {
    const cell = this.#cell
    if (cell) {
      if (name === 'v') this.#isInValue = false
      else if (name === 'c') this.#closeCell(cell)
      else if (name === 'is') Object.assign(cell, { type: 'inlineStr', value: this.#inline.take() })
      else this.#inline.close(name)
    } else if (name === 'sheetData') this.#isInData = false
    else if (name === 'row' && this.#cells) this.#closeRow(this.#cells)
  }

  #openRow({ r }: Attributes): void {
    if (this.#cells) throw DAMAGED
    this.#row = r === undefined ? this.#lastRow + 1 : Number(r)
    this.#cells = []
    this.#column = -1
    this.#rowLength = 0
  }

  #closeRow(cells: (Cell | undefined)[]): void {
    const number = this.#row
    if (!Number.isInteger(number) || number <= this.#lastRow || number > LAST_ROW) throw DAMAGED
    if (cells.length > 0) this.rows.push({ number, cells })
    this.#lastRow = number
    this.#cells = undefined
  }

  #openCell({ r, t = 'n', s = '0' }: Attributes): void {
    if (!this.#cells) throw DAMAGED
    if (r === undefined) this.#column++
    else {
      const [, letters, digits] = REFERENCE.exec(r) ?? []
      const row = digits ? Number(digits) : this.#row
      if (letters === undefined || (row !== this.#row && this.#column >= 0)) throw DAMAGED
      this.#row = row
      this.#column = columnIndex(letters)
    }
    if (this.#column >= MAX_COLUMNS) throw new Fault('maxColumns', { row: this.#row, limit: MAX_COLUMNS })
    this.#cell = { type: t, style: Number(s), value: undefined, hasFormula: false }
  }

  #closeCell(stored: StoredCell): void {
    const cells = this.#cells as (Cell | undefined)[]
    const cell = cellOf(stored, this.book)
    this.#cell = undefined
    if (typeof cell === 'string') {
      this.#rowLength += cell.length
      this.#checkLength(this.#rowLength)
      this.textLeft -= cell.length
      if (this.textLeft < 0) throw TOO_LARGE
    }
    if (isBlank(cell)) return
    if (cells[this.#column] !== undefined) throw DAMAGED
    cells[this.#column] = cell
  }

  #checkLength(length: number): void {
    if (length > MAX_ROW_LENGTH) throw new Fault('rowSize', { row: this.#row, limit: MAX_ROW_LENGTH })
  }
}

export async function* worksheetRows(
  pieces: AsyncIterable<Uint8Array>,
  book: Book,
  maxText: number,
): AsyncGenerator<SheetRow[]> {
  const reader = new WorksheetReader(book, maxText)
  for await (const _ of stepThrough(pieces, reader)) yield reader.rows.splice(0)
}
