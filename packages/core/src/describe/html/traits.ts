import type { NodeOf, PlanNode } from '../../plan/plan.js'
import { choicesAt, constraintsOf, itemPlaces } from './constraints.js'
import { writeAttributes } from './markup.js'
import type { FieldAtPath } from './places.js'
import type { Limits } from './range-limits.js'

interface Constraints {
  readonly attributes: Limits
  readonly html: string
}

/** What the declaration alone says about a control. It is the same in every row. */
export interface Traits {
  readonly control: Constraints
  /** Those of one radio button or checkbox of its group. */
  readonly option: Constraints
  readonly choices: readonly string[]
  /** The `value` attribute of each choice. */
  readonly choiceHtml: ReadonlyMap<string, string>
  /** The fields that read one of its texts. */
  readonly scalars: readonly NodeOf<'scalar'>[]
  /** Its parts have no controls of their own, so their errors are its own. */
  readonly ownsParts: boolean
}

const isOneControl = (place: FieldAtPath): boolean =>
  place.node.is === 'jsonEncoded' ||
  place.node.settings.separator !== undefined ||
  (place.node.is === 'list' && itemPlaces(place).every(({ node }) => node.is === 'scalar' || node.is === 'file'))

function optionConstraints({ required }: Limits, places: readonly FieldAtPath[]): Limits {
  const isMany = places.some(({ node }) => node.is === 'list')
  const isBox = isMany || places.some(({ node }) => node.is === 'scalar' && node.scalar.html?.type === 'checkbox')
  // `required` asks for any one radio button of a group, but for every checkbox that has it.
  return { type: isBox ? 'checkbox' : 'radio', required: required && !isMany }
}

const written = (attributes: Limits): Constraints => ({ attributes, html: writeAttributes(attributes) })

function describe(places: readonly FieldAtPath[]): Traits {
  const constraints = constraintsOf(places)
  const choices = choicesAt(places)
  return {
    control: written(constraints),
    option: written(optionConstraints(constraints, places)),
    choices,
    choiceHtml: new Map(choices.map((value) => [value, writeAttributes({ value })])),
    scalars: places.flatMap(itemPlaces).flatMap(({ node }) => (node.is === 'scalar' ? node : [])),
    ownsParts: places.some(isOneControl),
  }
}

/** Traits by their places: a level for each place, found by its field and then by its flags. */
interface Known {
  traits?: Traits
  readonly next: WeakMap<PlanNode, Known[]>
}

const known: Known = { next: /* @__PURE__ */ new WeakMap() }

export function traitsOf(places: readonly FieldAtPath[]): Traits {
  let level = known
  for (const { node, isSecret, mayBeLeftOut, mayFail, isRewritten } of places) {
    const flags = (isSecret ? 1 : 0) + (mayBeLeftOut ? 2 : 0) + (mayFail ? 4 : 0) + (isRewritten ? 8 : 0)
    let byFlags = level.next.get(node)
    if (!byFlags) {
      byFlags = []
      level.next.set(node, byFlags)
    }
    level = byFlags[flags] ??= { next: new WeakMap() }
  }
  level.traits ??= describe(places)
  return level.traits
}
