// What a field's rules demand and JSON Schema has no keyword for, as sentences for its description.
import { fragmentOf } from '../describe/schema/fragments.js'
import { certainSteps } from '../describe/schema/traits.js'
import { fillTemplate, Grammar } from '../messages/template.js'
import { coreOf, type PlanNode } from '../plan/plan.js'
import type { AnyRule, Params } from '../rules/rule.js'

/** Other messages say what was wrong with one value, which reads as nonsense in a description. */
const DEMAND = /^\{field\} must /

const UNIX_UNITS: Readonly<Record<string, string>> = { X: 'seconds', x: 'milliseconds' }

/** A rule with a wording for each of its parameters, such as `dimensions`, says each that it was given. */
function templatesOf({ message, params, variant }: AnyRule, { kind }: PlanNode): string[] {
  if (typeof message === 'string') return [message]
  const byParameter = Object.keys(params).flatMap((each) => message[each] ?? [])
  return byParameter.length > 0 ? byParameter : [message[variant ?? kind] ?? message.default]
}

/** A sibling goes by its name on the wire. */
function paramsOf({ params, refs = [] }: AnyRule, { scope }: PlanNode): Params {
  const nameOf = (value: unknown) => scope?.members.find(({ key }) => key === value && refs.includes(key))?.name
  return Object.fromEntries(Object.entries(params).map(([name, value]) => [name, nameOf(value) ?? value]))
}

function isUnsaid(rule: AnyRule, { kind }: PlanNode): boolean {
  if (rule.role !== 'test' || rule.isConcealed || rule.itemSteps || kind === 'object') return false
  // A bound that a function gives is not known before the request.
  const isKnown = !Object.values(rule.params).includes(undefined)
  return isKnown && (rule.refs !== undefined || Object.keys(fragmentOf(rule, kind) ?? {}).length === 0)
}

function dateRemarks({ settings: { dateFormat, timeZone } }: PlanNode): string[] {
  const unit = dateFormat && UNIX_UNITS[dateFormat.pattern]
  return [
    ...(dateFormat ? [unit ? `Unix time in ${unit}.` : `Written as ${dateFormat.pattern}.`] : []),
    ...(timeZone ? [`A time with no offset is read in ${timeZone.name}.`] : []),
  ]
}

/** Such as "Must be at most 2 MB." */
export function remarksOn(field: PlanNode): string[] {
  const node = coreOf(field)
  const grammar = new Grammar('en')
  const rules = (certainSteps(node.steps) as AnyRule[]).filter((rule) => isUnsaid(rule, node))
  const demands = rules.flatMap((rule) =>
    // The message of `unique` speaks of one item, and a remark of the whole list.
    rule.name === 'unique'
      ? 'Must not repeat an item.'
      : templatesOf(rule, node)
          .filter((template) => DEMAND.test(template))
          .map((template) => fillTemplate(template.replace(DEMAND, 'Must '), paramsOf(rule, node), grammar))
          .map((text) => text.replace(/\.?$/, '.')),
  )
  return [...dateRemarks(node), ...demands]
}
