import { coreOf, layersOf, type PlanNode } from '../plan/plan.js'
import type { Style } from './types.js'

const STYLE_BY_SEPARATOR = new Map([
  [',', 'form'],
  [' ', 'spaceDelimited'],
  ['|', 'pipeDelimited'],
])

export const isJsonEncoded = (field: PlanNode): boolean => layersOf(field).some(({ is }) => is === 'jsonEncoded')

/** Whether a field is sent as keys below its name. */
function hasKeys(field: PlanNode): boolean {
  const node = coreOf(field)
  if (isJsonEncoded(field)) return false
  return node.is === 'union' ? node.options.every(hasKeys) : node.kind === 'object' || node.kind === 'record'
}

/** How a field of a query or a form is spelt, if it has parts. `type` is what its schema says. */
export function styleOf(field: PlanNode, type: unknown): Style | undefined {
  const node = coreOf(field)
  if (isJsonEncoded(field)) return undefined
  const items = node.is === 'list' ? [node.item] : node.is === 'tuple' ? node.items : []
  const isNested = (item: PlanNode): boolean => hasKeys(item) || (coreOf(item).kind === 'list' && !isJsonEncoded(item))
  if (type === 'object' || hasKeys(field) || items.some(isNested)) return { style: 'deepObject', explode: true }
  if (node.kind !== 'list') return undefined
  // OpenAPI has no style for any other separator, but a repeated key is always read too.
  const style = STYLE_BY_SEPARATOR.get(node.settings.separator ?? '')
  return { style: style ?? 'form', explode: style === undefined }
}
