/**
 * The one value of this name in the program. A field of the ES module copy brings its own checker to a validator of
 * the CommonJS copy, and both must mean the same by a failure. Raise the number when one of them changes its shape.
 */
export function shared<T>(name: string, own: T): T {
  const registry = globalThis as Record<symbol, unknown>
  const key = Symbol.for(`fieldgate.1.${name}`)
  registry[key] ??= own
  return registry[key] as T
}
