/** The messages by their issues' codes, and the two phrases that say where an error is. */
export const ENGLISH = {
  'label:row': 'row {row}',
  'label:cell': '{column} in row {row}',

  // The file
  tableFormat: '{field} is not a table that can be read; save it as an Excel workbook (.xlsx) or as CSV',
  oldWorkbook: '{field} is an old Excel file (.xls) or has a password; save it as .xlsx or as CSV, with no password',
  damagedWorkbook: '{field} is a damaged workbook; open it and save it again as .xlsx or as CSV',
  unpackedSize: '{field} is too large when it is unpacked; split it into smaller files, or save it as CSV',
  tableCharset: '{field} is text in a charset that cannot be told; save it as CSV UTF-8, or have its charset set',
  missingSheet: '{field} has no sheet named {sheet}',
  maxRows: '{field} must have at most {limit, plural, one {# row} other {# rows}}',
  maxColumns: '{field} has more than {limit} columns in row {row}',
  rowSize: '{field} has more than {limit, bytes} in row {row}; look there for a quote that is not closed',
  openQuote: '{field} has a quote in row {row} that is not closed',

  // Its columns
  missingColumns: '{field} must have a header row with these columns: {columns}',
  rowAboveHeader:
    '{field} seems to have data in row {row}, above its header in row {headerRow}; move the header to the top, and delete any titles',
  repeatedColumn: '{field} has the column {column} more than once',
  misspeltColumn:
    '{field} has the column {column}, which looks like {meant}; correct its heading, or rename it if it is another column',
  unknownColumns: '{field} has columns that are not allowed: {columns}',
  unclearNumbers:
    '{field} does not show whether {column} in row {row} has a decimal mark or a thousands mark; write the numbers with no thousands marks, or save it as .xlsx',
  mixedNumbers:
    '{field} mixes decimal points and decimal commas in {column}, as in rows {row} and {otherRow}; write all numbers in one way',
  unclearDates:
    '{field} does not show whether {column} in row {row} has the day or the month first; write the dates as YYYY-MM-DD, or save it as .xlsx',
  mixedDates:
    '{field} mixes dates with the day first and with the month first in {column}, as in rows {row} and {otherRow}; write the dates as YYYY-MM-DD',

  // A row
  extraValues: '{field} has more values than the header has columns',
  strayQuote: '{field} has text after a closing quote; write a quote inside a value twice',
  repeatedHeader: '{field} repeats the header; remove it',
  jsonLine: '{field} must be valid JSON',
  uniqueBy: '{field} repeats row {otherRow}',

  // A cell
  errorCell: '{field} holds a spreadsheet error in place of a value',
  formulaResult: '{field} holds a formula with no stored result; recalculate the workbook and save it again',
  lostDigits: '{field} is a number so long that it has lost digits; format the column as text and enter it again',
  impossibleDate: '{field} holds a date that does not exist',
  shortYear: '{field} must have a year of four digits',
  dateWithTime: '{field} must be a date with no time of day',
  cellSpelling: '{field} must be written like {example}',
} as const

export type Phrase = keyof typeof ENGLISH

export type Code = Exclude<Phrase, `label:${string}`>

/** All of the above in another language. */
export type Translation = Readonly<Record<Phrase, string>>
