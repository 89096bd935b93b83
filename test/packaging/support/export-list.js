import { packageNames } from '../../../scripts/lib/workspace.js'

export const listFile = new URL('../exports.txt', import.meta.url)

const NOT_ADAPTERS = ['core', 'rows']

export const ADAPTERS = packageNames.filter((name) => !NOT_ADAPTERS.includes(name)).map((name) => `@fieldgate/${name}`)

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
