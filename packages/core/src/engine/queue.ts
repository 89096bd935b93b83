import { isThenable } from '../rules/verdict.js'

export const MAX_CONCURRENT_CHECKS = 16

/** Keeps one run's async checks within the bound, and starts no more once one has thrown or the client has left. */
export class CheckQueue {
  #running = 0
  #failure: { readonly error: unknown } | undefined
  readonly #waiting: ((() => void) | undefined)[] = []
  #served = 0
  #hasWaited = false

  async run(task: () => unknown, signal: AbortSignal | undefined): Promise<unknown> {
    if (this.#running < MAX_CONCURRENT_CHECKS) this.#running++
    else await new Promise<void>((resume) => this.#waiting.push(resume))
    try {
      if (this.#failure) throw this.#failure.error
      signal?.throwIfAborted()
      return await task()
    } catch (error) {
      this.#failure ??= { error }
      throw error
    } finally {
      if (this.#served < this.#waiting.length) {
        this.#waiting[this.#served]?.()
        this.#waiting[this.#served++] = undefined
      } else this.#running--
    }
  }

  /** For a task that may turn out not to wait, and then gives its result at once unless it had to queue. */
  attempt(task: () => unknown, getSignal: () => AbortSignal): unknown {
    if (this.#running === MAX_CONCURRENT_CHECKS || this.#failure) return this.run(task, getSignal())
    if (this.#hasWaited) getSignal().throwIfAborted()
    const result = task()
    if (!isThenable(result)) return result
    this.#hasWaited = true
    return this.run(() => result, undefined)
  }
}
