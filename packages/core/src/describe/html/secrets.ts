import { layersOf, type Member, type ObjectNode, type PlanNode } from '../../plan/plan.js'
import type { AnyRule } from '../../rules/rule.js'
import { isSecretName } from '../../rules/secrecy.js'
import { descendantsOf, remember } from './declared.js'

/** The keys of the siblings that a member must be the same as. */
function twinKeys({ node }: Member, object: ObjectNode): string[] {
  return [...descendantsOf(node)]
    .filter(({ scope }) => scope === object)
    .flatMap(({ steps }) => steps.map((cause) => cause.problem as AnyRule))
    .flatMap((rule) => (rule.paired || rule.name === 'equals' ? (rule.refs ?? []) : []))
}

const isMarked = ({ key, name, node }: Member): boolean =>
  isSecretName(key) || isSecretName(name) || layersOf(node).some(({ about }) => about.secret)

const hasSecretRule = (node: PlanNode): boolean => [...descendantsOf(node)].some(({ about }) => about.secret)

/** The members that are secret by their name or their rules, or that hold the same value as one that is. */
export const secretMembers: (object: ObjectNode) => ReadonlySet<Member> = /* @__PURE__ */ remember((object) => {
  const { members } = object
  const twins = new Map(members.map((member) => [member, twinKeys(member, object)]))
  const areTwins = (a: Member, b: Member) => twins.get(a)?.includes(b.key) || twins.get(b)?.includes(a.key)
  const copies = new Set<Member>()
  // The copy of a field is secret even if only one item or alternative of that field is.
  const sources = new Set(members.filter((member) => isMarked(member) || hasSecretRule(member.node)))
  for (const source of sources) {
    for (const member of members.filter((other) => areTwins(source, other))) {
      copies.add(member)
      sources.add(member)
    }
  }
  return new Set([...members.filter(isMarked), ...copies])
})

/** Whether a secret is declared anywhere in a field. */
export const holdsSecret: (node: PlanNode) => boolean = /* @__PURE__ */ remember((node) =>
  [...descendantsOf(node)].some((each) => each.about.secret || (each.is === 'object' && secretMembers(each).size > 0)),
)
