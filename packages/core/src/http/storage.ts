import { type FileHandle, mkdir, open, unlink } from 'node:fs/promises'
import type { ServerResponse } from 'node:http'
import { join } from 'node:path'
import { isClosed } from './exchange.js'
import { sweep, tempName } from './temp-names.js'

/** With the streams' own buffers, this keeps a request's file data in memory under 1 MiB. */
const MEMORY_BUDGET = 786_432
/** How long a handler that never ends its response keeps its files after the client has gone. */
const GRACE_MS = 60_000

export interface TempFile {
  readonly path: string
  readonly handle: FileHandle
}

/** One request's room for files, and the end of their life: when the response is over and the handler is done. */
export class Storage {
  readonly #getFolder: () => string
  readonly #res: ServerResponse
  readonly #paths = new Set<string>()
  #memoryLeft = MEMORY_BUDGET
  #isWatching = false
  #isHandlerDone = false
  #isResponseOver = false
  #holds = 0
  #grace: NodeJS.Timeout | undefined

  constructor(getFolder: () => string, res: ServerResponse) {
    this.#getFolder = getFolder
    this.#res = res
  }

  get hasTempFiles(): boolean {
    return this.#paths.size > 0
  }

  /** Whether that many more bytes may stay in memory. */
  reserve(bytes: number): boolean {
    if (bytes > this.#memoryLeft) return false
    this.#memoryLeft -= bytes
    return true
  }

  free(bytes: number): void {
    this.#memoryLeft += bytes
  }

  async create(): Promise<TempFile> {
    const folder = this.#getFolder()
    sweep(folder)
    const path = join(folder, tempName())
    const create = (): Promise<FileHandle> => open(path, 'wx+', 0o600)
    const handle = await create().catch(async (error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT') throw error
      await mkdir(folder, { recursive: true, mode: 0o700 })
      return create()
    })
    this.#paths.add(path)
    return { path, handle }
  }

  async remove(path: string): Promise<void> {
    this.#paths.delete(path)
    // Nobody is left to tell of a failure; the sweep after a restart tries again.
    await unlink(path).catch(() => {})
  }

  async removeAll(): Promise<void> {
    clearTimeout(this.#grace)
    await Promise.all([...this.#paths].map((path) => this.remove(path)))
  }

  /** Starts to wait for the end, once every file is stored. */
  watch(): void {
    if (this.#isWatching || !this.hasTempFiles) return
    this.#isWatching = true
    const res = this.#res
    // After a disconnect, no event says that a handler has answered.
    const { end } = res
    res.end = ((...args: Parameters<typeof end>) => {
      this.finish()
      return end.apply(res, args)
    }) as typeof end
    const onClose = (): void => {
      this.#isResponseOver = true
      this.#grace = setTimeout(() => this.finish(), GRACE_MS).unref()
      if (res.writableEnded) this.finish()
      else this.#removeIfUnused()
    }
    if (isClosed(res)) onClose()
    else res.once('close', onClose)
  }

  /** Says that the handler is done, or will never run. */
  finish(): void {
    this.#isHandlerDone = true
    this.#removeIfUnused()
  }

  /** Keeps the files until the returned function is called, which also says that the handler is done. */
  hold(): () => void {
    this.#holds++
    return () => {
      this.#holds--
      this.finish()
    }
  }

  #removeIfUnused(): void {
    if (this.#isResponseOver && this.#isHandlerDone && this.#holds === 0) void this.removeAll()
  }
}
