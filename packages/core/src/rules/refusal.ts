import type { Params, Problem } from './rule.js'
import { shared } from './shared.js'

/** Thrown when input cannot be read at all, so that no field is checked. Not an `Error`: it needs no stack. */
export const Refusal = /* @__PURE__ */ shared(
  'Refusal',
  class Refusal {
    readonly problem: Problem

    constructor(
      readonly status: 400 | 413 | 415,
      name: string,
      message: string,
      params: Params = {},
    ) {
      this.problem = { name, message, params }
    }
  },
)
export type Refusal = InstanceType<typeof Refusal>

export function tooDeep(limit: number): Refusal {
  const message = 'The input is nested deeper than the depth limit of {limit, plural, one {# level} other {# levels}}'
  return new Refusal(413, 'depthLimit', message, { limit })
}

/** There is always stack enough for this many levels. */
const SURE_DEPTH = 128

/** Under a high depth limit the stack can run out first. That is the input's doing, and so a refusal too. */
export function asRefusal(thrown: unknown, maxDepth: number): Refusal | undefined {
  if (thrown instanceof Refusal) return thrown
  const isOverflow = thrown instanceof RangeError && thrown.message.includes('call stack')
  return isOverflow && maxDepth > SURE_DEPTH ? tooDeep(maxDepth) : undefined
}

export function tooManyFields(limit: number): Refusal {
  const message = 'The input has more than the limit of {limit, plural, one {# field} other {# fields}}'
  return new Refusal(413, 'fieldsLimit', message, { limit })
}

export function invalidText(charset: string): Refusal {
  return new Refusal(400, 'invalidText', 'The input has bytes that are not valid {charset}', { charset })
}

export function tooMuchWork(limit: number): Refusal {
  const message = 'Checking the input takes more than the work limit of {limit, plural, one {# step} other {# steps}}'
  return new Refusal(413, 'workLimit', message, { limit })
}
