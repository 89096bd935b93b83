// A response's JSON, in both directions. Each type has one spelling there, whatever a request may send for it.
import type { PlanNode } from '../plan/plan.js'
import { DAY, instantOf, readIsoDay, readIsoTime } from '../rules/wall-time.js'
import { copier } from './copy.js'
import { isoDay, isoInstant, isWritableDate } from './dates.js'
import type { Copy } from './misfit.js'
import { base64Of, isDayField, type ScalarNode, scalarJson, typeNameOf } from './scalars.js'
import { untypedJson } from './untyped.js'

/** A request has no text for an empty `sortBy`, but it is the usual default, which a listing may answer with. */
const isNoOrder = (node: ScalarNode, value: unknown): boolean =>
  typeNameOf(node) === 'sortBy' && Array.isArray(value) && value.length === 0

function scalarWriter(node: ScalarNode): Copy {
  if (isDayField(node)) return (day) => (isWritableDate(day) && day.getTime() % DAY === 0 ? isoDay(day) : undefined)
  switch (node.kind) {
    case 'date':
      return (value) => (isWritableDate(value) ? isoInstant(value) : undefined)
    case 'bigint':
      return (value) => (typeof value === 'bigint' ? String(value) : undefined)
    case 'bytes':
      return (value) => (value instanceof Uint8Array ? base64Of(value) : undefined)
    case 'other':
      return (value) => (isNoOrder(node, value) ? '' : scalarJson(node, value))
    default:
      return node.scalar.fromJson
  }
}

function scalarReader(node: ScalarNode): Copy {
  const { fromJson } = node.scalar
  if (node.kind === 'bigint') return (sent) => (typeof sent === 'string' ? fromJson(sent) : undefined)
  if (typeNameOf(node) === 'sortBy') return (sent) => (sent === '' ? [] : fromJson(sent))
  if (node.kind !== 'date') return fromJson
  const isDay = isDayField(node)
  return (sent) => {
    const time = typeof sent === 'string' ? (isDay ? readIsoDay(sent) : readIsoTime(sent)) : undefined
    return time && (isDay || time.offset !== undefined) ? instantOf(time) : undefined
  }
}

/** Makes the function that gives a body's JSON text; nothing for an optional one that is missing. It throws a `Misfit`. */
export function bodyWriter(root: PlanNode, jit: boolean): (body: unknown) => string | undefined {
  const copy = copier(root, {
    to: 'wire',
    jit,
    appliesDefaults: true,
    whole: (node) => (node.is === 'scalar' ? scalarWriter(node) : node.is === 'anything' ? untypedJson : undefined),
  })
  return (body) => JSON.stringify(copy(body))
}

/** Makes the function that gives the body for parsed JSON. It throws a `Misfit`. */
export function bodyReader(root: PlanNode): (json: unknown) => unknown {
  return copier(root, {
    to: 'value',
    appliesDefaults: true,
    whole: (node) => (node.is === 'scalar' ? scalarReader(node) : node.is === 'anything' ? (sent) => sent : undefined),
  })
}
