import { Fault } from '../messages/fault.js'
import { isBlank, MAX_COLUMNS, MAX_ROW_LENGTH, type Sheet, type SheetRow } from './sheet.js'

const SEPARATORS = [',', ';', '\t', '|']
/** Excel's hint, which it does not show as a row. */
const SEPARATOR_LINE = /^"?sep=([^"\r\n])"?\1*(?:\r\n?|\n)/i
const [LF, CR, SPACE, QUOTE] = [10, 13, 32, 34]
const STRAY_QUOTE = new Fault('strayQuote')
/** In place of a position: the text ends too early to tell. */
const INCOMPLETE = -1

/** Splits text into rows. A quote counts only at the start of a cell, so `5" nail` is text. */
class CsvSplitter {
  /** The start of a row whose end has not come yet. */
  #rest = ''
  #row = 1
  readonly #separator: number

  constructor(
    separator: string,
    private readonly trims: boolean,
  ) {
    this.#separator = separator.charCodeAt(0)
  }

  /** Adds the rows that this piece completes to `rows`. */
  split(piece: string, rows: SheetRow[], isLast: boolean): void {
    // Joined, since the characters of a sum of strings are slower to read.
    const text = [this.#rest, piece, isLast ? '\n' : ''].join('')
    let start = 0
    while (start < text.length) {
      const end = this.#readRow(text, start, rows)
      if (end === INCOMPLETE) break
      start = end + (text.charCodeAt(end) === CR && text.charCodeAt(end + 1) === LF ? 2 : 1)
      this.#row++
    }
    this.#rest = text.slice(start)
    this.#checkLength(this.#rest.length - 1)
    if (isLast && this.#rest !== '') throw new Fault('openQuote', { row: this.#row })
  }

  #checkLength(length: number): void {
    if (length > MAX_ROW_LENGTH) throw new Fault('rowSize', { row: this.#row, limit: MAX_ROW_LENGTH })
  }

  /** Gives the position of the row's line end. */
  #readRow(text: string, start: number, rows: SheetRow[]): number {
    const cells: string[] = []
    let fault: Fault | undefined
    let isPadded = true
    let end = start - 1
    do {
      const first = end + 1
      let opening = first
      while (opening < text.length && text.charCodeAt(opening) === SPACE && this.#separator !== SPACE) opening++
      if (opening === first && first > start) isPadded = false
      if (opening < text.length && text.charCodeAt(opening) === QUOTE) {
        const closing = closingQuote(text, opening)
        end = closing === INCOMPLETE ? INCOMPLETE : this.#cellEnd(text, closing + 1)
        if (end === INCOMPLETE) return INCOMPLETE
        const cell = text.slice(opening + 1, closing)
        if (end > closing + 1 && !isBlank(text.slice(closing + 1, end))) fault = this.#strayQuote(cell)
        cells.push(cell.includes('"') ? cell.replaceAll('""', '"') : cell)
      } else {
        end = this.#cellEnd(text, opening)
        if (end === INCOMPLETE) return INCOMPLETE
        cells.push(this.trims ? text.slice(first, end).trim() : text.slice(first, end))
      }
      if (cells.length > MAX_COLUMNS) throw new Fault('maxColumns', { row: this.#row, limit: MAX_COLUMNS })
    } while (text.charCodeAt(end) === this.#separator)
    // An LF may follow in the next piece.
    if (end === text.length - 1 && text.charCodeAt(end) === CR) return INCOMPLETE
    this.#checkLength(end - start)
    if (fault || !cells.every(isBlank))
      rows.push({ number: this.#row, cells, fault, isPadded: isPadded && cells.length > 1 })
    return end
  }

  #cellEnd(text: string, from: number): number {
    const separator = this.#separator
    for (let at = from; at < text.length; at++) {
      const code = text.charCodeAt(at)
      if (code === separator || code === LF || code === CR) return at
    }
    return INCOMPLETE
  }

  /** A quote that ran over a line end may have swallowed rows, so nothing after it can be trusted. */
  #strayQuote(cell: string): Fault {
    if (/[\r\n]/.test(cell)) throw new Fault('openQuote', { row: this.#row })
    return STRAY_QUOTE
  }
}

function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1)
  while (at !== INCOMPLETE && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2)
  return at
}

/** The rows before a fault come first, since the header may be among them. */
function* rowsIn(splitter: CsvSplitter, piece: string, isLast: boolean): Generator<SheetRow[]> {
  const rows: SheetRow[] = []
  try {
    splitter.split(piece, rows, isLast)
  } catch (fault) {
    yield rows
    throw fault
  }
  yield rows
}

function csvSheet(read: () => AsyncIterable<string>, separator: string, skipped: number): Sheet {
  return {
    separator,
    async *rows(trims = false) {
      const splitter = new CsvSplitter(separator, trims)
      let start = skipped
      for await (const piece of read()) {
        yield* rowsIn(splitter, piece.slice(start), false)
        start = 0
      }
      yield* rowsIn(splitter, '', true)
    },
  }
}

/** The text as each separator that it may have splits it. `head` is its first piece. */
export function csvSheets(read: () => AsyncIterable<string>, head: string): Sheet[] {
  const [line, named] = SEPARATOR_LINE.exec(head) ?? ['']
  return (named ? [named] : SEPARATORS).map((separator) => csvSheet(read, separator, line.length))
}
