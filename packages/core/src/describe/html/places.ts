import { coreOf, type Member, type PlanNode } from '../../plan/plan.js'
import { isSecretName } from '../../rules/secrecy.js'
import { type Input, noInput } from './input.js'

/** One declaration, and what fills it. */
export interface Origin {
  readonly root: PlanNode
  readonly input: Input
  /** For a request whose top-level fields come from several sources. */
  readonly inputOf?: (member: Member) => Input
}

/** A field that a path leads to, with what the fields around it mean for its control. */
export interface FieldAtPath {
  readonly node: PlanNode
  readonly input: Input
  /** The control's name: the path so far, spelt as it was given but with names as on the wire. */
  readonly name: string
  /** The key of its errors. */
  readonly key: string
  /** It is in an item of a list or a record. */
  readonly isInRow: boolean
  readonly isSecret: boolean
  /** The server takes a form that leaves it out, whatever its own presence says. */
  readonly mayBeLeftOut: boolean
  /** The server may take text that its rules refuse: it has a fallback, or another branch ignores it. */
  readonly mayFail: boolean
  /** A function rewrites its text before the type is checked. */
  readonly isRewritten: boolean
}

/** Whether a field that is sent empty can pass. */
export function canBeEmpty(field: PlanNode): boolean {
  const { presence, settings } = coreOf(field)
  const { optional, nullable, partial, requiredIf } = presence
  return optional || nullable || partial || requiredIf !== undefined || settings.allowEmpty === true
}

export function rootPlace({ root, input }: Origin): FieldAtPath {
  const flags = { isInRow: false, isSecret: false, mayBeLeftOut: false, mayFail: false, isRewritten: false }
  return { node: root, input, name: '', key: '$', ...flags }
}

/** The same place as another field sees it, such as a wrapped one or a branch. */
export function seenBy(node: PlanNode, place: FieldAtPath, input = place.input): FieldAtPath {
  const isRewritten = place.isRewritten || node.is === 'preprocess'
  return {
    node,
    input,
    name: place.name,
    key: place.key,
    isInRow: place.isInRow,
    isSecret: place.isSecret || node.about.secret === true,
    mayBeLeftOut: place.mayBeLeftOut || (place.node.is === 'variant' && canBeEmpty(place.node)),
    mayFail: place.mayFail || isRewritten || node.is === 'fallback',
    isRewritten,
  }
}

/** Looks through wrappers and unions, to the fields that read the input. */
export function unwrap(place: FieldAtPath, node = place.node, found: FieldAtPath[] = []): FieldAtPath[] {
  const isPlain = node === place.node && !node.about.secret && !('inner' in node)
  const seen = isPlain ? place : seenBy(node, place)
  if (node.is === 'union') for (const option of node.options) unwrap(seen, option, found)
  else if ('inner' in node && node.is !== 'jsonEncoded') unwrap(seen, node.inner, found)
  else found.push(seen)
  return found
}

/** The place of a container's part. `path` is where it was named, and decides between dots and brackets. */
export function partOf(place: FieldAtPath, node: PlanNode, name: string, input = noInput(), path = '['): FieldAtPath {
  const isTop = place.name === ''
  const { is } = place.node
  const isRow = is !== 'object' && is !== 'tuple' && is !== 'variant'
  return {
    node,
    input,
    name: path[0] === '[' ? `${place.name}[${name}]` : `${place.name}${isTop ? '' : '.'}${name}`,
    key: isTop ? name : `${place.key}.${name}`,
    isInRow: place.isInRow || isRow,
    isSecret: place.isSecret || isSecretName(name),
    // Rows come and go, and an empty one at the end is dropped.
    mayBeLeftOut: place.mayBeLeftOut || isRow || canBeEmpty(place.node),
    mayFail: place.mayFail,
    isRewritten: place.isRewritten,
  }
}

/** One place for a field that two alternatives lead to. It asks no more than either, and hides what either hides. */
export function merged(first: FieldAtPath, second: FieldAtPath): FieldAtPath {
  return {
    node: first.node,
    input: first.input.data === undefined ? second.input : first.input,
    name: first.name,
    key: first.key,
    isInRow: first.isInRow,
    isSecret: first.isSecret || second.isSecret,
    mayBeLeftOut: first.mayBeLeftOut || second.mayBeLeftOut,
    mayFail: first.mayFail || second.mayFail,
    isRewritten: first.isRewritten || second.isRewritten,
  }
}
