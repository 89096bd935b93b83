import { type AnyField, type Fields, isField, type Placement, specOf } from '../fields/field.js'
import type { AnyRule, AnyStep, Kind } from '../rules/rule.js'
import type { FlatStep } from './build-steps.js'
import { isGroup } from './groups.js'
import { type Context, declarationError, type Member, type PlanNode, valueKind } from './plan.js'
import { ruleOf } from './waves.js'

const LENGTH_RULES = new Map([
  ['min', 'minLength()'],
  ['max', 'maxLength()'],
  ['between', 'minLength() and maxLength()'],
])

function checkFit(step: AnyStep, kind: Kind, where: string): void {
  if (step.kinds && !step.kinds.includes(kind)) {
    const fits = [...new Set(step.kinds)].join(', ')
    const meant = ['string', 'list', 'record', 'bytes'].includes(kind) && LENGTH_RULES.get(step.name)
    const hint = meant ? `. For a length, use ${meant}` : ''
    throw declarationError(where, `${step.name}() does not fit this field; it is for: ${fits}${hint}`)
  }
}

function checkMembers(members: readonly Member[], isRoot: boolean): void {
  const taken = new Set<string>()
  for (const { key, name, source, node } of members) {
    if (key === '__proto__') throw declarationError(node.where, 'a value cannot have that key; use named()')
    if (source && !isRoot) throw declarationError(node.where, 'only a top-level field can name a source')
    const address = `${source} ${source === 'header' ? name.toLowerCase() : name}`
    if (taken.has(address)) throw declarationError(node.where, `another field also reads "${name}"`)
    taken.add(address)
  }
}

function checkSteps(steps: readonly AnyStep[], where: string): void {
  for (const step of steps) {
    if (typeof step?.role !== 'string') {
      const hint = typeof step === 'function' ? 'a function; call it, or wrap it in check()' : 'not a rule'
      throw declarationError(where, `one of its rules is ${hint}`)
    }
    if (step.role === 'when') checkSteps(step.steps ?? [], where)
  }
}

function checkMap(fields: Fields, where: string): void {
  const spec = isField(fields) ? specOf(fields) : undefined
  if (spec?.is === 'mistake') throw declarationError(where, spec.mistake)
  if (typeof fields !== 'object' || fields === null || Array.isArray(fields) || spec) {
    throw declarationError(where, 'expected a map of names to fields')
  }
}

/** Each throws for a mistake in one part of a declaration, and says how to mend it. */
export const INSPECTOR = {
  field(field: AnyField, where: string): void {
    const spec = specOf(field)
    if (spec.is === 'mistake') throw declarationError(where, spec.mistake)
    if (spec.is === 'placed') throw declarationError(where, 'only a field of an object can have a name or a source')
    if ('steps' in spec) checkSteps(spec.steps, where)
    if (spec.is === 'object') checkMap(spec.fields, where)
  },

  node(node: PlanNode, steps: readonly FlatStep[], { isRoot }: Context): void {
    if (node.is === 'object') checkMembers(node.members, isRoot)
    if (node.kind !== 'other' || node.is === 'anything')
      for (const [step] of steps) checkFit(step, node.kind, node.where)
  },
}

/** Throws for a rule that counts fields which its own field does not declare. */
function checkGroups(node: PlanNode): void {
  for (const { problem } of node.steps.filter(isGroup)) {
    const { name, members: names = [] } = problem as AnyRule
    if (node.is !== 'object') throw declarationError(node.where, `${name}() belongs among the rules of an object()`)
    const unknown = names.find((key) => !node.members.some((member) => member.key === key))
    if (unknown !== undefined) throw declarationError(node.where, `${name}() names "${unknown}", which is not declared`)
  }
}

function checkItems(node: PlanNode): void {
  if (node.is === 'record' && !['string', 'number', 'other'].includes(valueKind(node.key))) {
    throw declarationError(node.where, 'record() needs a string or a number field for its keys')
  }
  if (node.is !== 'list' || valueKind(node.item) === 'other') return
  for (const step of node.steps.flatMap((cause) => ruleOf(cause).itemSteps ?? [])) {
    checkFit(step, valueKind(node.item), node.item.where)
  }
}

/** Throws for a mistake that shows only once every node exists. */
export function checkPlan({ name, source }: Placement, nodes: readonly PlanNode[]): void {
  if (name !== undefined || (source && source !== 'body' && source !== 'query')) {
    throw declarationError('', 'a field with a name or such a source belongs in a map of fields')
  }
  for (const node of nodes) {
    checkItems(node)
    checkGroups(node)
  }
}
