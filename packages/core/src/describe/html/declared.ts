import { childrenOf, type PlanNode } from '../../plan/plan.js'

/** Works something out once for each part of a declaration. */
export function remember<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>()
  return (key) => {
    let value = known.get(key)
    if (value === undefined) {
      value = make(key)
      known.set(key, value)
    }
    return value
  }
}

/** A field and all the fields in it. */
export function descendantsOf(node: PlanNode, partsOf = childrenOf): Set<PlanNode> {
  const found = new Set([node])
  for (const each of found) for (const child of partsOf(each)) found.add(child)
  return found
}

export const holdsItself: (node: PlanNode) => boolean = /* @__PURE__ */ remember((node) =>
  childrenOf(node).some((child) => descendantsOf(child).has(node)),
)
