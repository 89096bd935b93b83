import type { AnyField } from '../fields/field.js'
import { type Builder, REQUIRED } from './builder.js'
import { type Context, declarationError, type NodeOf, type Presence } from './plan.js'

/** Only a `lazy` whose function makes new fields without end gets this far. */
const MAX_LAZY_TARGETS = 2000

function isSameUse(a: Context, b: Context): boolean {
  const keys = Object.keys(REQUIRED) as (keyof Presence)[]
  return a.source === b.source && keys.every((key) => a.presence[key] === b.presence[key])
}

/** Builds each lazy target once for each presence that it is used with. */
export function resolveLazyNodes(builder: Builder): void {
  const built: [NodeOf<'lazy'>, AnyField][] = []
  // The list grows as the targets are built.
  for (const node of builder.nodes) {
    if (node.is !== 'lazy') continue
    const { get, context } = node
    const field = get()
    const earlier = built.find(
      ([other, target]) => (other.get === get || target === field) && isSameUse(other.context, context),
    )
    node.inner = earlier?.[0].inner ?? builder.build(field, { ...context, about: {}, isRoot: false })
    if (!earlier && built.push([node, field]) > MAX_LAZY_TARGETS) {
      throw declarationError(built[0]?.[0].where ?? '', 'lazy() must return the same field each time')
    }
  }
}
