import { deepStrictEqual, ok } from 'node:assert/strict'
import * as f from '@fieldgate/core'
import { parse } from 'csv-parse/sync'
import { check, fixture } from '../tables/support.js'
import { number, partsOf, row, text, zip } from '../tables/workbooks.js'

const CSV_PIECES = ['x', 'é', '😀', ',', ',', '"', '""', '\n', '\n', '\r\n', '\r', ';', '"x"', ',"x\n,"']
const anyText = f.optional(f.string(f.keepCrlf()))

/** The rows as a strict parser reads them; nothing if it refuses the text. */
function byCsvParse(content) {
  try {
    const records = parse(content, { relax_column_count: true, record_delimiter: ['\r\n', '\n', '\r'] })
    return records.slice(1).filter((cells) => cells.some((cell) => cell.trim() !== ''))
  } catch {
    return undefined
  }
}

/** Whatever csv-parse reads, and has no row too long, gives the same cells. */
export const csv = () => ({
  generate(random) {
    // Some cases lie across the end of the file's first piece.
    const padding = random.oneIn(10) ? `${'x'.repeat(32_740 + random.below(24))}\n` : ''
    return `a,b,c\n${padding}${random.some(20, () => random.pick(CSV_PIECES)).join('')}`
  },
  async run(content) {
    const { rows, errors } = await check({ a: anyText, b: anyText, c: anyText }, content)
    const expected = byCsvParse(content)
    if (!expected) return
    if (expected.some((cells) => cells.slice(3).some((cell) => cell.trim() !== ''))) return ok(errors)
    const filled = (cells) => [0, 1, 2].map((at) => cells[at] ?? '')
    deepStrictEqual(
      rows?.map(({ a, b, c }) => filled([a, b, c])),
      expected.map(filled),
    )
  },
})

const prices = {
  name: f.string(),
  unitPrice: f.number(),
  due: f.optional(f.date()),
  postcode: f.optional(f.bigint()),
  seen: f.optional(f.dateTime(f.timeZone('Europe/Berlin'))),
}
const FILES = ['libreoffice.xlsx', 'openpyxl.xlsx', 'libreoffice-windows-1252.csv', 'libreoffice-utf-16.csv'].map(
  fixture,
)
const LINES = '{"name":"a","unitPrice":1.5,"due":"2027-03-09"}\n{"name":"b","unitPrice":2}\n'
const PARTS = partsOf(
  row(text('name'), text('unitPrice'), text('due'), text('seen')) +
    `<row r="3"><c r="A3" t="s"><v>0</v></c><c r="B3"><f>1+1</f><v>2</v></c>${number(46455, 1)}${number(46455.5, 2)}</row>` +
    row(number(0.5, 3), text('1.234,5'), text('Tue, 9 March 2027'), '<c t="d"><v>2027-03-09T08:15:00</v></c>'),
  { strings: ['<r><t>a_x000D_</t></r><rPh><t>b</t></rPh>'], formats: [14, 'yyyy\\-mm "at" hh:mm', '[h]:mm'] },
)

/** A damaged file gives errors or rows of the declared types, and never throws. */
export const damagedTables = () => ({
  generate(random) {
    if (random.oneIn(2)) return random.damageBytes(random.pick([...FILES, LINES]))
    const path = random.oneIn(2) ? 'xl/sheet.xml' : random.pick(Object.keys(PARTS))
    return zip({ ...PARTS, [path]: random.damageText(PARTS[path]) })
  },
  async run(content) {
    const { rows = [], table } = await check(prices, content, { invalidRows: 'skip', uniqueBy: 'name' })
    ok(rows.length === (table?.count ?? 0))
    for (const { name, unitPrice, due } of rows) {
      ok(
        typeof name === 'string' &&
          Number.isFinite(unitPrice) &&
          (due === undefined || due.getTime() % 86_400_000 === 0),
      )
    }
  },
})
