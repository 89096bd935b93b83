// Puts each field of a call's input into its source.
import { givenParts } from '../encode/alternatives.js'
import { headerValue, pathValue } from '../encode/input-text.js'
import { Misfit, within } from '../encode/misfit.js'
import { hasKeys } from '../encode/untyped.js'
import { type Endpoint, nameOf, requestPlan } from '../endpoint/endpoint.js'
import { parameterOf } from '../endpoint/path.js'
import { defaultSourceOf } from '../pipeline/route/field-sources.js'
import { coreOf, type Member, type Plan, type PlanNode } from '../plan/plan.js'
import { type Content, contentOf, type Given, rawContent, urlencoded } from './content.js'

export interface OutgoingRequest extends Content {
  /** The path and the query. */
  readonly url: string
}

function pathSegment(field: PlanNode, input: unknown): string {
  const text = pathValue(field, input)
  // A URL's parser resolves these even when they are escaped, and another route would be called.
  if (/^\.{0,2}$/.test(text)) throw new Misfit('is empty, "." or "..", which a path cannot carry')
  return encodeURIComponent(text)
}

/** Where the fields that name no source go. */
function mainSourceOf(plan: Plan, { options, method }: Endpoint): 'body' | 'query' {
  const source = defaultSourceOf(plan, options, method)
  if (source !== 'both') return source
  return method === 'GET' || method === 'HEAD' ? 'query' : 'body'
}

/** A body that one field takes whole, and that others may read too. */
function joined(named: Given | undefined, whole: Given): Given {
  if (!named || !hasKeys(whole.input)) return whole.input === undefined && named ? named : whole
  return { fields: [...named.fields, ...whole.fields], input: { ...whole.input, ...(named.input as object) } }
}

function writeMembers(endpoint: Endpoint, plan: Plan, members: readonly Member[], input: object): OutgoingRequest {
  const parts = new Map(givenParts([coreOf(plan.root)], input as never).map(([name, part]) => [name, part]))
  const mainSource = mainSourceOf(plan, endpoint)
  const memberOf = (name: string): Member | undefined => members.find((member) => member.name === name)
  const goesTo = (source: string, member: Member | undefined): boolean =>
    !member?.whole && (member?.source ?? mainSource) === source
  const givenTo = (source: string): Given | undefined => {
    const entries = [...parts].filter(([name]) => goesTo(source, memberOf(name)))
    const isUsed = entries.length > 0 || members.some((member) => goesTo(source, member))
    return isUsed ? { fields: [plan.root], input: Object.fromEntries(entries) } : undefined
  }
  const written = ({ name, node }: Member, write: (field: PlanNode, part: unknown) => string): string =>
    within(name, () => write(node, parts.get(name)))

  const path = endpoint.path.split('/').map((segment) => {
    const name = parameterOf(segment)
    return name === undefined ? segment : written(memberOf(name) as Member, pathSegment)
  })
  let body = givenTo('body')
  let raw: unknown
  for (const { whole, name, node } of members) {
    if (whole === 'value') body = joined(body, { fields: [node], input: parts.get(name) })
    if (whole === 'bytes') raw ??= parts.get(name)
  }
  const content = raw === undefined ? contentOf(body, plan, endpoint.options) : rawContent(raw, body)
  const headers = members
    .filter(({ source, name }) => source === 'header' && parts.has(name))
    .map((member): [string, string] => [member.name, written(member, headerValue)])
  return {
    url: withQuery(path.join('/'), givenTo('query')),
    body: content.body,
    headers: [...content.headers, ...headers],
  }
}

function withQuery(path: string, given: Given | undefined): string {
  const query = given ? urlencoded(given) : ''
  return query === '' ? path : `${path}?${query}`
}

function write(endpoint: Endpoint, plan: Plan, input: unknown): OutgoingRequest {
  const root = coreOf(plan.root)
  const hasMembers = root.is === 'object' && (!root.presence.optional || root.members.some(({ source }) => source))
  if (hasMembers && (input === undefined || hasKeys(input)))
    return writeMembers(endpoint, plan, root.members, input ?? {})
  if (root.is === 'object' && root.members.some(({ source }) => source)) throw new Misfit('must be an object')
  const given = { fields: [plan.root], input }
  if (plan.placement.whole === 'bytes') return { url: endpoint.path, ...rawContent(input ?? '') }
  if (mainSourceOf(plan, endpoint) === 'query') return { url: withQuery(endpoint.path, given), headers: [] }
  return { url: endpoint.path, ...contentOf(given, plan, endpoint.options) }
}

/** Makes the function that writes a call's request. It throws for input that cannot arrive as it is. */
export function requestWriter(endpoint: Endpoint): (input: unknown) => OutgoingRequest {
  const plan = requestPlan(endpoint)
  return (input) => {
    try {
      return write(endpoint, plan, input)
    } catch (thrown) {
      if (!(thrown instanceof Misfit)) throw thrown
      throw new TypeError(`Nothing was sent to "${nameOf(endpoint)}": ${thrown.describe('input')}`)
    }
  }
}
