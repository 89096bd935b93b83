import type { UploadedFile } from '../files/source.js'
import type { Mode, PlanNode, PlanOptions } from '../plan/plan.js'
import type { CheckContext, Siblings, Source } from '../rules/rule.js'
import { type Outcome, Pending } from './outcome.js'

export const MAX_CONCURRENT_CHECKS = 16

/** One validation of one input. */
export interface Run {
  readonly canWait: boolean
  readonly request?: unknown
  readonly context?: unknown
  /** Made on demand, since few checks ask for it and it is slow to make. */
  readonly makeSignal?: (() => AbortSignal) | undefined
  /** Whether an earlier validator of the request declared this top-level name. */
  readonly isKnown?: ((name: string, source: Source | undefined) => boolean) | undefined
  /** The uploads made of a standalone call's files. */
  readonly files?: ReadonlyMap<File, UploadedFile> | undefined
  signal?: AbortSignal
  queue?: CheckQueue
  /** What each recursive `preprocess` made of each input. */
  prepared?: Map<PlanNode, Map<unknown, unknown>>
  /** How far each recursive union got with each input, by depth. */
  unions?: Map<PlanNode, Map<unknown, UnionProgress[]>>
  /** A number for each file that a recursive union has met. */
  fileIds?: Map<unknown, number>
}

/** The alternatives that an input has failed. Values are never remembered, so no two parts of a result share one. */
export interface UnionProgress {
  failed: number
  lacksValue: boolean
}

/** The other fields of one object, while it is being checked. */
export interface Scope {
  readonly context: CheckContext
  /** A sibling's outcome, for a rule that can wait for it. */
  outcomeOf(key: string): Outcome
}

/** A field's place among its siblings. */
export interface Slot {
  readonly scope: Scope
  /** Its value up to the step that it has reached, for a sibling that cannot wait for the rest. */
  soFar: Outcome
}

/** `depth` counts the containers around the input. `slot` is given to every field that reads its siblings. */
export type Checker = (input: unknown, run: Run, depth: number, slot?: Slot) => Outcome

/** Where a checker gets the checkers of its parts. */
export interface Checkers {
  readonly options: PlanOptions
  /** Those that generated code hands unusual input to. */
  readonly closures: Checkers
  checker(node: PlanNode, mode: Mode): Checker
}

export function contextOf(run: Run, getSiblings: () => Siblings): CheckContext {
  return {
    request: run.request,
    context: run.context,
    get siblings() {
      return getSiblings()
    },
    get signal() {
      run.signal ??= run.makeSignal?.() ?? new AbortController().signal
      return run.signal
    },
  }
}

/** The slot of a field that has no siblings. */
export function rootSlot(run: Run): Slot {
  return { scope: { context: contextOf(run, () => ({})), outcomeOf: () => undefined }, soFar: undefined }
}

/** An item sees its container's siblings, but is not the value that they see. */
export function itemSlot(slot: Slot | undefined): Slot | undefined {
  return slot && { scope: slot.scope, soFar: undefined }
}

/** Keeps one run's async checks within the bound, and starts no more once one has thrown or the client has left. */
class CheckQueue {
  #running = 0
  #failure: { readonly error: unknown } | undefined
  readonly #waiting: (() => void)[] = []
  #served = 0

  async run(task: () => unknown, signal: AbortSignal): Promise<unknown> {
    if (this.#running < MAX_CONCURRENT_CHECKS) this.#running++
    else await new Promise<void>((resume) => this.#waiting.push(resume))
    try {
      if (this.#failure) throw this.#failure.error
      signal.throwIfAborted()
      return await task()
    } catch (error) {
      this.#failure ??= { error }
      throw error
    } finally {
      if (this.#served < this.#waiting.length) this.#waiting[this.#served++]?.()
      else this.#running--
    }
  }
}

export function enqueue(run: Run, context: CheckContext, task: () => unknown): Pending {
  run.queue ??= new CheckQueue()
  return new Pending(run.queue.run(task, context.signal))
}
