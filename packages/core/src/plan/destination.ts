import type { FileAdopter } from '../fields/field.js'
import type { MeasureImage } from '../files/source.js'
import { splitDeclaredKey, splitKey } from '../form/keys.js'
import { tooMuchWork } from '../rules/refusal.js'
import type { Member, ObjectNode, Plan, PlanNode } from './plan.js'

/** One step of a key through the declaration: into a container's part, or at last into a file field. */
export interface KeyStep {
  readonly node: PlanNode
  /** Nothing where each use of the key is one more item. */
  readonly name: string | undefined
  readonly before: KeyStep | undefined
}

/** What the declaration wants of a form's key. */
export interface Destination {
  /** False if the key is stripped. */
  isRead: boolean
  /** A field for one text takes it. */
  isText?: boolean
  /** A `jsonEncoded` field takes it. */
  isJson?: boolean
  /** How much of a file to store; nothing if no file field can take it. */
  maxBytes?: number
  measure?: MeasureImage | undefined
  adopter?: FileAdopter
  /** The last step of each way to a file field; nothing if they do not tell how many files can be used. */
  ways: KeyStep[] | undefined
}

export type LookUpKey = (key: string) => Destination

/** Only files and doubtful text are looked up, so a real form stays far below this. */
const MAX_STEPS = 300_000

function membersNamed({ members, table }: ObjectNode, name: string): Member[] {
  const member = members[table.positions.get(name) ?? -1]
  return member ? [member] : []
}

/** Follows one key. A variant's tag may not have come yet, so every branch counts. */
class KeyWalk {
  readonly destination: Destination = { isRead: false, ways: [] }
  steps = 0
  /** The lengths of what was left of the key at each field that `lazy` leads to, which alone can be met twice. */
  #visited: Map<PlanNode, Set<number>> | undefined

  constructor(
    readonly plan: Plan,
    readonly isInForm: (member: Member) => boolean,
  ) {}

  visit(node: PlanNode, key: string, depth: number, before: KeyStep | undefined): void {
    const { destination } = this
    this.steps++
    if (depth > this.plan.options.maxDepth) destination.isRead = true
    else if (node.is === 'object') this.#visitObject(node, key, depth, before)
    else if (node.is === 'list' || node.is === 'tuple' || node.is === 'record')
      this.#visitItems(node, key, depth, before)
    else if (node.is === 'union') for (const option of node.options) this.visit(option, key, depth, before)
    else if (node.is === 'variant') for (const branch of node.branches.values()) this.visit(branch, key, depth, before)
    else if (node.is === 'lazy' && !this.#isFirstVisit(node.inner, key)) destination.ways = undefined
    else if (node.is === 'lazy' || node.is === 'convert' || node.is === 'fallback')
      this.visit(node.inner, key, depth, before)
    else {
      this.#arrive(node, key, before)
      if (node.is === 'preprocess') this.visit(node.inner, key, depth, before)
    }
  }

  #isFirstVisit(node: PlanNode, key: string): boolean {
    this.#visited ??= new Map()
    const lengths = this.#visited.get(node) ?? new Set()
    if (lengths.has(key.length)) return false
    this.#visited.set(node, lengths.add(key.length))
    return true
  }

  #arrive(node: PlanNode, key: string, before: KeyStep | undefined): void {
    const { destination } = this
    destination.isRead = true
    // These are handed whatever was sent, however much it is.
    if (node.is === 'anything' || node.is === 'standard' || node.is === 'preprocess') destination.ways = undefined
    if (key !== '') return
    if (node.is === 'scalar') destination.isText = true
    if (node.is === 'jsonEncoded') destination.isJson = true
    if (node.is !== 'file') return
    destination.maxBytes = Math.max(destination.maxBytes ?? 0, node.maxBytes)
    destination.measure ??= node.settings.measure
    destination.adopter = node.adopter
    destination.ways?.push({ node, name: undefined, before })
  }

  #visitObject(node: ObjectNode, key: string, depth: number, before: KeyStep | undefined): void {
    const { name, rest } = splitDeclaredKey(node.table, key, depth === 0)
    const members = node.gathered ? node.members.filter(this.isInForm) : membersNamed(node, name)
    let isDeclared = false
    for (const member of members) {
      const isWhole = node.gathered !== undefined && member.whole !== undefined
      if (!isWhole && (member.name !== name || key === '')) continue
      isDeclared = true
      if (isWhole) this.visit(member.node, key, depth, before)
      else this.visit(member.node, rest, depth + 1, { node, name, before })
    }
    if (!isDeclared && (node.unknown !== 'strip' || (key === '' && depth > 0))) this.destination.isRead = true
  }

  #visitItems(node: PlanNode, key: string, depth: number, before: KeyStep | undefined): void {
    const { name: sent, rest } = key === '' ? { name: '', rest: '' } : splitKey(key, depth === 0)
    if (node.is === 'record') {
      // The name is the record's key, whatever becomes of the rest.
      this.destination.isRead = true
      if (key !== '' && sent !== '__proto__') this.visit(node.value, rest, depth + 1, { node, name: sent, before })
      return
    }
    const step = { node, name: sent.replace(/^0+(?=\d)/, '') || undefined, before }
    const items = node.is === 'tuple' ? node.items : node.is === 'list' ? [node.item] : []
    for (const item of items) this.visit(item, rest, depth + 1, step)
  }
}

/** Gives a function that looks up the keys of one form. `isInForm` picks its fields where a request has several sources. */
export function keyLookup(plan: Plan, isInForm: (member: Member) => boolean = () => true): LookUpKey {
  let steps = 0
  return (key) => {
    const walk = new KeyWalk(plan, isInForm)
    walk.visit(plan.root, key, 0, undefined)
    steps += walk.steps
    if (steps > MAX_STEPS) throw tooMuchWork(MAX_STEPS)
    return walk.destination
  }
}
