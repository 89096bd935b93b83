import { compoundNames, type NameTable, type Split, splitDeclaredKey, splitKey } from '../../form/keys.js'
import { coreOf, type Member, type NodeOf, type ObjectNode, type PlanNode } from '../../plan/plan.js'
import { remember } from './declared.js'
import { noInput, partsOf } from './input.js'
import { type FieldAtPath, merged, type Origin, partOf, seenBy, unwrap } from './places.js'
import type { Rows } from './rows.js'
import { secretMembers } from './secrets.js'

/** A place on the way, and what is left of the path there. */
export interface Lead {
  readonly place: FieldAtPath
  readonly rest: string
}

const INDEX = /^\d+$/

/** The members that a form can fill: by name on the wire or else by key, and those that take the whole body. */
const membersOf = /* @__PURE__ */ remember((object: ObjectNode) => {
  const members = object.members.filter(
    ({ source, whole }) => source !== 'header' && source !== 'cookie' && whole !== 'bytes',
  )
  const named = members.filter(({ whole }) => !whole).reverse()
  const spellings = (spelling: 'key' | 'name') => named.map((member) => [member[spelling], member] as const)
  return { byName: new Map([...spellings('key'), ...spellings('name')]), whole: members.filter(({ whole }) => whole) }
})

const isSingleValue = (field: PlanNode): boolean => coreOf(field).is === 'scalar' || coreOf(field).is === 'file'

/** Follows the next name of a path, in all alternatives at once. */
export class Step {
  /** Each field is here once, or the branches of a recursive variant would double at each level. */
  readonly leads: Lead[] = []
  /** An alternative has no such field, so the server ignores the control when that one is chosen. */
  losesAlternative = false
  /** With another ending, the path could have been split in another way here. */
  looksAhead = false

  constructor(
    readonly rows: Rows,
    readonly inputOf: Origin['inputOf'],
  ) {}

  reach(field: FieldAtPath, rest: string): void {
    for (const place of unwrap(field)) {
      const at = this.leads.findIndex((lead) => lead.place.node === place.node && lead.rest.length === rest.length)
      const twin = at === -1 ? undefined : this.leads[at]
      if (twin) this.leads[at] = { place: merged(twin.place, place), rest }
      else this.leads.push({ place, rest })
    }
  }

  follow(place: FieldAtPath, path: string): void {
    const { node } = place
    if (node.is === 'object') this.#intoObject(place, node, path)
    else if (node.is === 'variant') this.#intoVariant(place, node, path)
    else if (node.is === 'list' && path === '[]')
      this.leads.push({ place: { ...place, name: `${place.name}[]` }, rest: '' })
    else this.#intoItem(place, path)
  }

  #splitDeclared(place: FieldAtPath, table: NameTable, path: string): Split {
    const split = splitDeclaredKey(table, path, place.name === '')
    this.looksAhead ||= compoundNames(table).some((name) => name !== split.name && name.startsWith(split.name))
    return split
  }

  #intoObject(place: FieldAtPath, object: ObjectNode, path: string): void {
    const { name, rest } = this.#splitDeclared(place, object.table, path)
    const { byName, whole } = membersOf(object)
    const partFor = (member: Member) => partsOf(object, place.input).get(member.name)
    const marked = (next: FieldAtPath, member: Member): FieldAtPath =>
      secretMembers(object).has(member) ? { ...next, isSecret: true } : next
    const member = byName.get(name)
    if (member) {
      const input = this.inputOf?.(member) ?? partFor(member)
      this.reach(marked(partOf(place, member.node, member.name, input, path), member), rest)
      return
    }
    this.losesAlternative ||= whole.length === 0
    // The names of a field that takes the whole body start at the body's root.
    for (const body of whole) {
      this.looksAhead = true
      const input = this.inputOf?.(body) ?? (place.input.as === 'value' ? (partFor(body) ?? noInput()) : place.input)
      this.reach(marked(seenBy(body.node, place, input), body), path)
    }
  }

  #intoVariant(place: FieldAtPath, variant: NodeOf<'variant'>, path: string): void {
    const { name, rest } = this.#splitDeclared(place, variant.table, path)
    if (name === variant.tag) {
      this.reach(partOf(place, variant.tagNode, name, partsOf(variant, place.input).get(name), path), rest)
      return
    }
    for (const branch of variant.branches.values()) for (const each of unwrap(place, branch)) this.follow(each, path)
  }

  #intoItem(place: FieldAtPath, path: string): void {
    const { node } = place
    let { name, rest } = splitKey(path, place.name === '')
    let item: PlanNode | undefined
    let spelling = path
    if (node.is === 'list' && INDEX.test(name)) item = node.item
    else if (node.is === 'tuple' && INDEX.test(name)) item = node.items[Number(name)]
    else if (node.is === 'anything' || node.is === 'standard') item = node
    else if (node.is === 'record') item = node.value
    // An error's key does not set off the dots within a record's key.
    if (node.is === 'record' && path[0] === '.' && isSingleValue(node.value)) {
      this.looksAhead = true
      if (rest[0] === '.') {
        name = path.slice(1)
        rest = ''
        spelling = '['
      }
    }
    if (item) this.reach(partOf(place, item, name, this.rows.itemsAt(place).get(name), spelling), rest)
    else this.losesAlternative = true
  }
}
