import { alternativesOf } from '../encode/alternatives.js'
import type { Rules } from '../fields/field.js'
import { planOptions } from '../options.js'
import { buildPlan } from '../plan/build.js'
import { childrenOf, declarationError, type Plan, type PlanNode, topMembers } from '../plan/plan.js'

const ONLY_READS: Partial<Record<PlanNode['is'], string>> = {
  convert: 'a conversion cannot be undone',
  preprocess: 'preprocess() only reads',
  fallback: 'fallback() would hide a wrong value',
  standard: 'standardSchema() does not tell which keys it declares',
}

const takesKeys = ({ is }: PlanNode): boolean => ['object', 'variant', 'record', 'anything'].includes(is)
const takesItems = ({ is }: PlanNode): boolean => ['list', 'tuple', 'anything'].includes(is)

function holdsKeys(field: PlanNode): boolean {
  const reached = new Set([field])
  for (const node of reached) for (const child of childrenOf(node)) reached.add(child)
  return [...reached].some(takesKeys)
}

/** The first alternative that fits is written. Of two objects, it might send keys that were meant to stay back. */
function isAmbiguous(union: PlanNode): boolean {
  const alternatives = alternativesOf([union])
  return [takesKeys, takesItems].some((takes) => alternatives.filter(takes).filter(holdsKeys).length > 1)
}

function mistakeIn(node: PlanNode, root: PlanNode): string | undefined {
  if (node.settings.unknownKeys === 'keep') return "unknownKeys('keep') would send keys that are not declared"
  if (node.source && node.source !== 'path' && node.source !== 'query') return 'a response has only a body'
  if (node.is === 'union' && isAmbiguous(node))
    return 'a union of several objects cannot tell them apart; use variant()'
  if (node.is === 'file' && node !== root) return 'JSON cannot hold a file'
  if (node.is === 'file' && (node.presence.optional || node.presence.nullable)) return 'a download needs its file'
  return ONLY_READS[node.is]
}

/** Throws for two top-level fields with one name on the wire, which their sources would otherwise tell apart. */
export function refuseSharedNames({ root }: Plan): void {
  const members = topMembers(root)
  const placed = members.find((one) => one.source && members.some((other) => other !== one && other.name === one.name))
  if (placed) throw declarationError(placed.key, `another field is also named "${placed.name}" on the wire`)
}

/** Lays a response out, and throws for a field that cannot be written safely. A download's root is a file. */
export function responsePlan(rules: Rules): Plan {
  const plan = buildPlan(rules, planOptions())
  for (const node of plan.nodes) {
    const mistake = mistakeIn(node, plan.root)
    if (mistake) throw declarationError(node.where, mistake)
  }
  refuseSharedNames(plan)
  return plan
}
