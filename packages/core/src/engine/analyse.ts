import type { AnyRule, Kind } from '../rules/rule.js'
import { checkFit } from './build-steps.js'
import {
  childrenOf,
  coreOf,
  declarationError,
  layersOf,
  type Member,
  type ObjectNode,
  type PlanNode,
  type StepSite,
} from './plan.js'

const ruleOf = (site: StepSite): AnyRule => site.complaint as AnyRule

/** The nodes that see the same siblings as this one. */
function sameScope(node: PlanNode, found = new Set<PlanNode>()): Set<PlanNode> {
  if (found.has(node)) return found
  found.add(node)
  if (node.is !== 'object') for (const child of childrenOf(node)) sameScope(child, found)
  return found
}

/** A field that comes back to itself without going into the input would never end. */
function refuseLoops(node: PlanNode, trail: PlanNode[]): void {
  if (trail.includes(node)) throw declarationError(node.where, 'lazy() leads back to itself with no container between')
  if ('inner' in node || node.is === 'union') for (const child of childrenOf(node)) refuseLoops(child, [...trail, node])
}

function markOwnTraits(node: PlanNode): void {
  const rules = node.steps.map(ruleOf)
  node.isAsync = rules.some((rule) => rule.isAsync)
  node.loads = rules.some((rule) => rule.isAsync && rule.role === 'convert')
  node.waits = node.isAsync || node.is === 'standard'
  node.isRecursive = node.is === 'lazy'
  node.readsSiblings =
    node.presence.requiredIf !== undefined ||
    node.steps.some((site) => site.conditions.length > 0 || ruleOf(site).call || ruleOf(site).refs)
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

/** The kind of the value that a node gives. */
function valueKind(node: PlanNode): Kind {
  return layersOf(node).some((layer) => layer.is === 'convert') ? 'other' : coreOf(node).kind
}

function areComparable(a: Kind, b: Kind): boolean {
  const family = (kind: Kind): Kind => (kind === 'bigint' ? 'number' : kind)
  return a === 'other' || b === 'other' || family(a) === family(b)
}

/** The siblings that a field refers to. Throws for one that does not exist, or cannot be compared. */
function resolveRefs(field: PlanNode, scope: ObjectNode | undefined): Member[] {
  return [...sameScope(field)].flatMap((node) => {
    node.scope ??= scope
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

/**
 * Fields that need nothing start first, then conversions that load, then async checks, then the rest:
 * so each callback finds as many of its siblings finished as can be.
 */
function orderWaves({ members }: ObjectNode): number[][] {
  const positions = (test: (node: PlanNode) => boolean): number[] =>
    members.flatMap(({ node }, position) => (test(node) ? [position] : []))
  // A loader that takes the context may read what an earlier one loaded.
  const takesContext = (node: PlanNode): boolean =>
    [...sameScope(node)].some(({ steps }) => steps.some((site) => (ruleOf(site).call?.length ?? 0) > 1))
  return [
    positions((node) => !node.readsSiblings || (node.loads && !takesContext(node))),
    ...positions((node) => node.readsSiblings && node.loads && takesContext(node)).map((position) => [position]),
    positions((node) => node.readsSiblings && !node.loads && node.waits),
    positions((node) => node.readsSiblings && !node.waits),
  ].filter((wave) => wave.length > 0)
}

function linkMembers(object: ObjectNode): void {
  const refs = new Map(object.members.map((member) => [member, resolveRefs(member.node, object)]))
  for (const member of object.members) {
    const reached = new Set(refs.get(member))
    for (const target of reached) for (const next of refs.get(target) ?? []) reached.add(next)
    member.isInCycle = reached.has(member)
    member.paired = layersOf(member.node).flatMap(({ steps }) => steps.filter((site) => ruleOf(site).paired))
  }
  object.waves = orderWaves(object)
}

function checkItems(node: PlanNode): void {
  if (node.is === 'record' && !['string', 'number', 'other'].includes(valueKind(node.key))) {
    throw declarationError(node.where, 'record() needs a string or a number field for its keys')
  }
  if (node.is !== 'list' || valueKind(node.item) === 'other') return
  for (const step of node.steps.flatMap((site) => ruleOf(site).itemSteps ?? [])) {
    checkFit(step, valueKind(node.item), node.item.where)
  }
}

/** Works out what can only be known once every node exists. */
export function analyse(root: PlanNode, nodes: readonly PlanNode[]): void {
  for (const node of nodes) if (node.is === 'lazy') refuseLoops(node, [])
  nodes.forEach(markOwnTraits)
  spreadTraits(nodes)
  resolveRefs(root, undefined)
  for (const node of nodes) {
    checkItems(node)
    if (node.is === 'object') linkMembers(node)
    if (node.is !== 'lazy') continue
    const { about } = coreOf(node)
    node.about.label ??= about.label
    node.about.secret ||= about.secret
  }
}
