import type { Scalar } from '../../fields/field.js'
import type { SortKey } from '../../kinds/listing.js'
import { coreOf, layersOf, type PlanNode } from '../../plan/plan.js'
import { isPlainObject, isSame, shown } from '../../rules/values.js'
import { isSecret, passesUnchecked, takesNull } from './traits.js'

/** The ways in which JSON might spell a value. */
function spellingsOf(value: unknown): unknown[] {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? [] : [shown(value), value.toISOString()]
  if (value instanceof Uint8Array) return [btoa(Array.from(value, (byte) => String.fromCharCode(byte)).join(''))]
  if (!Array.isArray(value)) return [shown(value)]
  return [value.map((key?: SortKey) => `${key?.direction === 'desc' ? '-' : ''}${key?.field}`).join()]
}

function scalarOnWire(scalar: Scalar, value: unknown): unknown {
  return spellingsOf(value).find((spelling) => isSame(scalar.fromJson(spelling), value))
}

function isJson(value: unknown): boolean {
  if (Array.isArray(value) || isPlainObject(value)) return Object.values(value).every(isJson)
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
}

function listOnWire(value: unknown, nodeAt: (position: number) => PlanNode | undefined): unknown {
  if (!Array.isArray(value)) return undefined
  const items = value.map((item, position) => onWire(nodeAt(position), item))
  return items.includes(undefined) ? undefined : items
}

function mapOnWire(value: unknown, placeOf: (key: string) => { name: string; node: PlanNode } | undefined): unknown {
  if (!isPlainObject(value)) return undefined
  const entries = Object.entries(value)
    .filter(([, part]) => part !== undefined)
    .map(([key, part]) => [placeOf(key)?.name, onWire(placeOf(key)?.node, part)])
  return entries.some(([, part]) => part === undefined) ? undefined : Object.fromEntries(entries)
}

/** The JSON that a field would read as this value; nothing if that is not known, or is a secret. */
export function onWire(node: PlanNode | undefined, value: unknown): unknown {
  if (!node || isSecret(node)) return undefined
  if (value === null) return takesNull(node) ? null : undefined
  switch (node.is) {
    case 'scalar':
      return scalarOnWire(node.scalar, value)
    case 'list':
      return listOnWire(value, () => node.item)
    case 'tuple':
      return listOnWire(value, (position) => node.items[position])
    case 'object':
      return mapOnWire(value, (key) => node.members.find((member) => member.key === key))
    case 'record':
      return mapOnWire(value, (name) => ({ name, node: node.value }))
    case 'variant':
      return isPlainObject(value) ? onWire(node.branches.get(String(value[node.tag])), value) : undefined
    case 'union':
      return node.options.map((option) => onWire(option, value)).find((spelt) => spelt !== undefined)
    case 'anything':
    case 'standard':
      return isJson(value) ? value : undefined
    case 'convert':
    case 'file':
      return undefined
    default:
      return onWire(node.inner, value)
  }
}

/** What a client could send to get the same as by sending nothing. */
export function defaultOnWire(field: PlanNode): unknown {
  // An inner default gives a value, so one further out is never reached.
  const layer = layersOf(field).findLast(({ makeDefault }) => makeDefault)
  if (layer) {
    const isShown = typeof layer.declaredDefault !== 'function' && !isSecret(field)
    return isShown ? onWire(layer, layer.makeDefault?.()) : undefined
  }
  const node = coreOf(field)
  const { optional, partial, requiredIf } = node.presence
  const standsIn = node.is === 'scalar' && !optional && !partial && !requiredIf && passesUnchecked(node)
  return standsIn ? node.scalar.unchecked : undefined
}
