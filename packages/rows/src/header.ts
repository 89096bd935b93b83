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
  /** How many rows that are not empty stand above it. */
  readonly rowsAbove: number
  readonly headings: readonly Heading[]
  readonly found: ReadonlySet<Column>
  readonly missing: readonly Column[]
}

function headerOf(
  sheet: Sheet,
  row: SheetRow,
  rowsAbove: number,
  columns: readonly Column[],
  byHeading: Map<string, Column>,
): Header {
  const headings: Heading[] = []
  // Headings match whatever their spaces, so a row of tabs that was not split at them could pass for one.
  const isUnsplit = sheet.separator !== undefined && row.cells.length === 1 && String(row.cells[0]).includes('\t')
  // By its keys, since a workbook's row can be mostly gaps.
  for (const [index, cell] of Object.entries(row.cells)) {
    if (cell === undefined || isBlank(cell)) continue
    const text = typeof cell === 'string' ? cell : 'value' in cell ? String(cell.value) : `#${Number(index) + 1}`
    const column = isUnsplit || text.length > MAX_HEADING_LENGTH ? undefined : byHeading.get(matchable(text))
    headings.push({ index: Number(index), text, column })
  }
  const found = new Set(headings.flatMap(({ column }) => column ?? []))
  return {
    sheet,
    row,
    rowsAbove,
    headings,
    found,
    missing: columns.filter((column) => column.isRequired && !found.has(column)),
  }
}

/** Whether its one name may be the label in a line such as `Name:,Acme`. */
const mayBeLabel = ({ headings, found }: Header): boolean =>
  found.size === 1 && headings.some(({ column, text }) => column && /:\s*$/.test(text))

const mayBeTitle = (header: Header): boolean => header.headings.length === 1 || mayBeLabel(header)

function isBetter(header: Header, best: Header | undefined): boolean {
  if (header.found.size === 0 || !best) return header.found.size > 0
  const lead = best.missing.length - header.missing.length || header.found.size - best.found.size
  if (lead !== 0) return lead > 0
  const isSameSheet = header.sheet === best.sheet || header.sheet.separator !== undefined
  if (!isSameSheet || !mayBeTitle(best) || mayBeTitle(header)) return false
  // Rows between a lone name and its repeat may be data.
  return mayBeLabel(best) || header.rowsAbove <= best.rowsAbove + 1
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
    let rowsAbove = 0
    for await (const rows of sheet.rows()) {
      for (const row of rows) {
        const header = headerOf(sheet, row, rowsAbove, columns, byHeading)
        if (!row.fault && isBetter(header, best)) best = header
        const isEnough = header.found.size >= Math.min(2, columns.length) && !mayBeTitle(header)
        if (best === header && header.missing.length === 0 && isEnough) return true
        if (rowsAbove++ === MAX_TITLE_ROWS) return false
      }
    }
    return false
  }

  for (const sheet of sheets) {
    try {
      if (await search(sheet)) return best
      // No later sheet of a workbook can have more than all the columns.
      if (sheet.separator === undefined && best?.found.size === columns.length) return best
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
  // A row of data can hold one column's name by chance, and its other cells must not be shown.
  const isSurelyHeader = missing.length === 0 || found.size > 1
  const unknown =
    rejectsUnknown && isSurelyHeader ? headings.filter(({ column }) => !column).slice(0, MAX_NAMED_COLUMNS) : []
  if (unknown.length > 0)
    faults.push(new Fault('unknownColumns', { columns: unknown.map(({ text }) => shortened(text)) }))
  return faults
}
