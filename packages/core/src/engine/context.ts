// What a check or a conversion is given beside its value.
import type { CheckContext, Siblings } from '../rules/rule.js'
import type { Outcome } from './outcome.js'
import { type Run, type Scope, type Slot, signalOf } from './run.js'

const ON_DEMAND = /* @__PURE__ */ Symbol('made on demand')

/** Makes the siblings and the signal when they are read, since they cost far more than most checks do. */
class ContextReader implements ProxyHandler<object> {
  constructor(
    readonly run: Run,
    readonly scope: Pick<Scope, 'siblings'>,
  ) {}

  get(context: Record<PropertyKey, unknown>, key: PropertyKey): unknown {
    const value = context[key]
    if (value !== ON_DEMAND) return value
    return key === 'siblings' ? this.scope.siblings : signalOf(this.run)
  }

  getOwnPropertyDescriptor(context: Record<PropertyKey, unknown>, key: PropertyKey): PropertyDescriptor | undefined {
    if (context[key] === ON_DEMAND) context[key] = this.get(context, key)
    return Object.getOwnPropertyDescriptor(context, key)
  }
}

/** A proxy, because a spread would lose a class's getters, and defining an object's own takes ten times as long. */
export function contextOf(run: Run, scope: Pick<Scope, 'siblings'>): CheckContext {
  const context = { request: run.request, context: run.context, siblings: ON_DEMAND, signal: ON_DEMAND }
  return new Proxy<object>(context, new ContextReader(run, scope)) as CheckContext
}

class NoSiblings implements Scope {
  readonly siblings: Siblings = {}
  #context: CheckContext | undefined

  constructor(private readonly run: Run) {}

  get context(): CheckContext {
    this.#context ??= contextOf(this.run, this)
    return this.#context
  }

  outcomeOf(): Outcome {
    return undefined
  }
}

/** The slot of a field that has no siblings. */
export const rootSlot = (run: Run): Slot => ({ scope: new NoSiblings(run), soFar: undefined, unconverted: 0 })
