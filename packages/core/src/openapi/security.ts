// OpenAPI ignores a parameter named Authorization: that header has to be a security scheme.
import { addressOf } from './parameters.js'
import type { OpenApiOperation, OpenApiOptions, Parameter } from './types.js'

export interface SecurityScheme {
  readonly type?: string
  readonly scheme?: string
  readonly in?: string
  readonly name?: string
}

const fillsAuthorization = ({ type, in: place, name }: SecurityScheme): boolean =>
  type === 'apiKey' ? place === 'header' && name?.toLowerCase() === 'authorization' : type !== 'mutualTLS'

/** By how the rules say that the header starts. With no such rule, a tool has to send what is typed, as it is. */
function schemeFor({ schema }: Parameter): [name: string, SecurityScheme] {
  const scheme = /"pattern":"\^(?:\(\?:)?(bearer|basic)\b/i.exec(JSON.stringify(schema ?? {}))?.[1]?.toLowerCase()
  return scheme
    ? [`${scheme}Auth`, { type: 'http', scheme }]
    : ['authorization', { type: 'apiKey', in: 'header', name: 'Authorization' }]
}

/**
 * Turns each operation's Authorization parameter into its `security`, unless that is given already.
 * Gives the document's schemes: its own, which are used where they fit, and the ones that were needed.
 */
export function secure(
  operations: readonly OpenApiOperation[],
  { components, security }: OpenApiOptions,
): Record<string, SecurityScheme> | undefined {
  const schemes = { ...(components?.securitySchemes as Record<string, SecurityScheme> | undefined) }
  const own = Object.entries(schemes).filter(([, scheme]) => fillsAuthorization(scheme))
  const isCovered = security?.some((needed) => own.some(([name]) => name in needed))
  for (const operation of operations) {
    const header = operation.parameters?.find((each) => !('$ref' in each) && addressOf(each) === 'header authorization')
    if (!header) continue
    const others = operation.parameters?.filter((each) => each !== header) ?? []
    operation.parameters = others.length > 0 ? others : undefined
    if (operation.security || isCovered) continue
    const [wish, needed] = schemeFor(header)
    const fitting = own.filter(([, { scheme = 'bearer' }]) => !needed.scheme || scheme.toLowerCase() === needed.scheme)
    const names = fitting.map(([name]) => name)
    if (names.length === 0) {
      const name = schemes[wish] && JSON.stringify(schemes[wish]) !== JSON.stringify(needed) ? `${wish}2` : wish
      schemes[name] = needed
      names.push(name)
    }
    // An operation's `security` replaces the document's, so it repeats what that asks for.
    const bases = security?.length ? security : [{}]
    const withHeader = bases.flatMap((base) => names.map((name) => ({ ...base, [name]: [] })))
    operation.security = header.required ? withHeader : [...withHeader, ...bases]
  }
  return Object.keys(schemes).length > 0 ? schemes : undefined
}
