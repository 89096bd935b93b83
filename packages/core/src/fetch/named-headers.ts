// One declaration serves every host, and on Node its checks read `request.headers['x-key']`. On a `Headers` that is
// always undefined, so such a check would go wrong in silence.
import type { Plan } from '../plan/plan.js'
import { ruleOf } from '../plan/waves.js'
import type { FetchExchange } from './exchange.js'

export const hasOwnChecks = ({ nodes }: Plan): boolean =>
  nodes.some(({ steps }) => steps.some((step) => ruleOf(step).call))

/** Lets what a check is given as `request` answer to that spelling too. */
export function nameHeaders({ request: { headers }, native }: FetchExchange): void {
  for (const [name, value] of headers) if (!(name in headers)) Object.defineProperty(headers, name, { value })
  if (!('headers' in native)) Object.defineProperty(native, 'headers', { value: headers })
}
