import {
  type ByteSize,
  checkOptions,
  encodingNamed,
  type OptionTable,
  oneOfOption,
  parseByteSize,
} from '@fieldgate/core/internal/nested'

/** The options of `rows`. `Name` is the name of a row's field. */
export interface RowsOptions<Name extends string = string> {
  /** The size of the file. A workbook may unpack to ten times as much. Default `'50mb'`. */
  readonly maxSize?: ByteSize
  /** The rows below the header that are not empty. Default 1,000,000. */
  readonly maxRows?: number
  /** No two rows have the same value in this field, or in all of these fields. */
  readonly uniqueBy?: Name | readonly Name[]
  /** `'skip'` passes the good rows, and tells of the others in `skipped`. Default `'refuse'`. */
  readonly invalidRows?: 'refuse' | 'skip'
  /** `'reject'` refuses columns that are not declared. Default `'strip'`. */
  readonly unknown?: 'strip' | 'reject'
  /** The name of a workbook's sheet. Default: the first visible one that has the columns. */
  readonly sheet?: string
  /** The charset of text that is not Unicode, such as `'windows-1251'`. */
  readonly charset?: string
  /** Whether `03/04/2027` has the day or the month first. Default: as the file's other cells show. */
  readonly dateOrder?: 'dmy' | 'mdy'
  /** What stands before a fraction. Default: as the file's other cells show. */
  readonly decimalMark?: '.' | ','
}

/** The options with their defaults. */
export interface Settings extends RowsOptions {
  readonly maxSize: number
  readonly maxRows: number
  readonly uniqueBy: readonly string[]
}

const isName = (value: unknown): boolean => typeof value === 'string' && value !== ''

const OPTIONS: OptionTable = {
  maxSize: [(value) => parseByteSize(value as ByteSize) !== undefined, "bytes, or a size such as '2mb'"],
  maxRows: [(value) => Number.isSafeInteger(value) && (value as number) >= 0, 'a whole number'],
  uniqueBy: [(value) => [value].flat().length > 0 && [value].flat().every(isName), 'a name or a list of names'],
  invalidRows: oneOfOption('refuse', 'skip'),
  unknown: oneOfOption('strip', 'reject'),
  sheet: [isName, 'the name of a sheet'],
  charset: [
    (value) => isName(value) && encodingNamed(value as string) !== undefined,
    'a charset that TextDecoder knows',
  ],
  dateOrder: oneOfOption('dmy', 'mdy'),
  decimalMark: oneOfOption('.', ','),
}

export function settingsOf(options: RowsOptions): Settings {
  checkOptions(options, OPTIONS)
  const { maxSize = '50mb', maxRows = 1_000_000, uniqueBy = [] } = options
  return { ...options, maxSize: parseByteSize(maxSize) as number, maxRows, uniqueBy: [uniqueBy].flat() }
}
