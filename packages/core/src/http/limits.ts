import { childrenOf, type Plan, type PlanNode } from '../engine/plan.js'
import { parseByteSize } from '../messages/byte-size.js'
import { type CheckingOptions, maxFieldsOf } from '../options.js'

/** The limits that apply while a body is read, in bytes and counts. */
export interface RequestLimits {
  readonly body: number
  readonly upload: number
  readonly fields: number
  readonly files: number
}

const MEBIBYTE = 1_048_576

/** The file bytes that a declaration asks for. A list with no maximum counts as one item. */
function declaredBytes(node: PlanNode, trail: readonly PlanNode[], maxFiles: number): number {
  if (node.is === 'file') return node.maxBytes
  if (trail.includes(node)) return 0
  const sizes = childrenOf(node).map((child) => declaredBytes(child, [...trail, node], maxFiles))
  if (node.is === 'union' || node.is === 'variant') return Math.max(...sizes)
  const counts = node.early
    .map(({ complaint: { params } }) => params.max ?? params.length)
    .filter(Number.isInteger) as number[]
  const count = node.is !== 'tuple' && counts.length > 0 ? Math.min(maxFiles, ...counts) : 1
  return count * sizes.reduce((sum, size) => sum + size, 0)
}

export const hasFiles = (plan: Plan): boolean => plan.nodes.some((node) => node.is === 'file')

export function requestLimits(plan: Plan, options: CheckingOptions): RequestLimits {
  const { limits = {} } = options
  const body = parseByteSize(limits.body ?? MEBIBYTE) as number
  const files = limits.files ?? 100
  const declared = hasFiles(plan) ? declaredBytes(plan.root, [], files) : 0
  const upload = parseByteSize(limits.upload ?? Math.max(100 * MEBIBYTE, declared + body)) as number
  return { body, upload, fields: maxFieldsOf(options), files }
}
