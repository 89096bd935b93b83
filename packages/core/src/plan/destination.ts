import type { FileAdopter } from '../fields/field.js'
import type { MeasureImage } from '../files/source.js'
import { splitDeclaredKey, splitKey } from '../form/keys.js'
import type { PlanNode } from './plan.js'

/** What the declaration wants of a file part. */
export interface Destination {
  /** How much of it to store; nothing if no file field can take it. */
  maxBytes?: number
  measure?: MeasureImage | undefined
  adopter?: FileAdopter
  /** A `jsonEncoded` field takes it as text. */
  isJson?: boolean
}

/** The nodes that the rest of a key can lead to next, each with what is then left of the key. */
function follow(node: PlanNode, key: string, atRoot: boolean): [PlanNode, string][] {
  if (node.is === 'object') {
    const [name, rest] = splitDeclaredKey(node.table, key, atRoot)
    const members = key === '' ? [] : node.members.filter((member) => member.name === name && !member.source)
    return members.map((member) => [member.node, rest])
  }
  const rest = key === '' ? '' : splitKey(key, atRoot)[1]
  if (node.is === 'list') return [[node.item, rest]]
  if (node.is === 'tuple') return node.items.map((item) => [item, rest])
  return node.is === 'record' && key !== '' ? [[node.value, rest]] : []
}

/** Looks a part's name up while it streams, when a variant's tag may not have come yet: so every branch counts. */
export function destinationOf(root: PlanNode, name: string, maxDepth: number): Destination {
  const destination: Destination = {}
  const visited = new Map<PlanNode, Set<number>>()
  const visit = (node: PlanNode, key: string, depth: number): void => {
    const lengths = visited.get(node) ?? new Set()
    if (depth > maxDepth || lengths.has(key.length)) return
    visited.set(node, lengths.add(key.length))
    if (node.is === 'jsonEncoded') destination.isJson ||= key === ''
    else if (node.is === 'file' && key === '') {
      destination.maxBytes = Math.max(destination.maxBytes ?? 0, node.maxBytes)
      destination.measure ??= node.settings.measure
      destination.adopter = node.adopter
    } else if ('inner' in node) visit(node.inner, key, depth)
    else if (node.is === 'union') for (const option of node.options) visit(option, key, depth)
    else if (node.is === 'variant') for (const branch of node.branches.values()) visit(branch, key, depth)
    else for (const [next, rest] of follow(node, key, depth === 0)) visit(next, rest, depth + 1)
  }
  visit(root, name, 0)
  return destination
}
