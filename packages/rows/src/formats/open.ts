import { Fault } from '../messages/fault.js'
import { bytesAt, startsWith } from './bytes.js'
import { csvSheets } from './csv.js'
import { type Line, linesOf } from './ndjson.js'
import type { Sheet, Source } from './sheet.js'
import { findEncoding, textOf } from './text.js'
import { workbookSheets } from './xlsx/workbook.js'

const HEAD_BYTES = 1024
const JSON_OBJECT = /^\s*\{\s*["}]/
/** Web pages and XML that are named .xls, a JSON array, RTF, and text with a zero, as UTF-32 has. */
const OTHER_TEXT = /^\s*(?:<(?:[?!]|html|table|head|meta|body|div|style)|\[\s*[[{]|\{\\rtf)|\0/i

/** Lines of JSON, or the sheets among which the table is to be found. */
export type Content = { readonly lines: AsyncIterable<Line[]> } | { readonly sheets: readonly Sheet[] }

async function firstOf(pieces: AsyncIterable<string>): Promise<string> {
  for await (const piece of pieces) return piece
  return ''
}

/** Tells a file's format by its content. Throws a fault for one that is not read. */
export async function openFile(source: Source): Promise<Content> {
  const head = await bytesAt(source.file, 0, HEAD_BYTES)
  if (startsWith(head, 0x50, 0x4b, 3, 4)) return { sheets: await workbookSheets(source) }
  // A workbook with a password is kept in the container of the old format.
  if (startsWith(head, 0xd0, 0xcf, 0x11, 0xe0)) throw new Fault('oldWorkbook')
  if (startsWith(head, 0x25, 0x50, 0x44, 0x46, 0x2d)) throw new Fault('tableFormat')
  const encoding = await findEncoding(source, head)
  const read = (): AsyncIterable<string> => textOf(source, encoding)
  const start = await firstOf(read())
  if (OTHER_TEXT.test(start.slice(0, HEAD_BYTES))) throw new Fault('tableFormat')
  return JSON_OBJECT.test(start) ? { lines: linesOf(read()) } : { sheets: csvSheets(read, start) }
}
