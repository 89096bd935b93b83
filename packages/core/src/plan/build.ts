import {
  type AnyField,
  type Fields,
  fieldOf,
  isField,
  type Placement,
  type Rules,
  type Spec,
  specOf,
} from '../fields/field.js'
import { nameTable } from '../form/keys.js'
import { either } from '../rules/condition.js'
import type { Kind, Source } from '../rules/rule.js'
import type { Settings, UnknownKeys } from '../rules/settings.js'
import { analyse } from './analyse.js'
import { attachSteps, flattenSteps, settingsOf, withSizeRule } from './build-steps.js'
import { defaultMaker } from './defaults.js'
import {
  type About,
  declarationError,
  type Member,
  type NodeOf,
  type Plan,
  type PlanNode,
  type PlanOptions,
  type Presence,
  type Shape,
} from './plan.js'

const REQUIRED: Presence = { optional: false, nullable: false, partial: false, requiredIf: undefined }
/** Only a `lazy` whose function makes new fields without end gets this far. */
const MAX_LAZY_TARGETS = 2000

/** What a field learns from the wrappers and containers around it. */
interface Context {
  readonly where: string
  readonly presence: Presence
  readonly about: About
  readonly source: Source | undefined
  /** Its members are the request's top-level fields. */
  readonly isRoot: boolean
  /** The policy of the variant that it is a branch of. */
  readonly unknown?: UnknownKeys | undefined
}

interface LazyUse {
  readonly node: NodeOf<'lazy'>
  readonly get: () => AnyField
  readonly context: Context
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

class Builder {
  readonly nodes: PlanNode[] = []
  readonly lazyUses: LazyUse[] = []

  constructor(readonly options: PlanOptions) {}

  build(field: AnyField, context: Context): PlanNode {
    const { where, presence } = context
    const spec = specOf(field)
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
        return this.buildNode(spec, context)
    }
  }

  maker(given: unknown, where: string): () => unknown {
    const make = defaultMaker(given)
    if (!make)
      throw declarationError(where, 'its default cannot be copied for each request; give a function that makes it')
    return make
  }

  buildNode(spec: Spec, context: Context): PlanNode {
    const { where, presence, about, source } = context
    let steps = flattenSteps('steps' in spec ? spec.steps : [], where)
    const settings = settingsOf(steps)
    about.label ??= settings.label
    about.description ??= settings.description
    about.secret ||= settings.secret
    about.requiredMessage ??= settings.requiredMessage
    about.typeMessage ??= settings.typeMessage
    let shaped: [Kind, Shape]
    if (spec.is === 'file') {
      const [sized, sizeRule, maxBytes] = withSizeRule(steps, spec.defaultSize)
      steps = sized
      shaped = ['file', { is: 'file', adopter: spec.adopter, maxBytes, sizeRule }]
    } else shaped = this.buildShape(spec, settings, context)
    const node: PlanNode = {
      where,
      kind: shaped[0],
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
      ...shaped[1],
    }
    attachSteps(node, steps, this.options.skipRules)
    if (spec.is === 'lazy' && node.is === 'lazy') this.lazyUses.push({ node, get: spec.get, context })
    this.nodes.push(node)
    return node
  }

  buildShape(spec: Spec, settings: Settings, context: Context): [Kind, Shape] {
    const child = (field: AnyField, name: string | number): PlanNode => this.build(field, inside(context, name))
    const alternative = { ...context, isRoot: false }
    switch (spec.is) {
      case 'scalar': {
        const scalar = spec.scalar(settings)
        if (scalar.mistake) throw declarationError(context.where, scalar.mistake)
        return [spec.kind, { is: 'scalar', scalar }]
      }
      case 'object': {
        const members = this.buildMembers(spec.fields, context)
        const table = nameTable(members.map((member) => member.name))
        const unknown = settings.unknownKeys ?? context.unknown ?? this.options.unknown
        return ['object', { is: 'object', members, table, unknown, waves: [], gathered: undefined }]
      }
      case 'list':
        return ['list', { is: 'list', item: child(spec.item, '*') }]
      case 'tuple':
        return ['list', { is: 'tuple', items: spec.items.map(child) }]
      case 'record':
        return ['record', { is: 'record', key: child(spec.key, '(key)'), value: child(spec.value, '*') }]
      case 'variant': {
        const { tag } = spec
        const branch = { ...alternative, presence: REQUIRED, unknown: settings.unknownKeys }
        const branches = new Map(
          [...spec.branches].map(([name, field]) => [name, this.build(field, { ...branch, about: {} })]),
        )
        return ['object', { is: 'variant', tag, tagNode: child(spec.tagField, tag), table: nameTable([tag]), branches }]
      }
      case 'union': {
        const options = spec.options.map((field) => this.build(field, { ...alternative, about: {} }))
        return ['other', { is: 'union', options }]
      }
      case 'standard':
        return ['other', { is: 'standard', schema: spec.schema }]
      case 'lazy':
        // Filled in by resolveLazyUses, once the fields that it may lead back to exist.
        return ['other', { is: 'lazy', inner: undefined as never }]
      case 'convert':
        return ['other', { is: 'convert', inner: this.build(spec.inner, context) }]
      case 'fallback': {
        const makeValue = this.maker(spec.value, context.where)
        return ['other', { is: 'fallback', inner: this.build(spec.inner, context), makeValue }]
      }
      case 'preprocess':
        return ['other', { is: 'preprocess', inner: this.build(spec.inner, alternative), prepare: spec.prepare }]
      case 'jsonEncoded':
        return ['other', { is: 'jsonEncoded', inner: this.build(spec.inner, alternative) }]
      default:
        return ['other', { is: 'anything' }]
    }
  }

  buildMembers(fields: Fields, context: Context): Member[] {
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

  /** Builds each lazy target once for each presence that it is used with. */
  resolveLazyUses(): void {
    const built: (LazyUse & { readonly field: AnyField })[] = []
    for (const use of this.lazyUses) {
      const { node, get, context } = use
      const field = get()
      const earlier = built.find(
        (other) => (other.get === get || other.field === field) && isSameUse(other.context, context),
      )
      node.inner = earlier?.node.inner ?? this.build(field, { ...context, about: {}, isRoot: false })
      if (!earlier && built.push({ ...use, field }) > MAX_LAZY_TARGETS) {
        throw declarationError(built[0]?.context.where ?? '', 'lazy() must return the same field each time')
      }
    }
  }
}

function isSameUse(a: Context, b: Context): boolean {
  const keys = Object.keys(REQUIRED) as (keyof Presence)[]
  return a.source === b.source && keys.every((key) => a.presence[key] === b.presence[key])
}

/** Lays a declaration out, and throws for any mistake in it. */
export function buildPlan(rules: Rules, options: PlanOptions): Plan {
  // A mistake in a rule that is skipped is still a mistake.
  if (options.skipRules) buildPlan(rules, { ...options, skipRules: false })
  const builder = new Builder(options)
  const isOutside = typeof rules === 'object' && rules !== null && '~standard' in rules
  const whole = isField(rules) || isOutside ? (rules as AnyField) : fieldOf({ is: 'object', fields: rules, steps: [] })
  const [field, placement] = unplace(whole, '')
  const { source } = placement
  if (placement.name !== undefined || (source && source !== 'body' && source !== 'query')) {
    throw declarationError('', 'a field with a name or such a source belongs in a map of fields')
  }
  const root = builder.build(field, { where: '', presence: REQUIRED, about: {}, source, isRoot: !source })
  builder.resolveLazyUses()
  analyse(root, builder.nodes)
  return { root, placement, nodes: builder.nodes, options }
}
