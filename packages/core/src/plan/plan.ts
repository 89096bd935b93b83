import type { AnyField, FileAdopter, Placement, Presence, Scalar } from '../fields/field.js'
import type { StandardSchema } from '../fields/standard.js'
import type { NameTable } from '../form/keys.js'
import type { ByteSize } from '../rules/byte-size.js'
import type { AnyRule, AnyStep, Kind, Message, Problem, Siblings, Source } from '../rules/rule.js'
import type { Settings, UnknownKeys } from '../rules/settings.js'

/** How input is read: as parsed data, as text, or as parsed data whose strings are read as text. */
export type Mode = 'json' | 'text' | 'coerce'

export interface PlanOptions {
  readonly unknown: UnknownKeys
  readonly coerce: boolean
  readonly bail: boolean
  readonly skipRules: boolean
  readonly maxDepth: number
  readonly maxErrors: number
  /** `limits.body`, if it was given. The limit on work grows with it. */
  readonly bodyLimit: ByteSize | undefined
}

/** A declaration, checked for mistakes and laid out for the engine and the describers. */
export interface Plan {
  readonly root: PlanNode
  /** Where the root is read from, if it is one field that names a source. */
  readonly placement: Placement
  readonly nodes: readonly PlanNode[]
  readonly options: PlanOptions
}

export type { Presence }

/** What a field's wrappers share with it. */
export interface About {
  label?: string | undefined
  description?: string | undefined
  secret?: boolean | undefined
  requiredMessage?: Message | undefined
  typeMessage?: Message | undefined
}

/** One thing that can be wrong with one field. */
export interface FieldProblem<C extends Problem = Problem> {
  readonly problem: C
  readonly node: PlanNode | undefined
  /** Left to whoever words it, to keep the last message, which is mostly the next one too. */
  memo: unknown
}

export interface FieldStep<S extends AnyStep = AnyStep> extends FieldProblem<S> {
  /** The conditions of the `when`s around it. */
  readonly conditions: readonly ((siblings: Siblings) => boolean)[]
}

export function problemAt<C extends Problem>(given: C, node?: PlanNode): FieldProblem<C> {
  const ownMessage = given.name === 'type' ? node?.about.typeMessage : undefined
  const worded = ownMessage === undefined ? given : { ...given, ownMessage }
  const problem = (node && given['~on']?.(worded, node)) ?? worded
  return { problem, node, memo: undefined }
}

export interface Member extends Placement {
  /** Its name in the value. */
  readonly key: string
  /** Its name on the wire. */
  readonly name: string
  readonly node: PlanNode
  /** Its steps that also apply when it has no value. */
  paired?: FieldStep[]
  /** Its refs lead back to it, so nothing may wait for it. */
  isInCycle?: boolean
  /** It can be unfinished in a way that its siblings must not see: it converts, or waits for a part of itself. */
  isGradual?: boolean
}

/** What a field learns from the wrappers and containers around it. */
export interface Context {
  readonly where: string
  readonly presence: Presence
  readonly about: About
  readonly source: Source | undefined
  /** Its members are the request's top-level fields. */
  readonly isRoot: boolean
  /** The policy of the variant that it is a branch of. */
  readonly unknown?: UnknownKeys | undefined
}

interface NodeBase {
  /** What the plan's fields and rules have brought. The engine reads it with `partsOf`. */
  readonly parts: object
  /** Where it is declared, for start-up errors. */
  readonly where: string
  kind: Kind
  readonly presence: Presence
  readonly about: About
  readonly settings: Settings
  /** The source that its top-level field names. */
  readonly source: Source | undefined
  /** The object whose members are its siblings. */
  scope?: ObjectNode
  /** Something in the object around it waits. */
  isBesideWaiting?: boolean
  /** A container's length rules. */
  early: FieldStep<AnyRule>[]
  steps: FieldStep[]
  /** Stands in when the node gives no value. */
  makeDefault?: () => unknown
  /** The default as declared, for descriptions. */
  declaredDefault?: unknown
  /** It, or something in it, has an async rule. */
  isAsync?: boolean
  /** It, or something in it, has an async conversion. */
  loads?: boolean
  /** Its outcome can be pending: it is async, or holds an outside schema that might be. */
  waits?: boolean
  readsSiblings?: boolean
  isRecursive?: boolean
}

export type Shape =
  | { readonly is: 'scalar'; readonly scalar: Scalar }
  | { readonly is: 'file'; readonly adopter: FileAdopter; readonly maxBytes: number; readonly sizeRule: AnyStep }
  | {
      readonly is: 'object'
      readonly members: readonly Member[]
      readonly table: NameTable
      readonly unknown: UnknownKeys
      /** Members' positions, in the order in which they start when some read their siblings or wait. */
      waves?: number[][]
      /** Set on a request's root when its input comes sorted by member, from several sources. */
      gathered?: 'bySource' | 'bodyOrQuery'
    }
  | { readonly is: 'list'; readonly item: PlanNode }
  | { readonly is: 'tuple'; readonly items: readonly PlanNode[] }
  | { readonly is: 'record'; readonly key: PlanNode; readonly value: PlanNode }
  | {
      readonly is: 'variant'
      readonly tag: string
      readonly tagNode: PlanNode
      readonly table: NameTable
      readonly branches: ReadonlyMap<string, PlanNode>
    }
  | { readonly is: 'union'; readonly options: readonly PlanNode[] }
  | { readonly is: 'anything' }
  | { readonly is: 'standard'; readonly schema: StandardSchema }
  | { readonly is: 'lazy'; inner: PlanNode; readonly get: () => AnyField; readonly context: Context }
  | { readonly is: 'jsonEncoded'; readonly inner: PlanNode }
  | { readonly is: 'convert'; readonly inner: PlanNode }
  | { readonly is: 'preprocess'; readonly inner: PlanNode; readonly prepare: (input: unknown) => unknown }
  | { readonly is: 'fallback'; readonly inner: PlanNode; readonly makeValue: () => unknown }

export type PlanNode = NodeBase & Shape
export type NodeOf<Is extends Shape['is']> = Extract<PlanNode, { readonly is: Is }>
export type ObjectNode = NodeOf<'object'>

export function childrenOf(node: PlanNode): readonly PlanNode[] {
  switch (node.is) {
    case 'object':
      return node.members.map((member) => member.node)
    case 'list':
      return [node.item]
    case 'tuple':
      return node.items
    case 'record':
      return [node.key, node.value]
    case 'variant':
      return [node.tagNode, ...node.branches.values()]
    case 'union':
      return node.options
    default:
      return 'inner' in node ? [node.inner] : []
  }
}

/** The node and the ones that it wraps, from the outside in. */
export function layersOf(node: PlanNode): PlanNode[] {
  return 'inner' in node ? [node, ...layersOf(node.inner)] : [node]
}

/** The node that reads the input, under any wrappers. */
export function coreOf(node: PlanNode): PlanNode {
  return 'inner' in node ? coreOf(node.inner) : node
}

/** The kind of the value that a node gives. */
export function valueKind(node: PlanNode): Kind {
  return layersOf(node).some((layer) => layer.is === 'convert') ? 'other' : coreOf(node).kind
}

/** The top-level members of a field, over all of its alternatives. */
export function topMembers(field: PlanNode): readonly Member[] {
  const node = coreOf(field)
  if (node.is === 'object') return node.members
  return node.is === 'variant' || node.is === 'union' ? childrenOf(node).flatMap(topMembers) : []
}

export const hasFiles = (plan: Plan): boolean => plan.nodes.some((node) => node.is === 'file')

export function declarationError(where: string, mistake: string): TypeError {
  return new TypeError(`Mistake in the rules${where === '' ? '' : ` for "${where}"`}: ${mistake}`)
}
