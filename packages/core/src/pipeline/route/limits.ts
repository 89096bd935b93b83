import { type CheckingOptions, maxFieldsOf } from '../../options.js'
import { childrenOf, hasFiles, type Plan, type PlanNode } from '../../plan/plan.js'
import { parseByteSize } from '../../rules/byte-size.js'

/** The limits that apply while a body is read, in bytes and counts. */
export interface RequestLimits {
  readonly body: number
  readonly upload: number
  readonly fields: number
  readonly files: number
  /** The boundaries and headers of a multipart body. */
  readonly partHeaders: number
  /** How far a compressed multipart body may grow with content that is not kept. */
  readonly inflatedWaste: number
}

const MEBIBYTE = 1_048_576
/** More than any client writes around a part, apart from its name. */
const BYTES_AROUND_PART = 256

/** How many items a list or record is declared to hold. */
export function declaredCount({ early }: PlanNode): { least: number; most: number } {
  let least = 1
  let most = Infinity
  for (const { problem, conditions } of early) {
    const { min, max, length } = problem.params
    const count = max ?? length ?? min
    if (typeof count !== 'number') continue
    if (count === (max ?? length) && conditions.length === 0) most = Math.min(most, count)
    else least = Math.max(least, count)
  }
  return { least, most }
}

/** A list with no maximum counts as few items as it may have. */
function expectedCount(node: PlanNode): number {
  if (node.is === 'tuple') return 1
  const { least, most } = declaredCount(node)
  return most === Infinity ? least : most
}

/** The file bytes that a declaration asks for. A recursive field counts once. */
function declaredBytes(node: PlanNode, maxFiles: number, known = new Map<PlanNode, number>()): number {
  if (node.is === 'file') return node.maxBytes
  if (known.has(node)) return known.get(node) as number
  known.set(node, 0)
  const sizes = childrenOf(node).map((child) => declaredBytes(child, maxFiles, known))
  const bytes =
    node.is === 'union' || node.is === 'variant'
      ? Math.max(...sizes)
      : Math.min(Math.max(maxFiles, 1), expectedCount(node)) * sizes.reduce((sum, size) => sum + size, 0)
  known.set(node, bytes)
  return bytes
}

export function requestLimits(plan: Plan, options: CheckingOptions): RequestLimits {
  const { limits = {} } = options
  const body = parseByteSize(limits.body ?? MEBIBYTE) as number
  const files = limits.files ?? 100
  const declared = hasFiles(plan) ? declaredBytes(plan.root, files) : 0
  const upload =
    limits.upload === undefined ? Math.max(100 * MEBIBYTE, declared + body) : (parseByteSize(limits.upload) as number)
  const fields = maxFieldsOf(options)
  const text = Math.max(body, MEBIBYTE)
  const partHeaders = text + BYTES_AROUND_PART * (fields + files)
  return { body, upload, fields, files, partHeaders, inflatedWaste: text + declared }
}
