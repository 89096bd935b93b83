import {
  type AnyField,
  type Fields,
  fieldOf,
  isField,
  type Placement,
  type Rules,
  type Spec,
  type SpecOf,
  specOf,
} from '../fields/field.js'
import { nameTable } from '../form/keys.js'
import { either } from '../rules/condition.js'
import type { Kind } from '../rules/rule.js'
import type { Settings } from '../rules/settings.js'
import { attachSteps, type FlatStep, flattenSteps, settingsOf } from './build-steps.js'
import { defaultMaker } from './defaults.js'
import {
  type Context,
  declarationError,
  type Member,
  type NodeOf,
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
  /** Throws for a mistake that shows only once every node exists. */
  verify?(node: NodeOf<Is>): void
}

/** What fields and rules bring to a plan. */
export type PlanParts = { readonly [Is in BroughtKind]?: Planner<Is> } & {
  /** Works out which fields read each other or wait. */
  readonly analyse?: (root: PlanNode, nodes: readonly PlanNode[]) => void
  readonly verifyGroups?: (node: PlanNode) => void
}

function inside({ where, source }: Context, name: string | number): Context {
  return { where: where === '' ? `${name}` : `${where}.${name}`, presence: REQUIRED, about: {}, source, isRoot: false }
}

/** Takes the name and the source out of a field, wherever they stand among its wrappers. */
function unplace(field: AnyField, where: string): [AnyField, Placement] {
  const spec = specOf(field)
  if (!('inner' in spec)) return [field, {}]
  const [inner, placement] = unplace(spec.inner, where)
  if (spec.is !== 'placed') return [fieldOf({ ...spec, inner }), placement]
  if (spec.source && placement.source) throw declarationError(where, 'it names two sources')
  const { name = placement.name, source = placement.source, whole = placement.whole } = spec
  return [inner, { name, source, whole }]
}

export class Builder {
  readonly nodes: PlanNode[] = []

  constructor(
    readonly options: PlanOptions,
    readonly parts: PlanParts,
  ) {}

  build(field: AnyField, context: Context): PlanNode {
    const { where, presence } = context
    const spec = specOf(field)
    Object.assign(this.parts, spec.brings)
    switch (spec.is) {
      case 'mistake':
        throw declarationError(where, spec.mistake)
      case 'placed':
        throw declarationError(where, 'only a field of an object can have a name or a source')
      case 'nullable':
      case 'partial':
        return this.build(spec.inner, { ...context, presence: { ...presence, [spec.is]: true } })
      case 'requiredIf': {
        const outer = presence.requiredIf
        const requiredIf = outer ? either(outer, spec.condition) : spec.condition
        const isOverruled = presence.optional && !outer
        return this.build(spec.inner, isOverruled ? context : { ...context, presence: { ...presence, requiredIf } })
      }
      case 'optional': {
        const node = this.build(spec.inner, { ...context, presence: { ...presence, optional: true } })
        if (spec.default === undefined || presence.partial) return node
        node.makeDefault = this.maker(spec.default, where)
        node.declaredDefault = spec.default
        return node
      }
      default:
        return this.#buildNode(spec, context)
    }
  }

  maker(given: unknown, where: string): () => unknown {
    const make = defaultMaker(given)
    if (!make)
      throw declarationError(where, 'its default cannot be copied for each request; give a function that makes it')
    return make
  }

  /** Builds a container's part. */
  child(field: AnyField, context: Context, name: string | number): PlanNode {
    return this.build(field, inside(context, name))
  }

  plannerOf(is: string): Planner<BroughtKind> | undefined {
    return this.parts[is as BroughtKind] as Planner<BroughtKind> | undefined
  }

  #buildNode(spec: Spec, context: Context): PlanNode {
    const { where, presence, about, source } = context
    const { parts } = this
    const steps = flattenSteps('steps' in spec ? spec.steps : [], where, parts)
    const settings = settingsOf(steps)
    about.label ??= settings.label
    about.description ??= settings.description
    about.secret ||= settings.secret
    about.requiredMessage ??= settings.requiredMessage
    about.typeMessage ??= settings.typeMessage
    const [kind, shape] = this.#buildShape(spec, { builder: this, context, settings, steps })
    const node: PlanNode = {
      parts,
      where,
      kind,
      presence,
      about,
      settings,
      source,
      scope: undefined,
      early: [],
      steps: [],
      makeDefault: undefined,
      declaredDefault: undefined,
      isAsync: false,
      loads: false,
      waits: false,
      readsSiblings: false,
      isRecursive: false,
      ...shape,
    }
    attachSteps(node, steps, this.options.skipRules)
    this.nodes.push(node)
    return node
  }

  #buildShape(spec: Spec, draft: Draft): [Kind, Shape] {
    const { context, settings } = draft
    if (spec.is === 'scalar') {
      const scalar = spec.scalar(settings)
      if (scalar.mistake) throw declarationError(context.where, scalar.mistake)
      return [spec.kind, { is: 'scalar', scalar }]
    }
    if (spec.is === 'object') {
      const members = this.#buildMembers(spec.fields, context)
      const table = nameTable(members.map((member) => member.name))
      const unknown = settings.unknownKeys ?? context.unknown ?? this.options.unknown
      return ['object', { is: 'object', members, table, unknown, waves: [], gathered: undefined }]
    }
    const planner = this.plannerOf(spec.is) as Planner<BroughtKind>
    return [planner.kind, planner.shape(spec as SpecOf<BroughtKind>, draft)]
  }

  #buildMembers(fields: Fields, context: Context): Member[] {
    const spec = isField(fields) ? specOf(fields) : undefined
    if (spec?.is === 'mistake') throw declarationError(context.where, spec.mistake)
    if (typeof fields !== 'object' || fields === null || Array.isArray(fields) || spec) {
      throw declarationError(context.where, 'expected a map of names to fields')
    }
    const taken = new Set<string>()
    return Object.entries(fields).map(([key, declared]) => {
      const memberContext = inside(context, key)
      const { where } = memberContext
      const [field, { name = key, source, whole }] = unplace(declared, where)
      if (key === '__proto__') throw declarationError(where, 'a value cannot have that key; use named()')
      if (source && !context.isRoot) throw declarationError(where, 'only a top-level field can name a source')
      const address = `${source} ${source === 'header' ? name.toLowerCase() : name}`
      if (taken.has(address)) throw declarationError(where, `another field also reads "${name}"`)
      taken.add(address)
      const node = this.build(field, { ...memberContext, source: source ?? context.source })
      return { key, name, source, whole, node, paired: [], isInCycle: false }
    })
  }
}

/** Lays a declaration out with the parts that it brings, and those given. Throws for any mistake in it. */
export function layOut(rules: Rules, options: PlanOptions, given?: PlanParts): Plan {
  // A mistake in a rule that is skipped is still a mistake.
  if (options.skipRules) layOut(rules, { ...options, skipRules: false }, given)
  const builder = new Builder(options, { ...given })
  const { nodes, parts } = builder
  const isOutside = typeof rules === 'object' && rules !== null && '~standard' in rules
  const whole = isField(rules) || isOutside ? (rules as AnyField) : fieldOf({ is: 'object', fields: rules, steps: [] })
  const [field, placement] = unplace(whole, '')
  const { source } = placement
  if (placement.name !== undefined || (source && source !== 'body' && source !== 'query')) {
    throw declarationError('', 'a field with a name or such a source belongs in a map of fields')
  }
  const root = builder.build(field, { where: '', presence: REQUIRED, about: {}, source, isRoot: !source })
  parts.lazy?.complete?.(builder)
  parts.analyse?.(root, nodes)
  for (const node of nodes) {
    builder.plannerOf(node.is)?.verify?.(node as NodeOf<BroughtKind>)
    parts.verifyGroups?.(node)
  }
  return { root, placement, nodes, options }
}
