import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

export const packageFolder = (name) => join(root, 'packages', name)

const found = readdirSync(join(root, 'packages')).filter((name) =>
  existsSync(join(packageFolder(name), 'package.json')),
)

/** In build order: the others depend on core alone. */
export const packageNames = [...new Set(['core', ...found.sort()])]

// Tools are started through Node, because the shims in node_modules/.bin differ between systems.
export const tsc = join(root, 'node_modules/typescript/bin/tsc')
export const biome = join(root, 'node_modules/@biomejs/biome/bin/biome')
export const vitest = join(root, 'test/node_modules/vitest/vitest.mjs')
