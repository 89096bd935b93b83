import type { UploadedFile } from '../files/source.js'
import type { BroughtKind, Planner, PlanParts } from '../plan/builder.js'
import type { locate } from '../plan/locate.js'
import type { FieldStep, Member, Mode, NodeOf, ObjectNode, Plan, PlanNode, PlanOptions } from '../plan/plan.js'
import type { Siblings } from '../rules/rule.js'
import type { Guards } from './guards.js'
import type { nameFields } from './named-fields.js'
import type { after, Outcome, RawIssue } from './outcome.js'
import type { Checker, Checkers, Run, Slot } from './run.js'

/** One kind of field: its plan and its checker. */
export interface FieldKind<Is extends BroughtKind> extends Planner<Is> {
  checker(node: NodeOf<Is>, mode: Mode, engine: Checkers): Checker
}

/** Runs a field's list from one of its steps on. */
export type Proceed = (index: number, value: unknown, run: Run, slot: Slot | undefined, issues?: RawIssue[]) => Outcome

/** Adds what one rule finds to the issues. `others` are the values of its siblings. */
export type AddFindings = (
  cause: FieldStep,
  value: unknown,
  others: unknown[],
  issues: RawIssue[] | undefined,
  maxErrors: number,
) => RawIssue[] | undefined

/** What it takes for fields to read each other, to call the user's functions and to wait. */
export interface Links {
  /** Runs a step that calls a function or compares with siblings, and then the rest of the list. */
  linkedSteps(node: PlanNode, causes: readonly FieldStep[], options: PlanOptions, proceed: Proceed): Proceed
  /** Adds the rules that also apply when a member has no value. */
  pairedChecker(member: Member, check: Checker, options: PlanOptions): Checker
  /** Every member's outcome, by position. */
  checkMembers(node: ObjectNode, run: Run, check: (position: number, slot?: Slot) => Outcome): Outcome
  holds(condition: (siblings: Siblings) => boolean, slot: Slot | undefined): boolean
  /** Whether the conditions of the `when`s around a step hold. */
  applies(cause: FieldStep, slot: Slot | undefined): boolean
  rootSlot(run: Run): Slot
  passes(verdict: unknown): boolean
  readonly after: typeof after
}

/** Adds an object's errors for how many of its members were sent. `input` is what they were read from. */
export type GroupsChecker = (
  input: unknown,
  value: Record<string, unknown>,
  issues: RawIssue[] | undefined,
  run: Run,
  slot: Slot | undefined,
) => RawIssue[] | undefined

/**
 * What fields and rules bring to the engine. It knows only single values, objects, tests and transforms by itself,
 * so a bundle holds the rest only where a declaration uses it.
 */
export type Parts = Omit<PlanParts, BroughtKind> & { readonly [Is in BroughtKind]?: FieldKind<Is> } & {
  readonly links?: Links
  readonly groupsChecker?: (
    node: ObjectNode,
    mode: Mode,
    inputAt: (input: unknown, position: number) => unknown,
  ) => GroupsChecker | undefined
  readonly nameFields?: typeof nameFields
  /** For rules with `find`, and for fields of no one kind. Without it, a rule only passes or fails. */
  readonly addFindings?: AddFindings
  /** For rules that find errors below their field. */
  readonly locate?: typeof locate
  /** For fields that the input can repeat, whose work is then not bounded by the declaration. */
  readonly guards?: Guards
  /** Looks at the content of the files in parsed data, before the rules run. */
  readonly readFiles?: (plan: Plan, data: unknown) => Promise<Map<Blob, UploadedFile>>
}

export const partsOf = (node: PlanNode): Parts => node.parts

/** For a node that is known to read its siblings or to wait. */
export const linksOf = (node: PlanNode): Links => partsOf(node).links as Links
