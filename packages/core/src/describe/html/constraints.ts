import type { NodeOf } from '../../plan/plan.js'
import type { HtmlAttributes } from '../../rules/rule.js'
import { type Claim, choicesOf, claimsOf } from './fragments.js'
import { isAttributeName } from './markup.js'
import { canBeEmpty, type FieldAtPath, partOf, unwrap } from './places.js'
import { dateLimits, type Limits, numberLimits } from './range-limits.js'
import { holdsSecret } from './secrets.js'
import { textLimits } from './text-limits.js'

const TEXT_TYPES = /^(text|search|tel|url|email|password)$/
/** Types that pick a control and refuse nothing that it could send. */
const LENIENT_TYPES = /^(text|search|tel|password|checkbox|file|date|datetime-local)$/
/** Attributes that are worked out from all the claims together, or from the path and the value. */
const DERIVED = /^(name|value|checked|type|required|min|max|step|minlength|maxlength|pattern|aria-invalid)$/

/** The attributes that refuse nothing, such as `inputmode` and `accept`. */
function hintsOf(claims: readonly Claim[]): Limits {
  const pairs = claims.flatMap(({ html }) => Object.entries(html))
  const named = pairs.map(([name, value]) => [name.toLowerCase(), value] as const)
  return Object.fromEntries(named.filter(([name]) => isAttributeName(name) && !DERIVED.test(name)))
}

const lastOf = (claims: readonly Claim[], name: string): HtmlAttributes[string] | undefined =>
  claims.findLast(({ html }) => html[name] !== undefined)?.html[name]

function typeOf(
  { isSecret, isRewritten, mayFail }: FieldAtPath,
  node: NodeOf<'scalar' | 'file'>,
  claims: Claim[],
): string | undefined {
  const declared = lastOf(claims, 'type') as string | undefined
  // An unticked box sends nothing, which suits a boolean only if that is refused or read as false.
  const suitsBox = node.kind === 'boolean' && (lastOf(claims, 'required') === true || node.declaredDefault === false)
  if (declared === 'checkbox' || suitsBox) return 'checkbox'
  if (node.is === 'file') return 'file'
  if (isSecret) return 'password'
  if (declared === undefined) return undefined
  return isRewritten || (mayFail && !LENIENT_TYPES.test(declared)) ? 'text' : declared
}

function limitsOf(
  type: string | undefined,
  node: NodeOf<'scalar' | 'file'>,
  claims: Claim[],
  mayBeEmpty: boolean,
): Limits {
  if (type === undefined || type === 'checkbox' || type === 'file') return {}
  if (TEXT_TYPES.test(type)) return textLimits(claims, node.settings, mayBeEmpty)
  if (type === 'number' || type === 'range') return numberLimits(claims)
  const given = { min: lastOf(claims, 'min'), max: lastOf(claims, 'max'), step: lastOf(claims, 'step') }
  return node.kind === 'date' ? { ...given, ...dateLimits(claims, node.settings, type === 'date') } : given
}

function leafConstraints(place: FieldAtPath, node: NodeOf<'scalar' | 'file'>): Limits {
  const mayBeEmpty = place.mayBeLeftOut || canBeEmpty(node)
  const claims = claimsOf(node, mayBeEmpty)
  const type = typeOf(place, node, claims)
  const binding = place.mayFail ? claims.slice(0, 1) : claims
  const isNeeded = type !== 'checkbox' || lastOf(claims, 'required') === true
  return {
    type,
    required: isNeeded && !mayBeEmpty && !place.mayFail,
    ...limitsOf(type, node, binding, mayBeEmpty),
    ...hintsOf(node.is === 'file' ? binding : claims),
  }
}

/** A list's own name is shared by its items' controls, unless one control holds them all. */
function listConstraints(place: FieldAtPath, node: NodeOf<'list'>): Limits {
  const items = itemPlaces(place)
  const item = constraintsOf(items)
  const required =
    !place.mayBeLeftOut && !canBeEmpty(node) && !items.some((each) => each.mayFail || canBeEmpty(each.node))
  if (item.type === 'file') return { ...item, required, multiple: true }
  if (node.settings.separator !== undefined) return { type: item.type === 'password' ? 'password' : 'text', required }
  return { ...item, multiple: item.type === undefined && choicesAt(items).length > 0 }
}

/** The fields that read one item of a list. A list within it has no control of its own. */
export function itemPlaces(place: FieldAtPath): FieldAtPath[] {
  if (place.node.is !== 'list') return [place]
  return unwrap(partOf(place, place.node.item, '')).filter(({ node }) => node.is !== 'list')
}

function placeConstraints(place: FieldAtPath): Limits {
  const { node } = place
  if (node.is === 'scalar' || node.is === 'file') return leafConstraints(place, node)
  if (node.is === 'list') return listConstraints(place, node)
  const isText = node.is === 'jsonEncoded' || node.is === 'anything' || node.is === 'standard'
  if (!isText && node.settings.separator === undefined) return {}
  const required = node.is === 'anything' && !place.mayBeLeftOut && !place.mayFail && !canBeEmpty(node)
  return { type: place.isSecret || holdsSecret(node) ? 'password' : 'text', required }
}

/** The attributes of a control that refuse only what all of its fields would. */
export function constraintsOf(places: readonly FieldAtPath[]): Limits {
  const isSecret = places.some((place) => place.isSecret)
  const all = places.map((place) => placeConstraints({ ...place, isSecret }))
  const [first = {}] = all
  const isShared = (name: string): boolean => all.every((other) => other[name] === first[name])
  if (!isShared('type')) return { type: 'text', required: all.every(({ required }) => required) }
  const shared: Limits = Object.fromEntries(Object.entries(first).filter(([name]) => isShared(name)))
  // With no step, the browser would take its own.
  const losesStep = all.some(({ step }) => step !== undefined) && !isShared('step')
  return losesStep ? { ...shared, step: 'any' } : shared
}

/** The values that a control can send, over all of its fields. */
export function choicesAt(places: readonly FieldAtPath[]): string[] {
  return [...new Set(places.flatMap(itemPlaces).flatMap(({ node }) => choicesOf(node)))]
}
