import type { Fault } from './messages/fault.js'

/** A fault of a row, or of its cell at `path`. */
export interface PlacedFault {
  readonly fault: Fault
  readonly path: readonly string[]
}

/** A row, as its fields are given it. */
export interface RowInput {
  readonly number: number
  /** Nothing for a row that cannot be checked at all. */
  readonly data: unknown
  readonly faults: readonly PlacedFault[] | undefined
}

/** The rows of a file, whatever its format. */
export interface Records {
  /** Whether their strings are read by the text rules. */
  readonly isText: boolean
  /** Gives the rows a few at a time. Throws a `Fault`, or several, where the file cannot be read on. */
  batches(): AsyncIterable<readonly RowInput[]>
  /** What the file calls the column of a path. */
  headingAt(path: readonly (string | number)[]): string | undefined
}

export const brokenRow = (number: number, fault: Fault): RowInput => ({
  number,
  data: undefined,
  faults: [{ fault, path: [] }],
})
