import { childrenOf, coreOf, type FieldStep, layersOf, type NodeOf, type PlanNode } from '../../plan/plan.js'
import type { AnyStep } from '../../rules/rule.js'
import { secretMembers } from '../html/secrets.js'

/** The nodes and everything in them. */
export function reachedFrom(nodes: readonly PlanNode[]): PlanNode[] {
  const reached = new Set(nodes)
  for (const node of reached) for (const child of childrenOf(node)) reached.add(child)
  return [...reached]
}

/** A transform of the user's own. The built-in ones only bring text into its normal form. */
export const changesFreely = (step: AnyStep): boolean => step.role === 'transform' && step.needsValidInput === true

/** Whether these fields give the values that were sent. */
export function keepInput(fields: readonly PlanNode[]): boolean {
  return reachedFrom(fields).every(
    ({ is, steps, declaredDefault }) =>
      !['convert', 'fallback', 'preprocess', 'standard'].includes(is) &&
      typeof declaredDefault !== 'function' &&
      !steps.some(({ problem }) => changesFreely(problem)),
  )
}

/** Whether a node's own rules see the values that were sent, so that they can be said of the input. */
export const seesInput = (node: PlanNode): boolean => keepInput(childrenOf(node))

/** The steps that run on every value as it was sent. */
export function certainSteps(causes: readonly FieldStep[]): AnyStep[] {
  const end = causes.findIndex(({ problem }) => changesFreely(problem))
  return causes
    .slice(0, end === -1 ? undefined : end)
    .flatMap(({ problem, conditions }) => (conditions.length === 0 ? [problem] : []))
}

/** Whether a field stands in for no value by itself, as a checkbox does, and its rules let that pass. */
export function passesUnchecked({ scalar, steps }: NodeOf<'scalar'>): boolean {
  const isFailed = (step: AnyStep): boolean => step.role === 'test' && !step.refs && !step.test(scalar.unchecked)
  return scalar.unchecked !== undefined && !certainSteps(steps).some(isFailed)
}

/** Whether any input at all may pass, since it is replaced before or after it is checked. */
export const takesAnyInput = (node: PlanNode): boolean =>
  layersOf(node).some(({ is }) => is === 'fallback' || is === 'preprocess')

const hasFallback = (node: PlanNode): boolean => layersOf(node).some(({ is }) => is === 'fallback')

/** Whether some request passes without this field. */
export function mayBeMissing(field: PlanNode, isText: boolean, trail: readonly PlanNode[] = []): boolean {
  const node = coreOf(field)
  const { optional, partial, requiredIf } = node.presence
  if (optional || partial || requiredIf || hasFallback(field)) return true
  if (trail.includes(node)) return false
  const readsText = isText && !layersOf(field).some(({ is }) => is === 'jsonEncoded')
  const isSpared = (child: PlanNode): boolean => mayBeMissing(child, readsText, [...trail, node])
  if (node.is === 'union') return node.options.some(isSpared)
  // A form has no input for an object itself, only for its fields.
  if (node.is === 'object') return readsText && childrenOf(node).every(isSpared)
  return node.is === 'scalar' && passesUnchecked(node)
}

export function takesNull(field: PlanNode): boolean {
  const node = coreOf(field)
  return node.presence.nullable || (node.is === 'union' && node.options.some(takesNull))
}

/** The file that a field is, or is a list of. */
export function fileIn(field: PlanNode): NodeOf<'file'> | undefined {
  const node = coreOf(field)
  const leaf = node.is === 'list' ? coreOf(node.item) : node
  return leaf.is === 'file' ? leaf : undefined
}

/** The media types that a file must have one of; none if any will do. */
export function mediaTypesOf({ steps }: NodeOf<'file'>): string[] {
  const lists = certainSteps(steps).map(({ params }) => params.types)
  return lists.find(Array.isArray) ?? []
}

/** Whether a field is marked as a secret, or is text that its name or its twin makes one. */
export function isSecret(field: PlanNode): boolean {
  const node = coreOf(field)
  if (layersOf(field).some(({ about }) => about.secret)) return true
  const isText = node.is === 'scalar' && node.scalar.isFreeText === true
  return isText && field.scope !== undefined && [...secretMembers(field.scope)].some((each) => each.node === field)
}

/** The defaults and fallbacks that can stand for a field's value. */
export function standInsOf(field: PlanNode): unknown[] {
  return layersOf(field).flatMap((layer) => [
    ...(layer.makeDefault ? [layer.declaredDefault] : []),
    ...(layer.is === 'fallback' ? [layer.makeValue()] : []),
  ])
}

/** Whether a field always has a value, once its default is filled in. */
export function isAlwaysThere(field: PlanNode): boolean {
  const standIns = standInsOf(field)
  if (standIns.includes(undefined)) return false
  if (layersOf(field).some(({ makeDefault }) => makeDefault)) return true
  const node = coreOf(field)
  if (node.is === 'union') return node.options.every(isAlwaysThere)
  const { optional, partial, requiredIf } = node.presence
  return !optional && !partial && !requiredIf
}
