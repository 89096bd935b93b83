import type { Errors, UploadedFile } from '@fieldgate/core'

/** The value of `rows`: the rows that passed, in the file's order. It can be read again while temp files last. */
export interface Table<Row> extends AsyncIterable<Row> {
  /** How many rows passed. */
  readonly count: number
  /** The rows that `invalidRows: 'skip'` left out. Their errors, up to `limits.errors`, have keys such as `7.email`. */
  readonly skipped: { readonly count: number; readonly errors: Errors }
  /** The file as it was uploaded. */
  readonly file: UploadedFile
  /** The rows in arrays of this size; the last may be shorter. */
  batches(size: number): AsyncIterable<Row[]>
}

/** Reads the stored rows from the start, a page at a time. */
export type Pages = () => AsyncIterable<unknown[]>

async function* regroup(pages: AsyncIterable<unknown[]>, size: number): AsyncGenerator<unknown[]> {
  let batch: unknown[] = []
  for await (const page of pages) {
    for (const row of page) {
      if (batch.push(row) < size) continue
      yield batch
      batch = []
    }
  }
  if (batch.length > 0) yield batch
}

export class CheckedTable implements Table<unknown> {
  readonly #pages: Pages

  constructor(
    pages: Pages,
    readonly count: number,
    readonly skipped: Table<unknown>['skipped'],
    readonly file: UploadedFile,
  ) {
    this.#pages = pages
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<unknown> {
    for await (const page of this.#pages()) for (const row of page) yield row
  }

  batches(size: number): AsyncIterable<unknown[]> {
    if (!Number.isSafeInteger(size) || size < 1) throw new TypeError('batches() needs a whole number, 1 or more')
    return { [Symbol.asyncIterator]: () => regroup(this.#pages(), size) }
  }
}
