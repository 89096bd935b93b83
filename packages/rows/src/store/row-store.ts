import type { Pages } from '../table.js'
import { PageWriter, readPage } from './page.js'
import type { ReadBack, ScratchFile } from './scratch-file.js'

const PAGE_SIZE = 65_536
/** A table up to this size needs no file. */
const MAX_HELD_BYTES = 524_288

/** Its message names no path, since error handlers often show it to the client. */
const storageError = (cause: unknown): never => {
  throw new Error('The rows of a table could not be stored', { cause })
}

/** Keeps checked rows: the first pages in memory, and the rest in a file if there can be one. */
export class RowStore {
  count = 0
  readonly #page = new PageWriter()
  readonly #held: Uint8Array[] = []
  #heldBytes = 0
  /** The length of each page in the file. */
  readonly #lengths: number[] = []
  #file: ScratchFile | undefined
  /** One page is written while the next is filled. */
  #writing: Promise<void> | undefined

  constructor(private readonly openFile: () => Promise<ScratchFile | undefined>) {}

  get isPageFull(): boolean {
    return this.#page.size >= PAGE_SIZE
  }

  add(row: unknown): void {
    this.#page.add(row)
    this.count++
  }

  async turnPage(): Promise<void> {
    const bytes = this.#page.take()
    if (this.#heldBytes > MAX_HELD_BYTES) this.#file ??= await this.openFile().catch(storageError)
    if (!this.#file) {
      this.#held.push(bytes)
      this.#heldBytes += bytes.length
      return
    }
    await this.#writing
    this.#lengths.push(bytes.length)
    this.#writing = this.#file.append(bytes).catch(storageError)
    // It is awaited later, and must not count as unhandled until then.
    this.#writing.catch(() => {})
  }

  async finish(): Promise<Pages> {
    await this.turnPage()
    await this.#writing
    const read = await this.#file?.finish().catch(storageError)
    this.#file = undefined
    return pagesOf(this.#held, this.#lengths, read)
  }

  async discardUnfinished(): Promise<void> {
    await this.#writing?.catch(() => {})
    await this.#file?.discard()
  }
}

function pagesOf(held: readonly Uint8Array[], lengths: readonly number[], read: ReadBack | undefined): Pages {
  return async function* () {
    for (const bytes of held) yield readPage(bytes)
    let offset = 0
    for (const length of lengths) {
      yield readPage(await (read as ReadBack)(offset, length))
      offset += length
    }
  }
}
