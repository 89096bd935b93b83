import { copier } from '../../encode/copy.js'
import { isWritableDate } from '../../encode/dates.js'
import { type Copy, Misfit } from '../../encode/misfit.js'
import { type ScalarNode, scalarJson } from '../../encode/scalars.js'
import { untypedJson } from '../../encode/untyped.js'
import { coreOf, layersOf, type PlanNode } from '../../plan/plan.js'
import { isSame, shown } from '../../rules/values.js'
import { isSecret, passesUnchecked } from './traits.js'

/** A field with no declared shape reads JSON as it is, so a date or a bigint has no spelling there. */
const asItIs: Copy = (value, depth) => (isSame(untypedJson(value, depth), value) ? value : undefined)

/** Dates and bigints are spelt as messages show them, where their field reads that. */
function scalarOnWire(node: ScalarNode, value: unknown): unknown {
  const spellings = isWritableDate(value)
    ? [shown(value), value.toISOString()]
    : typeof value === 'bigint'
      ? [shown(value)]
      : []
  return spellings.find((spelling) => isSame(node.scalar.fromJson(spelling), value)) ?? scalarJson(node, value)
}

function wholeOnWire(node: PlanNode): Copy | undefined {
  if (isSecret(node) || node.is === 'convert') return () => undefined
  if (node.is === 'scalar') return (value) => scalarOnWire(node, value)
  return node.is === 'anything' || node.is === 'standard' ? asItIs : undefined
}

/** The JSON that a field would read as this value; nothing if that is not known, or is a secret. */
export function onWire(node: PlanNode, value: unknown): unknown {
  try {
    return copier(node, { to: 'wire', appliesDefaults: false, refusesOtherKeys: true, whole: wholeOnWire })(value)
  } catch (thrown) {
    if (thrown instanceof Misfit) return undefined
    throw thrown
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
