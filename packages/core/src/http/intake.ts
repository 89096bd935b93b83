import type { Storage } from './storage.js'

// With the chunk being parsed and the socket's buffer, these two keep a request's file data in memory within 1 MiB.
const MEMORY_BUDGET = 655_360
const MAX_BACKLOG = 262_144

export interface IntakeListener {
  /** There is room for more input again. */
  resume(): void
  fail(reason: unknown): void
}

/**
 * What the files of one body share on their way in: the memory that they may stay in, and one queue of work.
 * Tasks run one at a time, so a request has one descriptor open at most, however many files it has.
 */
export class Intake {
  readonly #listener: IntakeListener
  #memoryLeft = MEMORY_BUDGET
  #backlog = 0
  #isStopped = false
  #work: Promise<void> = Promise.resolve()

  constructor(
    readonly storage: Storage,
    listener: IntakeListener,
  ) {
    this.#listener = listener
  }

  /** Whether the disk keeps up. If not, input has to wait for the listener's `resume`. */
  get hasRoom(): boolean {
    return this.#backlog <= MAX_BACKLOG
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

  /** Counts bytes that wait for the disk. */
  addBacklog(bytes: number): void {
    this.#backlog += bytes
  }

  clearBacklog(bytes: number): void {
    const hadRoom = this.hasRoom
    this.#backlog -= bytes
    if (!hadRoom && this.hasRoom && !this.#isStopped) this.#listener.resume()
  }

  /** Runs a task after all earlier ones, unless one of them has failed or the body was abandoned. */
  enqueue(task: () => Promise<void> | void): void {
    this.#work = this.#work.then(async () => {
      try {
        if (!this.#isStopped) await task()
      } catch (reason) {
        this.#isStopped = true
        this.#listener.fail(reason)
      }
    })
  }

  /** Waits for the running task, which may be creating a file, and then removes every file. */
  async abandon(): Promise<void> {
    this.#isStopped = true
    await this.#work
    await this.storage.removeAll()
  }
}
