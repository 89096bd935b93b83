import type { Column } from '../columns.js'
import { type Cell, isBlank } from '../formats/sheet.js'
import type { Code } from '../messages/english.js'
import { Fault } from '../messages/fault.js'
import type { Settings } from '../options.js'
import { respellDate, respellDateTime } from './dates.js'
import { respellInteger, respellNumber } from './numbers.js'
import type { Readings, Respell, Way } from './readings.js'
import { typedInput } from './typed-cells.js'

/** In place of a cell's input: how to read it depends on the rest of the file. */
export const UNSETTLED: unique symbol = Symbol('unsettled')

/** Something that people write in one of two ways. */
interface Convention {
  readonly option: 'decimalMark' | 'dateOrder'
  /** The option's value for each way. */
  readonly choices: readonly [string, string]
  readonly examples: readonly [string, string]
  readonly unclear: Code
  readonly mixed: Code
}

const NUMBERS: Convention = {
  option: 'decimalMark',
  choices: ['.', ','],
  examples: ['1234.5', '1234,5'],
  unclear: 'unclearNumbers',
  mixed: 'mixedNumbers',
}
const DATES: Convention = {
  option: 'dateOrder',
  choices: ['dmy', 'mdy'],
  examples: ['31/12/2027', '12/31/2027'],
  unclear: 'unclearDates',
  mixed: 'mixedDates',
}

/** What spreadsheets in other languages write for a logical value. */
const TRUE = /^(?:wahr|vrai|verdadero|verdadeiro|vero|waar|истина)$/i
const FALSE = /^(?:falsch|faux|falso|onwaar|ложь)$/i
const respellBoolean: Respell = (text) => (TRUE.test(text.trim()) ? 'true' : FALSE.test(text.trim()) ? 'false' : text)

const SPELLINGS: Partial<Record<Column['type'], readonly [Respell, Convention?]>> = {
  number: [respellNumber, NUMBERS],
  decimal: [respellNumber, NUMBERS],
  integer: [respellInteger, NUMBERS],
  date: [respellDate, DATES],
  dateTime: [respellDateTime, DATES],
  boolean: [respellBoolean],
}

/** Turns the cells of one column of one file into its field's input, and learns in which way they are written. */
export class ColumnReader {
  readonly convention: Convention | undefined
  readonly #respell: Respell | undefined
  readonly #declared: Way | undefined
  /** For each way, the first row that can only be read so; 0 if there is none. */
  readonly #proofs: [number, number] = [0, 0]
  /** The first row that can be read in both ways, and the first of those that the text rules do not decide. */
  #doubtfulRow = 0
  #unclearRow = 0
  #borrowed: Way | undefined

  constructor(
    readonly column: Column,
    readonly index: number,
    readonly heading: string,
    settings: Settings,
  ) {
    const [respell, convention] = (!column.hasDateFormat && SPELLINGS[column.type]) || []
    this.#respell = respell
    this.convention = convention
    const choice = convention && settings[convention.option]
    this.#declared = choice && (convention.choices.indexOf(choice) as Way)
  }

  get holdsNumbers(): boolean {
    return this.convention === NUMBERS
  }

  /** Whether its own cells so far leave no doubt. */
  get isClear(): boolean {
    return this.#provenWay() !== undefined || (this.#doubtfulRow === 0 && this.#proofs[0] === 0)
  }

  /** Gives the input, a `Fault` or `UNSETTLED`. */
  read(cell: Cell | undefined, row: number): unknown {
    if (typeof cell !== 'string') return cell === undefined ? '' : typedInput(cell, this.column)
    const { type, choices, separator } = this.column
    if (type === 'choice') return choices.has(cell.trim()) && !choices.has(cell) ? cell.trim() : cell
    if (!this.#respell) return cell
    if (isBlank(cell)) return ''
    if (separator === undefined) return this.#readText(cell, row)
    const items = cell.split(separator).map((item) => this.#readText(item, row))
    return items.find((item) => typeof item !== 'string') ?? items.join(separator)
  }

  #readText(text: string, row: number): string | Fault | typeof UNSETTLED {
    const readings = (this.#respell as Respell)(text)
    if (typeof readings === 'string' || readings instanceof Fault) return readings
    const declared = this.#declared
    if (declared !== undefined) {
      return readings[declared] ?? new Fault('cellSpelling', { example: this.convention?.examples[declared] })
    }
    this.#note(readings, text, row)
    const way = this.#provenWay() ?? this.#borrowed
    return (way === undefined ? undefined : readings[way]) ?? UNSETTLED
  }

  #note([first, second]: Readings, text: string, row: number): void {
    if (first === undefined || second === undefined) this.#proofs[first === undefined ? 1 : 0] ||= row
    else {
      this.#doubtfulRow ||= row
      if (!this.#looksLikeFraction(text)) this.#unclearRow ||= row
    }
  }

  /** As a whole number, `1.000` is more likely a thousand than one. */
  #looksLikeFraction(text: string): boolean {
    return this.holdsNumbers && text.includes('.') && !(this.column.type === 'integer' && text.includes('.000'))
  }

  #provenWay(): Way | undefined {
    const proofs = this.#proofs
    if (proofs[0] > 0) return proofs[1] > 0 ? undefined : 0
    return proofs[1] > 0 ? 1 : undefined
  }

  /**
   * Once every row has been read: takes the way of the other columns if it shows none itself, or says what is wrong.
   * `trustsPoint` says that `1.234` is a fraction if no column decides.
   */
  settle(readers: readonly ColumnReader[], trustsPoint: boolean): Fault | undefined {
    const { convention, heading: column } = this
    if (!convention || this.#provenWay() !== undefined) return undefined
    const [row, otherRow] = this.#proofs.toSorted((a, b) => a - b)
    if (row) return new Fault(convention.mixed, { column, row, otherRow })
    if (!this.#doubtfulRow) return undefined
    const alike = readers.filter((reader) => reader.convention === convention)
    const ways = ([0, 1] as const).filter((way) => alike.some((reader) => reader.#proofs[way] > 0))
    if (ways.length === 1) this.#borrowed = ways[0]
    else if (ways.length === 0 && trustsPoint && !this.#unclearRow) this.#borrowed = 0
    else return new Fault(convention.unclear, { column, row: this.#unclearRow || this.#doubtfulRow })
    return undefined
  }
}
