import type { UploadedFile } from '../files/source.js'
import type { TextInput } from '../form/entries.js'
import type { Members } from '../form/split.js'
import type { Member, Mode, NodeOf, ObjectNode, PlanNode, PlanOptions } from '../plan/plan.js'
import type { CheckContext, Siblings, Source } from '../rules/rule.js'
import type { Budget } from '../rules/work.js'
import type { COSTS } from './costs.js'
import { type Outcome, Pending, type RawIssue } from './outcome.js'
import { CheckQueue } from './queue.js'

/** One validation of one input. */
export interface Run {
  readonly canWait: boolean
  readonly request?: unknown
  readonly context?: unknown
  /** Made on demand, since few checks ask for it and it is slow to make. */
  readonly makeSignal?: (() => AbortSignal) | undefined
  /** Whether an earlier validator of the request declared this top-level name. */
  readonly isKnown?: ((name: string, source: Source | undefined) => boolean) | undefined
  /** The input was read under the body limit, so it need not be measured before it is refused for its work. */
  readonly isWithinBodyLimit?: boolean | undefined
  /** What the caller lends to a nested check. The engine only hands it on. */
  readonly owner?: unknown
  /** The uploads made of a standalone call's files. */
  readonly files?: ReadonlyMap<Blob, UploadedFile> | undefined
  budget?: Budget
  /** The keys that small records have had. */
  recordKeys?: Set<string>
  signal?: AbortSignal
  queue?: CheckQueue
  /** What each recursive `preprocess` made of each input. */
  prepared?: Map<PlanNode, Map<unknown, unknown>>
  /** The data that a recursive `preprocess` need not clean again, with the depth at which it was cleaned. */
  cleaned?: Map<unknown, number>
  /** What has been learnt of the blank text in recursive fields. */
  blanks?: Map<unknown, BlankText>
  /** How far each recursive union got with each input, by depth. */
  unions?: Map<PlanNode, Map<unknown, UnionProgress>[]>
  /** A number for each file that a recursive union has met. */
  fileIds?: Map<unknown, number>
}

/** The alternatives that an input has failed. Values are never remembered, so no two parts of a result share one. */
export interface UnionProgress {
  failed: number
  lacksValue: boolean
  /** The first issue of the one alternative that was of the right kind; `null` if several were. */
  closest?: RawIssue | null
}

/** Blank text as one container split it. Its parts keep their identity, so that each is looked into once. */
export interface BlankText {
  readonly node: PlanNode
  readonly parts: unknown
  readonly isEmpty: boolean
}

/** The other fields of one object, while it is being checked. */
export interface Scope {
  readonly context: CheckContext
  readonly siblings: Siblings
  /** A sibling's outcome, for a rule that can wait for it. */
  outcomeOf(key: string): Outcome
}

/** A field's place among its siblings. */
export interface Slot {
  readonly scope: Scope
  /** Its value up to the step that it has reached, for a sibling that cannot wait for the rest. */
  soFar: Outcome
  /** The conversions that its value has yet to go through. */
  unconverted: number
}

/** `depth` counts the containers around the input. `slot` is given to every field that reads its siblings. */
export type Checker = (input: unknown, run: Run, depth: number, slot?: Slot) => Outcome

/**
 * Stands in for an async conversion's function where another package checks a value's parts by rules of its own.
 * It gives plain data, since that package may have loaded another copy of this one.
 */
export type NestedCheck<T = unknown> = (
  value: T,
  context: CheckContext,
  run: Run,
  node: PlanNode,
) => Promise<{ readonly value: unknown } | RawIssue[]>

/** Runs a field's list on its value. `issues` are those that its length rules found. */
export type StepRunner = (value: unknown, run: Run, slot: Slot | undefined, issues?: RawIssue[]) => Outcome

/** A key that no member declares. Text input is wrapped in `Entries`. */
export type UnknownKey = readonly [name: string, input: unknown, source?: Source]

/** How objects and single values take text: whole forms, or only the strings that `coerce` meets in parsed data. */
export interface TextReader {
  /** Whether the text holds no value for an object. */
  isEmpty(node: PlanNode, input: TextInput, run: Run, depthLeft: number): boolean
  /** Nothing if the object itself was sent a value. */
  membersOf(node: ObjectNode, input: TextInput, run: Run): Members | undefined
  /** The keys that an object does not declare, in what its members were read from. */
  unknownIn(node: ObjectNode, mode: Mode, input: unknown, run: Run, depth: number): readonly UnknownKey[]
  /** An unknown key's value. Nothing if it is left out, or spells none, which adds an issue. */
  keep(sent: unknown, depth: number, maxDepth: number, key: UnknownKey, node: ObjectNode, issues: RawIssue[]): unknown
  /** Checks a member of a request's root, whose input comes from a source of its own. */
  gatheredChecker?(node: ObjectNode, member: Member, mode: Mode, engine: Checkers): Checker
  /** Checks the pairs that were sent for a single value, given the checker of one text. */
  entriesChecker?(node: NodeOf<'scalar'>, check: Checker, runSteps: StepRunner): Checker
}

/** Where a checker gets the checkers of its parts. */
export interface Checkers {
  readonly options: PlanOptions
  readonly text: TextReader
  readonly costs: typeof COSTS | undefined
  readonly plainTestRunner?: ((node: PlanNode) => StepRunner | undefined) | undefined
  checker(node: PlanNode, mode: Mode): Checker
}

interface Host {
  readonly process?: { getBuiltinModule?(name: 'events'): { setMaxListeners(most: number, target: unknown): void } }
}

/** Node 20 warns of a leak from the eleventh listener on, and more checks than that run at once. */
function allowManyListeners(signal: AbortSignal): void {
  try {
    ;(globalThis as Host).process?.getBuiltinModule?.('events').setMaxListeners(0, signal)
  } catch {
    // It is not Node's own kind of signal, and so does not warn.
  }
}

export function signalOf(run: Run): AbortSignal {
  if (!run.signal) {
    run.signal = run.makeSignal?.() ?? new AbortController().signal
    allowManyListeners(run.signal)
  }
  return run.signal
}

/** An item sees its container's siblings, but is not the value that they see. */
export function itemSlot(slot: Slot | undefined): Slot | undefined {
  return slot && { scope: slot.scope, soFar: undefined, unconverted: 0 }
}

export function enqueue(run: Run, task: () => unknown): Pending {
  run.queue ??= new CheckQueue()
  return new Pending(run.queue.run(task, signalOf(run)))
}

/** Runs what may or may not give a promise, within the same bound. */
export function attempt(run: Run, task: () => unknown): Outcome {
  run.queue ??= new CheckQueue()
  const result = run.queue.attempt(task, () => signalOf(run))
  return result instanceof Promise ? new Pending(result) : result
}
