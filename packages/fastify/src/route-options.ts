// What validators and the plugin keep in a route's options. Every copy of this package reads it the same way.
import type { Gate } from '@fieldgate/core/http'
import type { FastifyInstance, RouteOptions } from 'fastify'

const GATE_KEY = 'fieldgate.gate'
export const WIRING = Symbol.for('fieldgate.wiring')

/** What the registrations of the plugin around a route have made of it. */
export interface Wiring {
  /** The options that it was made for. Another plugin may add a copy of them as a new route. */
  readonly route: object
  /** The app-wide gates of each registration, from the outermost in. */
  readonly scopes: (readonly Gate[])[]
  /** The route's own gates, with their defaults. */
  own: readonly Gate[]
  /** All that a request has to pass, in order. */
  gates: readonly Gate[]
}

export type Wired = { [WIRING]?: Wiring }

export function wiringOf(route: RouteOptions): Wiring | undefined {
  const wiring = (route as Wired)[WIRING]
  return wiring?.route === route ? wiring : undefined
}

/** Under a key of its own, so that spreading two validators keeps both. */
export const optionsWith = (gate: Gate): object => ({ [Symbol(GATE_KEY)]: gate })

function gatesOn(holder: object): Gate[] {
  const keys = Object.getOwnPropertySymbols(holder).filter((key) => key.description === GATE_KEY)
  return keys.map((key) => Reflect.get(holder, key))
}

/** The gates in a route's options, in the order in which they were spread, then those listed by their `preParsing`. */
export function gatesIn(route: object): Gate[] {
  return [...new Set([route, ...listOf((route as RouteOptions).preParsing)].flatMap(gatesOn))]
}

export const listOf = <Hook>(hooks: Hook | Hook[] | null | undefined): Hook[] => [hooks ?? []].flat() as Hook[]

/** From `onRoute`: runs a step when all other `onRoute` hooks have run, and before Fastify reads the route's hooks. */
export function afterOtherPlugins(app: FastifyInstance, step: () => void): void {
  // With no parameter, it leaves an earlier plugin's error for the app to report.
  app.after(() => step())
}
