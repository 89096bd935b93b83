import {
  type AnyField,
  type Fields,
  fieldOf,
  isField,
  type Placement,
  type Rules,
  type Spec,
  type SpecOf,
  specIn,
} from '../fields/field.js'
import { nameTable } from '../form/keys.js'
import type { AnyStep, Kind } from '../rules/rule.js'
import type { Settings } from '../rules/settings.js'
import { attachSteps, type FlatStep, settingsOf } from './build-steps.js'
import { defaultMaker } from './defaults.js'
import type { checkPlan, INSPECTOR } from './mistakes.js'
import {
  type Context,
  declarationError,
  type Member,
  type Plan,
  type PlanNode,
  type PlanOptions,
  type Presence,
  type Shape,
} from './plan.js'

export const REQUIRED: Presence = { optional: false, nullable: false, partial: false, requiredIf: undefined }

/** The kinds of field that are in a bundle only if they are used. */
export type BroughtKind = Exclude<Shape['is'], 'scalar' | 'object'>

/** A node in the making. */
export interface Draft {
  readonly builder: Builder
  readonly context: Context
  readonly settings: Settings
  readonly steps: FlatStep[]
}

/** How one kind of field is laid out. */
export interface Planner<Is extends BroughtKind> {
  /** What it holds, as far as rules care. */
  readonly kind: Kind
  shape(spec: SpecOf<Is>, draft: Draft): Extract<Shape, { readonly is: Is }>
  /** Builds what had to wait for the fields around it. */
  complete?(builder: Builder): void
}

/** What fields and rules bring to a plan. */
export type PlanParts = { readonly [Is in BroughtKind]?: Planner<Is> } & {
  /** Works out which fields read each other or wait. */
  readonly analyse?: (root: PlanNode, nodes: readonly PlanNode[]) => void
  /** Without it, a mistake throws only if the plan cannot go on or a check would be lost, and in fewer words. */
  readonly inspector?: typeof INSPECTOR
  /** For items, keys and groups, whose mistakes show only once every node exists. */
  readonly checkPlan?: typeof checkPlan
}

/** The context of a container's part. */
export function inside({ where, source }: Context, name: string | number): Context {
  return { where: where === '' ? `${name}` : `${where}.${name}`, presence: REQUIRED, about: {}, source, isRoot: false }
}

export class Builder {
  readonly nodes: PlanNode[] = []

  constructor(
    readonly options: PlanOptions,
    readonly parts: PlanParts,
  ) {}

  build(field: AnyField, context: Context): PlanNode {
    const { where, presence } = context
    this.parts.inspector?.field(field, where)
    const spec = specIn(field)
    if (!spec || spec.is === 'mistake' || spec.is === 'placed') {
      throw declarationError(where, (spec?.is === 'mistake' && spec.mistake) || 'it is not a field')
    }
    Object.assign(this.parts, spec.brings)
    if (spec.is !== 'presence') return this.#buildNode(spec, context)
    const node = this.build(spec.inner, { ...context, presence: { ...presence, ...spec.amend(presence) } })
    if (spec.default === undefined || presence.partial) return node
    node.makeDefault = defaultMaker(spec.default, where)
    node.declaredDefault = spec.default
    return node
  }

  #buildNode(spec: Spec, context: Context): PlanNode {
    const { where, presence, about, source } = context
    const { parts } = this
    const steps = this.#flatten('steps' in spec ? spec.steps : [], where, [])
    const settings = settingsOf(steps)
    about.label ??= settings.label
    about.description ??= settings.description
    about.secret ||= settings.secret
    about.requiredMessage ??= settings.requiredMessage
    about.typeMessage ??= settings.typeMessage
    const shape = this.#buildShape(spec, { builder: this, context, settings, steps })
    const node: PlanNode = {
      parts,
      where,
      presence,
      about,
      settings,
      source,
      early: [],
      steps: [],
      ...shape,
    }
    parts.inspector?.node(node, steps, context)
    attachSteps(node, steps, this.options.skipRules)
    this.nodes.push(node)
    return node
  }

  #buildShape(spec: Spec, draft: Draft): Shape & { readonly kind: Kind } {
    const { context, settings } = draft
    if (spec.is === 'scalar') {
      const scalar = spec.scalar(settings)
      if (scalar.mistake) throw declarationError(context.where, scalar.mistake)
      return { kind: spec.kind, is: 'scalar', scalar }
    }
    if (spec.is === 'object') {
      const members = this.#buildMembers(spec.fields, context)
      const table = nameTable(members.map((member) => member.name))
      const unknown = settings.unknownKeys ?? context.unknown ?? this.options.unknown
      return { kind: 'object', is: 'object', members, table, unknown }
    }
    const planner = this.parts[spec.is as BroughtKind] as Planner<BroughtKind>
    return { kind: planner.kind, ...planner.shape(spec as SpecOf<BroughtKind>, draft) }
  }

  #buildMembers(fields: Fields, context: Context): Member[] {
    if (typeof fields !== 'object' || Object.hasOwn(fields, '__proto__'))
      throw declarationError(context.where, 'it is not a field')
    return Object.entries(fields).map(([key, declared]) => {
      const memberContext = inside(context, key)
      const [field, { name = key, source, whole }] = this.unplace(declared, memberContext.where)
      const node = this.build(field, { ...memberContext, source: source ?? context.source })
      return { key, name, source, whole, node }
    })
  }

  /** Opens each `when`. */
  #flatten(steps: readonly AnyStep[], where: string, conditions: FlatStep[1]): FlatStep[] {
    return steps.flatMap((step): FlatStep[] => {
      if (step.mistake) throw declarationError(where, `${step.name}() ${step.mistake}`)
      Object.assign(this.parts, step['~brings'])
      if (step.role !== 'when' || !step.condition) return [[step, conditions]]
      return this.#flatten(step.steps ?? [], where, [...conditions, step.condition])
    })
  }

  /** Takes the name and the source out of a field, if one of its wrappers gives any. */
  unplace(field: AnyField, where: string): [AnyField, Placement] {
    let spec = specIn(field)
    while (spec && 'inner' in spec && spec.is !== 'placed') spec = specIn(spec.inner)
    return spec?.is === 'placed' ? spec.unplace(field, where) : [field, {}]
  }
}

/** Lays a declaration out with the parts that it brings, and those given. */
export function layOut(rules: Rules, options: PlanOptions, given?: PlanParts): Plan {
  const builder = new Builder(options, { ...given })
  const { nodes, parts } = builder
  const whole = isField(rules) ? rules : fieldOf({ is: 'object', fields: rules, steps: [] })
  const [field, placement] = builder.unplace(whole, '')
  const { source } = placement
  const root = builder.build(field, { where: '', presence: REQUIRED, about: {}, source, isRoot: !source })
  parts.lazy?.complete?.(builder)
  parts.analyse?.(root, nodes)
  parts.checkPlan?.(placement, nodes)
  return { root, placement, nodes, options }
}
