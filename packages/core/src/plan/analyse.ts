import { type Case, casesOf } from '../rules/condition.js'
import type { Kind } from '../rules/rule.js'
import {
  childrenOf,
  coreOf,
  declarationError,
  layersOf,
  type Member,
  type ObjectNode,
  type PlanNode,
  valueKind,
} from './plan.js'
import { orderWaves, ruleOf, sameScope, waitsWithin } from './waves.js'

/** A field that comes back to itself without going into the input would never end. */
function refuseLoops(node: PlanNode, trail: PlanNode[]): void {
  if (trail.includes(node)) throw declarationError(node.where, 'lazy() leads back to itself with no container between')
  if ('inner' in node || node.is === 'union') for (const child of childrenOf(node)) refuseLoops(child, [...trail, node])
}

function markOwnTraits(node: PlanNode): void {
  for (const cause of node.steps) {
    const { isAsync, role, call, refs } = ruleOf(cause)
    if (isAsync) node.isAsync = true
    if (isAsync && role === 'convert') node.loads = true
    if (call || refs || cause.conditions.length > 0) node.readsSiblings = true
  }
  node.waits = node.isAsync || node.is === 'standard'
  node.isRecursive = node.is === 'lazy'
  node.readsSiblings ||= node.presence.requiredIf !== undefined
}

/** Repeats until nothing changes, because lazy fields make cycles. */
function spreadTraits(nodes: readonly PlanNode[]): void {
  for (let changed = true; changed; ) {
    changed = false
    for (const node of nodes) {
      for (const child of childrenOf(node)) {
        for (const trait of ['isAsync', 'loads', 'waits', 'isRecursive', 'readsSiblings'] as const) {
          if (node[trait] || !child[trait] || (trait === 'readsSiblings' && node.is === 'object')) continue
          node[trait] = true
          changed = true
        }
      }
    }
  }
}

function areComparable(a: Kind, b: Kind): boolean {
  const family = (kind: Kind): Kind => (kind === 'bigint' ? 'number' : kind)
  return a === 'other' || b === 'other' || family(a) === family(b)
}

function scopeMembers(object: ObjectNode): void {
  for (const node of object.members.flatMap((member) => [...sameScope(member.node)])) {
    node.scope ??= object
    if (object.waits) node.isBesideWaiting = true
  }
}

/** The siblings that a field refers to. Throws for one that does not exist, or cannot be compared. */
function resolveRefs(field: PlanNode, scope: ObjectNode | undefined): Member[] {
  return [...sameScope(field)].flatMap((node) => {
    return node.steps.map(ruleOf).flatMap((rule) =>
      (rule.refs ?? []).map((key) => {
        const target = scope?.members.find((member) => member.key === key && member.node !== field)
        if (!target)
          throw declarationError(node.where, `${rule.name}() refers to "${key}", which is not declared beside it`)
        if (!areComparable(node.kind, valueKind(target.node))) {
          throw declarationError(node.where, `${rule.name}() cannot compare it with "${key}", which has another type`)
        }
        return target
      }),
    )
  })
}

function checkCase(caller: string, expected: Case, node: PlanNode, siblings: readonly Member[]): void {
  for (const [key, values] of expected) {
    const sibling = siblings.find((member) => member.key === key)
    if (!sibling) throw declarationError(node.where, `${caller}() refers to "${key}", which is not declared beside it`)
    const fits = (value: unknown): boolean =>
      value === null || areComparable(value instanceof Date ? 'date' : (typeof value as Kind), valueKind(sibling.node))
    if (!values.every(fits)) {
      throw declarationError(
        node.where,
        `${caller}() expects a value for "${key}" that has another type than that field`,
      )
    }
  }
}

/** Throws for a condition that names no sibling, or a value that the sibling can never have. */
function checkConditions(field: PlanNode, scope: ObjectNode | undefined): void {
  const siblings = scope?.members.filter((member) => member.node !== field) ?? []
  for (const node of sameScope(field)) {
    for (const expected of casesOf(node.presence.requiredIf)) checkCase('requiredIf', expected, node, siblings)
    const conditions = node.steps.flatMap((cause) => cause.conditions)
    for (const expected of conditions.flatMap(casesOf)) checkCase('when', expected, node, siblings)
  }
}

function linkMembers(object: ObjectNode): void {
  const refs = new Map(object.members.map((member) => [member, resolveRefs(member.node, object)]))
  for (const member of object.members) {
    if (member.node.readsSiblings) checkConditions(member.node, object)
    const reached = new Set(refs.get(member))
    for (const target of reached) for (const next of refs.get(target) ?? []) reached.add(next)
    member.isInCycle = reached.has(member)
    member.isGradual = [...sameScope(member.node)].some(
      (node) => node.is === 'convert' || node.is === 'standard' || waitsWithin(node),
    )
    const paired = layersOf(member.node).flatMap(({ steps }) => steps.filter((cause) => ruleOf(cause).paired))
    if (paired.length > 0) member.paired = paired
  }
  object.waves = orderWaves(object)
}

/** Works out what can only be known once every node exists. */
export function analyse(root: PlanNode, nodes: readonly PlanNode[]): void {
  for (const node of nodes) if (node.is === 'lazy') refuseLoops(node, [])
  nodes.forEach(markOwnTraits)
  // Most declarations have no field that reads another or waits, and so nothing to link.
  const isLinked = nodes.some((node) => node.readsSiblings || node.waits || node.isRecursive)
  if (isLinked) {
    spreadTraits(nodes)
    resolveRefs(root, undefined)
    checkConditions(root, undefined)
  }
  for (const node of nodes) {
    if (node.is === 'object') scopeMembers(node)
    if (node.is === 'object' && isLinked) linkMembers(node)
    if (node.is !== 'lazy') continue
    const { about } = coreOf(node)
    node.about.label ??= about.label
    node.about.secret ||= about.secret
  }
}
