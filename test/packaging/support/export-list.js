export const listFile = new URL('../exports.txt', import.meta.url)

export const ADAPTERS = ['@fieldgate/express', '@fieldgate/koa', '@fieldgate/fastify']

/** Each entry point's exports, less those that an adapter only passes on from core. */
export function ownExports(exports) {
  const core = new Set(exports['@fieldgate/core'].map(({ name }) => name))
  return Object.entries(exports).flatMap(([specifier, all]) =>
    all.filter(({ name }) => !(ADAPTERS.includes(specifier) && core.has(name))).map((each) => ({ specifier, ...each })),
  )
}

export function listOf(exports) {
  const lines = ownExports(exports).map(({ specifier, kind, name }) => `${specifier} ${kind} ${name}\n`)
  return lines.sort().join('')
}
