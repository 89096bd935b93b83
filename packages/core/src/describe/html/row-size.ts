import { childrenOf, coreOf, type NodeOf, type PlanNode } from '../../plan/plan.js'
import { descendantsOf, remember } from './declared.js'
import { choicesOf } from './fragments.js'
import { type Input, partsOf } from './input.js'

/** How much a template renders for a field. */
export interface Size {
  readonly controls: number
  /** The options of its selects, and its radio buttons and checkboxes in groups. */
  readonly choices: number
}

const NOTHING: Size = { controls: 0, choices: 0 }

const total = (sizes: readonly Size[], field: keyof Size): number => sizes.reduce((sum, size) => sum + size[field], 0)
const together = (sizes: readonly Size[]): Size => ({
  controls: total(sizes, 'controls'),
  choices: total(sizes, 'choices'),
})

/** How many values one control offers for a field, over all of its alternatives. */
export const choicesIn: (field: PlanNode) => number = /* @__PURE__ */ remember((field) => {
  const node = coreOf(field)
  if (node.is === 'union') return node.options.reduce((sum, option) => sum + choicesIn(option), 0)
  return node.kind === 'boolean' ? 0 : choicesOf(node).length
})

/** A browser sends the tag, and its page may have had that branch alone. */
function branchesFor(variant: NodeOf<'variant'>, input: Input | undefined): PlanNode[] {
  const tag = input && partsOf(variant, input).get(variant.tag)?.data
  const branch = typeof tag === 'string' && variant.branches.get(tag)
  return branch ? [branch] : [...variant.branches.values()]
}

/** The fields that are rendered with this one. The rows of a list or a record are counted when they are given. */
const partsIn = (node: PlanNode): readonly PlanNode[] =>
  node.is === 'list' || node.is === 'record' || node.is === 'jsonEncoded' ? [] : childrenOf(node)

function measure(node: PlanNode, input: Input | undefined): Size {
  const named = (part: PlanNode, name: string): Size => sizeOf(part, input && partsOf(node, input).get(name))
  switch (node.is) {
    case 'object':
      return together(node.members.map((member) => named(member.node, member.name)))
    case 'tuple':
      return together(node.items.map((item, position) => named(item, String(position))))
    case 'variant': {
      const branches = branchesFor(node, input).map((branch) => sizeOf(branch, input))
      // Each branch has the tag among its members, with one of its values.
      return together([{ controls: 0, choices: node.branches.size - branches.length }, ...branches])
    }
    case 'union': {
      const sizes = node.options.map((option) => sizeOf(option, input))
      const most = (field: keyof Size): number => Math.max(...sizes.map((size) => size[field]))
      return { controls: most('controls'), choices: Math.max(most('choices'), choicesIn(node)) }
    }
    case 'list':
      return { controls: 0, choices: choicesIn(node.item) }
    case 'record':
      return NOTHING
    default: {
      const [inner] = partsIn(node)
      return inner ? sizeOf(inner, input) : { controls: 1, choices: choicesIn(node) }
    }
  }
}

/** Whether a field's size depends on a tag that was sent. One that holds itself is not followed as deep as its input. */
const hasBranches = /* @__PURE__ */ remember((node: PlanNode): boolean => {
  const fields = [...descendantsOf(node, partsIn)]
  const isCircle = (field: PlanNode): boolean => partsIn(field).some((part) => descendantsOf(part, partsIn).has(field))
  return fields.some(({ is }) => is === 'variant') && !fields.some((field) => field.is === 'lazy' && isCircle(field))
})

const declaredSizes = /* @__PURE__ */ new WeakMap<PlanNode, Size>()

/** The size of a field as it is declared, or as a form sent it. */
export function sizeOf(node: PlanNode, input?: Input): Size {
  if (input?.as === 'text' && hasBranches(node)) return measure(node, input)
  let size = declaredSizes.get(node)
  if (!size) {
    // What a field finds where it holds itself.
    declaredSizes.set(node, NOTHING)
    size = measure(node, undefined)
    declaredSizes.set(node, size)
  }
  return size
}
