// A table's steps, from top to bottom.
import type { CheckContext, Errors, UploadedFile } from '@fieldgate/core'
import {
  addError,
  issueAt,
  Pending,
  type PlanNode,
  type RawIssue,
  type Run,
  type RunOwner,
  report,
} from '@fieldgate/core/internal/nested'
import type { Declaration } from './declaration.js'
import { openFile } from './formats/open.js'
import { jsonRecords } from './json-records.js'
import { Fault } from './messages/fault.js'
import { issueOf } from './messages/issues.js'
import { Pacer } from './pacer.js'
import type { Records, RowInput } from './records.js'
import { type RowChecker, rowChecker } from './row-checker.js'
import { sheetRecords } from './sheet-records.js'
import { RowStore } from './store/row-store.js'
import { openScratchFile } from './store/scratch-file.js'
import { CheckedTable } from './table.js'
import { Verdicts } from './verdicts.js'

/** The rows that may wait at once: enough to keep the request's 16 async checks busy. */
const MAX_WAITING_ROWS = 64
/** Reading the clock for each row would show in the time that a table takes. */
const ROWS_PER_LOOK_AT_CLOCK = 4

/** The validation that a table is part of. */
interface Caller {
  readonly context: CheckContext
  readonly run: Run
  readonly node: PlanNode
}

type Result = { readonly value: unknown } | RawIssue[]

const lastTables = new WeakMap<Run, Promise<unknown>>()

/** 1. Waits for the request's earlier tables, so that its memory does not grow with their number. */
export function checkTable(declaration: Declaration, file: UploadedFile, caller: Caller): Promise<Result> {
  const result = Promise.resolve(lastTables.get(caller.run)).then(() => readTable(declaration, file, caller))
  lastTables.set(caller.run, result)
  return result
}

/** 2. Finds the rows in the file, has them checked, and gives the table or its errors. */
async function readTable(
  declaration: Declaration,
  file: UploadedFile,
  { context, run, node }: Caller,
): Promise<Result> {
  const { settings } = declaration
  const owner = run.owner as RunOwner
  const pacer = new Pacer(context.signal)
  const store = new RowStore(() => openScratchFile(owner))
  try {
    const content = await openFile({ file, settings, pacer })
    const records =
      'lines' in content ? jsonRecords(content.lines) : await sheetRecords(content.sheets, declaration, pacer)
    const verdicts = new Verdicts(declaration, records, store, owner.engine.options.maxErrors)
    const check = rowChecker(declaration, run, context, records.isText)
    await checkRows(records, check, verdicts, store, pacer, settings.maxRows)
    if (verdicts.isRefused) return verdicts.issues
    const skipped = { count: verdicts.failedRows, errors: wordErrors(verdicts.issues, owner, node) }
    return { value: new CheckedTable(await store.finish(), store.count, skipped, file) }
  } catch (thrown) {
    const faults = [thrown].flat()
    if (faults.length > 0 && faults.every((fault) => fault instanceof Fault))
      return faults.map((fault) => issueOf(fault, [], node))
    throw thrown
  } finally {
    await store.discardUnfinished()
  }
}

/** 3. Checks each row once. Rows that wait overlap, and are judged in the file's order. */
async function checkRows(
  records: Records,
  check: RowChecker,
  verdicts: Verdicts,
  store: RowStore,
  pacer: Pacer,
  maxRows: number,
): Promise<void> {
  const waiting: [RowInput, unknown][] = []
  const judgeOldest = async (): Promise<void> => {
    const [row, outcome] = waiting.shift() as [RowInput, unknown]
    verdicts.add(row, outcome instanceof Pending ? await outcome.promise : outcome)
  }
  let count = 0
  try {
    for await (const rows of records.batches()) {
      for (const row of rows) {
        if (++count > maxRows) throw new Fault('maxRows', { limit: maxRows })
        const outcome = row.data === undefined ? undefined : check(row.data)
        if (waiting.length === 0 && !(outcome instanceof Pending)) verdicts.add(row, outcome)
        else if (waiting.push([row, outcome]) === MAX_WAITING_ROWS) await judgeOldest()
        if (verdicts.isFinal) return
        if (store.isPageFull) await store.turnPage()
        if (count % ROWS_PER_LOOK_AT_CLOCK === 0 && pacer.isDue) await pacer.pause()
      }
    }
    while (waiting.length > 0) await judgeOldest()
  } finally {
    // No check may go on after the answer.
    await Promise.allSettled(waiting.map(([, outcome]) => outcome instanceof Pending && outcome.promise))
  }
}

/** 4. Words the errors of skipped rows as a refusal would, and keys them from the row's number on. */
function wordErrors(issues: readonly RawIssue[], owner: RunOwner, node: PlanNode): Errors {
  const errors: Errors = {}
  if (issues.length === 0) return errors
  const { maxErrors, bail } = owner.engine.options
  // The option `messages` knows a column by its whole path.
  const above = node.source === 'body' || node.where === '' ? [] : node.where.split('.')
  const placed = issues
    .slice(0, maxErrors)
    .map(({ cause, detail, path }) => issueAt(cause, detail, [...above, ...path]))
  for (const { path, message } of report(placed, owner.translator(), 'body', maxErrors, bail).issues) {
    addError(errors, path.slice(above.length).join('.') || '$', message)
  }
  return errors
}
