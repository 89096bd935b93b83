import type { Destination, KeyStep } from '../../plan/destination.js'
import type { PlanNode } from '../../plan/plan.js'
import { declaredCount } from '../route/limits.js'

/** The parts that have been sent a file so far, in each field at one place of the input. */
type Tally = Map<PlanNode, Map<string | number, Tally>>

function capacityOf(node: PlanNode): number {
  if (node.is === 'file') return 1
  return node.is === 'tuple' ? node.items.length : declaredCount(node).most
}

/** Tells the files of one body that no field can use: a second one for one field, or one past a `maxLength`. */
export class FileCounter {
  readonly #root: Tally = new Map()

  /** Counts one more file, and says whether any field that it may be meant for has room. */
  admits({ ways }: Destination): boolean {
    return !ways || ways.map((way) => this.#enter(way)).some(Boolean)
  }

  #enter({ node, name, before }: KeyStep): Tally | undefined {
    const tally = before ? this.#enter(before) : this.#root
    if (!tally) return undefined
    const parts = tally.get(node) ?? new Map<string | number, Tally>()
    tally.set(node, parts)
    const key = name ?? parts.size
    if (!parts.has(key) && parts.size < capacityOf(node)) parts.set(key, new Map())
    return parts.get(key)
  }
}
