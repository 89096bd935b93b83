import { type NameTable, splitDeclaredKey, splitKey } from '../../form/keys.js'
import { coreOf, type Member, type ObjectNode, type PlanNode } from '../../plan/plan.js'
import { isSecretName } from '../../rules/secrecy.js'
import { type Input, noInput, partsOf } from './input.js'
import { secretMembers } from './secrets.js'

/** One declaration, and what fills it. */
export interface Origin {
  readonly root: PlanNode
  readonly input: Input
  /** For a request whose top-level fields come from several sources. */
  readonly inputOf?: (member: Member) => Input
}

/** A field that a path leads to, with what the fields around it mean for its control. */
export interface Place {
  readonly node: PlanNode
  readonly input: Input
  /** The control's name: the path so far, spelt as it was given but with names as on the wire. */
  readonly name: string
  /** The key of its errors. */
  readonly key: string
  readonly isSecret: boolean
  /** The server takes a form that leaves it out, whatever its own presence says. */
  readonly mayBeLeftOut: boolean
  /** The server may take text that its rules refuse: it has a fallback, or another branch ignores it. */
  readonly mayFail: boolean
  /** A function rewrites its text before the type is checked. */
  readonly isRewritten: boolean
}

const INDEX = /^\d+$/

/** Whether a field that is sent empty can pass. */
export function canBeEmpty(field: PlanNode): boolean {
  const { presence, settings } = coreOf(field)
  const { optional, nullable, partial, requiredIf } = presence
  return optional || nullable || partial || requiredIf !== undefined || settings.allowEmpty === true
}

/** Looks through wrappers and unions, to the fields that read the input. */
export function unwrap(place: Place): Place[] {
  const { node } = place
  const marked = { ...place, isSecret: place.isSecret || node.about.secret === true }
  if (node.is === 'union') return node.options.flatMap((option) => unwrap({ ...marked, node: option }))
  if (!('inner' in node) || node.is === 'jsonEncoded') return [marked]
  const isRewritten = place.isRewritten || node.is === 'preprocess'
  const mayFail = place.mayFail || isRewritten || node.is === 'fallback'
  return unwrap({ ...marked, node: node.inner, isRewritten, mayFail })
}

/** The place of a container's part. `path` is where it was named, and decides between dots and brackets. */
export function partOf(place: Place, node: PlanNode, name: string, path = '['): Place {
  const isTop = place.name === ''
  return {
    ...place,
    node,
    input: partsOf(place.node, place.input).get(name) ?? noInput(),
    name: path[0] === '[' ? `${place.name}[${name}]` : `${place.name}${isTop ? '' : '.'}${name}`,
    key: isTop ? name : `${place.key}.${name}`,
    isSecret: place.isSecret || isSecretName(name),
    // Rows come and go, and an empty one at the end is dropped.
    mayBeLeftOut:
      place.mayBeLeftOut ||
      (place.node.is !== 'object' && place.node.is !== 'tuple' && place.node.is !== 'variant') ||
      canBeEmpty(place.node),
  }
}

const isOutsideForms = ({ source, whole }: Member): boolean =>
  source === 'header' || source === 'cookie' || whole === 'bytes'

function followObject(place: Place, object: ObjectNode, path: string, inputOf?: Origin['inputOf']): Place[] {
  const [name, rest] = splitDeclaredKey(object.table, path, place.name === '')
  const members = object.members.filter((member) => !isOutsideForms(member))
  const named = members.filter((each) => !each.whole)
  const member = named.find((each) => each.name === name) ?? named.find((each) => each.key === name)
  const withMember = (next: Place, reached: Member): Place => ({
    ...next,
    input: inputOf?.(reached) ?? next.input,
    isSecret: next.isSecret || secretMembers(object).has(reached),
  })
  if (member) return follow(withMember(partOf(place, member.node, member.name, path), member), rest)
  // The names of a field that takes the whole body start at the body's root.
  return members
    .filter(({ whole }) => whole)
    .flatMap((whole) => {
      const input = place.input.as === 'value' ? partOf(place, whole.node, whole.name).input : place.input
      return follow(withMember({ ...place, node: whole.node, input }, whole), path)
    })
}

/** A control that only some alternatives read is ignored when another one is chosen. */
function followEach(alternatives: readonly Place[], go: (place: Place) => Place[]): Place[] {
  const found = alternatives.map(go)
  const isInAll = found.every((places) => places.length > 0)
  return found.flat().map((place) => (isInAll ? place : { ...place, mayFail: true }))
}

const isSingleValue = (field: PlanNode): boolean => coreOf(field).is === 'scalar' || coreOf(field).is === 'file'

function splitAt(place: Place, path: string, table?: NameTable): [name: string, rest: string] {
  return table ? splitDeclaredKey(table, path, place.name === '') : splitKey(path, place.name === '')
}

function followPart(place: Place, path: string, inputOf: Origin['inputOf']): Place[] {
  const { node } = place
  const [name, rest] = splitAt(place, path, node.is === 'variant' ? node.table : undefined)
  const into = (child: PlanNode | undefined): Place[] => (child ? follow(partOf(place, child, name, path), rest) : [])
  switch (node.is) {
    case 'object':
      return followObject(place, node, path, inputOf)
    case 'variant': {
      if (name === node.tag) return into(node.tagNode)
      const mayBeLeftOut = place.mayBeLeftOut || canBeEmpty(node)
      const branches = [...node.branches.values()].map((branch) => ({ ...place, node: branch, mayBeLeftOut }))
      return followEach(branches, (branch) => follow(branch, path))
    }
    case 'list':
      if (path === '[]') return [{ ...place, name: `${place.name}[]` }]
      return INDEX.test(name) ? into(node.item) : []
    case 'tuple':
      return INDEX.test(name) ? into(node.items[Number(name)]) : []
    case 'record':
      // An error's key does not set off the dots within a record's key.
      if (path[0] === '.' && rest[0] === '.' && isSingleValue(node.value))
        return follow(partOf(place, node.value, path.slice(1)), '')
      return into(node.value)
    case 'anything':
    case 'standard':
      return into(node)
    default:
      return []
  }
}

function follow(place: Place, path: string, inputOf?: Origin['inputOf']): Place[] {
  return path === '' ? unwrap(place) : followEach(unwrap(place), (each) => followPart(each, path, inputOf))
}

/** The fields that a path leads to: several where there are alternatives, and none for an undeclared name. */
export function placesAt({ root, input, inputOf }: Origin, path: string): Place[] {
  const flags = { isSecret: false, mayBeLeftOut: false, mayFail: false, isRewritten: false }
  return follow({ node: root, input, name: '', key: '$', ...flags }, path, inputOf)
}

/** The places of a list's or a tuple's items, as far as they were sent. */
export function itemsOf(place: Place): Place[] {
  const { node, input } = place
  if (node.is !== 'list' && node.is !== 'tuple') return []
  return [...partsOf(node, input).keys()].flatMap((index) => {
    const item = node.is === 'list' ? node.item : node.items[Number(index)]
    return item ? unwrap(partOf(place, item, index)) : []
  })
}
