import { type Column, matchable } from './columns.js'
import { isBlank, type Sheet, type SheetRow } from './formats/sheet.js'
import { Fault } from './messages/fault.js'
import { shortened } from './messages/issues.js'

/** The rows that are not empty and may stand above the header. */
const MAX_TITLE_ROWS = 100
const MAX_HEADING_LENGTH = 1000
const MAX_NAMED_COLUMNS = 10

/** A cell of a header. */
export interface Heading {
  readonly index: number
  /** As the file has it. */
  readonly text: string
  readonly column: Column | undefined
}

/** A row, taken as the header. */
export interface Header {
  readonly sheet: Sheet
  readonly row: SheetRow
  readonly headings: readonly Heading[]
  readonly found: ReadonlySet<Column>
  readonly missing: readonly Column[]
}

function headerOf(sheet: Sheet, row: SheetRow, columns: readonly Column[], byHeading: Map<string, Column>): Header {
  const headings: Heading[] = []
  // By its keys, since a workbook's row can be mostly gaps.
  for (const [index, cell] of Object.entries(row.cells)) {
    if (cell === undefined || isBlank(cell)) continue
    const text = typeof cell === 'string' ? cell : 'value' in cell ? String(cell.value) : `#${Number(index) + 1}`
    const column = text.length > MAX_HEADING_LENGTH ? undefined : byHeading.get(matchable(text))
    headings.push({ index: Number(index), text, column })
  }
  const found = new Set(headings.flatMap(({ column }) => column ?? []))
  return { sheet, row, headings, found, missing: columns.filter((column) => column.isRequired && !found.has(column)) }
}

function isBetter(header: Header, best: Header | undefined): boolean {
  if (header.found.size === 0 || !best) return header.found.size > 0
  return (best.missing.length - header.missing.length || header.found.size - best.found.size) > 0
}

/**
 * The first row that has the required columns. One name alone may be a title, so it gives way to a later row with more.
 * Where no row has them all, it is the one that comes closest.
 */
export async function findHeader(sheets: readonly Sheet[], columns: readonly Column[]): Promise<Header | undefined> {
  const byHeading = new Map(columns.flatMap((column) => column.headings.map((heading) => [heading, column])))
  let best: Header | undefined
  let firstFault: Fault | undefined

  async function search(sheet: Sheet): Promise<boolean> {
    let rowsLeft = MAX_TITLE_ROWS
    for await (const rows of sheet.rows()) {
      for (const row of rows) {
        const header = headerOf(sheet, row, columns, byHeading)
        if (!row.fault && isBetter(header, best)) best = header
        if (best === header && header.missing.length === 0 && header.found.size >= Math.min(2, columns.length))
          return true
        if (rowsLeft-- === 0) return false
      }
    }
    return false
  }

  for (const sheet of sheets) {
    try {
      if (await search(sheet)) return best
    } catch (thrown) {
      // Text that is split by the wrong separator may well look broken. A sheet that is broken may be the one meant.
      if (!(thrown instanceof Fault) || sheet.separator === undefined) throw thrown
      firstFault ??= thrown
    }
  }
  if (!best && firstFault) throw firstFault
  return best
}

export function missingColumns(columns: readonly Column[]): Fault {
  return new Fault('missingColumns', { columns: columns.map(({ label, name }) => label ?? name) })
}

/** What is wrong with a header as a whole. */
export function headerFaults({ headings, found, missing }: Header, rejectsUnknown: boolean): Fault[] {
  const faults = missing.length > 0 ? [missingColumns(missing)] : []
  for (const declared of found) {
    const repeat = headings.filter(({ column }) => column === declared)[1]
    if (repeat) faults.push(new Fault('repeatedColumn', { column: shortened(repeat.text) }))
  }
  const unknown = rejectsUnknown ? headings.filter(({ column }) => !column).slice(0, MAX_NAMED_COLUMNS) : []
  if (unknown.length > 0)
    faults.push(new Fault('unknownColumns', { columns: unknown.map(({ text }) => shortened(text)) }))
  return faults
}
