import { fullAllowance } from '../../files/inspect.js'
import type { FileStore, Host, IncomingRequest } from '../host.js'

// With the chunk being parsed and the socket's buffer, these two keep a request's file data in memory within 1 MiB.
const MAX_HELD_BYTES = 655_360
const MAX_WAITING_BYTES = 262_144
/** What all uploads that are coming in share. Past it, each goes to the disk early and reads no further ahead. */
const MAX_PROCESS_BYTES = 4_194_304
/** A request may always hold this much, so that others cannot send its small file to the disk. */
const MIN_HELD_BYTES = 65_536

let processBytes = 0

/** Its message names no path, since error handlers often show it to the client. */
const storageError = (cause: unknown): Error => new Error('An upload could not be stored', { cause })

/**
 * What the files of one body share on their way in: the memory that they may stay in, and one queue of work.
 * Tasks run one at a time, so a request has one descriptor open at most, however many files it has.
 */
export class UploadQueue {
  readonly host: Host
  readonly store: FileStore
  readonly allowance = fullAllowance()
  #heldBytes = 0
  #waitingBytes = 0
  #failure: Error | undefined
  #isOver = false
  #work: Promise<void> = Promise.resolve()

  constructor(request: IncomingRequest, folder: string | undefined) {
    this.host = request.host
    this.store = request.files(folder)
  }

  /** Whether that many more bytes may stay in memory. */
  hasRoomFor(bytes: number): boolean {
    const limit = processBytes + bytes > MAX_PROCESS_BYTES ? MIN_HELD_BYTES : MAX_HELD_BYTES
    return this.#heldBytes + bytes <= limit
  }

  /** Counts a change in the bytes that stay in memory, and in those that wait for the disk. */
  count(held: number, waiting: number): void {
    if (this.#isOver) return
    this.#heldBytes += held
    this.#waitingBytes += waiting
    processBytes += held + waiting
  }

  /** Runs a task after all earlier ones, unless one of them has failed or the body was abandoned. */
  enqueue(task: () => Promise<void> | undefined): void {
    this.#work = this.#work.then(async () => {
      try {
        if (!this.#isOver && !this.#failure) await task()
      } catch (cause) {
        this.#failure = storageError(cause)
      }
    })
  }

  /** What more input has to wait for; nothing while the disk keeps up. */
  whenReady(): Promise<void> | undefined {
    const maxWaiting = processBytes > MAX_PROCESS_BYTES ? 0 : MAX_WAITING_BYTES
    return this.#failure || this.#waitingBytes > maxWaiting ? this.#drain() : undefined
  }

  /** Waits until every file is stored. */
  async finish(): Promise<void> {
    await this.#drain()
    this.#close()
    this.store.keepAll()
  }

  /** Waits for the running task, which may be creating a file, and then removes every file. */
  async abandon(): Promise<void> {
    this.#close()
    await this.#work
    await this.store.discardAll()
  }

  async #drain(): Promise<void> {
    await this.#work
    if (this.#failure) throw this.#failure
  }

  #close(): void {
    this.count(-this.#heldBytes, -this.#waitingBytes)
    this.#isOver = true
  }
}
