/** How long checking may hold the event loop at a stretch. */
const SLICE_MS = 8

const nextTurn = (): Promise<void> =>
  new Promise((resume) => (typeof setImmediate === 'function' ? setImmediate(resume) : setTimeout(resume)))

/** Lets other requests have their turn, and ends the work once its client has left. */
export class Pacer {
  #due = performance.now() + SLICE_MS

  constructor(private readonly signal: AbortSignal) {}

  get isDue(): boolean {
    return performance.now() >= this.#due
  }

  async pause(): Promise<void> {
    if (this.isDue) {
      await nextTurn()
      this.#due = performance.now() + SLICE_MS
    }
    this.signal.throwIfAborted()
  }
}
