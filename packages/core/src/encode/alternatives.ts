// Which fields may read a part of a caller's input. Rules decide among a union's, so all of them count.
import { coreOf, type PlanNode } from '../plan/plan.js'
import { hasKeys, readKey } from './untyped.js'

/** The fields under any wrappers and unions, in the order in which they are tried. */
export function alternativesOf(fields: readonly PlanNode[]): PlanNode[] {
  const nodes = fields.map(coreOf).flatMap((node) => (node.is === 'union' ? alternativesOf(node.options) : node))
  return [...new Set(nodes)]
}

/** As `alternativesOf`, with each variant's branch for this input. */
export function readersOf(fields: readonly PlanNode[], input: unknown): PlanNode[] {
  return alternativesOf(fields).flatMap((node) => {
    if (node.is !== 'variant' || !hasKeys(input)) return node
    const tag = input[node.tag]
    return (typeof tag !== 'object' && node.branches.get(String(tag))) || []
  })
}

/** The parts of an `anything()` are read as it is. */
export const untypedAmong = (readers: readonly PlanNode[]): PlanNode[] => readers.filter(({ is }) => is === 'anything')

export function itemFields(readers: readonly PlanNode[], position: number): PlanNode[] {
  const itemOf = (node: PlanNode): PlanNode | undefined =>
    node.is === 'list' ? node.item : node.is === 'tuple' ? node.items[position] : undefined
  return [...readers.flatMap((node) => itemOf(node) ?? []), ...untypedAmong(readers)]
}

export const hasPositions = (readers: readonly PlanNode[]): boolean => readers.some(({ is }) => is === 'tuple')

/** An array's items, less a tuple's missing ones at its end. */
export function givenItems(readers: readonly PlanNode[], items: readonly unknown[]): unknown[] {
  const length = hasPositions(readers) ? items.findLastIndex((item) => item !== undefined) + 1 : items.length
  return Array.from(items.slice(0, length))
}

/** What an object holds under its own keys and the declared ones, with the fields that may read each part. */
export function givenParts(
  readers: readonly PlanNode[],
  input: Record<string, unknown>,
): [name: string, part: unknown, fields: PlanNode[]][] {
  const members = readers.flatMap((node) => (node.is === 'object' ? node.members : []))
  const values = [...readers.flatMap((node) => (node.is === 'record' ? node.value : [])), ...untypedAmong(readers)]
  const names = new Set([...Object.keys(input), ...members.map(({ name }) => name)])
  return [...names].flatMap((name) => {
    const part = readKey(input, name)
    const declared = members.filter((member) => member.name === name).map(({ node }) => node)
    return part === undefined || typeof part === 'function' ? [] : [[name, part, [...declared, ...values]]]
  })
}
