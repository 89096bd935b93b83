type Hook = (...args: never[]) => unknown

/** What Fastify runs for a route. Its public interface gives no way to see or change this after start-up. */
export interface RouteContext {
  readonly preParsing: Hook[] | null
  readonly onTimeout: readonly Hook[] | null
  readonly contentTypeParser: { getParser(type: string): unknown }
}

/** Each copy of Fastify in the process has symbols of its own. Throws if it has none by this name, so as to fail loudly. */
export function privateKeyOf(owner: object, name: string): symbol {
  const key = Object.getOwnPropertySymbols(owner).find(({ description }) => description === name)
  if (!key) throw new Error(`fieldgate cannot find ${name} in this version of Fastify`)
  return key
}

const contextKeys: symbol[] = []

export function routeContextOf(request: object): RouteContext {
  let key = contextKeys.find((known) => known in request)
  if (!key) {
    key = privateKeyOf(request, 'fastify.context')
    contextKeys.push(key)
  }
  return Reflect.get(request, key)
}
