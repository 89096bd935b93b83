import type { Path } from '../rules/rule.js'
import { coreOf, type Member, type PlanNode } from './plan.js'

/** Reads a dotted key as a path, with its digits as list indexes. */
export function pathOfKey(key: string): Path {
  if (key === '' || key === '$') return []
  return key.split('.').map((name) => (/^(0|[1-9]\d{0,14})$/.test(name) ? Number(name) : name))
}

function memberOf(parent: PlanNode | null, key: string | number): Member | undefined {
  const core = parent && coreOf(parent)
  const objects = core?.is === 'variant' ? [...core.branches.values()] : [core]
  return objects
    .flatMap((node) => (node?.is === 'object' ? node.members : []))
    .find((member) => member.key === String(key))
}

function itemOf(node: PlanNode, key: string | number): PlanNode | null {
  if (node.is === 'list') return node.item
  if (node.is === 'tuple') return (typeof key === 'number' && node.items[key]) || null
  return node.is === 'record' ? node.value : null
}

/** Follows a path of keys in the value, and gives it in names on the wire, with the field at its end. */
export function locate(node: PlanNode, given: string | number | Readonly<Path>): { path: Path; at: PlanNode | null } {
  let keys: Readonly<Path> = typeof given === 'object' ? given : [given]
  if (typeof given === 'string' && !memberOf(node, given)) keys = pathOfKey(given)
  let at: PlanNode | null = node
  const path = keys.map((key) => {
    const member = memberOf(at, key)
    at = member?.node ?? (at && itemOf(coreOf(at), key))
    return member?.name ?? key
  })
  return { path, at }
}
