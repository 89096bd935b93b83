import { TempFile } from './temp-file.js'
import { sweep } from './temp-names.js'

/** One request's temp files, and the end of their life: when the response is over and the handler is done. */
export class TempFiles {
  #files: TempFile[] = []
  #isWatching = false
  #isHandlerDone = false
  #isResponseOver = false
  #holds = 0

  /** `watchResponse` is for a host whose response exists before the handler has run. */
  constructor(private readonly watchResponse?: (files: TempFiles) => void) {}

  get hasTempFiles(): boolean {
    return this.#files.length > 0
  }

  async create(folder: string): Promise<TempFile> {
    sweep(folder)
    const file = await TempFile.create(folder)
    this.#files.push(file)
    return file
  }

  remove(file: TempFile): Promise<void> {
    this.#files = this.#files.filter((each) => each !== file)
    return file.remove()
  }

  async removeAll(): Promise<void> {
    await Promise.all(this.#files.splice(0).map((file) => file.remove()))
  }

  /** Starts to wait for the end, once every file is stored. */
  watch(): void {
    // A table can finish a file when its request is over.
    this.#removeIfUnused()
    if (this.#isWatching || !this.hasTempFiles) return
    this.#isWatching = true
    this.watchResponse?.(this)
  }

  /** Says that nothing more will be sent. */
  endResponse(): void {
    this.#isResponseOver = true
    this.#removeIfUnused()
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

  /** Keeps the files while some work runs, which the handler may not wait for. */
  async during<T>(work: () => Promise<T>): Promise<T> {
    this.#holds++
    try {
      return await work()
    } finally {
      this.#holds--
      this.#removeIfUnused()
    }
  }

  #removeIfUnused(): void {
    if (this.hasTempFiles && this.#isResponseOver && this.#isHandlerDone && this.#holds === 0) void this.removeAll()
  }
}
