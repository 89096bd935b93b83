import { Failure, type RawIssue } from '@fieldgate/core/internal/nested'
import type { Declaration } from './declaration.js'
import { Fault } from './messages/fault.js'
import { inRow, issueOf } from './messages/issues.js'
import type { PlacedFault, Records, RowInput } from './records.js'
import type { RowStore } from './store/row-store.js'
import { SeenKeys } from './store/seen-keys.js'

const NO_ISSUES: readonly RawIssue[] = []

/** Whether an issue only follows from a faulty cell, which its field was not given. */
const followsFrom = ({ path }: RawIssue, faults: readonly PlacedFault[]): boolean =>
  faults.some((fault) => fault.path.every((name, at) => at >= path.length || name === path[at]))

/** Takes the rows' outcomes in the file's order: keeps the good rows, and the errors of the others. */
export class Verdicts {
  readonly issues: RawIssue[] = []
  failedRows = 0
  readonly #seen: SeenKeys | undefined
  readonly #repeatPath: readonly string[] = []
  readonly #skips: boolean

  constructor(
    { settings, columns }: Declaration,
    private readonly records: Records,
    private readonly store: RowStore,
    private readonly maxErrors: number,
  ) {
    this.#skips = settings.invalidRows === 'skip'
    if (settings.uniqueBy.length === 0) return
    this.#seen = new SeenKeys(settings.uniqueBy)
    this.#repeatPath = columns.find(({ key }) => key === settings.uniqueBy[0])?.path.slice(0, 1) ?? []
  }

  get isRefused(): boolean {
    return !this.#skips && this.failedRows > 0
  }

  /** No further row can change the answer. */
  get isFinal(): boolean {
    return !this.#skips && this.issues.length > this.maxErrors
  }

  add({ number, faults }: RowInput, outcome: unknown): void {
    if (faults || outcome instanceof Failure) {
      this.#fail(number, faults ?? [], outcome instanceof Failure ? outcome.issues : NO_ISSUES)
      return
    }
    const otherRow = this.#seen?.earlierRow(outcome, number)
    if (otherRow)
      this.#fail(number, [{ fault: new Fault('uniqueBy', { otherRow }), path: this.#repeatPath }], NO_ISSUES)
    else if (!this.isRefused) this.store.add(outcome)
  }

  #fail(row: number, faults: readonly PlacedFault[], found: readonly RawIssue[]): void {
    this.failedRows++
    if (this.issues.length > this.maxErrors) return
    const issues = [
      ...faults.map(({ fault, path }) => issueOf(fault, path)),
      ...found.filter((issue) => !followsFrom(issue, faults)),
    ]
    for (const issue of issues) this.issues.push(inRow(issue, row, this.records.headingAt(issue.path)))
  }
}
